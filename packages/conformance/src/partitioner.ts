import {
  type Context,
  createContext,
  createRandom,
  type DataNeeds,
  indexRange,
  matrixRow,
  type Partition,
  type Partitioner,
  type PartitionerInput,
  type PartitionerOf,
  partitionSubsample,
  selectRows,
  type Table,
  toMatrix,
} from '@clustercert/core';
import { type Check, type CheckOptions, demand, type Rules, type Trial, toChecks } from './check.js';
import { conductRules, demandJson } from './conduct.js';
import { GROUPS } from './data/made-up.js';
import { heldDistances, plainDistances } from './data/points.js';
import { shuffled, tableTrials } from './data/tables.js';
import { demandMagnitudes, TOLERANCE } from './numbers.js';

/** What to check a partitioner on. One that needs distances is given the rows' Euclidean distances. */
export interface PartitionerCheckOptions extends CheckOptions {
  /** How many clusters to ask for in `data`. Default 3. */
  readonly k?: number;
}

/** A table, and the form of it that the partitioner needs. */
interface Given {
  readonly table: Table;
  readonly input: PartitionerInput;
}

function give({ needs }: Partitioner, table: Table): Given {
  if (needs === 'table') return { table, input: table };
  return { table, input: needs === 'coordinates' ? toMatrix(table) : heldDistances(toMatrix(table)) };
}

/** Demands the same clusters, whatever their numbers. */
function demandSameClusters(actual: ArrayLike<number>, expected: ArrayLike<number>, finding: string): void {
  const firstMembers = (labels: ArrayLike<number>): string =>
    String(Array.from(labels).map((label, _, all) => all.indexOf(label)));
  demand(firstMembers(actual) === firstMembers(expected), finding);
}

function demandLabels({ labels }: Partition, size: number, k: number): void {
  demand(labels?.length === size, `it gave ${labels?.length} labels for ${size} rows`);
  for (const label of Array.from(labels)) {
    demand(Number.isInteger(label) && label >= 0 && label < k, `it gave the label ${label} when k was ${k}`);
  }
  demand(new Set(Array.from(labels)).size > 1, `it put every row in one cluster when k was ${k}`);
}

function demandMemberships({ labels, memberships }: Partition, k: number): void {
  demand(memberships, 'it declares soft, but gave no memberships');
  demandMagnitudes(memberships, labels.length, k, 'memberships');
  for (let row = 0; row < labels.length; row++) {
    const shares = matrixRow(memberships, row);
    const total = shares.reduce((sum, share) => sum + share);
    demand(Math.abs(total - 1) <= TOLERANCE, `the memberships of row ${row} sum to ${total}`);
    demand(
      shares[labels[row]] >= Math.max(...shares) - TOLERANCE,
      `row ${row} has the label ${labels[row]}, but a larger membership of another cluster`,
    );
  }
}

async function demandRepeatable(method: Partitioner, { table, input }: Given, k: number): Promise<void> {
  const subsamples = [1, 2, 3].map((seed) => ({
    seed,
    rows: createRandom(seed).sample(table.size, Math.ceil(0.8 * table.size)),
  }));
  const context = createContext({ threads: 2 });
  const all = await (method as PartitionerOf<string, unknown>).repeat?.(input, k, subsamples, context);
  if (!all) return;
  for (const [at, subsample] of subsamples.entries()) {
    const alone = await partitionSubsample(method, input, k, subsample, context);
    demandSameClusters(all[at] ?? [], alone ?? [], `repeat and partition differ on subsample ${at}`);
  }
}

/** The checks of a partitioner or a baseline, on the input that it declares it needs. */
export function partitionerChecks(method: Partitioner, options: PartitionerCheckOptions = {}): Check[] {
  const { data, k = 3 } = options;
  const split = async (input: PartitionerInput, into = k, context = createContext()): Promise<Partition> =>
    (method as PartitionerOf<string, unknown>).partition(input, into, context);
  const rules: Rules<Given> = {
    'declares that it needs distances, coordinates or a table': () =>
      demand(['distances', 'coordinates', 'table'].includes(method.needs), `needs is ${method.needs}`),
    async 'labels every row from 0 to k − 1'({ table, input }) {
      for (const into of new Set([2, k])) demandLabels(await split(input, into), table.size, into);
    },
    async 'puts any medoid in its own cluster'({ input }) {
      const { labels, medoids } = await split(input);
      if (!medoids) return;
      for (const label of new Set(Array.from(labels))) {
        demand(labels[medoids[label]] === label, `row ${medoids[label]} is not in cluster ${label}`);
      }
    },
    'gives details that JSON can hold': async ({ input }) =>
      demandJson((await split(input)).details, 'details'),
    ...conductRules(({ input }: Given, context: Context) => split(input, k, context)),
  };
  if (method.soft) {
    rules['gives memberships that sum to 1 and peak at the label'] = async ({ input }) =>
      demandMemberships(await split(input), k);
  } else {
    rules['declares soft if it gives memberships'] = async ({ input }) =>
      demand(!(await split(input)).memberships, 'it gave memberships, but compare will not offer it');
  }
  if (!data) {
    rules['finds three clear groups, whatever the order of the rows'] = async ({ table }) => {
      for (const order of [indexRange(0, table.size), shuffled(table.size)]) {
        const { labels } = await split(give(method, selectRows(table, order)).input, 3);
        const groups = order.map((row) => GROUPS[row]);
        demandSameClusters(labels, groups, `it gave the labels ${labels} to the groups ${groups}`);
      }
    };
  }
  if (method.needs === 'distances') {
    rules['finds the same clusters from between alone'] = async ({ table, input }) => {
      const [plain, held] = [await split(plainDistances(toMatrix(table))), await split(input)];
      demandSameClusters(plain.labels, held.labels, 'the labels change when the distances offer shortcuts');
    };
  }
  if (method.repeat) rules['agrees with partition in repeat'] = (given) => demandRepeatable(method, given, k);
  const needs: DataNeeds = method.needs === 'table' ? method : { accepts: 'numeric' };
  const trials = (): Trial<Given>[] =>
    tableTrials(needs, data).map(({ label, input }) => ({ label, input: give(method, input) }));
  return toChecks(`partitioner ${method.name}`, trials, rules);
}
