import { counted } from '@clustercert/core';
import type { Choice, Picks } from '@clustercert/selection';
import type { JobFindings } from '../job/findings.js';
import { cautions } from './answer.js';
import { clip, columns, facts, fixed, grouped, hang, paragraphs } from './layout.js';
import { methodFacts, type Setting } from './method.js';

const RULES: Record<keyof Picks, string> = {
  silhouette: 'the silhouette',
  calinskiHarabasz: 'Calinski-Harabasz',
  gap: 'the gap statistic',
  stability: 'stability',
};

const REASONS: Record<Choice['reason'], string> = {
  separation: 'It is the largest k whose clusters are all well separated.',
  calinskiHarabasz: 'It has the highest Calinski-Harabasz index.',
};

function verdict({ suggested, best, reason, structure, rows }: Choice, title: string): string[] {
  const file = `${clip(title, 40)}: ${grouped(rows.total)} rows`;
  const evidence = `The test for clusters gives ${fixed(structure.evidence, 1)} standard deviations of evidence.`;
  return structure.clustered
    ? [`${file}, suggested k = ${suggested}`, ...hang('', `${REASONS[reason]} ${evidence}`)]
    : [
        `${file}, no evidence of clusters`,
        ...hang('', `${evidence} If you need clusters all the same, the best k is ${best}.`),
      ];
}

function disagreement({ disagree, picks }: Choice): string[] {
  if (!disagree) return [];
  const each = Object.entries(RULES).flatMap(([rule, name]) => {
    const k = picks[rule as keyof Picks];
    return k === null ? [] : `${name} picks ${k}`;
  });
  return hang('', `The rules disagree, so more than one k may be reasonable: ${each.join(', ')}.`);
}

function candidateTable({ candidates, picks, suggested }: Choice): string[] {
  const rows = candidates.map(
    ({ k, meanSilhouette, calinskiHarabasz, gap, gapError, stability, smallest }) => {
      const marked = (rule: keyof Picks, text: string): string => `${text}${picks[rule] === k ? '*' : ' '}`;
      return [
        String(k),
        marked('silhouette', fixed(meanSilhouette)),
        marked('calinskiHarabasz', fixed(calinskiHarabasz, 1)),
        marked('gap', gap === null ? '-' : `${fixed(gap)} ± ${fixed(gapError)}`),
        marked('stability', fixed(stability, 2)),
        grouped(smallest),
        k === suggested ? 'suggested' : '',
      ];
    },
  );
  const header = ['k', 'silhouette ', 'Calinski-Harabasz ', 'gap ', 'stability ', 'smallest', ''];
  return [
    ...columns([header, ...rows], []),
    '* marks the pick of each rule; smallest is the size of the smallest cluster.',
  ];
}

function describeSample({
  sampled,
  rows: { total, clustered, resampled = clustered },
}: Choice): string | undefined {
  if (!sampled) return undefined;
  const parts = [
    clustered < total && `${counted(clustered, 'row')} were clustered`,
    resampled < clustered && `the gap statistic and stability use ${counted(resampled, 'row')}`,
  ];
  return parts.filter(Boolean).join('; ');
}

/** The suggestion, and then each k side by side. */
export function choiceText(choice: Choice & JobFindings, setting: Setting): string {
  const [answer, doubts] = [verdict(choice, setting.title), cautions(undefined, choice.diagnostics)];
  return paragraphs([
    [
      ...(choice.structure.clustered ? [...doubts, ...answer] : [...answer, ...doubts]),
      ...disagreement(choice),
    ],
    candidateTable(choice),
    facts([...methodFacts(choice.method, setting), ['Sample', describeSample(choice)]]),
  ]);
}
