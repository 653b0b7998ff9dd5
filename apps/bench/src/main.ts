import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { calibrationTables } from './calibration.js';
import { JOBS } from './jobs.js';
import { scaleTable } from './scale.js';
import { selectionTables } from './selection.js';
import { chooseKTable } from './selection-speed.js';
import { speedTable } from './speed.js';
import { startupTable } from './startup.js';
import { workbookTable } from './workbook.js';

const FLAGS = {
  repeats: { type: 'string', default: '3' },
  'peer-repeats': { type: 'string' },
  sets: { type: 'string' },
} as const;

const { values, positionals } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: FLAGS,
  allowPositionals: true,
  strict: false,
});
const repeats = { ours: Number(values.repeats), peers: Number(values['peer-repeats'] ?? values.repeats) };
// npm runs this script in its own folder, and records where the user was.
const sets = values.sets === undefined ? undefined : resolve(process.env.INIT_CWD ?? '', `${values.sets}`);

/** The benchmarks that print tables of their own. */
const TABLES: Readonly<Record<string, (folder: string) => string | Promise<string>>> = {
  startup: (folder) => startupTable(folder, repeats.ours),
  workbook: (folder) => workbookTable(folder, repeats.peers),
  scale: (folder) => scaleTable(folder, repeats.peers),
  'choose-k': (folder) => chooseKTable(folder, repeats.peers),
  calibration: (folder) => calibrationTables(folder, sets),
  selection: (folder) => selectionTables(folder, sets),
};

/** These measure accuracy and not speed, and run only when named. */
const ON_REQUEST = ['calibration', 'selection'];

const known = [...Object.keys(JOBS), ...Object.keys(TABLES)];
const chosen = positionals.length > 0 ? positionals : known.filter((name) => !ON_REQUEST.includes(name));
if (
  Object.keys(values).some((flag) => !(flag in FLAGS)) ||
  chosen.some((name) => !known.includes(name)) ||
  Object.values(repeats).some((count) => !Number.isInteger(count) || count < 1)
) {
  console.error(
    `Usage: npm run bench -- [--repeats N] [--peer-repeats N] [--sets FOLDER] [${known.join('|')} ...]`,
  );
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'clustercert-bench-'));
try {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
  const races = chosen.filter((name) => name in JOBS);
  if (races.length > 0) console.log(`${await speedTable(races, folder, repeats)}\n`);
  for (const name of chosen.filter((one) => one in TABLES)) console.log(`${await TABLES[name](folder)}\n`);
} finally {
  rmSync(folder, { recursive: true });
}
