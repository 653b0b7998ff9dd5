import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cells, clinic, meadow, newPenguins, paperIrises } from '../src/figures/analyses.js';
import { docs, snippets } from './scratch.js';

const ambiguous = ({ rows }) => rows.filter((row) => row.ambiguous);
const meanOf = ({ summary }, name) =>
  summary.clusters.find((one) => one.name === name).meanCertainty.toFixed(3);
const shareOf = ({ clusters }, row, name) => row.probabilities[clusters.indexOf(name)].toFixed(2);
const misplaced = ({ rows }) => rows.filter(({ cluster, likeliest }) => cluster !== likeliest);
const only = (rows) => (rows.length === 1 ? rows[0] : expect.unreachable(`${rows.length} rows, not one`));

function misclassified({ rows, summary: { truth } }) {
  return rows.filter((row) => row.cluster && row.cluster !== truth.matches[truth.groups.indexOf(row.truth)]);
}

/** For each page: its analysis, and the words of its conclusion as that analysis would have them. */
const PAGES = {
  iris: {
    analyse: paperIrises,
    claims(result) {
      const wrong = misclassified(result);
      const surest = wrong.toSorted((a, b) => b.certainty - a.certainty)[0];
      const { groups, matches } = result.summary.truth;
      expect(result.summary.clusters[0].ambiguous).toBe(0);
      return [
        `Its cluster has a mean certainty of ${meanOf(result, matches[groups.indexOf('setosa')])}`,
        `${wrong.length} flowers are outside their species' cluster, and ${ambiguous({ rows: wrong }).length} of them`,
        `the ${ambiguous(result).length} ambiguous flowers`,
        `Flower ${surest.id} is a ${surest.truth}, yet it sits in the ${groups[matches.indexOf(surest.cluster)]} cluster`,
        `a certainty of ${surest.certainty.toFixed(2)}`,
      ];
    },
  },
  clinic: {
    analyse: clinic,
    claims(result) {
      const row = only(misplaced(result));
      const byAnswer = ambiguous(result).filter(({ reasons }) => /allergy|smoker/.test(reasons[0]?.column));
      const traits = result.summary.clusters.map(({ profile }) =>
        profile.slice(0, 2).map(({ column, level, effect }) => `${column} ${level ?? Math.sign(effect)}`),
      );
      const clusterWith = (...both) => traits.findIndex((found) => String(found) === String(both)) + 1;
      return [
        `a mean certainty of ${result.summary.meanCertainty.toFixed(3)}`,
        `Cluster ${clusterWith('allergy no', 'bmi 1')} has no allergy and a higher body mass index`,
        `Cluster ${clusterWith('smoker yes', 'lung_function -1')} smokes and has poorer lung function`,
        `Cluster ${clusterWith('allergy yes', 'onset_age -1')} has allergy and an early onset`,
        `${row.id} is in cluster ${row.cluster}`,
        `a probability of ${shareOf(result, row, row.likeliest)} for cluster ${row.likeliest}`,
        `For ${byAnswer.length} of the ${ambiguous(result).length} ambiguous patients`,
      ];
    },
  },
  cells: {
    analyse: async () => (await cells()).result,
    claims(result) {
      const [cd4, cd8, dendritic, monocyte] = ['CD4 T', 'CD8 T', 'Dendritic', 'Monocyte'].map((name) =>
        result.clusters.indexOf(name),
      );
      const { overlap } = result.summary;
      const tCells = ambiguous(result).filter(({ cluster }) => cluster.endsWith(' T'));
      return [
        `are ${meanOf(result, 'B')} and ${meanOf(result, 'Monocyte')}`,
        `give them a mean probability of ${overlap[dendritic][monocyte].toFixed(2)}`,
        `CD4 T and CD8 T give each other a mean probability of ${((overlap[cd4][cd8] + overlap[cd8][cd4]) / 2).toFixed(2)}`,
        `${tCells.length} of the ${ambiguous(result).length} ambiguous cells`,
        `said of ${misplaced(result).length} cells`,
      ];
    },
  },
  meadow: {
    analyse: meadow,
    claims(result) {
      const place = ({ id }) => id.replace('m', ' m');
      const [marsh, middle, heath] = [0, 24, 47].map((at) => result.rows[at].cluster);
      const row = only(misplaced(result));
      return [
        `They are at ${ambiguous(result).map(place).join(' and ')},`,
        `The plot at ${place(row)}`,
        `the meadow, which is cluster ${row.cluster === middle && middle}`,
        `a probability of ${shareOf(result, row, marsh)} for the marsh`,
        `${meanOf(result, middle)}, against ${meanOf(result, marsh)} for the marsh and ${meanOf(result, heath)} for the heath`,
      ];
    },
  },
  'new-rows': {
    analyse: newPenguins,
    claims(result) {
      const flagged = result.rows.filter((row) => row.ambiguous || row.outlier);
      const between = flagged.filter((row) => ![row.cluster, row.runnerUp, row.truth].includes('Gentoo'));
      const outlier = only(result.rows.filter((row) => row.outlier));
      expect(misclassified(result).map((row) => flagged.includes(row))).toEqual([true, true]);
      return [
        `${flagged.length} of the ${result.rows.length} new rows`,
        `${between.length} of them are Adelie or Chinstrap`,
        `Row ${outlier.id}, with the wrong unit`,
        `a certainty of ${outlier.certainty.toFixed(2)}, because probabilities sum to 1`,
        `Row ${only(result.rows.filter(({ cluster }) => cluster === null)).id} has no measurements`,
      ];
    },
  },
};

describe.each(Object.entries(PAGES))('the gallery page %s', (name, { analyse, claims }) => {
  const analysed = analyse();

  it('draws its figures from the result that its command prints', async () => {
    const printed = readFileSync(join(snippets, 'output/gallery', `${name}.txt`), 'utf8').replace(/ +/g, ' ');
    for (const { name, size, meanCertainty, meanSilhouette, ambiguous } of (await analysed).summary.clusters)
      expect(printed).toContain(
        [name, size, meanCertainty.toFixed(3), meanSilhouette.toFixed(3), ambiguous].join(' '),
      );
  });

  it('concludes with no number that the result does not bear out', async () => {
    const [, conclusion] = readFileSync(join(docs, 'gallery', `${name}.md`), 'utf8').split(
      '## What to conclude',
    );
    let unchecked = conclusion.replace(/^!\[.*/gm, '').replace(/\s+/g, ' ');
    for (const claim of claims(await analysed)) {
      expect(unchecked).toContain(claim);
      unchecked = unchecked.replace(claim, '');
    }
    expect(unchecked).not.toMatch(/\d/);
  });
});
