import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../workspaces.js';

it("the README's program flags the row that lies between the clusters", () => {
  const input = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))?.[1];
  const printed = execFileSync(process.execPath, ['--input-type=module'], {
    input,
    cwd: join(ROOT, 'apps/cli'),
    env: { NO_COLOR: '1' },
  });
  expect(String(printed).match(/id: '\d'/g)).toEqual(["id: '3'"]);
});
