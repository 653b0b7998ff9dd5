import { readFile } from 'node:fs/promises';
import { diagnose } from '@clustercert/diagnostics';
import { readData } from '@clustercert/io';

const { data } = await readData(await readFile('penguins.csv'), {
  columns: ['*_mm', 'body_mass_g'],
});
const [{ code, columns, repair }] = diagnose(data, { missing: 'skip' });
console.log(code, columns, repair);
// → dominant-column [ 'body_mass_g' ] { scale: true }
