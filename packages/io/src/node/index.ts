export { type OpenedFile, openFile } from './open-file.js';
export { writeFileWhole } from './write-file.js';
