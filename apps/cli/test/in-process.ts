import { expect } from 'vitest';
import { main } from '../src/main.js';
import { workspace } from './cli.js';

/** A workspace whose commands run in this process, which costs far less than starting another. */
export function quickWorkspace(files = {}) {
  const cli = workspace(files);
  async function call(command, ...more) {
    const argv = [...command.split(' '), ...more];
    let [stdout, stderr] = ['', ''];
    const session = {
      argv,
      say: (line) => {
        stderr += `${line}\n`;
      },
      print: async (chunks) => {
        stdout += [...chunks].join('');
      },
      protect: (work) => work(new AbortController().signal),
      onProgress() {},
      adviseWhenSlow() {},
      releaseSignals() {},
    };
    const before = process.cwd();
    process.chdir(cli.folder);
    const status = await main(argv, session).finally(() => process.chdir(before));
    return { status, stdout, stderr };
  }
  async function text(command, ...more) {
    const { status, stdout, stderr } = await call(command, ...more);
    expect(status, stderr).toBe(0);
    return stdout;
  }
  const data = async (command, ...more) => JSON.parse(await text(`${command} --format json`, ...more));
  return { ...cli, call, text, data };
}

/** CSV from a header and a function that makes each row. */
export function csv(header, size, row) {
  const cell = (value) => (/[",\n]|^ | $/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const rows = [header, ...Array.from({ length: size }, (_, at) => row(at))];
  return rows.map((cells) => `${cells.map(cell).join()}\n`).join('');
}
