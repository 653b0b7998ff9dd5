// Reads a table and does nothing more, so that a whole process of reading can be timed. Usage: read-only.js FILE
import { readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';

await readData((await openFile(process.argv[2])).source);
