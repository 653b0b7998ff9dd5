export { type ExplainOptions, type Explanation, explain, withExplanation } from './explain.js';
