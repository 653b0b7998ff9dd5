import { tableChunks } from '@clustercert/io';
import { simulate as runStudy, type Scenario, type Study, studyTables } from '@clustercert/simulation';
import { checkOutputs, deliver } from '../files/outputs.js';
import { type Flags, runOptions } from '../flags/flags.js';
import { commandLine } from '../job/command-line.js';
import type { Session } from '../terminal/session.js';
import { columns, hang, paragraphs } from '../text/layout.js';

interface SimulateFlags extends Flags {
  readonly replicates?: number;
  readonly scenario?: readonly Scenario[];
}

const NAMES = ['table', 'scenario', 'method', 'measure', 'exponent'] as const;
const STATISTICS = ['hybridMean', 'hybridSd', 'softMisclassification', 'partitionDisagreement'] as const;

function studyText(study: Study): string {
  const tables = studyTables(study).map(({ title, note, header, rows, labelColumns }) => [
    title,
    ...hang('', note),
    ...columns([header, ...rows], [...header.keys()].slice(0, labelColumns)),
  ]);
  return paragraphs([
    [`The study of Liu and Graham: ${study.replicates} replicates, seed ${study.seed}`],
    ...tables,
  ]);
}

function studyCsv({ cells }: Study): Iterable<string> {
  return tableChunks(
    [...NAMES, ...STATISTICS, ...STATISTICS.map((name) => `paper_${name}`)],
    cells.map((cell) => [
      ...[...NAMES, ...STATISTICS].map((name) => cell[name]),
      ...STATISTICS.map((name) => cell.paper?.[name]),
    ]),
  );
}

export async function simulate(flags: SimulateFlags, session: Session): Promise<void> {
  checkOutputs(flags, []);
  const study = await runStudy({
    ...runOptions(flags, session),
    replicates: flags.replicates,
    scenarios: flags.scenario,
  });
  const renderings = {
    text: () => [studyText(study)],
    csv: () => studyCsv(study),
    json: () => [JSON.stringify(study), '\n'],
    async html() {
      const { studyReport } = await import('@clustercert/report');
      return [await studyReport(study, { tables: studyTables(study), command: commandLine(session.argv) })];
    },
  };
  await deliver(renderings, study.warnings, flags, session);
}
