export { consensus } from './consensus/consensus.js';
