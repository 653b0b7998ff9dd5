import { assess } from '@clustercert/core';
import { gower } from '@clustercert/distances';
import { csvChunks, readData } from '@clustercert/io';
import { openFile, writeFileWhole } from '@clustercert/io/node';
import { silhouette } from '@clustercert/scorers';

const { source, name, size } = await openFile('penguins.csv');
const { data, labels, decisions, warnings } = await readData(source, { name, size, labels: 'species' });
console.log(data.size, decisions, warnings);

const result = await assess(data, { dissimilarity: gower(), labels, scorer: silhouette() });
await writeFileWhole('penguins-certainty.csv', csvChunks(result));
