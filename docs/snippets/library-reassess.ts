import { readFile } from 'node:fs/promises';
import { assess, reassess } from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { hierarchical } from '@clustercert/partitioners';
import { dissimilarity, silhouette } from '@clustercert/scorers';

const iris = await readData(await readFile('iris.csv'), { truth: 'species' });

const first = await assess(iris.data, {
  dissimilarity: chord(),
  partitioner: hierarchical({ linkage: 'ward.D' }),
  k: 3,
  scorer: silhouette(),
  truth: iris.truth,
  targetRate: 0.1,
});
const second = await reassess(first, { scorer: dissimilarity() });

for (const { method, summary } of [first, second]) {
  console.log(method.scorer.name, summary.exponent.toFixed(4));
}
