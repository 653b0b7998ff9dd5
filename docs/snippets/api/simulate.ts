import { simulate } from '@clustercert/simulation';

const study = await simulate({ replicates: 5, scenarios: ['continuous-2'] });
console.log(study.cells[0].scenario); // → continuous-2
