import { createContext, fromCondensed, project, toTable } from '@clustercert/core';
import { pca, principalCoordinates } from '@clustercert/ordination';

const table = toTable([
  { height: 158, weight: 52, waist: 68 },
  { height: 171, weight: 80, waist: 94 },
  { height: 176, weight: 69, waist: 79 },
  { height: 189, weight: 91, waist: 92 },
]);
const projection = await pca({ dimensions: 2 }).fit(table, createContext());
const newcomer = project(toTable([{ height: 180, weight: 75, waist: 85 }]), projection);
console.log(projection.explained, newcomer.columns);

const triangle = fromCondensed(3, Float64Array.of(3, 4, 5));
const { coordinates, explained } = await principalCoordinates(triangle);
console.log(coordinates.values, explained);
