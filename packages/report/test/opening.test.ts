import { consensus } from '@clustercert/calibrators';
import { annotate, assess, createModel, predict } from '@clustercert/core';
import { diagnose } from '@clustercert/diagnostics';
import { cooccurrence, distanceMatrix, euclidean } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';
import { pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { NO_CLUSTERS } from '@clustercert/selection';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { assessmentReport, comparisonReport } from '../src/index.js';
import { assessGiven, assessIris, compareIris, iris, species } from './examples.js';

/** The text of each match in a report's static markup. */
async function reader(html) {
  const { document } = parseHTML((await html).split('<script')[0]);
  return (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent.trim());
}

const structure = { evidence: 0.4, clustered: false };
const diagnostics = ['Worst.', 'Next.'].map((message) => ({ code: message, columns: [], message }));
const findings = { structure, diagnostics, warnings: [NO_CLUSTERS, 'Worst.', 'Next.', 'Other.'] };

test('no evidence of clusters comes first, then the diagnostics, and no message comes twice', async () => {
  const result = await assessIris();
  const prediction = await predict(createModel(result), iris.slice(0, 60));
  for (const html of [
    assessmentReport(annotate(result, findings)),
    assessmentReport(annotate(prediction, findings)),
    comparisonReport({ ...(await compareIris()), ...findings }),
  ]) {
    const texts = await reader(html);
    expect(texts('.lead strong')).toEqual(['There is no evidence of clusters in these data.']);
    expect(texts('.warnings li')).toEqual([
      'Check the input. Worst.',
      'Check the input. Next.',
      'Warning. Other.',
    ]);
  }
});

test('the penguins open with their missing cells and the column that swamps the others', async () => {
  const rows = records('penguins.csv', ['species', 'island', 'sex', 'year']);
  const options = { dissimilarity: euclidean(), scorer: silhouette(), missing: 'skip', threads: 1 };
  const result = await assess(rows, { ...options, partitioner: pam(), k: 3 });
  const texts = await reader(assessmentReport(annotate(result, { diagnostics: diagnose(rows, options) })));
  expect(texts('.lead')[0]).toContain('2 rows are left out. 8 cells are missing.');
  expect(texts('.diagnostic code')).toEqual(['scale: true']);
});

test("options are set as code in backticks or as flags, but not within a user's text", async () => {
  const warnings = ['Use `exclude: ["a`b"]`.', 'Column "`x` --y" needs --scale, or --na \'a b\' --id key'];
  const texts = await reader(assessmentReport(annotate(await assessIris(), { warnings })));
  expect(texts('.warnings code')).toEqual(['exclude: ["a`b"]', '--scale', "--na 'a b' --id key"]);
});

test('with counts, sizes are of individuals, and the table gives each count', async () => {
  const result = await assessGiven([[0], [1], [5], [7]], ['A', 'A', 'B', 'B'], { counts: [30, 1, 2, 2] });
  const texts = await reader(assessmentReport(result));
  expect(texts('.lead')[0]).toMatch(/^35 individuals fall into 2 clusters/);
  expect(texts('.clusters [data-label=Individuals]')).toEqual(['31', '4']);
  expect(texts('.rows [data-label=Count]').sort()).toEqual(['1', '2', '2', '30']);
});

test("consensus lists each view's weight and agreement", async () => {
  const result = await assessGiven(iris, species, { calibrate: consensus() });
  const texts = await reader(assessmentReport(result));
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  expect(texts('[aria-label=Views] tbody tr')).toEqual(
    result.method.calibrator.details.views.map(
      (view) => view.name + percent(view.weight) + percent(view.agreement),
    ),
  );
});

test('a precomputed matrix is said to have no profiles and no reasons', async () => {
  const result = assessGiven(distanceMatrix([1, 5, 7, 4, 6, 2]), ['A', 'A', 'B', 'B'], {
    dissimilarity: undefined,
  });
  const texts = await reader(assessmentReport(await result));
  for (const place of ['.clusters .note', '.reasons p'])
    expect(texts(place)[0]).toContain('Precomputed distances have no columns');
});

test('MCMC allocations get no profiles, since their numbers only name clusters', async () => {
  const sweeps = species.map((name) => [name.length, 20 - name.length]);
  const texts = await reader(
    assessmentReport(await assessGiven(sweeps, species, { dissimilarity: cooccurrence() })),
  );
  expect([texts('.profile'), texts('.reasons p')]).toEqual([
    [],
    [expect.stringContaining('MCMC iterations')],
  ]);
});

test("a report holds no row's feature values, and no profile of a very small cluster", async () => {
  const rows = iris.map((row, at) => ({ ...row, petal_width: row.petal_width + 0.012345 * (at + 1) }));
  const html = await assessmentReport(await assessGiven(rows, species.with(0, 'one')));
  expect(
    rows.filter(({ petal_width }) => String(petal_width).length > 7 && html.includes(String(petal_width))),
  ).toEqual([]);
  expect((await reader(html))('.profile').filter((text) => text === 'Too few rows to describe')).toHaveLength(
    1,
  );
});
