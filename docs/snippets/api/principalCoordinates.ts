import { fromCondensed } from '@clustercert/core';
import { principalCoordinates } from '@clustercert/ordination';

const triangle = fromCondensed(3, Float64Array.of(3, 4, 5));
const { explained } = await principalCoordinates(triangle);
console.log(explained[0].toFixed(2)); // → 0.78
