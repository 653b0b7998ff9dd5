import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Choice } from '@clustercert/selection';
import { describeShape, writeData } from './data.js';
import { markdownTable } from './markdown.js';
import { clustercert, describeCost, peer, run, typical } from './process.js';

const SHAPE = { rows: 5000, columns: 20 };
/** Our default, then R's. R's random starts can miss the best partition, and its gap is then lower. */
const STARTS = [10, 1];

const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8'));

/** Races `choose-k`, with all its criteria, against R's `clusGap` alone with as many references. */
export async function chooseKTable(folder: string, repeats: number): Promise<string> {
  const data = await writeData(folder, SHAPE);
  const [ourFile, theirFile] = [join(folder, 'ours.json'), join(folder, 'theirs.json')];
  const time = (command: string[]) => typical(Array.from({ length: repeats }, () => run(command)));
  const flags = '--exclude cluster --partitioner kmeans -k 2:10'.split(' ');
  const ours = time(clustercert('choose-k', data, ...flags, '-o', ourFile));
  const { candidates, method, suggested } = readJson<Choice>(ourFile);
  const ourGap = candidates.find(({ k }) => k === suggested)?.gap;
  const rows = STARTS.map((starts) => {
    const theirs = time(peer('gap.R', data, theirFile, String(method.references), String(starts)));
    return [
      `\`choose-k\`, ${describeShape(SHAPE)}, ${method.references} references`,
      `R \`clusGap\`, \`nstart = ${starts}\``,
      describeCost(ours),
      describeCost(theirs),
      `${(theirs.seconds / ours.seconds).toFixed(1)}×`,
      `${ourGap?.toFixed(3)}, ${readJson<{ gap: number }[]>(theirFile)[suggested - 1].gap.toFixed(3)}`,
    ];
  });
  return markdownTable(
    ['job', 'peer', 'clustercert', 'peer', 'speed-up', `gaps at k = ${suggested}`],
    rows,
    2,
  );
}
