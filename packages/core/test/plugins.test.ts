import { describe, expect, test } from 'vitest';
import { assess, createCatalog, defineMethod, formatSpec } from '../src/index.js';
import { B, failure, reciprocal, toy } from './toys.js';

const tunable = defineMethod({
  kind: 'scorer',
  name: 'tunable',
  description: 'For tests',
  options: {
    count: { type: 'integer', min: 1, default: 3 },
    loud: { type: 'boolean', default: false },
    mode: { type: 'choice', choices: ['a', 'b.2'] },
    names: { type: 'list' },
    note: { type: 'string' },
  },
  create: () => reciprocal,
});
const plugin = { name: 'mine', contract: 1, methods: [tunable] };
const catalog = createCatalog([plugin]);

describe('a method spec', () => {
  test('is typed by the declared options, with defaults filled in', () => {
    expect(catalog.create('scorer', 'tunable:loud=true,mode=b.2,names=x+y,note=1e+3').options).toEqual({
      count: 3,
      loud: true,
      mode: 'b.2',
      names: ['x', 'y'],
      note: '1e+3',
    });
  });

  test('is written as it is read', () => {
    const spec = 'tunable:count=5,loud=false,names=x+y,note=a=b:c';
    expect(formatSpec(catalog.create('scorer', spec))).toBe(spec);
  });

  test.each([
    ['tuneable', 'unknown-method', /Choose from tunable/],
    ['tunable:cuont=2', 'invalid-option', /no option "cuont". Its options are count, loud/],
    ['tunable:count=0', 'invalid-option', /at least 1, but is 0/],
    ['tunable:count=', 'invalid-option', /whole number/],
    ['tunable:mode=c', 'invalid-option', /one of a, b.2/],
    ['tunable:loud', 'invalid-option', /option=value/],
    ['tunable:count=1,count=2', 'invalid-option', /each option once/],
    ['tunable:__proto__=1', 'invalid-option', /no option "__proto__"/],
  ])('%s is refused', (spec, code, message) => {
    expect(() => catalog.create('scorer', spec)).toThrow(expect.objectContaining(failure(code, message)));
  });
});

test.each([
  ['a name clash', { ...plugin, name: 'theirs' }, /"theirs" offers the scorer "tunable", and so does "mine"/],
  [
    'another contract version',
    { name: 'theirs', contract: 2, methods: [] },
    /"theirs" was written for contract version 2/,
  ],
  ['no methods', { name: 'theirs', contract: 1 }, /"theirs" has no array of methods/],
  [
    'an unknown kind',
    { name: 'theirs', contract: 1, methods: [{ name: 'x', kind: 'distance' }] },
    /"theirs".*kind/,
  ],
])('a plugin with %s is refused by name', (_, other, message) => {
  expect(() => createCatalog([plugin, other])).toThrow(
    expect.objectContaining(failure('invalid-plugin', message)),
  );
});

const raise = () => {
  throw new TypeError('oops');
};
const distance = (between, shortcuts = {}) => ({ prepare: ({ size }) => ({ size, between, ...shortcuts }) });
const labelling = (partition) => ({ needs: 'distances', partition });

test.each([
  ['dissimilarity', 'throws at once', { prepare: raise }, /threw an error: oops/],
  ['dissimilarity', 'throws on a pair', distance(raise), /threw an error: oops/],
  ['dissimilarity', 'gives NaN', distance(() => Number.NaN), /gave NaN between rows "1" and "2"/],
  ['dissimilarity', 'gives a negative distance', distance(() => -1), /gave -1/],
  ['dissimilarity', 'gives text', distance(() => '1'), /gave 1 between/],
  [
    'dissimilarity',
    'fills a block badly',
    distance(() => 1, { block: (_r, _c, out) => out.fill(-2) }),
    /gave -2/,
  ],
  ['dissimilarity', 'sums badly', distance(() => 1, { sums: () => [] }), /sums that are not a matrix/],
  ['dissimilarity', 'returns nothing', { prepare: () => undefined }, /did not return/],
  ['partitioner', 'throws', labelling(raise), /oops/],
  [
    'partitioner',
    'gives a label out of range',
    labelling(() => ({ labels: [1, 1, 2, 2] })),
    /label 2.*from 0 to 1/,
  ],
  ['partitioner', 'gives too few labels', labelling(() => ({ labels: [0, 1] })), /each of the 4 rows/],
  ['partitioner', 'declares no needs', { partition: raise }, /does not declare/],
  [
    'scorer',
    'gives NaN',
    { affinities: ({ means }) => ({ ...means, values: means.values.map(() => Number.NaN) }) },
    /NaN/,
  ],
  ['scorer', 'lacks its function', {}, /has no affinities function/],
])('a %s that %s is an error that names its plugin', async (kind, _, body, message) => {
  const broken = createCatalog([
    { name: 'culprit', contract: 1, methods: [{ kind, name: 'bad', create: () => body }] },
  ]);
  const partition = kind === 'partitioner' ? { k: 2 } : { labels: B.labels };
  const attempt = (async () =>
    assess(B.rows, { ...toy, ...partition, [kind]: broken.create(kind, 'bad') }))();
  await expect(attempt).rejects.toMatchObject({ ...failure('method-failed', message), plugin: 'culprit' });
  await expect(attempt).rejects.toThrow(/of plugin "culprit"/);
});
