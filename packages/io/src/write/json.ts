import type { Assessment } from '@clustercert/core';
import { inChunks } from './chunks.js';

function* pieces(assessment: Assessment): Generator<string> {
  const { formatVersion, clusters, summary, method, diagnostics, warnings } = assessment;
  yield `${JSON.stringify({ formatVersion, clusters }).slice(0, -1)},"rows":[`;
  for (let at = 0; at < summary.counts.rows; at++)
    yield `${at > 0 ? ',' : ''}\n${JSON.stringify(assessment.row(at))}`;
  yield `\n],${JSON.stringify({ summary, method, diagnostics, warnings }).slice(1)}\n`;
}

/** The assessment's JSON in chunks, with a line for each row, so that it is never one string. */
export function jsonChunks(assessment: Assessment): Iterable<string> {
  return inChunks(pieces(assessment));
}
