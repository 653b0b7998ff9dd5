import {
  assess,
  createCatalog,
  createModel,
  loadModel,
} from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import distances from '@clustercert/distances/plugin';
import { silhouette } from '@clustercert/scorers';
import scorers from '@clustercert/scorers/plugin';

const result = await assess([[1], [2], [4], [8], [9]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
const saved = JSON.stringify(createModel(result));

const model = loadModel(
  JSON.parse(saved),
  createCatalog([distances(), scorers()]),
);
console.log(model.scorer.name); // → silhouette
