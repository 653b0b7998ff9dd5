// The addon exports an object of functions for each instruction set that the processor has, the fastest first.
// `NativeLoops`, in the kernels package, describes the functions. They keep no state, so any thread may call them.
#include "arguments.h"
#include "parallel.h"

namespace {

constexpr size_t MOST_ARGUMENTS = 12;
constexpr double MOST_THREADS = 4096;

/** The rows in one task of a search. Fewer would spend their time on copying the columns. */
constexpr size_t ROWS_PER_SEARCH = 256;

struct Points {
  Measure measure;
  size_t rows;
};

Points readPoints(Arguments& arguments, Formula formula = Formula::squared) {
  const Array<double> cells = arguments.floats("cells");
  const size_t width = arguments.whole("width", 1, INT32_MAX), rows = cells.count / width;
  require(rows <= INT32_MAX, "cells", "under 2^31 rows");
  return {{formula, cells.at, width, nullptr}, rows};
}

Points readMeasure(Arguments& arguments) {
  const auto formula = Formula(arguments.choice(
      "formula", {"euclidean", "euclideanForSums", "squared", "halfSquared", "manhattan", "brayCurtis", "gower"}));
  Points points = readPoints(arguments, formula);
  points.measure.terms = arguments.floats("terms", formula == Formula::gower ? points.measure.width : 0, 4);
  return points;
}

Tile readTile(Arguments& list, size_t size) {
  Tile tile;
  tile.rows = list.indices("rows", size);
  tile.rowEnds = list.runEnds("rowEnds", tile.rows.count, true);
  tile.columns = list.indices("columns", size);
  tile.columnEnds = list.runEnds("columnEnds", tile.columns.count, false);
  tile.rowWeights = list.optionalFloats("rowWeights", tile.rows.count);
  tile.columnWeights = list.floats("columnWeights", tile.rowWeights ? tile.columns.count : 0);
  tile.sums = list.floats("sums", tile.rows.count, tile.columnEnds.count);
  tile.squares = list.optionalFloats("squares", tile.rows.count, tile.columnEnds.count);
  tile.mirrored = list.floats("mirrored", tile.rowEnds.count, tile.columns.count);
  return tile;
}

double block(const Loops& loops, Arguments& arguments) {
  const auto [measure, size] = readMeasure(arguments);
  const Indices rows = arguments.indices("rows", size), columns = arguments.indices("columns", size);
  double* out = arguments.floats("out", rows.count, columns.count);
  loops.block(measure, rows, columns, out, Scratch(loops.scratchCells(measure.width, 0)).start());
  return 0;
}

double sumTiles(const Loops& loops, Arguments& arguments) {
  Arguments list = arguments.lastList("tiles");
  const Points points = readMeasure(arguments);
  const size_t threads = arguments.whole("threads", 1, MOST_THREADS);
  std::vector<Tile> tiles;
  while (!list.done()) tiles.push_back(readTile(list, points.rows));
  inParallel(tiles.size(), threads, loops.scratchCells(points.measure.width, 0),
             [&](size_t tile, double* scratch) { loops.sumTile(points.measure, tiles[tile], scratch); });
  return 0;
}

double sweep(const Loops& loops, Arguments& arguments) {
  const auto [measure, rows] = readPoints(arguments);
  Sweep pass;
  pass.points = measure.cells;
  pass.rows = rows;
  pass.width = measure.width;
  pass.weights = arguments.optionalFloats("weights", rows);
  pass.k = arguments.whole("k", 1, INT32_MAX);
  pass.centres = arguments.floats("centres", pass.k, pass.width);
  pass.drifts = arguments.floats("drifts", pass.k);
  const Indices labels = arguments.indices("labels", pass.k);
  require(labels.count == rows, "labels", "one for each row");
  pass.labels = labels.at;
  pass.nearest = arguments.integers("nearest", rows);
  pass.bounds = arguments.floats("bounds", rows);
  pass.totals = arguments.floats("totals", pass.k, pass.width);
  pass.sizes = arguments.floats("sizes", pass.k);
  return loops.sweep(pass, Scratch(loops.scratchCells(pass.width, pass.k)).start());
}

double listNearest(const Loops& loops, Arguments& arguments) {
  const Points points = readPoints(arguments);
  const double* weights = arguments.floats("weights", points.rows);
  const double lightest = arguments.number("lightest");
  const Indices rows = arguments.indices("rows", points.rows);
  Indices among = arguments.indices("among", points.rows);
  const size_t panels = (among.count + loops.panelRows - 1) / loops.panelRows;
  among.panels = arguments.optionalFloats("panels", panels * loops.panelRows, points.measure.width);
  const size_t length = arguments.whole("length", 1, INT32_MAX);
  double* heights = arguments.floats("heights", rows.count, length);
  int32_t* others = arguments.integers("others", rows.count, length);
  const size_t threads = arguments.whole("threads", 1, MOST_THREADS);
  const size_t tasks = (rows.count + ROWS_PER_SEARCH - 1) / ROWS_PER_SEARCH;
  inParallel(tasks, threads, loops.scratchCells(points.measure.width, 0), [&](size_t task, double* scratch) {
    const size_t top = task * ROWS_PER_SEARCH;
    const Indices some = {rows.at + top, std::min(ROWS_PER_SEARCH, rows.count - top)};
    const Lists lists = {weights, length, heights + top * length, others + top * length};
    loops.listNearest(points.measure, some, among, lightest, lists, scratch);
  });
  return 0;
}

/** Calls one of the functions above from JavaScript, which no C++ exception may reach. */
template <double (*function)(const Loops&, Arguments&)>
napi_value callback(napi_env env, napi_callback_info call) {
  napi_value result = nullptr;
  try {
    size_t count = MOST_ARGUMENTS;
    std::vector<napi_value> values(count);
    void* loops;
    if (napi_get_cb_info(env, call, &count, values.data(), nullptr, &loops) != napi_ok) return nullptr;
    values.resize(std::min(count, MOST_ARGUMENTS));
    Arguments arguments(env, std::move(values));
    napi_create_double(env, function(*static_cast<const Loops*>(loops), arguments), &result);
  } catch (const BadArgument& bad) {
    napi_throw_type_error(env, nullptr, (std::string(bad.name) + " must be " + bad.rule + ".").c_str());
  } catch (const std::exception&) {
    napi_throw_range_error(env, nullptr, "The native kernel ran out of memory.");
  }
  return result;
}

void offer(napi_env env, napi_value exports, const char* name, const Loops& loops) {
  const auto method = [&](const char* key, napi_callback function) {
    napi_property_descriptor property{};
    property.utf8name = key;
    property.method = function;
    property.attributes = napi_default_method;
    property.data = const_cast<Loops*>(&loops);
    return property;
  };
  const napi_property_descriptor methods[] = {method("block", callback<block>), method("sumTiles", callback<sumTiles>),
                                              method("sweep", callback<sweep>),
                                              method("listNearest", callback<listNearest>)};
  napi_value object, panelRows;
  if (napi_create_object(env, &object) == napi_ok &&
      napi_create_double(env, loops.panelRows, &panelRows) == napi_ok &&
      napi_set_named_property(env, object, "panelRows", panelRows) == napi_ok &&
      napi_define_properties(env, object, std::size(methods), methods) == napi_ok) {
    napi_set_named_property(env, exports, name, object);
  }
}

}  // namespace

NAPI_MODULE_INIT() {
#if defined(__x86_64__)
  // These also ask whether the operating system saves the wide registers.
  const bool fused = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (fused && __builtin_cpu_supports("avx512f")) offer(env, exports, "avx512", avx512);
  if (fused) offer(env, exports, "avx2", avx2);
#endif
  offer(env, exports, "portable", portable);
  return exports;
}
