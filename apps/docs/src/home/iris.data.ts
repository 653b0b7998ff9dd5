import { readFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { hierarchical } from '@clustercert/partitioners';
import { mapPlot, toSvg } from '@clustercert/report';
import { silhouette } from '@clustercert/scorers';

/** The map of the paper's iris analysis as SVG. VitePress calls `load` during the build, and exports this. */
export declare const data: string;

export default {
  async load(): Promise<string> {
    const file = new URL('../../../../packages/fixtures/data/iris.csv', import.meta.url);
    const iris = await readData(await readFile(file), { truth: 'species' });
    const result = await assess(iris.data, {
      dissimilarity: chord(),
      partitioner: hierarchical({ linkage: 'ward.D' }),
      k: 3,
      scorer: silhouette(),
      truth: iris.truth,
      targetRate: 0.1,
    });
    const title = '150 irises, and the ones in doubt';
    return toSvg({ ...(await mapPlot(result)), title, caption: '' }, { width: 480 });
  },
};
