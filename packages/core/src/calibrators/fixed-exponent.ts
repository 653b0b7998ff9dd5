import { defineMethod } from '../plugins/define.js';

export const fixedExponent = defineMethod({
  kind: 'calibrator',
  name: 'exponent',
  description: 'Uses the exponent that you give',
  options: {
    value: {
      type: 'number',
      above: 0,
      default: 1,
      description: 'A larger one gives more extreme probabilities',
    },
  },
  create: ({ value }) => ({ acceptsWeights: true, shardable: true, calibrate: () => ({ exponent: value }) }),
});
