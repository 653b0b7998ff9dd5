import { expect, test } from 'vitest';
import { clip, columns, fixed, SCREEN_WIDTH } from '../src/text/layout.js';
import { widthOf } from '../src/text/width.js';

test('a long name keeps both its ends', () => {
  expect(clip('patient_number_0042', 10)).toBe('pati…_0042');
});

test('columns of text give way to fit the screen', () => {
  const [line] = columns([[...Array(4).fill('name'.repeat(10)), '0.500']], [0, 1, 2, 3]);
  expect(line).toHaveLength(SCREEN_WIDTH);
  expect(line).toMatch(/0\.500$/);
});

test('a wide letter counts as two cells', () => {
  expect(
    columns([
      ['患者', '1'],
      ['a', '2'],
    ]),
  ).toEqual(['患者  1', 'a     2']);
});

test('a number that rounds to zero has no sign', () => {
  expect([fixed(-0.0001), fixed(-0.001)]).toEqual(['0.000', '-0.001']);
});

test.each([
  ['ｶﾅ', 2],
  ['e\u0301', 1],
  ['👩‍🔬', 2],
  ['🇳🇦', 2],
  ['❤️', 2],
  ['한글', 4],
])('%s fills %d cells', (text, width) => {
  expect(widthOf(text)).toBe(width);
});

test('a name is never cut inside a character', () => {
  expect(clip('👩‍🔬👩‍🔬👩‍🔬👩‍🔬', 5)).toBe('👩‍🔬…👩‍🔬');
});
