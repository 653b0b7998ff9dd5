import { describe, expect, test } from 'vitest';
import { annotate, assess, createModel, predict, reassess } from '../src/index.js';
import { methodOption, option, rewordOptions } from '../src/internal.js';
import { B, field, line, mismatches, toy } from './toys.js';

test('overlap is the mean probability that each cluster gives to each, by hand', async () => {
  const { summary } = await assess(B.rows, { ...toy, labels: B.labels });
  const [a, b] = [(6 / 7 + 5 / 6) / 2, (4.5 / 6.5 + 6.5 / 8.5) / 2];
  expect(summary.overlap).toEqual(
    [
      [a, 1 - a],
      [1 - b, b],
    ].map((row) => row.map((share) => expect.closeTo(share, 14))),
  );
});

test('the summary counts the rows that are likelier to belong elsewhere, and the blank cells', async () => {
  const { summary } = await assess(line(0, 1, 9, 10, 11, null), {
    ...toy,
    labels: [...'AAABBB'],
    missing: 'skip',
  });
  expect(summary.counts).toMatchObject({ elsewhere: 1, missingCells: 1 });
});

describe("missing: 'zero'", () => {
  test.each([
    [toy.dissimilarity, [null, 1, 5, null, 7], 0],
    [mismatches, [null, 1, 1, null, 0], 0],
    [mismatches, [null, 'Bus', 'Bus', null, 'Bus'], 'none'],
    [mismatches, [null, 'yes', 'No', null, 'yes'], 'No'],
  ])('reads a blank as absent, in a run and in its model', async (dissimilarity, cells, absent) => {
    const options = { ...toy, dissimilarity, labels: [...'AABBB'] };
    const blank = await assess(line(...cells), { ...options, missing: 'zero' });
    const filled = await assess(line(...cells.map((cell) => cell ?? absent)), options);
    expect(blank.rows).toEqual(filled.rows);
    expect((await predict(createModel(blank), line(null))).rows).toEqual(
      (await predict(createModel(filled), line(absent))).rows,
    );
  });
});

describe('annotate', async () => {
  const result = await assess(B.rows, { ...toy, labels: B.labels, warnings: ['Read.'] });
  const diagnostics = [{ code: 'odd', columns: ['V1'], message: 'Odd.' }];
  const reasons = [{ column: 'V1', share: 1 }];
  const annotated = annotate(result, {
    warnings: ['First.'],
    diagnostics,
    structure: { evidence: 1, clustered: false },
    profiles: [undefined, [{ column: 'V1', effect: 2 }]],
    reasons: new Map([[2, reasons]]),
  });

  test('adds the fields to a copy, with its messages first', () => {
    expect(JSON.parse(JSON.stringify(annotated))).toMatchObject({
      diagnostics,
      warnings: ['First.', 'Odd.', 'Read.'],
      summary: { structure: { clustered: false }, clusters: [{ name: 'A' }, { profile: [{ effect: 2 }] }] },
    });
    expect(field(annotated, 'reasons')).toEqual([undefined, undefined, reasons, undefined]);
    expect(field(annotated, 'certainty')).toEqual(field(result, 'certainty'));
    expect(result.warnings).toEqual(['Read.']);
  });

  test('drops a warning that a diagnostic replaces', async () => {
    const warned = await assess(B.rows, { ...toy, labels: [1, 1, -1, -1] });
    expect(warned.warnings).toHaveLength(1);
    const found = { code: 'possible-noise', columns: [], message: 'Noise?', repair: { noise: '-1' } };
    expect(annotate(warned, { diagnostics: [found] }).warnings).toEqual(['Noise?']);
  });

  test('is kept by reassess, apart from the reasons', async () => {
    const again = await reassess(annotated, { exponent: 2 });
    expect([again.diagnostics, again.warnings]).toEqual([diagnostics, annotated.warnings]);
    expect(again.rows[2]).not.toHaveProperty('reasons');
  });
});

describe('a front end rewords', () => {
  const reword = (message) => rewordOptions(message, (name, value) => `<${name}|${JSON.stringify(value)}>`);

  test('each option in a message, with its value', () => {
    expect(
      reword(`Use ${option('k')}, ${option('exclude', ['a`b', 'c"'])} or ${option('header', false)}.`),
    ).toBe('Use <k|undefined>, <exclude|["a`b","c\\""]> or <header|false>.');
    expect(reword(methodOption('dissimilarity', 'jensen-shannon', { base: 2 }))).toBe(
      '<dissimilarity|"jensen-shannon:base=2">',
    );
  });

  test("nothing in a user's quoted text, and nothing that is not an option", () => {
    const message = 'Column "`scale`" failed in `a: b c`.';
    expect(reword(message)).toBe(message);
  });
});
