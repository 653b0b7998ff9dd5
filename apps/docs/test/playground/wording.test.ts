import { methodOption, option, rewordOptions } from '@clustercert/core/internal';
import { describe, expect, it } from 'vitest';
import { asField, messageParts } from '../../src/playground/wording.js';

describe("the playground's messages", () => {
  it.each([
    [option('missing', 'skip'), '“Missing cells: Skip incomplete rows”'],
    [option('scale', true), '“Standardise numeric columns: on”'],
    [option('header', false), '“First row: Data”'],
    [option('k', 'N'), '“Number of clusters”'],
    [option('na', ['NA', '1,5']), '“Missing marks: NA,"1,5"”'],
    [option('na', ['']), '“Missing marks: ""”'],
    [option('exclude', ['a']), '“Role: Leave out” for "a"'],
    [option('pivot', ['gene', 'n']), '“Role: Variable names” for "gene" and “Role: Values” for "n"'],
    [option('targetRate'), '“Calibration: target-rate”'],
    [methodOption('dissimilarity', 'jensen-shannon'), '“Distance: jensen-shannon”'],
  ])('name %s as its field', (mention, shown) => {
    expect(rewordOptions(mention, asField)).toBe(shown);
  });

  it('say where to find an option that has no field', () => {
    expect(rewordOptions(`Raise ${option('maxMemory')}.`, asField)).toBe(
      'Raise the max memory setting (on the command line only).',
    );
  });

  it("tell a second file's fields from those of the whole run", () => {
    expect(asField('delimiter', 'tab', 'labels')).toBe('“Delimiter (labels): tab”');
    expect(asField('missing', undefined, 'labels')).toBe('“Missing cells”');
  });

  it('link only to fields that exist, and end as sentences', () => {
    expect(messageParts('Column "“x”" is odd. Use “Distance: gower” “Seed”')).toEqual([
      { text: 'Column "' },
      { text: '“x”' },
      { text: '" is odd. Use ' },
      { text: 'Distance: gower', field: 'Distance' },
      { text: ' and ' },
      { text: 'Seed', field: 'Seed' },
      { text: '.' },
    ]);
  });
});
