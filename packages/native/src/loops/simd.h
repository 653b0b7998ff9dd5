// Vectors of doubles. Arithmetic comes from the compiler's vector extension, and the rest is written out here
// for each instruction set. The portable form becomes NEON on ARM and SSE2 on x86.
#pragma once

#define INLINE inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 8")

#if defined(__AVX512F__)
constexpr size_t LANES = 8;
#elif defined(__AVX2__)
constexpr size_t LANES = 4;
#else
constexpr size_t LANES = 2;
#endif

typedef double Vector __attribute__((vector_size(8 * LANES)));
typedef double Unaligned __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
typedef int64_t Bits __attribute__((vector_size(8 * LANES)));

constexpr double INFINITE = __builtin_inf();

INLINE size_t lesser(size_t a, size_t b) { return a < b ? a : b; }
INLINE size_t roundUp(size_t count, size_t step) { return (count + step - 1) / step * step; }

INLINE Vector splat(double value) { return value - Vector{}; }
INLINE Vector load(const double* from) { return *reinterpret_cast<const Unaligned*>(from); }
INLINE void store(double* to, Vector value) { *reinterpret_cast<Unaligned*>(to) = value; }
INLINE Vector absolute(Vector value) { return Vector(Bits(value) & INT64_MAX); }

// loadSome and storeSome touch only the first `count` cells, from 1 to LANES. The other lanes load as 0.
// lanesUpTo has a bit for each lane that is no greater than its limit.
// quickRoot may be off by a unit in the last place.

#if defined(__AVX512F__)

INLINE Vector loadSome(const double* from, size_t count) { return _mm512_maskz_loadu_pd((1 << count) - 1, from); }
INLINE void storeSome(double* to, Vector value, size_t count) { _mm512_mask_storeu_pd(to, (1 << count) - 1, value); }
INLINE Vector multiplyAdd(Vector a, Vector b, Vector c) { return _mm512_fmadd_pd(a, b, c); }
INLINE Vector root(Vector square) { return _mm512_maskz_sqrt_pd(0xff, square); }
INLINE unsigned lanesUpTo(Vector value, Vector limit) { return _mm512_cmp_pd_mask(value, limit, _CMP_LE_OQ); }

/** A 14-bit estimate and two of Newton's steps, which take half the time of the instruction. */
INLINE Vector quickRoot(Vector square) {
  const Vector reciprocal = _mm512_maskz_rsqrt14_pd(~lanesUpTo(square, Vector{}), square);
  Vector guess = square * reciprocal;
  Vector half = reciprocal * 0.5;
  const Vector error = multiplyAdd(-guess, half, splat(0.5));
  guess = multiplyAdd(guess, error, guess);
  half = multiplyAdd(half, error, half);
  return multiplyAdd(multiplyAdd(-guess, guess, square), half, guess);
}

/** Each of three rounds deals the even lanes of two vectors to one, and their odd lanes to another. */
INLINE void transpose(Vector (&square)[LANES]) {
  const __m512i even = {0, 2, 4, 6, 8, 10, 12, 14}, odd = {1, 3, 5, 7, 9, 11, 13, 15};
  UNROLL for (int round = 0; round < 3; round++) {
    Vector dealt[LANES];
    UNROLL for (size_t pair = 0; pair < 4; pair++) {
      dealt[pair] = _mm512_permutex2var_pd(square[2 * pair], even, square[2 * pair + 1]);
      dealt[pair + 4] = _mm512_permutex2var_pd(square[2 * pair], odd, square[2 * pair + 1]);
    }
    UNROLL for (size_t lane = 0; lane < LANES; lane++) square[lane] = dealt[lane];
  }
}

#elif defined(__AVX2__)

INLINE __m256i firstLanes(size_t count) { return __m256i(Bits{0, 1, 2, 3} < int64_t(count)); }
INLINE Vector loadSome(const double* from, size_t count) { return _mm256_maskload_pd(from, firstLanes(count)); }
INLINE void storeSome(double* to, Vector value, size_t count) {
  for (size_t lane = 0; lane < count; lane++) to[lane] = value[lane];
}
INLINE Vector multiplyAdd(Vector a, Vector b, Vector c) { return _mm256_fmadd_pd(a, b, c); }
INLINE Vector root(Vector square) { return _mm256_sqrt_pd(square); }
INLINE Vector quickRoot(Vector square) { return root(square); }
INLINE unsigned lanesUpTo(Vector value, Vector limit) { return _mm256_movemask_pd(Vector(value <= limit)); }

INLINE void transpose(Vector (&square)[LANES]) {
  const Vector evenTop = _mm256_unpacklo_pd(square[0], square[1]), oddTop = _mm256_unpackhi_pd(square[0], square[1]);
  const Vector evenLow = _mm256_unpacklo_pd(square[2], square[3]), oddLow = _mm256_unpackhi_pd(square[2], square[3]);
  square[0] = _mm256_permute2f128_pd(evenTop, evenLow, 0x20);
  square[1] = _mm256_permute2f128_pd(oddTop, oddLow, 0x20);
  square[2] = _mm256_permute2f128_pd(evenTop, evenLow, 0x31);
  square[3] = _mm256_permute2f128_pd(oddTop, oddLow, 0x31);
}

#else

INLINE Vector loadSome(const double* from, size_t count) { return Vector{from[0], count > 1 ? from[1] : 0}; }
INLINE void storeSome(double* to, Vector value, size_t count) {
  for (size_t lane = 0; lane < count; lane++) to[lane] = value[lane];
}
INLINE Vector multiplyAdd(Vector a, Vector b, Vector c) { return a * b + c; }
INLINE Vector root(Vector square) { return Vector{__builtin_sqrt(square[0]), __builtin_sqrt(square[1])}; }
INLINE Vector quickRoot(Vector square) { return root(square); }
INLINE unsigned lanesUpTo(Vector value, Vector limit) { return (value[0] <= limit[0]) | (value[1] <= limit[1]) << 1; }

INLINE void transpose(Vector (&square)[LANES]) {
  const Vector top = square[0], low = square[1];
  square[0] = Vector{top[0], low[0]};
  square[1] = Vector{top[1], low[1]};
}

#endif

/** Adds the lanes as a tree, which is shorter than a chain. */
INLINE double addLanes(Vector value) {
  double lanes[LANES];
  UNROLL for (size_t lane = 0; lane < LANES; lane++) lanes[lane] = value[lane];
  UNROLL for (size_t half = LANES / 2; half > 0; half /= 2) {
    UNROLL for (size_t lane = 0; lane < half; lane++) lanes[lane] += lanes[lane + half];
  }
  return lanes[0];
}
