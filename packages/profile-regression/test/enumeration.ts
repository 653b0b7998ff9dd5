// The exact posterior, from closed-form marginal likelihoods. It shares no code with the sampler.

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Γ at whole and half numbers. */
const gamma = (x) => (x === 1 ? 1 : x === 0.5 ? Math.sqrt(Math.PI) : (x - 1) * gamma(x - 1));

/** Every partition of `size` rows, labelled by first appearance. */
export function partitions(size) {
  if (size === 1) return [[0]];
  return partitions(size - 1).flatMap((labels) =>
    Array.from({ length: Math.max(...labels) + 2 }, (_, label) => [...labels, label]),
  );
}

/** A name that does not depend on how the clusters are numbered. */
export const partitionName = (labels) => Array.from(labels, (label) => labels.indexOf(label)).join('');

function processWeight(size, clusters) {
  let total = 0;
  for (let alpha = 0.001; alpha < 50; alpha += 0.002) {
    let term = alpha * Math.exp(-alpha) * alpha ** clusters;
    for (let row = 0; row < size; row++) term /= alpha + row;
    total += term;
  }
  return total;
}

function dirichletMarginal(cells, levels) {
  const numerators = levels.map((level) => gamma(1 + cells.filter((cell) => cell === level).length));
  return (numerators.reduce((a, b) => a * b) * gamma(levels.length)) / gamma(levels.length + cells.length);
}

function normalMarginal(values) {
  const n = values.length;
  if (n === 0) return 1;
  const mean = sum(values) / n;
  const scale =
    0.5 + sum(values.map((value) => (value - mean) ** 2)) / 2 + (0.1 * n * mean ** 2) / (2 * (0.1 + n));
  const shape = 2 + n / 2;
  return (gamma(shape) * 0.5 ** 2 * Math.sqrt(0.1 / (0.1 + n))) / scale ** shape / (2 * Math.PI) ** (n / 2);
}

function standardised(values) {
  const known = values.filter((value) => value !== null);
  const mean = sum(known) / known.length;
  const sd = Math.sqrt(sum(known.map((value) => (value - mean) ** 2)) / (known.length - 1));
  return values.map((value) => (value === null ? null : (value - mean) / sd));
}

/** The posterior probability of each partition, given categorical columns and perhaps a continuous one. */
export function posterior(columns, continuous = null) {
  const size = columns[0].length;
  const outcomes = continuous ? standardised(continuous) : [];
  const process = Array.from({ length: size }, (_, highest) => processWeight(size, highest + 1));
  const all = partitions(size).map((labels) => {
    let weight = process[Math.max(...labels)];
    for (const cluster of new Set(labels)) {
      const within = (cells) => cells.filter((cell, row) => labels[row] === cluster && cell !== null);
      weight *= gamma(within(labels).length) * normalMarginal(within(outcomes));
      for (const column of columns) {
        weight *= dirichletMarginal(within(column), [...new Set(column.filter((cell) => cell !== null))]);
      }
    }
    return { labels, weight };
  });
  const total = sum(all.map(({ weight }) => weight));
  return all.map(({ labels, weight }) => ({ labels, probability: weight / total }));
}

/** The total variation distance from the sweeps' frequencies to a posterior. */
export function totalVariation(sweeps, exact) {
  const counts = new Map();
  for (const name of sweeps.map(partitionName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const share = (labels) => (counts.get(partitionName(labels)) ?? 0) / sweeps.length;
  return sum(exact.map(({ labels, probability }) => Math.abs(probability - share(labels)))) / 2;
}

/** Six rows of covariates, by column, with two missing cells. */
export const COVARIATES = [
  ['a', 'a', 'a', 'b', 'b', 'c'],
  ['y', 'y', null, 'n', 'n', 'n'],
  ['y', 'y', 'y', 'n', 'y', 'n'],
  ['u', 'v', 'u', 'v', null, 'v'],
];

export const toRecords = (columns, outcome = null) =>
  columns[0].map((_, row) => ({
    ...Object.fromEntries(columns.map((column, at) => [`x${at + 1}`, column[row]])),
    ...(outcome && { y: outcome[row] }),
  }));
