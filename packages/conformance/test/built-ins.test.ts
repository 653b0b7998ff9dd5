import baselines from '@clustercert/baselines/plugin';
import calibrators from '@clustercert/calibrators/plugin';
import coreCalibrators from '@clustercert/core/plugin';
import { correlation, gower, mlDistance, smd, vectorDistance } from '@clustercert/distances';
import distances from '@clustercert/distances/plugin';
import { records } from '@clustercert/fixtures';
import ordination from '@clustercert/ordination/plugin';
import { hierarchical, pam } from '@clustercert/partitioners';
import partitioners from '@clustercert/partitioners/plugin';
import { profileRegression } from '@clustercert/profile-regression';
import profiles from '@clustercert/profile-regression/plugin';
import scorers from '@clustercert/scorers/plugin';
import { describe, it } from 'vitest';
import { dissimilarityChecks, partitionerChecks, pluginChecks } from '../src/index.js';

const iris = records('iris.csv', ['species']).filter((_, row) => row % 3 === 0);
const penguins = records('penguins.csv', ['species']).filter((_, row) => row % 8 === 0);
const sweeps = Array.from({ length: 21 }, (_, row) =>
  [1, 2, 3, 5, 7].map((step) => Math.floor(row / step) % 3),
);
const places = Array.from({ length: 24 }, (_, row) => ({
  latitude: 89 * Math.sin(row),
  longitude: 179 * Math.cos(5 * row),
}));
const shortChains = { sweeps: 40, burnIn: 20, chains: 2 };
const linkages = ['ward.D', 'single', 'complete', 'average', 'mcquitty', 'median', 'centroid'];

const suites = {
  distances: pluginChecks(distances(), {
    methods: {
      cooccurrence: { data: sweeps },
      haversine: { data: places },
      'ml-distance': { options: { name: 'chebyshev' } },
    },
  }),
  "core's calibrators": pluginChecks(coreCalibrators()),
  "core's calibrators on iris": pluginChecks(coreCalibrators(), { data: iris }),
  calibrators: pluginChecks(calibrators()),
  'calibrators on iris': pluginChecks(calibrators(), { data: iris }),
  partitioners: pluginChecks(partitioners()),
  baselines: pluginChecks(baselines()),
  scorers: pluginChecks(scorers()),
  'scorers on iris': pluginChecks(scorers(), { data: iris }),
  'partitioners on iris': pluginChecks(partitioners(), { data: iris }),
  ordination: pluginChecks(ordination()),
  'profile regression': pluginChecks(profiles(), {
    methods: { 'profile-regression': { options: shortChains } },
  }),
  'profile regression with an outcome': dissimilarityChecks(
    profileRegression({ ...shortChains, outcome: 'party' }),
    { data: records('votes-60.csv') },
  ),
  'the root of smd': dissimilarityChecks(smd({ sqrt: true })),
  'weighted gower on penguins': dissimilarityChecks(gower({ weights: ['island:2'] }), { data: penguins }),
  spearman: dissimilarityChecks(correlation({ method: 'spearman' })),
  minkowski: dissimilarityChecks(mlDistance({ name: 'minkowski', p: 3 })),
  'a function of two vectors': dissimilarityChecks(vectorDistance((a, b) => Math.abs(a[0] - b[0]))),
  'faster pam': partitionerChecks(pam({ variant: 'faster' })),
  clara: partitionerChecks(pam({ variant: 'clara', sampleSize: 20 })),
  ...Object.fromEntries(linkages.map((linkage) => [linkage, partitionerChecks(hierarchical({ linkage }))])),
};

describe.each(Object.entries(suites))('%s', (_, checks) => {
  for (const { name, run } of checks) it(name, run);
});
