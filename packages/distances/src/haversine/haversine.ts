import { defineMethod } from '@clustercert/core';
import { pairwiseDistances } from '../sums/pairwise.js';
import { readAxes } from './axes.js';
import { toPlaces } from './sphere.js';

/**
 * The great-circle distance in kilometres, on a sphere of the Earth's mean radius. The two columns are latitude
 * and longitude in degrees, in either order if their names say which is which.
 */
export const haversine = defineMethod({
  kind: 'dissimilarity',
  name: 'haversine',
  description: 'Kilometres over the Earth, from latitude and longitude in degrees',
  create: () => ({
    accepts: 'numeric',
    metric: true,
    needsOwnUnits: true,
    prepare: (table, context) => pairwiseDistances(toPlaces(...readAxes(table, context)), 'greatCircle'),
  }),
});
