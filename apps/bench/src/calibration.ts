import { consensusTables, groupTable } from './calibration-consensus.js';
import { packagedSets, readSets } from './calibration-sets.js';
import { gaussianTable, noiseTable } from './calibration-simulated.js';
import { wayTables } from './calibration-ways.js';

/** The tables of docs/calibration.md. `more` is a folder of other labelled sets, as `readSets` describes. */
export async function calibrationTables(scratch: string, more?: string): Promise<string> {
  const given = more === undefined ? undefined : await readSets(more);
  const { classic, further } = await packagedSets(scratch);
  return [
    ...(await wayTables(classic)),
    ...(await consensusTables('classic', classic)),
    ...(await consensusTables('further', further)),
    await gaussianTable(),
    await noiseTable(),
    ...(given ? [...(await consensusTables('given', given)), await groupTable(given)] : []),
  ].join('\n\n');
}
