import { readFile } from 'node:fs/promises';
import { annotate, assess } from '@clustercert/core';
import { diagnose } from '@clustercert/diagnostics';
import { gower } from '@clustercert/distances';
import { withExplanation } from '@clustercert/explain';
import { readData } from '@clustercert/io';
import { silhouette } from '@clustercert/scorers';

const { data, labels } = await readData(await readFile('penguins.csv'), { labels: 'species' });
const options = { dissimilarity: gower(), labels };

const diagnostics = diagnose(data, options);
const scored = await assess(data, { ...options, scorer: silhouette() });
const result = withExplanation(annotate(scored, { diagnostics }));

console.log(result.diagnostics, result.summary.clusters[0].profile);
console.log(result.rows.find((row) => row.ambiguous)?.reasons);
