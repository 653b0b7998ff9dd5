// A plugin that imports nothing, and is slow enough that its subsamples are shared with a worker.
import { setTimeout } from 'node:timers/promises';

async function partition({ size }, k) {
  await setTimeout(100);
  return { labels: Array.from({ length: size }, (_, row) => Math.floor((row * k) / size)) };
}

const slow = {
  kind: 'partitioner',
  name: 'slow',
  description: 'Cuts the rows into equal runs',
  create: () => ({ needs: 'distances', partition }),
};

export default () => ({ name: 'slow', contract: 1, methods: [slow] });
