// A tile's sums. Its rows and columns come in runs of one cluster each.
#pragma once

/** The total of `term(at, count)` over `length` cells, taken a vector at a time. */
template <class Term>
INLINE double total(size_t length, Term term) {
  Vector even{}, odd{};
  size_t at = 0;
  for (; at + 2 * LANES <= length; at += 2 * LANES) {
    even += term(at, LANES);
    odd += term(at + LANES, LANES);
  }
  if (at + LANES <= length) even += term(at, LANES), at += LANES;
  if (at < length) odd += term(at, length - at);
  return addLanes(even + odd);
}

/**
 * The sum of some distances, each times its column's weight. If there is a `mirror`, each is also added to its
 * place there, times the row's weight.
 */
template <bool WEIGHTED>
INLINE double addRun(const double* distances, size_t length, double* mirror, const double* weights, double weight) {
  return total(length, [&](size_t at, size_t count) {
    const Vector some = loadUpTo(distances + at, count);
    if (mirror) {
      const Vector both = (WEIGHTED ? weight * some : some) + loadUpTo(mirror + at, count);
      count == LANES ? store(mirror + at, both) : storeSome(mirror + at, both, count);
    }
    return WEIGHTED ? loadUpTo(weights + at, count) * some : some;
  });
}

INLINE double addSquares(const double* distances, size_t length) {
  return total(length, [&](size_t at, size_t count) {
    const Vector some = loadUpTo(distances + at, count);
    return some * some;
  });
}

/** Moves `run` on to the run that holds a position, starting again if it has passed it. */
INLINE void seek(Indices ends, size_t position, size_t& run) {
  if (run > 0 && size_t(ends.at[run - 1]) > position) run = 0;
  while (size_t(ends.at[run]) <= position) run++;
}

void sumTile(const Measure& measure, const Tile& tile, double* scratch) {
  const size_t runs = tile.columnEnds.count;
  size_t rowRun = 0, firstRun = 0;
  const auto read = [&](size_t row, size_t from, size_t to, const double* line) {
    if (from == to) return;
    seek(tile.columnEnds, from, firstRun);
    if (tile.rowEnds.count > 0) seek(tile.rowEnds, row, rowRun);
    for (size_t run = firstRun, length; from < to; run++, from += length, line += length) {
      length = lesser(tile.columnEnds.at[run], to) - from;
      double* mirror = tile.rowEnds.count > 0 ? tile.mirrored + rowRun * tile.columns.count + from : nullptr;
      tile.sums[row * runs + run] +=
          tile.rowWeights ? addRun<true>(line, length, mirror, tile.columnWeights + from, tile.rowWeights[row])
                          : addRun<false>(line, length, mirror, nullptr, 1);
      if (tile.squares) tile.squares[row * runs + run] += addSquares(line, length);
    }
  };
  const bool aboveDiagonal = tile.rows.at == tile.columns.at && tile.rows.count == tile.columns.count;
  scan(measure, tile.rows.count, listed(measure, tile.rows), tile.columns, aboveDiagonal, scratch, read);
}
