import { annotate, compare } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { chooseK } from '@clustercert/selection';
import { expect, test } from 'vitest';
import { assessmentReport, comparisonReport, selectionReport } from '../src/index.js';
import { withoutFolders } from '../src/view/folders.js';
import { assessGiven, blobs } from './examples.js';

test.for([
  ['clustercert score /home/me/data/a.csv -k 3 -o out/r.html', 'clustercert score a.csv -k 3 -o r.html'],
  ["score '/home/my files/a b.csv' --labels-file=../x/l.txt", "score 'a b.csv' --labels-file=l.txt"],
  ["score 'my files/a.csv' --na 'n/a'", "score 'a.csv' --na 'n/a'"],
  [String.raw`score '/home/it'\''s mine/a.csv' -k 2`, "score 'a.csv' -k 2"],
  ['predict ~/models/m /srv/new', 'predict m new'],
  ['merge /a/1.json /b/2.json', 'merge 1.json 2.json'],
  [String.raw`C:\Users\My Name\a.xlsx`, 'a.xlsx'],
  [String.raw`Read "C:\\Users\\me\\a" and \\server\share\b.csv.gz.`, 'Read "a" and b.csv.gz.'],
  ['Read /home/my files/a.csv as a table.', 'Read a.csv as a table.'],
  ['The file "/home/me/a/long/fol…" is empty.', 'The file "…" is empty.'],
  ['file:///home/me/plugin.mjs', 'plugin.mjs'],
])('%s loses its folders', ([text, expected]) => {
  expect(withoutFolders(text)).toBe(expected);
});

test.for([
  'Cluster "CD4+/CD45RA+/CD25- Naive T" is close to 1/K.',
  'Leave it out with --exclude mg/dl,Sepal.Length/Petal.Width',
  'Dates such as "3/4/2021" and marks such as "#N/A" or "/", in obsm/X_pca / layers.',
  '@scope/plugin',
  'Use --delimiter "\\t"',
])('%s holds no path, and stays as it is', (text) => {
  expect(withoutFolders(text)).toBe(text);
});

test('no report holds a folder from its title, command, notes, source, warnings or diagnostics', async () => {
  const { rows, labels } = blobs(30, 2);
  const [file, labelsFile] = ['/home/secret one/a.csv', 'secret two/labels'];
  const message = `Joined ${labelsFile} to ${file} by position.`;
  const given = { source: { file, labelsFile, other: '/secret/x' }, warnings: [message] };
  const words = { title: file, command: `clustercert score '${file}' -o /secret/r.html`, notes: [message] };
  const diagnostics = [{ code: 'x', columns: [], message: `Check "${file}".` }];
  const run = { ...given, dissimilarity: euclidean(), threads: 1 };
  const scorers = [silhouette(), dissimilarity()];
  for (const html of [
    await assessmentReport(annotate(await assessGiven(rows, labels, given), { diagnostics }), words),
    await comparisonReport(await compare(rows, { ...run, labels, scorers, baselines: [] }), words),
    await selectionReport(await chooseK(rows, { ...run, k: { from: 2, to: 3 } }), words),
  ]) {
    expect(html.match(/.{0,30}secret.{0,30}/g)).toBeNull();
    expect(html.includes('Joined labels to a.csv by position.')).toBe(true);
  }
});
