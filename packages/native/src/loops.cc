// Compiled once for each instruction set, with LOOPS as the name of its table.
//
// Everything else here is private to this file, and no template of the standard library is used. The linker
// keeps one copy of any shared function, and that could be one whose instructions the processor lacks.
#include "loops.h"

#if defined(__AVX2__)
#include <immintrin.h>
#endif

namespace {
#include "loops/simd.h"
// Each of these needs those before it.
#include "loops/formulas.h"
#include "loops/scan.h"
#include "loops/sums.h"
#include "loops/lloyd.h"
#include "loops/neighbours.h"

size_t scratchCells(size_t width, size_t k) { return scanCells(width) + k * roundUp(width, LANES); }
}  // namespace

const Loops LOOPS = {PANEL, scratchCells, block, sumTile, sweep, listNearest};
