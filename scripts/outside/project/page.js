import { analyse } from './analysis.ts';
import csv from './iris.csv?raw';

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
const inWorker = new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
document.querySelector('output').textContent = JSON.stringify(await Promise.all([analyse(csv), inWorker]));
