// Ward's searches: for each of some rows, the few others that are nearest.
#pragma once

/** What a squared distance is multiplied by to give Ward's height between clusters of these weights. */
INLINE double wardFactor(double one, double other) { return 2 * one * other / (one + other); }

/** One row's list, from the farthest to the nearest. Of two at the same height, the later row counts as farther. */
struct List {
  double* heights;
  int32_t* others;
  size_t length;

  INLINE bool isFarther(size_t at, double height, int32_t other) const {
    return heights[at] > height || (heights[at] == height && others[at] > other);
  }

  INLINE void offer(double height, int32_t other) const {
    if (!isFarther(0, height, other)) return;
    size_t at = 0;
    for (; at + 1 < length && isFarther(at + 1, height, other); at++) {
      heights[at] = heights[at + 1];
      others[at] = others[at + 1];
    }
    heights[at] = height;
    others[at] = other;
  }
};

/** `lightest` is no more than any weight, so most pairs are out of reach before their own factor is worked out. */
void listNearest(const Measure& measure, Indices rows, Indices among, double lightest, const Lists& lists,
                 double* scratch) {
  for (size_t at = 0; at < rows.count * lists.length; at++) lists.heights[at] = INFINITE, lists.others[at] = -1;
  const auto read = [&](size_t row, size_t from, size_t to, const double* line) {
    const List list = {lists.heights + row * lists.length, lists.others + row * lists.length, lists.length};
    const int32_t owner = rows.at[row];
    const double weight = lists.weights[owner], leastFactor = wardFactor(weight, lightest) * (1 - 1e-9);
    for (size_t left = 0; left < to - from; left += PANEL) {
      uint64_t near = 0;
      UNROLL for (size_t at = 0; at < PANEL; at += LANES) {
        near |= uint64_t(lanesUpTo(load(line + left + at) * leastFactor, splat(list.heights[0]))) << at;
      }
      for (near &= (uint64_t(1) << lesser(PANEL, to - from - left)) - 1; near; near &= near - 1) {
        const size_t at = left + __builtin_ctzll(near);
        const int32_t other = among.at[from + at];
        if (other != owner) list.offer(wardFactor(weight, lists.weights[other]) * line[at], other);
      }
    }
  };
  scan(measure, rows.count, listed(measure, rows), among, false, scratch, read);
}
