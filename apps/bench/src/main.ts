import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { calibrationTables } from './calibration.js';
import { scaleTable } from './scale.js';
import { JOBS, speedTable } from './speed.js';

const { values, positionals } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: { repeats: { type: 'string', default: '3' } },
  allowPositionals: true,
  strict: false,
});
const known = [...Object.keys(JOBS), 'scale', 'calibration'];
const chosen = positionals.length > 0 ? positionals : [...Object.keys(JOBS), 'scale'];
const repeats = Number(values.repeats);
const unknownFlags = Object.keys(values).length > 1;
if (
  unknownFlags ||
  chosen.some((name) => !known.includes(name)) ||
  !Number.isInteger(repeats) ||
  repeats < 1
) {
  console.error(`Usage: npm run bench -- [--repeats N] [${known.join('|')} ...]`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'clustercert-bench-'));
try {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
  const races = chosen.filter((name) => name in JOBS);
  if (races.length > 0) console.log(`${await speedTable(races, folder, repeats)}\n`);
  if (chosen.includes('scale')) console.log(`${await scaleTable(folder, repeats)}\n`);
  if (chosen.includes('calibration')) console.log(await calibrationTables(folder));
} finally {
  rmSync(folder, { recursive: true });
}
