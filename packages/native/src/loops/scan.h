// Measures from some rows to some columns, a line at a time. The columns are copied into panels, in which a
// vector holds the same cell of several of them. The rows are read where they are.
#pragma once

/** The pairs in hand at once are STRIP rows by VECTORS vectors, whose sums fill half of the registers. */
constexpr size_t STRIP = 4;
constexpr size_t VECTORS = LANES == 8 ? 4 : 2;
constexpr size_t PANEL = VECTORS * LANES;

constexpr size_t MOST_COLUMNS = 512;
/** The cells in a line of output. Not a power of two, so that the lines use different cache sets. */
constexpr size_t LINE = MOST_COLUMNS + 8;

/** The columns that all rows pass over before the next are taken up: few enough to stay in the cache. */
size_t chunkColumns(size_t width) { return lesser(MOST_COLUMNS, roundUp(16384 / width + 1, PANEL)); }

size_t scanCells(size_t width) { return STRIP * LINE + chunkColumns(width) * width; }

/** Shows `take` each column of LANES rows in turn. `read(lane, column, count)` loads part of one row. */
template <class Read, class Take>
INLINE void forEachColumn(size_t width, Read read, Take take) {
  const auto step = [&](size_t first, size_t count) __attribute__((always_inline)) {
    Vector square[LANES];
    UNROLL for (size_t lane = 0; lane < LANES; lane++) square[lane] = read(lane, first, count);
    transpose(square);
    UNROLL for (size_t at = 0; at < LANES; at++) {
      if (at < count) take(first + at, square[at]);
    }
  };
  size_t first = 0;
  for (; first + LANES <= width; first += LANES) step(first, LANES);
  if (first < width) step(first, width - first);
}

INLINE Vector loadUpTo(const double* from, size_t count) { return count == LANES ? load(from) : loadSome(from, count); }

/** Asks for the start of a row that is needed soon. The processor fetches the rest of a long one unasked. */
INLINE void prefetch(const double* row, size_t width) {
  for (size_t at = 0; at < lesser(width + 7, 64); at += 8) __builtin_prefetch(row + lesser(at, width - 1));
}

/** Copies rows into panels, repeating the last row to fill its own. */
void pack(const double* cells, size_t width, Indices rows, double* panels) {
  for (size_t top = 0; top < roundUp(rows.count, PANEL); top += LANES) {
    const double* from[LANES];
    UNROLL for (size_t lane = 0; lane < LANES; lane++) {
      from[lane] = cells + rows.at[lesser(top + lane, rows.count - 1)] * width;
      if (top + lane + 32 < rows.count) prefetch(cells + rows.at[top + lane + 32] * width, width);
    }
    double* to = panels + top / PANEL * PANEL * width + top % PANEL;
    forEachColumn(
        width, [&](size_t lane, size_t column, size_t count) { return loadUpTo(from[lane] + column, count); },
        [&](size_t column, Vector same) { store(to + column * PANEL, same); });
  }
}

/** Writes a line for each of ROWS rows, with its distances to the first `count` columns of some panels. */
template <class Pair, size_t ROWS>
void fill(const Measure& measure, const double* const* rows, const double* panel, size_t count, double* lines) {
  const size_t width = measure.width, last = width - 1;
  const double* terms = measure.terms;
  for (size_t left = 0; left < count; left += PANEL, panel += PANEL * width) {
    Pair pairs[ROWS][VECTORS];
    for (size_t column = 0; column < width - Pair::EXTRA; column++) {
      UNROLL for (size_t row = 0; row < ROWS; row++) {
        UNROLL for (size_t at = 0; at < VECTORS; at++) {
          pairs[row][at].add(splat(rows[row][column]), load(panel + column * PANEL + at * LANES), terms, column);
        }
      }
    }
    UNROLL for (size_t row = 0; row < ROWS; row++) {
      UNROLL for (size_t at = 0; at < VECTORS; at++) {
        const Vector found = pairs[row][at].finish(splat(rows[row][last]), load(panel + last * PANEL + at * LANES));
        store(lines + row * LINE + left + at * LANES, found);
      }
    }
  }
}

struct Fills {
  decltype(&fill<Squared, 1>) strip, single;
};

template <class Pair>
constexpr Fills FILLS_OF = {fill<Pair, STRIP>, fill<Pair, 1>};

/** In the order of `Formula`. */
constexpr Fills FILLS[] = {FILLS_OF<Euclidean>, FILLS_OF<EuclideanForSums>, FILLS_OF<Squared>, FILLS_OF<HalfSquared>,
                           FILLS_OF<Manhattan>, FILLS_OF<BrayCurtis>,       FILLS_OF<Gower>};

/**
 * Calls `read(row, from, to, line)` with the distances from a row to the columns `from` up to `to`, which start at
 * `line`. Whole vectors may be loaded from a line. `cellsOf(row)` finds one of the `rows`. When they are the
 * columns too, `aboveDiagonal` leaves out each pair's second visit.
 */
template <class CellsOf, class Read>
INLINE void scan(const Measure& measure, size_t rows, CellsOf cellsOf, Indices columns, bool aboveDiagonal,
                 double* scratch, Read read) {
  const Fills& fills = FILLS[size_t(measure.formula)];
  const size_t width = measure.width, chunk = chunkColumns(width);
  double *lines = scratch, *copies = scratch + STRIP * LINE;
  for (size_t start = 0; start < columns.count; start += chunk) {
    const size_t to = lesser(start + chunk, columns.count), bottom = aboveDiagonal ? to : rows;
    if (!columns.panels) pack(measure.cells, width, {columns.at + start, to - start}, copies);
    const double* panels = columns.panels ? columns.panels + start * width : copies;
    for (size_t top = 0, height; top < bottom; top += height) {
      height = top + STRIP <= bottom ? STRIP : 1;
      const double* strip[STRIP];
      for (size_t at = 0; at < height; at++) strip[at] = cellsOf(top + at);
      const size_t left = aboveDiagonal && top > start ? top / PANEL * PANEL : start;
      (height == STRIP ? fills.strip : fills.single)(measure, strip, panels + (left - start) * width, to - left, lines);
      for (size_t row = top; row < top + height; row++) {
        const size_t from = aboveDiagonal && row >= left ? row + 1 : left;
        read(row, from, to, lines + (row - top) * LINE + (from - left));
      }
    }
  }
}

/** Finds listed rows among the measure's own. */
INLINE auto listed(const Measure& measure, Indices rows) {
  return [=](size_t row) { return measure.cells + rows.at[row] * measure.width; };
}

void block(const Measure& measure, Indices rows, Indices columns, double* out, double* scratch) {
  scan(measure, rows.count, listed(measure, rows), columns, false, scratch,
       [&](size_t row, size_t from, size_t to, const double* line) {
         double* cells = out + row * columns.count + from;
         size_t at = 0;
         for (; at + LANES <= to - from; at += LANES) store(cells + at, load(line + at));
         if (at < to - from) storeSome(cells + at, load(line + at), to - from - at);
       });
}
