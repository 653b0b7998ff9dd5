import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../workspaces.js';
import { testCommand } from './command.js';
import { scratch } from './folder.js';

const home = scratch();

// This installs what is committed. The global install takes every step that a local one does, and one more.
describe('the command from the git URL', () => {
  const command = 'global/bin/clustercert';
  const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
  beforeAll(async () => {
    await home.run(`npm install --global --prefix "$PWD/global" '${url}'`);
  });

  testCommand(home, command);

  it('takes a plugin that has its own copy of core', async () => {
    home.copy('docs/snippets/plugin/index.js', 'capped.mjs');
    // The copy comes from this install, since the other check rebuilds the checkout's dist folders meanwhile.
    await home.run(`mkdir -p node_modules/@clustercert
      cp -R global/lib/node_modules/clustercert-workspace/standalone/node_modules/@clustercert/core node_modules/@clustercert`);
    const job = `${command} score iris.csv --truth species -k 3 --plugin capped.mjs --distance capped`;
    expect(await home.run(`${job}:cap=2 --calibrate stability`)).toMatch(/Method +capped:cap=2 distance/);
    await expect(home.run(`${job}:cap=0`)).rejects.toThrow(/error: Option cap of capped must be/);
  });
});
