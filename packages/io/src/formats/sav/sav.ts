import { counted, quote, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { joinBytes } from '../../bytes/source.js';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import { findRoles, isWanted } from '../../table/roles.js';
import { reportingDamage } from '../damage.js';
import { type Input, randomAccess } from '../input.js';
import { neededFields, requireShape } from '../shape.js';
import { type Block, blockBatches, type Cell, type Field, typedSource } from '../typed-rows.js';
import { caseRuns, SYSTEM_MISSING } from './cases.js';
import { type Decode, savDecoder } from './encoding.js';
import {
  dateText,
  isDate,
  isDeclaredMissing,
  type LabelledFeature,
  mayBeCategories,
  reportLabels,
  toField,
  usableLabels,
} from './meaning.js';
import { type Records, readRecords } from './records.js';
import { toVariables, type Variable } from './variables.js';

/** Some cases. A value that is missing, by the system's mark or by declaration, is NaN. */
interface Cases {
  readonly size: number;
  value(at: number, variable: Variable): Cell;
}

async function* readCases(
  file: Uint8Array,
  records: Records,
  decode: Decode,
  reading: Reading,
): AsyncGenerator<Cases> {
  const caseBytes = 8 * records.slots.length;
  for await (const bytes of caseRuns(file, records, reading)) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = (start: number, { segments }: Variable): string =>
      decode(
        joinBytes(
          segments.map(([slot, width]) => bytes.subarray(start + 8 * slot, start + 8 * slot + width)),
        ),
      );
    yield {
      size: bytes.length / caseBytes,
      value(at, variable) {
        const start = at * caseBytes;
        const value =
          variable.segments.length > 0
            ? text(start, variable)
            : view.getFloat64(start + 8 * variable.slot, records.little);
        return value === SYSTEM_MISSING || isDeclaredMissing(value, variable) ? Number.NaN : value;
      },
    };
  }
}

/** Counts the cases, and finds the variables that are categories: those with a label for every value. */
async function survey(
  all: AsyncIterable<Cases>,
  variables: readonly Variable[],
  labels: readonly ReadonlyMap<Cell, string>[],
  reading: Reading,
): Promise<{ rows: number; categories: Set<number> }> {
  const categories = new Set(
    [...variables.keys()].filter((at) => mayBeCategories(variables[at], labels[at])),
  );
  let rows = 0;
  for await (const { size, value } of all) {
    for (const column of categories) {
      for (let at = 0; at < size; at++) {
        const code = value(at, variables[column]);
        if (!Number.isNaN(code) && !labels[column].has(code)) categories.delete(column);
      }
    }
    rows += size;
    requireShape(rows, variables.length, reading);
    await reading.context.progress('Reading value labels', rows, rows);
  }
  return { rows, categories };
}

/** For each variable, whether its cells are to read as their labels. A feature that is a number keeps its codes. */
function chooseLabels(
  fields: readonly Field[],
  variables: readonly Variable[],
  labels: readonly ReadonlyMap<Cell, string>[],
  reading: Reading,
): boolean[] {
  if (reading.purpose === 'labels' || reading.wantsPairs) return fields.map(() => !reading.wantsPairs);
  const roles = findRoles(
    fields.map(({ name }) => name),
    fields,
    reading,
  );
  const ranks = new Set([reading.options.ordered ?? []].flat(2));
  const features: LabelledFeature[] = [];
  const choices = variables.map((variable, at) => {
    if (!isWanted(roles, at) || labels[at].size === 0) return true;
    // A model asks for numbers both where it took the codes and where it ranked the labels.
    const asCodes = roles.numeric.has(at) && ![...labels[at].values()].some((label) => ranks.has(label));
    const asText = roles.categorical.has(at) || (fields[at].kind === 'categorical' && !asCodes);
    features.push({ variable, labels: labels[at], asText });
    return asText;
  });
  reportLabels(features, reading);
  return choices;
}

async function open(input: Input, reading: Reading): Promise<RowSource> {
  const access = await randomAccess(input, reading);
  requireMemory(access.size, reading.context, reading.locate('the file'), 'Save fewer variables');
  const file = await access.read(0, access.size);
  const records = readRecords(file);
  const decode = savDecoder(records, reading);
  const variables = toVariables(records, decode);
  requireShape(records.cases, variables.length, reading);
  const labels = variables.map(usableLabels);
  const { rows, categories } = await survey(
    readCases(file, records, decode, reading),
    variables,
    labels,
    reading,
  );

  const weight = variables.find(({ slot }) => slot === records.weightSlot);
  const fields = variables.map(
    (variable, at): Field =>
      variable === weight
        ? { name: variable.name, kind: 'numeric', role: 'annotation' }
        : toField(variable, categories.has(at)),
  );
  if (weight && reading.purpose === 'data' && !(reading.options.weights ?? reading.options.counts)) {
    reading.warn(
      `the cases are weighted by ${quote(weight.name)}, which was not applied and is not a feature. To apply it, give ${option('weights', weight.name)} or ${option('counts', weight.name)}.`,
    );
  }
  const needed = neededFields(fields, rows, file.length, reading);
  const asText = chooseLabels(fields, variables, labels, reading);
  const declaring = needed.filter((at) => variables[at].missing.length > 0 || variables[at].missingRange);
  if (declaring.length > 0)
    reading.decide(`declared missing values in ${counted(declaring.length, 'variable')}`);
  const dates = variables.map(isDate);

  async function* blocks(): AsyncGenerator<Block> {
    for await (const { size, value } of readCases(file, records, decode, reading)) {
      const fill: Block['fill'] = (row, at) => {
        for (const column of needed) {
          const cell = value(at, variables[column]);
          const label = asText[column] ? labels[column].get(cell) : undefined;
          if (dates[column]) row.set(column, dateText(cell as number, variables[column]));
          else if (fields[column].kind === 'numeric') row.set(column, cell, label);
          else row.set(column, label ?? cell);
        }
      };
      yield { size, fill };
    }
  }
  return typedSource(fields, blockBatches(blocks(), { rows, columns: fields.length }, reading));
}

/** An SPSS system file: .sav, with or without bytecode compression, or .zsav. */
export function savRows(input: Input, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  return reportingDamage('SPSS', reading, () => open(input, reading));
}
