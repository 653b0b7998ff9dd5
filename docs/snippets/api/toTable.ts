import { toTable } from '@clustercert/core';

const table = toTable([
  { age: 31, smoker: 'no' },
  { age: 58, smoker: null },
]);
console.log(table.columns.map(({ kind }) => kind));
// → [ 'numeric', 'categorical' ]
