import { partitionerChecks } from '@clustercert/conformance';
import { pam } from '@clustercert/partitioners';

const data = Array.from({ length: 30 }, (_, row) => ({ x: Math.sin(row), y: row % 4 }));

for (const { name, run } of partitionerChecks(pam({ variant: 'faster' }), { data, k: 4 })) {
  let verdict = 'ok';
  await run({ skip: (note) => (verdict = note) });
  console.log(`${name}: ${verdict}`);
}
