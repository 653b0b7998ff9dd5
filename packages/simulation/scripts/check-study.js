// Checks a full run against R. If it passes, --write puts its tables on the docs page.
//   clustercert simulate -o study.json
//   node packages/simulation/scripts/check-study.js study.json [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { studyTables } from '../dist/index.js';
import { compareWithR, describeCell, rerun } from './reference.js';

const PAGE = new URL('../../../docs/simulation.md', import.meta.url);
const TABLES = /(?<=<!-- tables -->\n)[\s\S]*(?=<!-- end of tables -->)/;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function toMarkdown({ title, header, labelColumns, rows }) {
  const rule = header.map((_, at) => (at < labelColumns ? '---' : '--:'));
  return `\n### ${title}\n\n${[header, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('')}`;
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
if (positionals.length !== 1) fail('Usage: check-study.js STUDY.json [--write]');
const study = JSON.parse(readFileSync(positionals[0], 'utf8'));
if (study.replicates < 1000 || study.cells.map(describeCell).join() !== rerun.map(describeCell).join()) {
  fail('The tolerances are for all four scenarios, with at least 1,000 replicates.');
}

const gaps = study.cells.map(compareWithR);
const points = (rate) => (100 * rate).toFixed(2);
const misses = gaps
  .filter((gap) => gap.rateGap > gap.rateTolerance || gap.sdGap > gap.sdTolerance)
  .map((gap) => `${gap.name}: off by ${points(gap.rateGap)} points, and ${gap.sdGap.toFixed(3)} in SD.`);
if (misses.length > 0) fail(misses.join('\n'));

const largest = (name) => Math.max(...gaps.map((gap) => gap[name]));
const verdict = `All ${gaps.length} cells match R: the soft-misclassification rate to ${points(largest('rateGap'))} points, and the hybrid's standard deviation to ${largest('sdGap').toFixed(3)}.`;
console.log(verdict);

if (values.write) {
  const run = `These are from ${study.replicates.toLocaleString('en')} replicates with seed ${study.seed}.`;
  const tables = `\n${run} ${verdict}\n${studyTables(study).map(toMarkdown).join('')}\n`;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(TABLES, () => tables),
  );
}
