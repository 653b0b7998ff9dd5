import { resolve } from 'node:path';
import { writeTarballs } from './tarballs.js';

const folders = process.argv.slice(2);
if (folders.length !== 1 || folders[0].startsWith('-')) {
  console.error('Give the folder to write the tarballs to: npm run pack:all -- DIR');
  process.exit(2);
}
// npm runs a script from the root, and keeps the caller's folder in INIT_CWD.
for (const tarball of writeTarballs(resolve(process.env.INIT_CWD ?? '.', folders[0]))) console.log(tarball);
