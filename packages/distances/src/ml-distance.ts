import {
  ClustercertError,
  type Context,
  type Distances,
  defineMethod,
  quote,
  type Table,
} from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { asProportions, requireAmounts } from './checks/amounts.js';
import { functionDistances, type VectorFunction } from './vector-distance.js';

/** The rest are written for amounts, and on negative values can give a wrong number with no sign of it. */
const SIGNED =
  /^(avg|chebyshev|dice|euclidean|gower|jaccard|lorentzian|manhattan|minkowski|squaredEuclidean)$/;

/** Functions that take it for granted that each row adds up to 1. */
const FOR_PROPORTIONS = /^(bhattacharyya|hellinger|intersection|matusita)$/;

/** Functions that the library lists as distances, though on no data are they. */
const SIMILARITIES = /^(fidelity|harmonicMean|innerProduct|motyka)$/;
const ONE_WAY = /^(kdivergence|kullbackLeibler|neyman|pearson)$/;

/** Functions that are not what their names suggest. */
const MISNOMERS: Readonly<Record<string, [difference: string, ours: string]>> = {
  gower: ['is the mean absolute difference, with no scaling by range. For the usual one', 'gower'],
  squaredChord: ["compares square roots, and is not the square of Orlóci's chord. For that chord", 'chord'],
  jaccard: ['works on amounts, not presences, unless all are 0 or 1. For presences', 'jaccard'],
};

/** With 0 ln 0 = 0, a column that only one row holds adds its amount times this. The library gives NaN. */
const LONE_AMOUNT: Readonly<Record<string, number>> = {
  jensenDifference: Math.LN2 / 2,
  jensenShannon: Math.LN2 / 2,
  topsoe: Math.LN2,
};

/**
 * On proportions, the squares of these are a multiple of `squaredChord`. The library takes the root of 1 − Σ√(pq),
 * which for similar rows is all rounding, and can be NaN.
 */
const CHORD_MULTIPLE: Readonly<Record<string, number>> = { hellinger: 2, matusita: 1 };

type Library = Record<string, (first: number[], second: number[], power?: number) => number>;

function invalid(message: string): ClustercertError {
  return new ClustercertError('invalid-option', message);
}

/** A column in which both rows are 0 adds nothing in the limit, where many of the functions compute 0 / 0. */
function skippingSharedZeros(measure: VectorFunction): VectorFunction {
  return (first, second) => {
    const distance = measure(first, second);
    if (!Number.isNaN(distance)) return distance;
    const counts = (_: number, at: number): boolean => first[at] !== 0 || second[at] !== 0;
    return measure(first.filter(counts), second.filter(counts));
  };
}

function withZeroLogZero(measure: VectorFunction, factor: number): VectorFunction {
  return (first, second) => {
    const inBoth = (_: number, at: number): boolean => first[at] > 0 && second[at] > 0;
    if (first.every(inBoth)) return measure(first, second);
    const lone = first.reduce((sum, amount, at) => (inBoth(amount, at) ? sum : sum + amount + second[at]), 0);
    return measure(first.filter(inBoth), second.filter(inBoth)) + factor * lone;
  };
}

/** The named function, with its value in the limit wherever the library's arithmetic breaks down. */
function measureNamed(functions: Library, name: string, p: number | undefined): VectorFunction {
  if (name in LONE_AMOUNT) return withZeroLogZero(functions[name], LONE_AMOUNT[name]);
  if (name in CHORD_MULTIPLE)
    return (first, second) => Math.sqrt(CHORD_MULTIPLE[name] * functions.squaredChord(first, second));
  const chosen = functions[name];
  return skippingSharedZeros((first, second) => chosen(first, second, p));
}

async function prepare(
  table: Table,
  name: string,
  p: number | undefined,
  context: Context,
): Promise<Distances> {
  const functions = (await import('ml-distance')).distance as unknown as Library;
  const names = Object.keys(functions).filter((one) => !SIMILARITIES.test(one) && !ONE_WAY.test(one));
  if (!names.includes(name)) {
    let fault = 'is not among its functions';
    if (SIMILARITIES.test(name)) fault = 'is not 0 from a row to itself';
    if (ONE_WAY.test(name)) fault = 'is not the same both ways';
    throw invalid(
      `Option name of ml-distance must be a distance, but ${quote(name)} ${fault}. Choose from ${names.join(', ')}.`,
    );
  }
  const title = `ml-distance's ${name}`;
  if (!SIGNED.test(name)) requireAmounts(table, title);
  if (name in MISNOMERS) {
    const [difference, ours] = MISNOMERS[name];
    context.warn(`${title} ${difference}, use ${methodOption('dissimilarity', ours)}.`);
  }
  const rows = FOR_PROPORTIONS.test(name) ? asProportions(table, title) : table;
  return functionDistances(rows, measureNamed(functions, name, p), title);
}

/** One of ml-distance's distance functions, by name. The library is loaded only when this is used. */
export const mlDistance = defineMethod({
  kind: 'dissimilarity',
  name: 'ml-distance',
  description: 'A function of the ml-distance library, by name',
  options: {
    name: { type: 'string', required: true, description: 'The function, such as canberra or chebyshev' },
    p: { type: 'number', above: 0, description: 'The power of minkowski' },
  },
  create({ name, p }) {
    if (name === 'minkowski' && p === undefined) {
      throw invalid(
        `ml-distance's minkowski needs a power, but has none. Give one, as in ${methodOption('dissimilarity', 'ml-distance', { name, p: 3 })}.`,
      );
    }
    if (name !== 'minkowski' && p !== undefined) {
      throw invalid(`Option p of ml-distance is for minkowski, but the name is ${quote(name)}. Leave p out.`);
    }
    return { accepts: 'numeric', prepare: (table, context) => prepare(table, name, p, context) };
  },
});
