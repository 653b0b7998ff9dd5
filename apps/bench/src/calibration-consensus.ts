import { consensus } from '@clustercert/calibrators';
import { type Assessment, assess, createRandom, reassess } from '@clustercert/core';
import {
  auc,
  brier,
  columnMeans,
  hardBrier,
  line,
  METHODS,
  mean,
  nearTenPercent,
  PARTITIONERS,
} from './calibration-scores.js';
import type { LabelledSet } from './calibration-sets.js';
import { markdownTable } from './markdown.js';

/** The calibrations that need neither true groups nor a partitioner, beside the hard labels. */
const WAYS = ['hard labels', 'exponent 1', '10% rate', 'consensus'];

/** For one set, a value for each of the ways. */
interface Scores {
  readonly brier: number[];
  readonly misplaced: number[];
  readonly changed: number[];
}

async function calibrateEachWay(plain: Assessment, unlabelled: Assessment): Promise<Assessment[]> {
  return [
    plain,
    await reassess(plain, { exponent: await nearTenPercent(unlabelled) }),
    await reassess(plain, { calibrate: consensus() }),
  ];
}

/** The true groups, with a seeded tenth of the rows moved to another group. */
function changeTenth(truth: readonly string[]): string[] {
  const random = createRandom(1);
  const groups = [...new Set(truth)];
  const moved = new Set(random.sample(truth.length, Math.round(truth.length / 10)));
  return truth.map((group, row) =>
    moved.has(row) ? groups.filter((other) => other !== group)[random.integer(groups.length - 1)] : group,
  );
}

async function scoreSet({ rows, truth, k, scale }: LabelledSet): Promise<Scores> {
  const [briers, misplaced]: [number[][], number[][]] = [[], []];
  for (const partitioner of Object.values(PARTITIONERS)) {
    const options = { ...METHODS, partitioner, k, scale };
    const plain = await assess(rows, { ...options, truth });
    const results = await calibrateEachWay(plain, await assess(rows, options));
    const { groups = [], matches = [] } = plain.summary.truth ?? {};
    const wrong = plain.rows.map(({ cluster }, row) => matches[groups.indexOf(truth[row])] !== cluster);
    briers.push([hardBrier(plain), ...results.map(brier)]);
    misplaced.push([Number.NaN, ...results.map((result) => auc(result, wrong))]);
  }
  const labels = changeTenth(truth);
  const given = await assess(rows, { ...METHODS, labels, scale });
  const moved = labels.map((label, row) => label !== truth[row]);
  const changed = (await calibrateEachWay(given, given)).map((result) => auc(result, moved));
  return { brier: columnMeans(briers), misplaced: columnMeans(misplaced), changed: [Number.NaN, ...changed] };
}

/** Means over the sets and the partitioners, and then each set's Brier scores. */
export async function consensusTables(title: string, sets: readonly LabelledSet[]): Promise<string[]> {
  const scores: Scores[] = [];
  for (const set of sets) scores.push(await scoreSet(set));
  const means = (['brier', 'misplaced', 'changed'] as const).map((name) =>
    columnMeans(scores.map((found) => found[name])),
  );
  return [
    markdownTable(
      [`${sets.length} ${title} sets`, 'Brier score', 'AUC, misplaced rows', 'AUC, changed labels'],
      WAYS.map((way, at) =>
        line(
          way,
          means.map((values) => values[at]),
        ),
      ),
    ),
    markdownTable(
      ['Brier score', ...WAYS],
      sets.map(({ name }, set) => line(name, scores[set].brier)),
    ),
  ];
}

/** With the true groups as the labels: each group's mean certainty under consensus. */
export async function groupTable(sets: readonly LabelledSet[]): Promise<string> {
  const lines: string[][] = [];
  for (const { name, rows, truth, scale } of sets) {
    const result = await assess(rows, { ...METHODS, labels: truth, scale, calibrate: consensus() });
    const groups = [...new Set(truth)].sort().map((group) => {
      const members = result.rows.filter((_, row) => truth[row] === group);
      return `${group}: ${mean(members.map(({ certainty }) => certainty ?? Number.NaN)).toFixed(2)}`;
    });
    lines.push([name, groups.join('; ')]);
  }
  return markdownTable(['data', 'mean certainty of each true group'], lines, 2);
}
