export { measureStructure } from './structure/measure.js';
