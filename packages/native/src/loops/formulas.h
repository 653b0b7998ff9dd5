// Each lane measures its own pair, in column order. So all but EuclideanForSums round exactly as the
// WebAssembly and JavaScript versions do. `add` is shown a column, and `finish` the last one.
#pragma once

/** A quotient in which 0 / 0 is 0. */
INLINE Vector ratio(Vector above, Vector below) { return below > 0 ? above / below : Vector{}; }

struct Squared {
  /** How many cells at the end of a row are not columns. */
  static constexpr size_t EXTRA = 0;
  Vector sum{};
  INLINE void add(Vector a, Vector b, const double*, size_t) { sum += (a - b) * (a - b); }
  INLINE Vector finish(Vector, Vector) const { return sum; }
};

struct HalfSquared : Squared {
  INLINE Vector finish(Vector, Vector) const { return sum * 0.5; }
};

struct Euclidean : Squared {
  INLINE Vector finish(Vector, Vector) const { return root(sum); }
};

/**
 * Still the direct sum, so no digits cancel. The dot-product form would save the subtraction, but processors
 * with adders beside their multipliers do that at no cost.
 */
struct EuclideanForSums : Squared {
  INLINE void add(Vector a, Vector b, const double*, size_t) { sum = multiplyAdd(a - b, a - b, sum); }
  INLINE Vector finish(Vector, Vector) const { return quickRoot(sum); }
};

struct Manhattan : Squared {
  INLINE void add(Vector a, Vector b, const double*, size_t) { sum += absolute(a - b); }
};

/** A row's last cell is its total. */
struct BrayCurtis : Manhattan {
  static constexpr size_t EXTRA = 1;
  INLINE Vector finish(Vector a, Vector b) const { return ratio(sum, a + b); }
};

/** A column's terms are its weight, its cap, and the least that two cells must add up to, which NaN never does. */
struct Gower : Squared {
  Vector counted{};
  INLINE void add(Vector a, Vector b, const double* terms, size_t column) {
    const Vector weight = a + b >= terms[4 * column + 2] ? splat(terms[4 * column]) : Vector{};
    const Vector cap = splat(terms[4 * column + 1]), difference = absolute(a - b);
    sum += weight * (difference < cap ? difference : cap);
    counted += weight;
  }
  INLINE Vector finish(Vector, Vector) const { return ratio(sum, counted); }
};
