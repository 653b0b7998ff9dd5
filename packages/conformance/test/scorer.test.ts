import { describe } from 'vitest';
import { scorerChecks } from '../src/index.js';
import { misconduct, proveChecks } from './breaks.js';

const closeness = (mean, all) => (Math.max(...all) > 0 ? 1.5 - mean / Math.max(...all) : 1);

/** A scorer from the affinity of one cell, which is handed the sound value and where it stands. */
const method = (cell) => ({
  name: 'near',
  affinities(input) {
    const { means, k } = input;
    const values = means.values.map((mean, at) => {
      const [place, cluster] = [Math.floor(at / k), at % k];
      const sound = closeness(mean, means.values.subarray(place * k, (place + 1) * k));
      return cell(sound, { ...input, mean, place, cluster, row: input.rows[place] });
    });
    return { ...means, values };
  },
});
const weighing = (cell) => ({ ...method(cell), acceptsWeights: true });
const size = (labels, cluster) => labels.filter((label) => label === cluster).length;

describe('the checks of a scorer', () => {
  proveChecks(
    scorerChecks,
    [weighing((sound) => sound), method((sound, { row }) => sound * (row + 1))],
    [
      ['finite affinity', /hold -/, method((sound) => sound - 1)],
      ['finite affinity', /identical rows.*Infinity/, method((_, { mean }) => 1 / mean)],
      [
        'finite affinity',
        /alone in its cluster/,
        method((sound, { labels, cluster }) => sound / (size(labels, cluster) - 1)),
      ],
      [
        'finite affinity',
        /in no cluster/,
        method((sound, { labels, row }) => sound * [1, 1, 1, 1][labels[row]]),
      ],
      ['finite affinity', /not a matrix/, { name: 'near', affinities: ({ means }) => [...means.values] }],
      [
        'some of the rows',
        /was expected/,
        method((sound, { labels, place, cluster }) => sound + Number(labels[place] === cluster)),
      ],
      ['sway', /was expected/, method((sound, { distances }) => sound + 1 / distances.size)],
      ['order of the rows', /was expected/, method((sound, { row }) => sound + row)],
      ['clusters are numbered', /was expected/, method((sound, { cluster }) => sound + cluster)],
      ['unit of distance', /distances times/, method((_, { mean }) => 1 / (1 + mean))],
      ['favours', /larger affinity is a better fit/, method((_, { mean }) => mean)],
      ['equal weights', /was expected/, weighing((sound, { weights }) => sound + (weights ? 1 : 0))],
      [
        'repeated rows',
        /was expected/,
        weighing((sound, { labels, cluster }) => sound * size(labels, cluster)),
      ],
      ...misconduct(
        (disturb) => ({
          name: 'near',
          async affinities(input, context) {
            const shift = await disturb(input, context);
            return method((sound) => sound + shift).affinities(input);
          },
        }),
        ({ means }) => means.values.fill(1),
      ),
    ],
  );
});
