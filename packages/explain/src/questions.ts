import { type Assessment, indexRange } from '@clustercert/core';
import { bestCluster, type Origin } from '@clustercert/core/internal';

/** Asks why a row is not clearly nearer to its own cluster than to its runner-up. */
export interface Question {
  /** The row's position in the input. */
  readonly position: number;
  /** Its position among the individuals that distances are taken between. */
  readonly row: number;
  readonly own: number;
  readonly runnerUp: number;
}

/** A question for each chosen row, or each ambiguous one. Skipped rows and noise have no cluster, and get none. */
export function toQuestions(assessment: Assessment, origin: Origin, chosen?: Iterable<number>): Question[] {
  const { positions, labels, probabilities } = assessment.scores;
  const wanted = chosen && new Set(chosen);
  // Reading a row refuses a position that is out of range.
  for (const position of wanted ?? []) assessment.row(position);
  const isWanted = (at: number): boolean =>
    wanted
      ? wanted.has(positions[at])
      : probabilities.values[at * probabilities.columns + labels[at]] < assessment.summary.threshold;
  return Array.from(
    indexRange(0, positions.length).filter((at) => labels[at] >= 0 && isWanted(at)),
    (at) => ({
      position: positions[at],
      row: origin.rows[at],
      own: labels[at],
      runnerUp: bestCluster(probabilities, at, labels[at]),
    }),
  );
}
