import { readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';

const { source, name, size } = await openFile('iris.csv');
const { data } = await readData(source, { name, size });
console.log(data.size); // → 150
