import { type Assessment, ClustercertError, reassess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { hierarchical, kmeans, pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';

export const PARTITIONERS = { '`ward.D2`': hierarchical(), '`pam`': pam(), '`kmeans`': kmeans() };
export const METHODS = { dissimilarity: euclidean(), scorer: silhouette() };

/** The exponent for a 10% partition-disagreement rate or, where none reaches it, for the first whole percent that does. */
export async function nearTenPercent(unlabelled: Assessment, percent = 10): Promise<number> {
  try {
    return (await reassess(unlabelled, { targetRate: percent / 100 })).summary.exponent;
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'unreachable-rate')
      return nearTenPercent(unlabelled, percent + 1);
    throw error;
  }
}

export function brier({ summary }: Assessment): number {
  return summary.brier ?? Number.NaN;
}

/** A hard label scores 2 when it is wrong, and 0 when it is right. */
export function hardBrier({ summary, rows }: Assessment): number {
  return (2 * (summary.truth?.misclassified ?? Number.NaN)) / rows.length;
}

/** The area under the ROC curve: the chance that a wrong row is less certain than a right one. NaN without both. */
export function auc({ rows }: Assessment, wrong: readonly boolean[]): number {
  const [bad, good] = [true, false].map((kind) =>
    rows.filter((_, row) => wrong[row] === kind).map(({ certainty }) => certainty ?? 0),
  );
  let wins = 0;
  for (const low of bad) for (const high of good) wins += (Math.sign(high - low) + 1) / 2;
  return wins / (bad.length * good.length);
}

/** The mean of the values that are defined. */
export function mean(values: readonly number[]): number {
  const defined = values.filter((value) => !Number.isNaN(value));
  return defined.reduce((sum, value) => sum + value, 0) / defined.length;
}

export function columnMeans(rows: readonly number[][]): number[] {
  return rows[0].map((_, at) => mean(rows.map((row) => row[at])));
}

export function line(title: string, values: readonly number[]): string[] {
  return [title, ...values.map((value) => (Number.isNaN(value) ? '' : value.toFixed(3)))];
}
