// Reads JavaScript's values. A wrong one throws here, before any loop can reach memory that it does not own.
#pragma once
#define NAPI_VERSION 8
#include <node_api.h>

#include <string>
#include <vector>

#include "loops.h"

/** Becomes a TypeError in JavaScript. */
struct BadArgument {
  const char* name;
  const char* rule;
};

inline void require(bool holds, const char* name, const char* rule) {
  if (!holds) throw BadArgument{name, rule};
}

template <class Cell>
struct Array {
  Cell* at;
  size_t count;
};

/** Hands out a list of values in turn. No JavaScript runs as it does, so the arrays stay where they are. */
class Arguments {
 public:
  Arguments(napi_env env, std::vector<napi_value> values) : env(env), values(std::move(values)) {}

  size_t whole(const char* name, double least, double most) {
    const double value = number(name);
    require(value >= least && value <= most && value == double(size_t(value)), name, "a whole number in range");
    return size_t(value);
  }

  double number(const char* name) {
    double value;
    require(napi_get_value_double(env, take(name), &value) == napi_ok, name, "a number");
    return value;
  }

  /** The position of a string among the choices. */
  size_t choice(const char* name, std::initializer_list<const char*> choices) {
    char text[32];
    require(napi_get_value_string_utf8(env, take(name), text, sizeof text, nullptr) == napi_ok, name, "a string");
    size_t position = 0;
    for (const char* choice : choices) {
      if (std::string_view(choice) == text) return position;
      position++;
    }
    throw BadArgument{name, "a known name"};
  }

  Array<double> floats(const char* name) { return typed<double>(name, napi_float64_array, "a Float64Array"); }
  Array<int32_t> integers(const char* name) { return typed<int32_t>(name, napi_int32_array, "an Int32Array"); }

  /** An array with room for `rows` × `columns` cells. */
  double* floats(const char* name, size_t rows, size_t columns = 1) { return roomy(floats(name), name, rows, columns); }
  int32_t* integers(const char* name, size_t rows, size_t columns = 1) {
    return roomy(integers(name), name, rows, columns);
  }

  /** The same, or null for an empty array. */
  double* optionalFloats(const char* name, size_t rows, size_t columns = 1) {
    const Array<double> array = floats(name);
    return array.count > 0 ? roomy(array, name, rows, columns) : nullptr;
  }

  /** Whole numbers from 0 up to `bound`. */
  Indices indices(const char* name, size_t bound) {
    const auto [at, count] = integers(name);
    require(allBelow(at, count, bound), name, "indices in range");
    return {at, count};
  }

  /** Where each run of some members ends. */
  Indices runEnds(const char* name, size_t members, bool optional) {
    const auto [at, count] = integers(name);
    int32_t end = 0;
    for (size_t run = 0; run < count; end = at[run++]) require(at[run] > end, name, "ascending");
    require(size_t(end) == members || (optional && count == 0), name, "runs that cover the band");
    return {at, count};
  }

  /** The elements of the last argument. They may be getters, so read them before any array. */
  Arguments lastList(const char* name) {
    uint32_t length = 0;
    require(!values.empty() && napi_get_array_length(env, values.back(), &length) == napi_ok, name, "an array");
    std::vector<napi_value> elements(length);
    for (uint32_t at = 0; at < length; at++) {
      require(napi_get_element(env, values.back(), at, &elements[at]) == napi_ok, name, "readable");
    }
    values.pop_back();
    return {env, std::move(elements)};
  }

  bool done() const { return next == values.size(); }

 private:
  napi_value take(const char* name) {
    require(!done(), name, "given");
    return values[next++];
  }

  template <class Cell>
  Array<Cell> typed(const char* name, napi_typedarray_type wanted, const char* rule) {
    napi_typedarray_type type;
    size_t count;
    void* data;
    const napi_status status = napi_get_typedarray_info(env, take(name), &type, &count, &data, nullptr, nullptr);
    require(status == napi_ok && type == wanted, name, rule);
    return {static_cast<Cell*>(data), count};
  }

  template <class Cell>
  static Cell* roomy(Array<Cell> array, const char* name, size_t rows, size_t columns) {
    require(columns == 0 || array.count / columns >= rows, name, "long enough");
    return array.at;
  }

  /** Four at a time, since every pass of k-means and every search checks an index for each row. */
  static bool allBelow(const int32_t* indices, size_t count, size_t bound) {
    typedef int32_t Four __attribute__((vector_size(16), aligned(4), may_alias));
    const int32_t last = int32_t(bound) - 1;
    Four signs{};
    size_t at = 0;
    for (; at + 4 <= count; at += 4) {
      const Four four = *reinterpret_cast<const Four*>(indices + at);
      signs |= four | (four > last);
    }
    for (; at < count; at++) signs[0] |= indices[at] | -(indices[at] > last);
    return (signs[0] | signs[1] | signs[2] | signs[3]) >= 0;
  }

  napi_env env;
  std::vector<napi_value> values;
  size_t next = 0;
};
