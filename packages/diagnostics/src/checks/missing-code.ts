import { counted, quote } from '@clustercert/core';
import { columnsThat, namesOf, roughly, them } from '../phrases.js';
import { markingMissing } from '../repairs.js';
import { blankOut, findCodes } from '../sentinels.js';
import type { Check, Subject } from '../subject.js';
import { isNumeric, type NumericFeature, toFeature } from '../summary.js';

/** Among this many columns of counts, some will have 9 or 99 as their largest value by chance. */
const MANY_COLUMNS = 50;
/** Among this many, the same holds for a code of one digit. */
const SEVERAL_COLUMNS = 10;

/** Whether about as many columns end at the numbers around a code as at the code itself. */
function endsByChance(numeric: readonly NumericFeature[]): (code: number) => boolean {
  const verdicts = new Map<number, boolean>();
  const judge = (code: number): boolean => {
    const reach = Math.max(1, Math.round(Math.abs(code) / 4));
    const ends = numeric.map(({ least, greatest }) => (code < 0 ? least : greatest));
    const at = ends.filter((end) => end === code).length;
    const around = ends.filter((end) => end !== code && Math.abs(end - code) <= reach);
    // A few columns may be scales that end at 7 or 10. Those of counts end all over the place.
    if (numeric.length < MANY_COLUMNS && new Set(around).size < 3) return false;
    return around.length > 1 && at <= 2 + (3 * around.length) / (2 * reach);
  };
  return (code) => {
    if (numeric.length < SEVERAL_COLUMNS || (numeric.length < MANY_COLUMNS && Math.abs(code) > 9))
      return false;
    if (!verdicts.has(code)) verdicts.set(code, judge(code));
    return verdicts.get(code) as boolean;
  };
}

/** Whether a code is a true value in a column other than those where it was found. */
function isTrueElsewhere(code: number, found: Map<NumericFeature, number[]>, subject: Subject): boolean {
  const { features, labels, truth } = subject;
  return [...features, labels, truth].some((column) =>
    column?.kind === 'numeric'
      ? !found.get(column)?.includes(code) && column.values.includes(code)
      : column?.levels.includes(String(code)),
  );
}

/** A number such as −9 or 999 that stands for "no answer", taken as a measurement. */
export const missingCode: Check = {
  code: 'missing-code',
  find(subject) {
    const numeric = subject.features.filter(isNumeric);
    const byChance = endsByChance(numeric);
    const confirmed = new Set(numeric.flatMap((one) => findCodes(one, { byChance })));
    if (confirmed.size === 0) return undefined;
    const found = new Map(
      numeric
        .map((one) => [one, findCodes(one, { byChance, confirmed })] as const)
        .filter(([, own]) => own.length > 0),
    );
    const codes = [...new Set([...found.values()].flat())].sort((a, b) => a - b);
    const marks = codes.flatMap((code) =>
      isTrueElsewhere(code, found, subject)
        ? [...found].flatMap(([{ name }, own]) => (own.includes(code) ? `${name}=${code}` : []))
        : String(code),
    );
    const mended = [...found].map(([one, own]) => toFeature({ ...one, values: blankOut(one.values, own) }));
    const cells = [...found.keys()].reduce((sum, { present }, at) => sum + present - mended[at].present, 0);
    const columns = namesOf(mended);
    const [{ name, least, greatest }] = mended;
    const others = columns.length > 1 ? `the other values of ${quote(name)}` : 'its other values';
    return {
      columns,
      evidence: `${columnsThat(columns, 'holds', 'hold')} ${codes.join(', ')} in ${counted(cells, 'cell')}, while ${others} run from ${roughly(least)} to ${roughly(greatest)}.`,
      advice: `If ${codes.length > 1 ? 'these codes mean' : 'this code means'} "no answer", read ${them(codes)} as missing with`,
      repair: markingMissing(subject, marks),
      mended,
    };
  },
};
