import {
  type Context,
  createContext,
  type Matrix,
  type Projection,
  project,
  type Reducer,
  selectRows,
  type Table,
  toMatrix,
} from '@clustercert/core';
import { type Check, type CheckOptions, demand, type Rules, type Trial, toChecks } from './check.js';
import { conductRules, demandJson, unlessRandom } from './conduct.js';
import { plainDistances } from './data/points.js';
import { shuffled, tableTrials, withLevelsReversed } from './data/tables.js';
import { demandClose, square, TOLERANCE } from './numbers.js';
import { weightRules } from './weights.js';

function projected(table: Table, projection: Projection): Matrix {
  return square(plainDistances(toMatrix(project(table, projection))));
}

/** The checks of a reducer, on every sort of table that it declares it can read. */
export function reducerChecks(method: Reducer, options: CheckOptions = {}): Check[] {
  const fit = async (table: Table, context: Context = createContext()): Promise<Projection> =>
    method.fit(table, context);
  // Axes may flip or turn without harm, so two fits are compared by the distances that they leave.
  const shape = async (table: Table, fitted: Table): Promise<Matrix> => projected(table, await fit(fitted));
  const demandSameFit = async (table: Table, rewritten: Table): Promise<void> => {
    await unlessRandom(fit, table);
    demandClose(await shape(table, rewritten), await shape(table, table), 'projected distances');
  };
  const rules: Rules<Table> = {
    async 'gives every row a finite place on named axes'(table) {
      const projection = await fit(table);
      const { axes } = projection;
      demand(axes.length > 0 && new Set(axes).size === axes.length, `its axes are [${axes}]`);
      const { values } = toMatrix(project(table, projection));
      demand(
        values.every(Number.isFinite),
        'a coordinate is not finite. Give each term a weight for each axis',
      );
    },
    async 'gives each axis its share of the variance'(table) {
      const { axes, explained } = await fit(table);
      const total = explained.reduce((sum, share) => sum + share, 0);
      demand(
        explained.length === axes.length && explained.every((share) => share >= 0) && total <= 1 + TOLERANCE,
        `the shares of [${axes}] are [${explained}], but each needs a fraction, and together at most 1`,
      );
    },
    'gives a projection that JSON can hold': async (table) => demandJson(await fit(table), 'projection'),
    'does not depend on the order of the rows': (table) =>
      demandSameFit(table, selectRows(table, shuffled(table.size))),
    ...conductRules(fit),
    ...weightRules<Table, Matrix>(method, {
      sizeOf: ({ size }) => size,
      weighted: async (table, context, weights) =>
        projected(table, await method.fit(table, context, weights)),
      repeated: (table, { copies }) => shape(table, selectRows(table, copies)),
      demandSame: (actual, expected) => demandClose(actual, expected, 'projected distances'),
    }),
  };
  if (method.accepts !== 'numeric') {
    rules['does not depend on how categories are coded'] = (table) =>
      demandSameFit(table, withLevelsReversed(table));
  }
  // Core gives no reducer a missing cell, whatever it allows.
  const trials = (): Trial<Table>[] => tableTrials({ accepts: method.accepts }, options.data);
  return toChecks(`reducer ${method.name}`, trials, rules);
}
