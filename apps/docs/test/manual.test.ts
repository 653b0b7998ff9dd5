import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { consensus } from '@clustercert/calibrators';
import type { Assessment, RowResult } from '@clustercert/core';
import { expect, it } from 'vitest';
import { penguins, plainIrises } from '../src/figures/analyses.js';
import { docs } from './scratch.js';

const prose = (page: string): string => readFileSync(join(docs, page), 'utf8').replace(/\s+/g, ' ');

function trueCluster({ summary: { truth } }: Assessment, row: RowResult): string | null | undefined {
  return truth?.matches[truth.groups.indexOf(row.truth ?? '')];
}

it("the tutorial's conclusion is that of its analysis", async () => {
  const result = await penguins();
  const elsewhere = result.rows.filter(({ cluster, likeliest }) => cluster !== likeliest);
  expect(elsewhere.filter((row) => row.runnerUp !== trueCluster(result, row))).toEqual([]);
  expect(prose('start.md')).toContain(
    `put ${result.summary.truth?.misclassified} penguins outside their species' cluster. All ${elsewhere.length} that`,
  );
});

it('the calibration page describes its two charts', async () => {
  const [plain, calibrated] = [await plainIrises(), await plainIrises({ calibrate: consensus() })];
  const mistakes = calibrated.rows.filter((row) => row.likeliest !== trueCluster(calibrated, row));
  expect(Math.max(...mistakes.flatMap((row) => row.probabilities ?? []))).toBeLessThan(0.6);
  const [before, after] = [plain, calibrated].map(({ summary }) => summary.brier?.toFixed(2));
  expect(prose('calibration.md')).toContain(`all ${mistakes.length} wrong predictions are under 0.6`);
  expect(prose('calibration.md')).toContain(`falls from ${before} to ${after}`);
});
