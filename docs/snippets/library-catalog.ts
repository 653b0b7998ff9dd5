import { assess, createCatalog } from '@clustercert/core';
import distances from '@clustercert/distances/plugin';
import scorers from '@clustercert/scorers/plugin';

const catalog = createCatalog([distances(), scorers()]);

const answers = ['yyy', 'yyn', 'nny', 'nnn'].map((row) => [...row]);
const { summary } = await assess(answers, {
  dissimilarity: catalog.create('dissimilarity', 'smd:sqrt=true'),
  scorer: catalog.create('scorer', 'silhouette'),
  labels: ['for', 'for', 'against', 'against'],
});
console.log(summary.meanCertainty);
