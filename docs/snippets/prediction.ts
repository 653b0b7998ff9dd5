import { assess, createCatalog, createModel, loadModel, predict } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import distances from '@clustercert/distances/plugin';
import { silhouette } from '@clustercert/scorers';
import scorers from '@clustercert/scorers/plugin';

const result = await assess([{ dose: 0 }, { dose: 1 }, { dose: 5 }, { dose: 7 }], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
const saved = JSON.stringify(createModel(result));

const model = loadModel(JSON.parse(saved), createCatalog([distances(), scorers()]));
const { rows } = await predict(model, [{ dose: 2 }]);
console.log(rows[0].cluster, rows[0].certainty);
