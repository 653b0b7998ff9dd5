export { chooseK } from './choice/choose-k.js';
export type { Candidate, Choice, ChoiceRecord, Flow, Picks, Suggestion } from './choice/result.js';
export { suggestK } from './choice/suggest-k.js';
export type { ChooseOptions, InputOptions, SuggestOptions } from './options.js';
export {
  NO_CLUSTERS,
  type StructureOptions,
  testStructure,
  withStructure,
} from './structure/test-structure.js';
