import { methodOption, option } from '@clustercert/core/internal';
import { distanceOf, type Subject } from './subject.js';

type Repair = Readonly<Record<string, unknown>>;

/** The commonest missing marks. They stand in for the reader's list when the caller gives none. */
export const COMMON_MARKS = ['NA', 'N/A', 'n/a', 'NaN', 'nan', '#N/A', 'NULL', 'null', '?', '.'];

/** The options side by side, so that their flags can be pasted together. */
export function writeRepair(repair: Repair): string {
  const write = ([name, value]: [string, unknown]): string[] => {
    if (name === 'dissimilarity' || name === 'reduce') return [methodOption(name, String(value))];
    const repeats = Array.isArray(value) && Array.isArray(value[0]);
    return (repeats ? value : [value]).map((one) => option(name, one));
  };
  return Object.entries(repair).flatMap(write).join(' ');
}

export function excluding({ options }: Subject, columns: readonly string[]): Repair {
  return { exclude: [...(options.exclude ?? []), ...columns] };
}

/** The marks in force that the file needs. `na` replaces the usual marks, so a repair repeats these. */
export function marksInUse({ options: { na, marks }, features, size }: Subject): readonly string[] {
  if (na) return na.filter((mark) => mark !== '');
  if (marks) return [...new Set(marks.filter(({ missing }) => missing).map(({ mark }) => mark))];
  return features.some(({ present }) => present < size) ? COMMON_MARKS : [];
}

/** Makes more cells missing, and skips their rows if the run could not take them otherwise. */
export function markingMissing(subject: Subject, marks: readonly string[], inLabels = false): Repair {
  const { features, options } = subject;
  const tolerated = !inLabels && !options.reduce && distanceOf(features, options).allowsMissing;
  const settled = options.missing === 'skip' || (options.missing === 'zero' && !inLabels);
  return {
    na: [...new Set([...marksInUse(subject), ...marks])],
    ...(!tolerated && !settled && { missing: 'skip' }),
  };
}
