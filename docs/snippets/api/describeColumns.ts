import { readFile } from 'node:fs/promises';
import { describeColumns } from '@clustercert/io';

const { columns } = await describeColumns(await readFile('penguins.csv'));
console.log(columns[1].name, columns[1].kind); // → island categorical
