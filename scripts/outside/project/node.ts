import { readFileSync } from 'node:fs';
import { analyse } from './analysis.js';

console.log(JSON.stringify(await analyse(readFileSync('iris.csv', 'utf8'))));
