import { quoteList } from '@clustercert/core';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { ColumnFacts, Grid } from '../rows/grid.js';
import type { HeldRow } from '../rows/row.js';
import type { Frame } from './frame.js';
import { isMostlyNumbers } from './records.js';

const TYPE = /^(?:[cdst]|continuous|discrete|string|text|time)$/;
const FLAG = /^(?:[cmiw]|class|meta|ignore|weight|multiclass|[^=\s]+=.*)$/;

/** In place of "discrete", Orange may list the categories, with a backslash before a space inside one. */
function words(cell: string): string[] {
  return cell === '' ? [] : cell.split(/(?<!\\) +/).map((word) => word.replaceAll('\\ ', ' '));
}

function kindOf(
  type: string,
  below: readonly HeldRow[],
  at: number,
  reading: Reading,
): ColumnFacts['kind'] | false {
  if (type === '') return undefined;
  if (TYPE.test(type)) return type[0] === 'c' ? 'numeric' : type[0] === 'd' ? 'categorical' : 'text';
  const listed = words(type);
  const fits = (row: HeldRow): boolean => listed.includes(row.text(at)) || reading.missing.has(row.text(at));
  return listed.length > 1 && below.every(fits) && 'categorical';
}

/** The frame of a file whose header is followed by Orange's row of types and its row of roles, if it is one. */
export function orangeFrame({ sample }: Grid, frame: Frame, reading: Reading): Frame | undefined {
  const { start, header = [] } = frame;
  const [types, next] = [sample[start], sample[start + 1]];
  if (!next) return undefined;
  // A row of roles that is all blank is not among the rows.
  const hasFlags =
    next.line === types.line + 1 && next.cells.every((cell) => words(cell).every((word) => FLAG.test(word)));
  const below = sample.slice(start + (hasFlags ? 2 : 1));
  const kinds = header.map((_, at) => kindOf(types.text(at), below, at, reading));
  if (kinds.includes(false) || below.length === 0) return undefined;
  // Single letters could be categories, so something must show that these are not.
  const spelledOut = (row: HeldRow): boolean =>
    row.cells.some(
      (cell, at) => cell.length > 1 && !looksNumeric(cell) && !below.some((other) => other.text(at) === cell),
    );
  const overNumbers = types.cells.some(
    (type, at) => /^[cd]$/.test(type) && isMostlyNumbers(below, at, reading),
  );
  const blankFlags = next.line === types.line + 2 && below.every((row, at) => row.line === next.line + at);
  const allDiscrete = blankFlags && types.cells.every((type) => type === 'd');
  if (!overNumbers && !spelledOut(types) && !(hasFlags && spelledOut(next)) && !allDiscrete) return undefined;
  if (!hasFlags && next.line === types.line + 1 && !types.cells.every((type) => TYPE.test(type)))
    return undefined;

  const facts = kinds.map((kind, at): ColumnFacts => {
    const flags = hasFlags ? words(next.text(at)).filter((flag) => !flag.includes('=')) : [];
    const isClass = flags.some((flag) => /^(?:c|class|multiclass)$/.test(flag));
    const role = isClass
      ? 'class'
      : flags.length > 0 || /^(?:s|string|text)$/.test(types.text(at))
        ? 'annotation'
        : undefined;
    return { kind: kind || undefined, role };
  });
  const apart = header.filter((_, at) => facts[at].role === 'annotation');
  reading.decide("Orange's rows of types and roles applied");
  if (apart.length > 0) reading.decide(`${quoteList(apart)} declared not to be features`);
  return { ...frame, start: sample.length - below.length, facts };
}
