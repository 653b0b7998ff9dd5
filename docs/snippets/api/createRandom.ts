import { createRandom } from '@clustercert/core';

const random = createRandom(7);
console.log(random.sample(100, 3).join(' ')); // → 2 71 75
