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
  type Weights,
} from '@clustercert/core';
import { applies, type Check, type CheckOptions, demand, type Rules, type Trial, toChecks } from './check.js';
import { conductRules, demandJson } from './conduct.js';
import { GROUPS } from './data/made-up.js';
import { heldDistances, plainDistances } from './data/points.js';
import { shuffled, tableTrials } from './data/tables.js';
import { demandMagnitudes, TOLERANCE } from './numbers.js';
import { unevenCounts, weightRules } from './weights.js';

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

function valuesAround(k: number): number[] {
  return [...new Set([2, k, k + 2])];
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
  applies(all, method.repeat ? 'its repeat declines' : 'it offers no repeat');
  for (const [at, subsample] of subsamples.entries()) {
    const alone = await partitionSubsample(method, input, k, subsample, context);
    demandSameClusters(all[at] ?? [], alone ?? [], `repeat and partition differ on subsample ${at}`);
  }
}

async function demandEachAgrees(method: Partitioner, { table, input }: Given, k: number): Promise<void> {
  const general = method as PartitionerOf<string, unknown>;
  applies(general.partitionEach, 'it offers no partitionEach');
  const ks = valuesAround(k);
  for (const weights of method.acceptsWeights ? [undefined, unevenCounts(table.size)] : [undefined]) {
    const all = await general.partitionEach(input, ks, createContext(), weights);
    demand(all?.length === ks.length, `it gave ${all?.length} partitions for ${ks.length} values of k`);
    for (const [at, into] of ks.entries()) {
      const { labels } = await general.partition(input, into, createContext(), weights);
      const finding = `partitionEach and partition differ for k = ${into}${weights ? ' with counts' : ''}`;
      demandSameClusters(all[at].labels, labels, finding);
    }
  }
}

/** The checks of a partitioner or a baseline, on the input that it declares it needs. */
export function partitionerChecks(method: Partitioner, options: PartitionerCheckOptions = {}): Check[] {
  const { data, k = 3 } = options;
  const split = async (
    input: PartitionerInput,
    into = k,
    context = createContext(),
    weights?: Weights,
  ): Promise<Partition> =>
    (method as PartitionerOf<string, unknown>).partition(input, into, context, weights);
  // Weights cannot move clear groups. They show where groups must be joined or split.
  const splitSeveralWays = async (
    input: PartitionerInput,
    context = createContext(),
    weights?: Weights,
  ): Promise<Int32Array[]> => {
    const found: Int32Array[] = [];
    for (const into of valuesAround(k))
      found.push(Int32Array.from((await split(input, into, context, weights)).labels));
    return found;
  };
  const rules: Rules<Given> = {
    'declares that it needs distances, coordinates or a table': () =>
      demand(['distances', 'coordinates', 'table'].includes(method.needs), `needs is ${method.needs}`),
    async 'labels every row from 0 to k − 1'({ table, input }) {
      for (const into of new Set([2, k])) demandLabels(await split(input, into), table.size, into);
    },
    async 'puts any medoid in its own cluster'({ input }) {
      const { labels, medoids } = await split(input);
      applies(medoids, 'it gives no medoids');
      for (const label of new Set(Array.from(labels))) {
        demand(labels[medoids[label]] === label, `row ${medoids[label]} is not in cluster ${label}`);
      }
    },
    'gives details that JSON can hold': async ({ input }) =>
      demandJson((await split(input)).details, 'details'),
    ...conductRules(({ input }: Given, context: Context) => split(input, k, context)),
    'agrees with partition in repeat': (given) => demandRepeatable(method, given, k),
    'agrees with partition in partitionEach': (given) => demandEachAgrees(method, given, k),
    ...weightRules<Given, Int32Array[]>(method, {
      sizeOf: ({ table }) => table.size,
      weighted: ({ input }, context, weights) => splitSeveralWays(input, context, weights),
      async repeated({ table }, { copies, firsts }) {
        const found = await splitSeveralWays(give(method, selectRows(table, copies)).input);
        return found.map((labels) => firsts.map((row) => labels[row]));
      },
      demandSame(actual, expected) {
        for (const [at, labels] of actual.entries())
          demandSameClusters(
            labels,
            expected[at],
            `it gave the labels ${labels}, where ${expected[at]} were expected`,
          );
      },
    }),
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
  const needs: DataNeeds = method.needs === 'table' ? method : { accepts: 'numeric' };
  const trials = (): Trial<Given>[] =>
    tableTrials(needs, data).map(({ label, input }) => ({ label, input: give(method, input) }));
  return toChecks(`partitioner ${method.name}`, trials, rules);
}
