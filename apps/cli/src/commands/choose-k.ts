import { tableChunks } from '@clustercert/io';
import type { Candidate } from '@clustercert/selection';
import { checkOutputs, deliver, type Renderings } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import { commandLine } from '../job/command-line.js';
import { chooseJob } from '../job/structure.js';
import type { Session } from '../terminal/session.js';
import { choiceText } from '../text/choice.js';
import { titleOf } from './assessment-output.js';
import { startJob } from './diagnosed.js';

interface ChooseFlags extends Flags {
  readonly references?: number;
  readonly gapPower?: 1 | 2;
}

const FIELDS = [
  'k',
  'meanSilhouette',
  'calinskiHarabasz',
  'gap',
  'gapError',
  'stability',
  'smallest',
  'separation',
] as const satisfies (keyof Candidate)[];

export async function chooseK(path: string, flags: ChooseFlags, session: Session): Promise<void> {
  checkOutputs(flags, [path]);
  const catalog = await loadCatalog(flags.plugin, session);
  const job = await startJob(path, flags, catalog, session);
  const { references, gapPower, subsamples } = flags;
  const choice = await chooseJob(job, { references, gapPower, subsamples });
  const [title, { notes }] = [titleOf(path), job];
  const rows = choice.candidates.map((candidate) => [
    ...FIELDS.map((field) => candidate[field]),
    candidate.k === choice.suggested,
  ]);
  const renderings: Renderings = {
    text: () => [choiceText(choice, { title, notes, catalog })],
    table: (format) => tableChunks([...FIELDS, 'suggested'], rows, format),
    json: () => [JSON.stringify(choice), '\n'],
    async html() {
      const { selectionReport } = await import('@clustercert/report');
      return [await selectionReport(choice, { title, notes, command: commandLine(session.argv) })];
    },
  };
  await deliver(renderings, choice, flags, session);
}
