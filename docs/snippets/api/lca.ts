import { lca } from '@clustercert/baselines';
import { createContext, toTable } from '@clustercert/core';

const answers = ['yyy', 'yyy', 'yyn', 'yny', 'nny', 'nyn', 'nnn', 'nnn'].map(
  (row) => [...row],
);
const { labels } = await lca().partition(toTable(answers), 2, createContext());
console.log(...Array.from(labels)); // → 0 0 0 0 1 1 1 1
