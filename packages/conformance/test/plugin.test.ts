import { silhouette } from '@clustercert/scorers';
import { describe, expect, it } from 'vitest';
import { pluginChecks, scorerChecks } from '../src/index.js';
import { failures, proveChecks } from './breaks.js';

const plugin = (definition = {}, rest = {}) => ({
  name: 'mine',
  contract: 1,
  methods: [{ ...silhouette.definition, ...definition }],
  ...rest,
});
const ofTheScorer = scorerChecks(silhouette()).map(({ name }) => name);
const ownChecks = (subject) => pluginChecks(subject).filter(({ name }) => !ofTheScorer.includes(name));
const required = plugin({ options: { width: { type: 'number', required: true } } });

describe('the checks of a plugin', () => {
  proveChecks(
    ownChecks,
    [plugin()],
    [
      ['keeps the contract', /contract version 2/, plugin({}, { contract: 2 })],
      ['keeps the contract', /offers no method/, plugin({}, { methods: [] })],
      ['keeps the contract', /Rename one/, plugin({}, { methods: [silhouette, silhouette] })],
      ['keeps the contract', /Call it/, function mine() {}],
      ['describes itself', /needs a description/, plugin({ description: '' })],
      [
        'its own defaults',
        /at least 1, but is 0/,
        plugin({ options: { starts: { type: 'integer', min: 1, default: 0 } } }),
      ],
      ['can be made', /has no affinities function/, plugin({ create: () => ({}) })],
      ['can be made', /width.*not given/, required],
      ['command line', /other options/, plugin({ options: { signs: { type: 'list', default: ['a+b'] } } })],
    ],
  );

  it('includes the checks of each method', async () => {
    const backwards = plugin({ create: () => ({ affinities: ({ means }) => means }) });
    expect(Object.keys(await failures(pluginChecks(backwards)))).toEqual([
      'scorer silhouette favours the cluster that a row clearly belongs to',
    ]);
  });

  it('makes a method with the options given for it', async () => {
    expect(
      await failures(pluginChecks(required, { methods: { silhouette: { options: { width: 2 } } } })),
    ).toEqual({});
  });

  it('refuses settings for a method that is not there', async () => {
    const [contract] = pluginChecks(plugin(), { methods: { silhuette: {} } });
    await expect(contract.run()).rejects.toThrow(/settings for "silhuette"/);
  });
});
