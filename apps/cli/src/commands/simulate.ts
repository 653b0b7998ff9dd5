import { rewordMessages } from '@clustercert/core/internal';
import { type TableFormat, tableChunks } from '@clustercert/io';
import { simulate as runStudy, type Scenario, type Study, studyTables } from '@clustercert/simulation';
import { checkOutputs, deliver, type Renderings } from '../files/outputs.js';
import { type Flags, runOptions } from '../flags/flags.js';
import { asFlag, commandLine } from '../job/command-line.js';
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
    ...columns([header, ...rows], [...header.keys()].slice(0, labelColumns), []),
  ]);
  return paragraphs([
    [`The study of Liu and Graham: ${study.replicates} replicates, seed ${study.seed}`],
    ...tables,
  ]);
}

function studyCsv({ cells }: Study, format: TableFormat): Iterable<string> {
  return tableChunks(
    [...NAMES, ...STATISTICS, ...STATISTICS.map((name) => `paper_${name}`)],
    cells.map((cell) => [
      ...[...NAMES, ...STATISTICS].map((name) => cell[name]),
      ...STATISTICS.map((name) => cell.paper?.[name]),
    ]),
    format,
  );
}

export async function simulate(flags: SimulateFlags, session: Session): Promise<void> {
  checkOutputs(flags, []);
  const found = await runStudy({
    ...runOptions(flags, session),
    replicates: flags.replicates,
    scenarios: flags.scenario,
  });
  const study = { ...found, ...rewordMessages(found, asFlag) };
  const renderings: Renderings = {
    text: () => [studyText(study)],
    table: (format) => studyCsv(study, format),
    json: () => [JSON.stringify(study), '\n'],
    async html() {
      const { studyReport } = await import('@clustercert/report');
      return [await studyReport(study, { tables: studyTables(study), command: commandLine(session.argv) })];
    },
  };
  await deliver(renderings, study, flags, session);
}
