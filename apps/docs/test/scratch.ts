import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { dataPath } from '@clustercert/fixtures';

export const docs = fileURLToPath(new URL('../../../docs', import.meta.url));
export const snippets = join(docs, 'snippets');
const modules = fileURLToPath(new URL('../node_modules', import.meta.url));

/** A folder that holds the snippets, the sample data and the packages, with the command on its PATH. */
export function createScratch() {
  const cwd = mkdtempSync(join(tmpdir(), 'clustercert-snippet-'));
  cpSync(snippets, cwd, { recursive: true });
  cpSync(dataPath(''), cwd, { recursive: true });
  symlinkSync(modules, join(cwd, 'node_modules'));
  const env = {
    ...process.env,
    FORCE_COLOR: '0',
    PATH: join(modules, '.bin') + delimiter + process.env.PATH,
  };
  return {
    cwd,
    run: (command: string, ...given: string[]) => promisify(execFile)(command, given, { cwd, env }),
    remove: () => rmSync(cwd, { recursive: true }),
  };
}
