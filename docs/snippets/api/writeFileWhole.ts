import { tableChunks } from '@clustercert/io';
import { writeFileWhole } from '@clustercert/io/node';

await writeFileWhole(
  'sizes.csv',
  tableChunks(['cluster', 'size'], [['low', 3]]),
);
