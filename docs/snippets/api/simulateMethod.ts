import { euclidean } from '@clustercert/distances';
import { hierarchical } from '@clustercert/partitioners';
import { simulateMethod, studyTables } from '@clustercert/simulation';

const study = await simulateMethod(
  {
    dissimilarity: euclidean(),
    partitioner: hierarchical({ linkage: 'average' }),
  },
  { replicates: 10, scenarios: ['continuous-2'] },
);
console.log(studyTables(study).length); // → 2
