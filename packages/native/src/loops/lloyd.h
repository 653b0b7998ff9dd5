// One pass of Lloyd's algorithm, with Hamerly's bound. Every sum is taken in the order of the plain algorithm.
#pragma once

/** Rows are taken in batches that stay in the cache from one step to the next. */
constexpr size_t BATCH = 256;

/** A bound is set this far below the distance that gave it, to cover all rounding. */
constexpr double BOUND_MARGIN = 1 - 1e-9;

/** The squared distance from each of a batch of rows to the centre of its own cluster. */
INLINE void measureOwn(const Sweep& pass, size_t top, size_t count, double* squares) {
  const size_t width = pass.width;
  for (size_t first = 0; first < count; first += LANES) {
    const double *rows[LANES], *centres[LANES];
    UNROLL for (size_t lane = 0; lane < LANES; lane++) {
      const size_t row = top + lesser(first + lane, count - 1);
      rows[lane] = pass.points + row * width;
      centres[lane] = pass.centres + pass.labels[row] * width;
    }
    Vector sum{};
    forEachColumn(
        width,
        [&](size_t lane, size_t column, size_t cells) {
          const Vector difference = loadUpTo(rows[lane] + column, cells) - loadUpTo(centres[lane] + column, cells);
          return difference * difference;
        },
        [&](size_t, Vector square) { sum += square; });
    store(squares + first, sum);
  }
}

/** Inlined, its running sum would be kept in memory, which slows the whole pass. */
__attribute__((noinline)) double addCosts(double cost, const double* squares, const double* weights, size_t count) {
  for (size_t at = 0; at < count; at++) cost += weights ? weights[at] * squares[at] : squares[at];
  return cost;
}

/** Gives each of some rows its nearest centre, the earliest on a tie, and a bound on all the others. */
INLINE void reassign(const Sweep& pass, Indices rows, double* scratch) {
  alignas(64) double least[BATCH], second[BATCH], nearest[BATCH];
  for (size_t at = 0; at < rows.count; at += LANES) {
    store(least + at, splat(INFINITE));
    store(second + at, splat(INFINITE));
    store(nearest + at, Vector{});
  }
  scan(
      Measure{Formula::squared, pass.points, pass.width, nullptr}, pass.k,
      [&](size_t centre) { return pass.centres + centre * pass.width; }, rows, false, scratch,
      [&](size_t centre, size_t from, size_t to, const double* line) {
        for (size_t at = from; at < to; at += LANES) {
          const Vector square = load(line + (at - from)), best = load(least + at), next = load(second + at);
          const Vector beaten = square < best ? best : square;
          store(second + at, beaten < next ? beaten : next);
          store(least + at, square < best ? square : best);
          store(nearest + at, square < best ? splat(centre) : load(nearest + at));
        }
      });
  for (size_t at = 0; at < rows.count; at += LANES) store(second + at, root(load(second + at)) * BOUND_MARGIN);
  for (size_t at = 0; at < rows.count; at++) {
    pass.nearest[rows.at[at]] = int32_t(nearest[at]);
    pass.bounds[rows.at[at]] = second[at];
  }
}

/** Adds a batch of rows to their clusters' totals, whose rows are padded to whole vectors. */
INLINE void addToTotals(const Sweep& pass, size_t top, size_t count, double* totals) {
  const size_t width = pass.width, padded = roundUp(width, LANES), last = padded - LANES;
  for (size_t row = top; row < top + count; row++) {
    const double weight = pass.weights ? pass.weights[row] : 1;
    const double* from = pass.points + row * width;
    double* to = totals + pass.nearest[row] * padded;
    const double* next = row + BATCH < pass.rows ? from + BATCH * width : from;
    pass.sizes[pass.nearest[row]] += weight;
    for (size_t at = 0; at < last; at += LANES) {
      __builtin_prefetch(next + at, 0, 2);
      store(to + at, load(to + at) + weight * load(from + at));
    }
    __builtin_prefetch(next + last, 0, 2);
    store(to + last, load(to + last) + weight * loadSome(from + last, width - last));
  }
}

double sweep(const Sweep& given, double* scratch) {
  // The compiler can see that no store changes a local copy.
  const Sweep pass = given;
  const size_t padded = roundUp(pass.width, LANES);
  double* totals = scratch + scanCells(pass.width);
  __builtin_memset(totals, 0, 8 * pass.k * padded);
  __builtin_memset(pass.sizes, 0, 8 * pass.k);
  double cost = 0;
  for (size_t top = 0; top < pass.rows; top += BATCH) {
    const size_t count = lesser(BATCH, pass.rows - top);
    alignas(64) double own[BATCH];
    measureOwn(pass, top, count, own);
    cost = addCosts(cost, own, pass.weights ? pass.weights + top : nullptr, count);
    int32_t doubtful[BATCH];
    size_t doubts = 0;
    for (size_t row = top; row < top + count; row++) {
      const int32_t label = pass.nearest[row] = pass.labels[row];
      const double square = own[row - top], bound = pass.bounds[row] -= pass.drifts[label];
      doubtful[doubts] = int32_t(row);
      doubts += !(square < bound * __builtin_fabs(bound));
    }
    reassign(pass, {doubtful, doubts}, scratch);
    addToTotals(pass, top, count, totals);
  }
  for (size_t cluster = 0; cluster < pass.k; cluster++) {
    __builtin_memcpy(pass.totals + cluster * pass.width, totals + cluster * padded, 8 * pass.width);
  }
  return cost;
}
