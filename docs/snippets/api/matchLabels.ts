import { matchLabels } from '@clustercert/core';

const [ours, theirs] = [Int32Array.of(0, 0, 1, 1), Int32Array.of(1, 1, 0, 0)];
console.log(matchLabels(ours, 2, theirs, 2).join(' ')); // → 1 0
