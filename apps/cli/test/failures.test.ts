import { expect, test, vi } from 'vitest';
import { B_CSV } from './cli.js';
import { quickWorkspace } from './in-process.js';

const broken = vi.hoisted(() => () => {
  throw new Error('It broke.');
});
vi.mock('@clustercert/diagnostics', () => ({ diagnose: broken }));
vi.mock('@clustercert/selection', () => ({ withStructure: broken, testStructure: broken, NO_CLUSTERS: '' }));

const cli = quickWorkspace({
  'b.csv': B_CSV,
  'loading.mjs': 'export default function faultyFactory() { throw new Error("No licence"); }',
  'running.mjs': `const create = () => ({ calibrate: function faultyStep() { throw new Error("No luck"); } });
    const method = { kind: 'calibrator', name: 'odd', description: 'It throws', options: {}, create };
    export default { name: 'mine', contract: 1, methods: [method] };`,
});

test.each(['score', 'compare --with fanny', 'score --shard 1/1'])(
  '%s goes on when a check and the test for clusters fail, and says so',
  async (command) => {
    const { warnings } = await cli.data(`${command} b.csv --labels group --calibrate exponent:value=2`);
    expect(warnings).toEqual([
      'The test for clusters could not be run: It broke.',
      'The checks on the input could not be run: It broke.',
    ]);
  },
);

test('--strict does not pass input that could not be checked', async () => {
  expect(await cli.call('score b.csv --labels group --strict')).toMatchObject({ status: 2, stdout: '' });
});

test.each([
  ['loading.mjs', /No licence[\s\S]*faultyFactory.*loading\.mjs:1/],
  ['running.mjs', /No luck[\s\S]*faultyStep.*running\.mjs:1/],
])('the stack of an error in %s is printed on request', (plugin, stack) => {
  const command = `score b.csv --labels group --calibrate odd --plugin ${plugin}`;
  expect(cli.refusal(command)).toMatch(/Add --debug/);
  expect(cli.run(`${command} --debug`)).toMatchObject({ status: 2, stderr: expect.stringMatching(stack) });
});
