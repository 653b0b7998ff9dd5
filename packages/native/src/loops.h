// What addon.cc and loops.cc share. The loops trust these structures: addon.cc checks them first.
#pragma once
#include <stddef.h>
#include <stdint.h>

enum class Formula { euclidean, euclideanForSums, squared, halfSquared, manhattan, brayCurtis, gower };

/** Rows of `width` cells, one after another, and how to measure between them. */
struct Measure {
  Formula formula;
  const double* cells;
  size_t width;
  /** For `gower`, four numbers a column. */
  const double* terms;
};

struct Indices {
  const int32_t* at;
  size_t count;
  /** The same rows in panels, if the caller keeps them so. */
  const double* panels = nullptr;
};

/** The pairs of two bands, and where their sums go. The layouts are those of `TileSums` in the kernels package. */
struct Tile {
  Indices rows, rowEnds, columns, columnEnds;
  /** How much each row and each column counts in the sums. Null if all count once. */
  const double *rowWeights, *columnWeights;
  double* sums;
  /** Null unless they are wanted. */
  double* squares;
  double* mirrored;
};

/** One pass of Lloyd's algorithm, as described by `Sweep` in the kernels package. */
struct Sweep {
  const double* points;
  size_t rows, width, k;
  /** Null if every row counts once. */
  const double* weights;
  const double* centres;
  const double* drifts;
  const int32_t* labels;
  int32_t* nearest;
  double* bounds;
  double* totals;
  double* sizes;
};

/** For each of some rows, the `length` others that are nearest by Ward's criterion, the farthest first. */
struct Lists {
  const double* weights;
  size_t length;
  double* heights;
  int32_t* others;
};

/** The loops of one instruction set. `scratch` holds `scratchCells` numbers, and starts on a cache line. */
struct Loops {
  /** A panel has this many rows: first all their first cells, then all their second cells, and so on. */
  size_t panelRows;
  size_t (*scratchCells)(size_t width, size_t k);
  void (*block)(const Measure&, Indices rows, Indices columns, double* out, double* scratch);
  void (*sumTile)(const Measure&, const Tile&, double* scratch);
  double (*sweep)(const Sweep&, double* scratch);
  void (*listNearest)(const Measure&, Indices rows, Indices among, double lightest, const Lists&, double* scratch);
};

extern const Loops portable, avx2, avx512;
