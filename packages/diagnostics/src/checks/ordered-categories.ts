import { type CategoricalColumn, quote } from '@clustercert/core';
import { fold, namedAs } from '../names.js';
import { columnsThat, namesOf } from '../phrases.js';
import { type RatingScale, ratingScales } from '../rating-scales.js';
import { markingMissing } from '../repairs.js';
import type { Check, Subject } from '../subject.js';
import { isNumeric } from '../summary.js';

const namesNonAnswer = namedAs(`
  (?:i_)?(?:dont|do_not)_know not_(?:applicable|sure) no_(?:answer|opinion|response) prefer_not_to_(?:say|answer) refused
  wei(?:ss|ß)_nicht keine_angabe ne_sais_pas ne_sait_pas no_sabe ns_nc`);

/** An answer without the code that some exports put in front of it. */
function withoutCode(answer: string): string {
  return answer.replace(/^-?\d+(?:[.):]| [-=]) (?=\D)/, '');
}

function isNonAnswer(answer: string): boolean {
  return namesNonAnswer(withoutCode(answer));
}

/** Columns that can share one list of answers. */
interface Battery {
  readonly scale: RatingScale;
  /** The answer at each step that some column uses. */
  readonly answers: Map<number, string>;
  readonly columns: CategoricalColumn[];
}

/** An answer whole, and then its first part, by which one such as "Neutral; no opinion" is known. */
function formsOf(answer: string): string[] {
  return [answer, withoutCode(answer).split(/[;,(/]| or /, 1)[0]].map(fold);
}

function stepOf({ steps }: RatingScale, answer: string): number | undefined {
  const [whole, first] = formsOf(answer);
  return steps.get(whole) ?? steps.get(first);
}

/** Adds a column if all its answers are on the scale, and no step would get a second wording. */
function join(battery: Battery, column: CategoricalColumn, levels: readonly string[]): boolean {
  const answers = new Map(battery.answers);
  for (const level of levels) {
    const step = stepOf(battery.scale, level);
    if (step === undefined || (answers.get(step) ?? level).toLowerCase() !== level.toLowerCase())
      return false;
    answers.set(step, level);
  }
  for (const [step, level] of answers) battery.answers.set(step, level);
  battery.columns.push(column);
  return true;
}

function findBatteries(columns: readonly CategoricalColumn[]): Battery[] {
  const batteries: Battery[] = [];
  // Wide tables repeat a few sets of levels, most of which are on no scale.
  const unrated = new Set<string>();
  for (const column of columns.toSorted((a, b) => b.levels.length - a.levels.length)) {
    const key = column.levels.join('\n');
    if (unrated.has(key)) continue;
    const levels = column.levels.filter((level) => !isNonAnswer(level));
    if (levels.length === 0 || batteries.some((battery) => join(battery, column, levels))) continue;
    const forms = formsOf(levels[0]);
    const fresh = ratingScales()
      .filter(({ steps }) => forms.some((form) => steps.has(form)))
      .map((scale): Battery => ({ scale, answers: new Map(), columns: [] }))
      .find((battery) => join(battery, column, levels));
    if (fresh) batteries.push(fresh);
    else unrated.add(key);
  }
  // Two answers have no order to lose.
  return batteries.filter(({ answers }) => answers.size > 2);
}

/** The answers in order. On an even-handed scale, one that nobody gave keeps its place if its opposite was given. */
function inOrder({ scale: { wordings, steps }, answers }: Battery): string[] {
  const last = wordings.length - 1;
  const symmetric = steps.get('neither') === last / 2;
  const [lowest, highest] = [Math.min(...answers.keys()), Math.max(...answers.keys())];
  return wordings.flatMap((wording, step) => {
    const implied = symmetric && step > lowest && step < highest && answers.has(last - step);
    return answers.get(step) ?? (implied ? wording : []);
  });
}

/** What else the run needs once the answers are numbers, which may have gaps. */
function consequences(subject: Subject, columns: readonly string[], gaps: boolean): Record<string, unknown> {
  const { size, features, options } = subject;
  const { dissimilarity, missing } = options;
  const ranked = new Set(columns);
  const mixed = features.some((one) => !isNumeric(one) && !ranked.has(one.name));
  const incomplete =
    missing !== 'skip' && missing !== 'zero' && (gaps || features.some((one) => one.present < size));
  if (dissimilarity?.accepts === 'categorical')
    return { dissimilarity: mixed || incomplete ? 'gower' : 'euclidean' };
  return !dissimilarity && !mixed && incomplete ? { dissimilarity: 'gower' } : {};
}

/** Answers on a rating scale, taken as unordered categories. */
export const orderedCategories: Check = {
  code: 'ordered-categories',
  find(subject) {
    const { features, options } = subject;
    if (options.reduce?.accepts === 'categorical') return undefined;
    const { ordinal = [], nominal = [] } = options.dissimilarity?.options ?? {};
    const declared = [ordinal, nominal, options.categorical ?? []].flat().map(String);
    const batteries = findBatteries(
      features
        .filter((one) => one.kind === 'categorical')
        .filter(({ levels }) => levels.length <= 14 && !levels.every((level) => /^[ -~]{0,2}$/.test(level)))
        .filter(({ name }) => !declared.some((item) => `${item}:`.startsWith(`${name}:`))),
    );
    if (batteries.length === 0) return undefined;
    const found = new Set(batteries.flatMap(({ columns }) => columns));
    const columns = namesOf(features.filter((one) => found.has(one as CategoricalColumn)));
    const nonAnswers = [...found].flatMap(({ levels }) => levels.filter(isNonAnswer));
    const given = options.ordered ?? [];
    const scales = [...(typeof given[0] === 'string' ? [given] : given), ...batteries.map(inOrder)];
    const answers = inOrder(batteries[0]);
    return {
      columns,
      evidence: `${columnsThat(columns, 'holds', 'hold')} ratings that are taken as unordered, so ${quote(answers[0])} is as far from ${quote(answers[1])} as from ${quote(answers[answers.length - 1])}.`,
      advice: 'Rank the answers with',
      repair: {
        ...(nonAnswers.length > 0 && markingMissing(subject, nonAnswers)),
        ...consequences(subject, columns, nonAnswers.length > 0),
        ordered: scales.length === 1 ? scales[0] : scales,
      },
    };
  },
};
