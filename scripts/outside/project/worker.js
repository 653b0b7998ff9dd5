import { analyse } from './analysis.ts';
import csv from './iris.csv?raw';

analyse(csv).then((answer) => postMessage(answer));
