import { euclidean } from '@clustercert/distances';
import { chooseK, suggestK } from '@clustercert/selection';
import { type LabelledSet, packagedSets, readSets } from './calibration-sets.js';
import { markdownTable } from './markdown.js';
import { simulateBlobs } from './selection-blobs.js';
import { noiseTable } from './selection-noise.js';

const BLOB_SETS = 80;

/** On how many sets the test finds clusters, and on how many of those each rule picks the number of classes. */
export async function setsTable(sets: readonly LabelledSet[]): Promise<string> {
  const hits = new Map<string, number>();
  const missed = [];
  for (const { name, rows, k, scale } of sets) {
    const { suggested, picks, structure } = await chooseK(rows, { dissimilarity: euclidean(), scale });
    if (!structure.clustered) missed.push(name);
    for (const [rule, pick] of Object.entries({ suggested, ...picks })) {
      hits.set(rule, (hits.get(rule) ?? 0) + Number(structure.clustered && pick === k));
    }
  }
  const table = markdownTable(
    ['rule', 'picks the number of classes'],
    Array.from(hits, ([rule, count]) => [rule, String(count)]),
  );
  return `Clusters found in ${sets.length - missed.length} of ${sets.length} sets. None in: ${missed.join(', ')}.\n\n${table}`;
}

/** How often the suggestion is right on well-separated clusters. */
export async function blobsLine(): Promise<string> {
  const wrong = [];
  for (let seed = 0; seed < BLOB_SETS; seed++) {
    const { rows, k } = simulateBlobs(seed);
    const { suggested } = await suggestK(rows, { dissimilarity: euclidean() });
    if (suggested !== k) wrong.push(`${suggested} for ${k} in ${rows.length} × ${rows[0].length}`);
  }
  return `Right on ${BLOB_SETS - wrong.length} of ${BLOB_SETS} sets of well-separated clusters. Wrong: ${wrong.join('; ')}.`;
}

/** The accuracy of the test and the suggestion, on a folder of labelled sets or else on R's and scikit-learn's. */
export async function selectionTables(scratch: string, folder?: string): Promise<string> {
  const sets = folder ? await readSets(folder) : Object.values(await packagedSets(scratch)).flat();
  return [await setsTable(sets), await blobsLine(), await noiseTable()].join('\n\n');
}
