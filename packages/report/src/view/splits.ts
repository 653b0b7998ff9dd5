import type { Choice } from '@clustercert/selection';

/** One cluster at one k. */
export interface Node {
  readonly k: number;
  /** From 1. */
  readonly cluster: number;
  readonly size: number;
  /** Its k's position among the candidates. */
  readonly level: number;
  /** From 0 to 1. */
  readonly x: number;
  /** Shared with the cluster above that it continues, and new where it split off. */
  readonly lineage: number;
}

export interface Edge {
  readonly from: Node;
  readonly to: Node;
  readonly rows: number;
}

/** Clusters by level, each under the mean place of its rows in the level above, so that few edges cross. */
export function layOutSplits({ candidates, flows }: Pick<Choice, 'candidates' | 'flows'>): {
  nodes: Node[];
  edges: Edge[];
} {
  const levels: Node[][] = [];
  const edges: Edge[] = [];
  let lineages = 0;
  for (const [level, { k, sizes }] of candidates.entries()) {
    const above = levels[level - 1] ?? [];
    const arriving = flows.filter(({ toK }) => toK === k).sort((first, second) => second.rows - first.rows);
    const centres = sizes.map(() => 0);
    const inherited = new Map<number, number>();
    for (const { from, to, rows } of arriving) {
      const { x, lineage } = above[from - 1];
      centres[to - 1] += (x * rows) / sizes[to - 1];
      if (!inherited.has(to) && ![...inherited.values()].includes(lineage)) inherited.set(to, lineage);
    }
    const order = [...sizes.keys()].sort((first, second) => centres[first] - centres[second]);
    const nodes = sizes.map((size, at) => ({
      k,
      cluster: at + 1,
      size,
      level,
      x: (order.indexOf(at) + 0.5) / sizes.length,
      lineage: inherited.get(at + 1) ?? lineages++,
    }));
    levels.push(nodes);
    for (const { from, to, rows } of arriving) edges.push({ from: above[from - 1], to: nodes[to - 1], rows });
  }
  return { nodes: levels.flat(), edges };
}
