import { distanceShares } from '@clustercert/diagnostics';

const { shares } = distanceShares([
  { age: 20, height: 160 },
  { age: 30, height: 190 },
]);
console.log(shares[1].column, shares[1].share.toFixed(2)); // → height 0.90
