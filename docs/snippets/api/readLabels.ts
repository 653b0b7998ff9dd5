import { readLabels } from '@clustercert/io';

const file = new TextEncoder().encode('id,cluster\nb,high\na,low\n');
const { labels } = await readLabels(file, { size: 2, ids: ['a', 'b'] });
console.log(labels); // → [ 'low', 'high' ]
