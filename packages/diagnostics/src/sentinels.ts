import { type NumericFeature, type Summary, summarize } from './summary.js';

/** 9, 99, 999.9 and the like, of either sign; the well-log code −999.25; and the limits of 16-bit integers. */
const USUAL = /^(?:-?9+(?:\.9+)?|-1|-999\.25|-?3276[78]|65535)$/;
/** The codes that surveys set beside those for "refused" and "don't know": 98, 997, 88, −7. */
const COMPANION = /^(?:-?(?:9+[5-8]|8+|7+|66+)|-[2-6])$/;

/** Values at the ends of a column that look like codes, and the column without them. */
interface Sentinels {
  readonly codes: readonly number[];
  readonly count: number;
  readonly rest: Summary;
}

/** What the table's other columns say of a code. */
interface Hints {
  /** Whether columns end at this value no more often than at its neighbours. */
  byChance(code: number): boolean;
  /** Codes that were found in another column, and need less of a gap. */
  readonly confirmed?: ReadonlySet<number>;
}

function looksLikeCode(value: number): boolean {
  if ((value > -1 && value < 7) || Math.round(value * 1e4) / 1e4 !== value) return false;
  const text = String(value);
  return USUAL.test(text) || COMPANION.test(text);
}

export function blankOut(values: Float64Array, codes: readonly number[]): Float64Array {
  const kept = values.slice();
  for (const code of codes) {
    for (let row = kept.indexOf(code); row >= 0; row = kept.indexOf(code, row + 1)) kept[row] = Number.NaN;
  }
  return kept;
}

/** Whether negative codes stand below values that cannot be negative. */
function breaksSign({ codes, count, rest }: Sentinels): boolean {
  if (rest.least < 0 || codes[0] > 0) return false;
  const innermost = codes[codes.length - 1];
  if (innermost <= -7) return count > 1 || USUAL.test(String(innermost));
  // Scales such as −1, 0, 1 and changes of −1 are common, so −1 needs a gap, or a column that it cannot belong to.
  if (rest.greatest - rest.least < 2 && rest.whole) return false;
  const repeats = count / codes.length;
  // Whole numbers that run on into the codes leave a gap at 0 by chance, unless the codes are common.
  if (rest.least >= 1) return repeats >= (rest.greatest <= 10 || rest.least > rest.spread / 2 ? 2 : 5);
  return (
    codes.length === 1 && count >= 3 && (!rest.whole || (rest.greatest >= 50 && rest.mean < 2 * rest.spread))
  );
}

/** How wide a gap a code needs, in ranges of the other values. Chance gives short codes, and single cells. */
function neededGap({ codes, count, rest }: Sentinels): number {
  const digits = String(Math.abs(codes[0])).replace('.', '').length;
  const usual = (codes.length > 1 && count > 4) || codes.some((code) => USUAL.test(String(code)));
  const skewed = codes[0] > 0 && rest.mean - rest.least < 0.2 * (rest.greatest - rest.least);
  // Prices end in 9 as well.
  if (!usual || (rest.greatest > 100 && rest.greatest % 10 === 9)) return count > 1 && digits > 1 ? 3 : 20;
  if (skewed) return count > 2 ? 1.5 : digits > 2 ? 4 : 10;
  if (digits === 1)
    return count > (rest.least >= 1 ? 1 : codes.length) ? 0.7 : rest.least >= 1 || codes[0] < 0 ? 1 : 3;
  return count > 4 ? 0.2 : count > 2 ? 0.4 : count > 1 || digits > 2 ? 0.8 : 1.5;
}

function standsApart(found: Sentinels, { confirmed }: Hints): boolean {
  const { codes, rest } = found;
  const inner = codes[codes.length - 1];
  const gap = codes[0] > 0 ? inner - rest.greatest : rest.least - inner;
  const range = rest.greatest - rest.least;
  if (range === 0) return Math.abs(codes[0]) >= 99 && USUAL.test(String(codes[0])) && rest.least !== 0;
  if (breaksSign(found)) return true;
  if (gap < 3 || (inner > -7 && inner < 0)) return false;
  return gap >= range * Math.min(neededGap(found), confirmed?.has(codes[0]) ? 0.4 : Number.POSITIVE_INFINITY);
}

/** Takes codes off one end, one by one, until they stand apart from what is left. */
function peel(feature: NumericFeature, end: 'least' | 'greatest', hints: Hints): number[] {
  const codes: number[] = [];
  let best: number[] = [];
  let rest: Summary = feature;
  const other = feature.least;
  // A negative code would stretch the range that the gap is measured against.
  const opposite = end === 'greatest' && other <= -7 && looksLikeCode(other);
  while (codes.length < 4 && rest[end] < 0 === (end === 'least') && looksLikeCode(rest[end])) {
    // The codes of one column are of a size: below 99 and 98, a 7 is an answer.
    if (codes.length > 0 && end === 'greatest' && rest[end] < codes[0] / 2 && rest[end] < 99) break;
    if (codes.length === 0 && hints.byChance(rest[end])) break;
    codes.push(rest[end]);
    rest = summarize(blankOut(feature.values, codes));
    const core = opposite ? summarize(blankOut(feature.values, [...codes, other])) : rest;
    const found = { codes: [...codes], count: feature.present - rest.present, rest: core };
    if (core.present >= 5 && standsApart(found, hints)) best = found.codes;
  }
  return best;
}

/** A tail of counts thins out. A scale that this many rows top, with nothing on the next step, has ended. */
const FEWEST_AT_TOP = 8;

/** The 7, 8 and 9 that surveys put just past a short scale, too near it for a gap to tell. */
function pastScale({ values, whole, least, greatest, present }: NumericFeature, hints: Hints): number[] {
  if (!whole || least < 0 || least > 1 || greatest < 8 || greatest > 9 || hints.byChance(greatest)) return [];
  const tally = new Array<number>(10).fill(0);
  for (const value of values) if (value >= 0) tally[value]++;
  const end = tally.indexOf(0, least);
  if (end < least + 3 || end > 6 || tally.slice(end, 7).some(Boolean)) return [];
  const codes = [9, 8, 7].filter((code) => tally[code] > 0);
  const count = tally[7] + tally[8] + tally[9];
  // Counts start at 0, and need more of a cliff.
  const ended = tally[end - 1] >= Math.max(FEWEST_AT_TOP, (least === 0 ? 0.15 : 0.05) * present);
  return ended && count > 1 && count < present / 4 ? codes : [];
}

/** The codes at both ends of a column. */
export function findCodes(feature: NumericFeature, hints: Hints): number[] {
  if (!looksLikeCode(feature.least) && !looksLikeCode(feature.greatest)) return [];
  const near = pastScale(feature, hints);
  return near.length > 0 ? near : [...peel(feature, 'least', hints), ...peel(feature, 'greatest', hints)];
}
