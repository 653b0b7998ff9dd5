import {
  type Context,
  createContext,
  type Dissimilarity,
  type Distances,
  indexRange,
  type Matrix,
  selectRows,
  stackRows,
  type Table,
} from '@clustercert/core';
import { type Check, type CheckOptions, demand, explain, type Rules, toChecks } from './check.js';
import { conductRules, demandJson, unlessRandom } from './conduct.js';
import { shuffled, tableTrials, withLevelsReversed } from './data/tables.js';
import { allowance, demandClose, demandMagnitudes, square, tabulate } from './numbers.js';
import { SHORTCUTS } from './shortcuts.js';
import { weightRules } from './weights.js';

function demandDistances(distances: Distances, size: number): void {
  demand(
    distances?.size === size && typeof distances.between === 'function',
    `it did not return { size: ${size}, between }`,
  );
  const kind = typeof distances.between(0, 1);
  demand(kind === 'number', `between returns a value of type ${kind}`);
  demandMagnitudes(square(distances), size, size, 'distances');
}

function demandTriangles(distances: Matrix): void {
  const { rows: size, values } = distances;
  const allowed = allowance(distances);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const direct = values[i * size + j];
      for (let via = 0; via < size; via++) {
        const detour = values[i * size + via] + values[via * size + j];
        if (direct <= detour + allowed) continue;
        demand(false, `rows ${j} and ${i} are ${direct} apart, but only ${detour} by way of row ${via}`);
      }
    }
  }
}

/** As `predict` does it. The outermost rows are the new ones, so that a range or a mean learnt afresh shows. */
async function demandExtensible(method: Dissimilarity, table: Table): Promise<void> {
  const { values } = square(await method.prepare(table, createContext()));
  const reach = Array.from({ length: table.size }, (_, row) =>
    values.subarray(row * table.size, (row + 1) * table.size).reduce((sum, value) => sum + value),
  );
  const order = indexRange(0, table.size).sort((i, j) => reach[i] - reach[j]);
  const old = selectRows(table, order.subarray(0, Math.ceil(table.size * 0.7)));
  const fresh = { ...selectRows(table, order.subarray(old.size)), auxiliary: undefined };
  const original = await method.prepare(old, createContext());
  const before = square(original);
  const extended = await (original.extend
    ? original.extend(fresh, createContext())
    : method.prepare(stackRows(old, fresh), createContext()));
  demandDistances(extended, table.size);
  await explain(original.extend ? 'after extend' : 'it needs an extend function, for with rows added', () =>
    demandClose(square(extended, indexRange(0, old.size)), before, "old rows' distances"),
  );
  if (!original.extend) return;
  for (const [name, test] of Object.entries(SHORTCUTS)) {
    await explain(`in ${name} after extend`, () => test(extended));
  }
}

/** The checks of a dissimilarity, on every sort of table that it declares it can read. */
export function dissimilarityChecks(method: Dissimilarity, options: CheckOptions = {}): Check[] {
  const prepare = async (table: Table, context: Context = createContext()): Promise<Distances> =>
    method.prepare(table, context);
  const measure = async (table: Table, context?: Context): Promise<Matrix> =>
    square(await prepare(table, context));
  const rules: Rules<Table> = {
    async 'gives every pair a finite distance of at least 0'(table) {
      demandDistances(await prepare(table), table.size);
    },
    async 'puts each row at distance 0 from itself'(table) {
      const distances = await prepare(table);
      for (let row = 0; row < table.size; row++) {
        const distance = distances.between(row, row);
        demand(distance === 0, `between(${row}, ${row}) is ${distance}`);
      }
    },
    async 'is symmetric'(table) {
      const distances = await prepare(table);
      const mirrored = tabulate(table.size, table.size, (i, j) => distances.between(j, i));
      demandClose(mirrored, square(distances), 'distances with i and j swapped');
    },
    async 'does not depend on the order of the rows'(table) {
      await unlessRandom(measure, table);
      const order = shuffled(table.size);
      demandClose(await measure(selectRows(table, order)), square(await prepare(table), order), 'distances');
    },
    'can measure new rows without moving the old ones': (table) => demandExtensible(method, table),
    'gives details that JSON can hold': async (table) =>
      demandJson((await prepare(table)).details, 'details'),
    ...conductRules(measure),
    ...weightRules<Table, Matrix>(method, {
      sizeOf: ({ size }) => size,
      weighted: async (table, context, weights) => square(await method.prepare(table, context, weights)),
      repeated: async (table, { copies, firsts }) => square(await prepare(selectRows(table, copies)), firsts),
      demandSame: (actual, expected) => demandClose(actual, expected, 'distances'),
    }),
  };
  if (method.metric)
    rules['keeps the triangle inequality'] = async (table) => demandTriangles(await measure(table));
  if (method.accepts !== 'numeric') {
    rules['does not depend on how categories are coded'] = async (table) => {
      await unlessRandom(measure, table);
      demandClose(await measure(withLevelsReversed(table)), await measure(table), 'distances');
    };
  }
  for (const [name, test] of Object.entries(SHORTCUTS)) {
    rules[`agrees with between in any ${name} that it offers`] = async (table) => test(await prepare(table));
  }
  return toChecks(`dissimilarity ${method.name}`, () => tableTrials(method, options.data), rules);
}
