import { counted, isMissing, quoteList, rowId } from '@clustercert/core';
import { namesOf } from '../phrases.js';
import { type Check, distanceOf } from '../subject.js';
import { isNumeric, varies } from '../summary.js';

/** A row is sparse with at most this share of the cells that the median row has. */
const SPARSE = 0.3;

/** Rows with so few cells that they match nearly everyone. */
export const sparseRow: Check = {
  code: 'sparse-row',
  find(subject) {
    const { size, features, options } = subject;
    const { missing, partitioner } = options;
    if (missing === 'skip' || missing === 'zero' || !distanceOf(features, options).allowsMissing)
      return undefined;
    // A cell that every row shares says nothing about this one.
    const telling = features.filter(varies);
    const gapped = telling.filter((one) => one.present < size && (missing !== 'level' || isNumeric(one)));
    if (gapped.length < 2) return undefined;
    const cells = new Int32Array(size).fill(telling.length);
    for (const feature of gapped)
      for (let row = 0; row < size; row++) if (isMissing(feature, row)) cells[row]--;
    const typical = cells.toSorted()[size >> 1];
    const rows: number[] = [];
    for (let row = 0; row < size; row++) if (cells[row] <= SPARSE * typical) rows.push(row);
    if (rows.length === 0) return undefined;
    const most = rows.reduce((count, row) => Math.max(count, cells[row]), 0);
    const ids = quoteList(rows.map((row) => rowId(subject, row)));
    const held = most === 0 ? 'no value in any' : `values in at most ${most}`;
    const medoid = partitioner?.name === 'pam' ? ", and can become a cluster's medoid" : '';
    const columns = namesOf(gapped.filter((one) => rows.some((row) => isMissing(one, row))));
    const evidence = `${rows.length > 1 ? `Rows ${ids} have` : `Row ${ids} has`} ${held} of the ${telling.length} columns that vary. Such a row can seem close to every other${medoid}.`;
    const incomplete = cells.filter((count) => count < telling.length).length;
    const found = { columns, evidence, mended: gapped };
    if (incomplete > size / 2 && !gapped.some(isNumeric)) {
      return {
        ...found,
        advice: 'Most rows have gaps, so count a blank as an answer with',
        repair: { missing: 'level' },
      };
    }
    if (size - incomplete < Math.max(3, size / 10)) {
      return {
        ...found,
        advice: 'Too few rows are complete to skip the rest, so remove these from the file',
      };
    }
    return {
      ...found,
      advice: `Leave out the ${counted(incomplete, 'incomplete row')} with`,
      repair: { missing: 'skip' },
    };
  },
};
