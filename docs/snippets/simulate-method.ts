import { manhattan } from '@clustercert/distances';
import { hierarchical } from '@clustercert/partitioners';
import { simulateMethod, studyTables } from '@clustercert/simulation';

const study = await simulateMethod(
  { dissimilarity: manhattan(), partitioner: hierarchical({ linkage: 'average' }) },
  { replicates: 50, scenarios: ['continuous-2'] },
);

for (const { title, header, rows } of studyTables(study)) {
  console.log([title, ...[header, ...rows].map((row) => row.join('\t'))].join('\n'));
}
