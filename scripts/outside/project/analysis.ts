import { assess, type Summary } from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { hierarchical } from '@clustercert/partitioners';
import { assessmentReport } from '@clustercert/report';
import { silhouette } from '@clustercert/scorers';

// @ts-expect-error: were the types missing, any linkage would pass.
export const misspelt = (): unknown => hierarchical({ linkage: 'wart' });

/** The main job, with a count of the WebAssembly instances that it made. */
export async function analyse(
  csv: string,
): Promise<{ exponent: Summary['exponent']; webAssembly: number; report: string }> {
  let webAssembly = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(module: WebAssembly.Module, imports?: WebAssembly.Imports) {
      super(module, imports);
      webAssembly++;
    }
  };
  const { data, truth } = await readData(new TextEncoder().encode(csv), { truth: 'species' });
  const result = await assess(data, {
    dissimilarity: chord(),
    partitioner: hierarchical({ linkage: 'ward.D' }),
    k: 3,
    scorer: silhouette(),
    truth,
    targetRate: 0.1,
  });
  const report = (await assessmentReport(result)).slice(0, 15).toLowerCase();
  return { exponent: result.summary.exponent, webAssembly, report };
}
