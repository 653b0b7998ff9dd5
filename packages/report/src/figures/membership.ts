import type { Assessment } from '@clustercert/core';
import { ruleY } from '@observablehq/plot';
import type { ShownRow } from '../view/rows.js';
import { evenlyByWeight, evenlySpaced, stratify } from '../view/thinning.js';
import { decimal, unitOf, whole } from '../wording.js';
import { leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { INK } from './palette.js';
import { barAllowance, blockLabels, layOutBlocks, stackedBars } from './stacks.js';

/** Each row's probabilities as a stacked bar, sorted by certainty within its cluster. */
export function membershipFigure(
  { clusters, summary }: Pick<Assessment, 'clusters' | 'summary'>,
  rows: readonly Pick<ShownRow, 'label' | 'typical' | 'certainty' | 'probabilities' | 'weight'>[],
  threshold: number,
): Figure {
  const sizes = summary.clusters.map(({ size }) => size);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const weighted = rows.some(({ weight }) => weight != null);
  const blocks = layOutBlocks(sizes);
  const sorted = rows
    .filter((row) => row.typical && row.label >= 0)
    .sort((first, second) => (second.certainty ?? 0) - (first.certainty ?? 0));
  const members = stratify(sorted, clusters.length, (row) => row.label).map((cluster, at) => {
    const count = Math.max(2, Math.ceil((barAllowance(clusters.length) * sizes[at]) / total));
    const picked = weighted
      ? evenlyByWeight(cluster, count, (row) => row.weight ?? 1)
      : evenlySpaced(cluster, count);
    return picked.map((row) => row.probabilities ?? []);
  });
  const bars = members.flat().length;
  const each =
    weighted || bars < total
      ? `${whole(bars)} bars stand for ${whole(total)} ${unitOf(summary)}s, at even steps`
      : 'One bar for each row,';
  return {
    name: 'membership',
    title: 'How each row is shared among the clusters',
    caption: `${each} from the most certain to the least within each cluster. The foot of a bar is the row’s certainty, and the rest is its probability of the other clusters.`,
    options(width) {
      const { keys, names, marginBottom } = blockLabels(clusters, blocks, width - 48);
      return withLegend([...keys, { label: `Threshold ${decimal(threshold)}`, color: INK, mark: 'dashes' }], {
        width,
        height: 234 + marginBottom,
        marginRight: 2,
        marginBottom,
        x: { domain: [0, 1], axis: null },
        y: { domain: [0, 1] },
        marks: [
          leftAxis('Probability'),
          stackedBars(members, blocks),
          ruleY([threshold], { strokeDasharray: '4 3', strokeWidth: 1.3 }),
          names,
        ],
      });
    },
  };
}
