import { generateData } from '@clustercert/simulation';

const { rows, k } = generateData('continuous-2', { seed: 7 });
console.log(rows.length, k); // → 41 2
