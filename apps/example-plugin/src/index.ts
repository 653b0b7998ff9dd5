import type { Plugin } from '@clustercert/core';
import { dtw } from './dtw.js';
import { farthestFirst } from './farthest-first.js';
import { neighbours } from './neighbours.js';
import { smoothing } from './smoothing.js';

export { dtw, farthestFirst, neighbours, smoothing };

/** What `clustercert --plugin` loads. */
export default function series(): Plugin {
  return {
    name: 'clustercert-plugin-series',
    contract: 1,
    methods: [dtw, farthestFirst, neighbours, smoothing],
  };
}
