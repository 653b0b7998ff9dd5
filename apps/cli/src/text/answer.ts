import { type Assessment, counted, type Diagnostic, type Structure, type Summary } from '@clustercert/core';
import { clip, fixed, grouped, hang, SCREEN_WIDTH } from './layout.js';

/** A mean probability below this rounds to 0%. */
const NO_OVERLAP = 0.005;

/** What must be read before any number: that there may be no clusters, or that the input may be wrong. */
export function cautions(
  structure: Structure | undefined,
  diagnostics: readonly Diagnostic[] = [],
): string[] {
  const problems = counted(diagnostics.length, 'likely problem');
  return [
    ...(structure?.clustered === false
      ? ['No evidence of clusters was found, so these scores may describe noise.']
      : []),
    ...(diagnostics.length > 0
      ? [`The input has ${problems}. Read the warnings before you trust this.`]
      : []),
  ];
}

function size({ rows, individuals }: Summary['counts']): string {
  return individuals === undefined
    ? counted(rows, 'row')
    : `${counted(individuals, 'individual')} in ${counted(rows, 'row')}`;
}

/** Which two clusters give each other the most probability. */
function overlapSentence({ overlap = [], clusters }: Summary): string | undefined {
  let most: { pair: number[]; share: number } | undefined;
  for (const [a, row] of overlap.entries()) {
    for (let b = a + 1; b < row.length; b++) {
      const [there, back] = [row[b], overlap[b][a]];
      if (there === null || back === null) continue;
      if (!most || (there + back) / 2 > most.share) most = { pair: [a, b], share: (there + back) / 2 };
    }
  }
  if (!most) return undefined;
  if (most.share < NO_OVERLAP) return 'No two clusters overlap.';
  const pair = most.pair.map((at) => clip(clusters[at].name, 30)).join(' and ');
  return `Clusters ${pair} overlap${clusters.length > 2 ? ' most' : ''}, giving each other a mean probability of ${fixed(most.share, 2)}.`;
}

/** Under consensus the probabilities have a meaning of their own. Otherwise only their order has. */
function isConsensus({ method }: Assessment): boolean {
  return method.calibrate === 'consensus';
}

function doubtSentences(result: Assessment): string[] {
  const { summary, method } = result;
  const { ambiguous, elsewhere = 0, outliers, noise, skipped, individuals } = summary.counts;
  const noun = individuals === undefined ? 'row' : 'individual';
  const are = (count: number): string =>
    count === 0 ? `No ${noun} is` : `${counted(count, noun)} ${count === 1 ? 'is' : 'are'}`;
  // A new row is put in its likeliest cluster, so none can belong elsewhere.
  const moves = isConsensus(result) && summary.exponentSource !== 'model';
  const asked = (method.ambiguousBelow ?? method.ambiguousQuantile) !== undefined;
  return [
    moves && `${are(elsewhere)} likelier to belong elsewhere.`,
    (!moves || asked) && `${are(ambiguous)} ambiguous (certainty under ${fixed(summary.threshold)}).`,
    outliers > 0 && `${are(outliers)} far from every cluster.`,
    noise > 0 && `${are(noise)} noise.`,
    skipped > 0 && `${counted(skipped, 'incomplete row')} ${skipped === 1 ? 'was' : 'were'} skipped.`,
  ].filter((sentence) => sentence !== false);
}

/** The first lines of a summary: how certain the clusters are, and where they are not. */
export function answer(result: Assessment, title: string): string[] {
  const { summary, clusters, diagnostics } = result;
  const headline = `: ${size(summary.counts)}, ${grouped(clusters.length)} clusters, mean certainty ${fixed(summary.meanCertainty)}`;
  const overlap = overlapSentence(summary);
  return [
    ...cautions(summary.structure, diagnostics),
    ...hang('', clip(title, Math.max(12, SCREEN_WIDTH - headline.length)) + headline),
    ...hang('', doubtSentences(result).join(' ')),
    ...(overlap ? hang('', overlap) : []),
  ];
}
