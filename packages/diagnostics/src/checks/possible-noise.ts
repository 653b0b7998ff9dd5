import { counted, quote } from '@clustercert/core';
import { clusterMembers } from '@clustercert/core/internal';
import { namedAs } from '../names.js';
import { type Check, formulaOf, type Subject } from '../subject.js';
import { evenSample, type Feature, isNumeric, median, varies, widest } from '../summary.js';

const namesNoise = namedAs(`
  noise(?:_points?)? outliers? un_(?:assigned|clustered|classified|allocated|labell?ed|annotated|grouped|binned)
  (?:not|non)_(?:assigned|clustered|classified|assigne|classe|assegnato) no_(?:cluster|group|asignado) undetermined
  rauschen ausrei(?:ss|ß)er nicht_zugeordnet bruit ruido sin_(?:asignar|clasificar|grupo) nao_atribuido rumore ruis шум
  ノイズ 未分類 未分类 噪声`);
/** These name real groups as often as not, so the rows must be scattered as well. */
const mayNameNoise = namedAs(`
  (?:c|cluster)?_0+(?:_0)? 9{2,} none others? unknown misc undefined ambiguous background grey doublets?
  multiplets? low_quality sonstige autres? otros?`);

const [MOST_ROWS, MOST_COLUMNS, MOST_CLUSTERS] = [40, 30, 50];

/** A cheap stand-in for the run's distance, on the widest columns. */
function roughDistance(subject: Subject): (i: number, j: number) => number {
  const { features, distances, options } = subject;
  if (distances) return (i, j) => distances.between(i, j);
  const scaled = options.scale || formulaOf(subject) === 'gower';
  const columns = widest(features.filter(varies), MOST_COLUMNS);
  const gap = (one: Feature, i: number, j: number): number =>
    isNumeric(one)
      ? (one.values[i] - one.values[j]) / (scaled ? one.spread : 1) || 0
      : Number(one.codes[i] !== one.codes[j]);
  return (i, j) => Math.sqrt(columns.reduce((sum, one) => sum + gap(one, i, j) ** 2, 0));
}

/** The share of a cluster's rows that are nearer to another cluster, or 0 if it is no wider than the others. */
function strayShare(subject: Subject, members: readonly Int32Array[], cluster: number): number {
  const between = roughDistance(subject);
  const sample = (rows: Int32Array): number[] =>
    Array.from(evenSample(rows.length, MOST_ROWS), (at) => rows[at]);
  const own = sample(members[cluster]);
  const others = members
    .filter((rows, at) => at !== cluster && rows.length > 1)
    .slice(0, MOST_CLUSTERS)
    .map(sample);
  const meanTo = (row: number, rows: number[]): number =>
    rows.reduce((sum, other) => sum + between(row, other), 0) / (rows.length - Number(rows.includes(row)));
  const width = (rows: number[]): number => median(rows.slice(0, 10).map((row) => meanTo(row, rows)));
  if (own.length < 2 || !(width(own) >= 1.5 * median(others.map(width)))) return 0;
  const strays = own.filter((row) => {
    const home = meanTo(row, own);
    return others.some((rows) => meanTo(row, rows) < home);
  });
  return strays.length / own.length;
}

/** A label for "in no cluster", scored as a cluster. */
export const possibleNoise: Check = {
  code: 'possible-noise',
  find(subject) {
    const { labels, options } = subject;
    // Without the noise, two clusters must be left.
    if (!labels || options.noise !== undefined || labels.levels.length < 3) return undefined;
    const { name, levels, codes } = labels;
    if (levels.length > subject.size / 2) return undefined;
    const members = clusterMembers(codes, levels.length);
    // Where −1 is there, the numbering starts at 0, and cluster 0 is real.
    const named = levels.findIndex((level) => Number(level) === -1 || namesNoise(level));
    const strays = levels.map((level, at) =>
      named < 0 && mayNameNoise(level) ? strayShare(subject, members, at) : 0,
    );
    const cluster = named >= 0 ? named : strays.findIndex((share) => share >= 0.6);
    if (cluster < 0) return undefined;
    const sign =
      named >= 0
        ? 'it is a usual name for rows that belong to none'
        : 'they are widely scattered, and most are nearer to another cluster';
    return {
      columns: name === '' ? [] : [name],
      evidence: `The label ${quote(levels[cluster])} of ${counted(members[cluster].length, 'row')} is scored as a cluster, but ${sign}.`,
      advice: 'If it marks noise, use',
      repair: { noise: levels[cluster] },
    };
  },
};
