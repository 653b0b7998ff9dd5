import type { Assessment } from '@clustercert/core';
import { option, pickOptions, RUN_NAMES, refuseOption } from '@clustercert/core/internal';
import type { Choice, ChooseOptions, InputOptions, SuggestOptions } from '@clustercert/selection';
import { attempt, combine, type JobFindings, type Warned, withFindings } from './findings.js';
import type { Job } from './job.js';
import type { KRange } from './settings.js';

const INPUT_NAMES = [
  'dissimilarity',
  'missing',
  'scale',
  'reduce',
  'counts',
  'weights',
  'seed',
  ...RUN_NAMES,
];

function inputOptions({ options }: Job): InputOptions {
  return pickOptions(options, INPUT_NAMES);
}

function suggestOptions(job: Job): SuggestOptions {
  const { partitioner, source } = job.options;
  const { k = 'auto', sampleSize } = job.settings;
  return { ...inputOptions(job), partitioner, source, sampleSize, k: k === 'auto' ? {} : (k as KRange) };
}

/** The job with its partition settled. If k is to be chosen, that also tests for clusters. */
export async function settleK(job: Job): Promise<Job> {
  const { k, sampleSize } = job.settings;
  if (!job.options.labels && k === undefined) {
    refuseOption(
      `There are no clusters to score. Make them with ${option('k', 'N')} or ${option('k', 'auto')}, or give your own with ${option('labels')} or ${option('labelsFile')}.`,
    );
  }
  if (k === undefined || typeof k === 'number') {
    if (sampleSize === undefined) return job;
    refuseOption(
      `${option('sampleSize')} is for choosing k. Give ${option('k', 'auto')}, or use ${option('sample')} to score from a sample.`,
    );
  }
  const { suggestK } = await import('@clustercert/selection');
  const { best, structure, method, warnings } = await suggestK(job.data, suggestOptions(job));
  const [verdict, others] = structure.clustered ? [[], warnings] : [[warnings[0]], warnings.slice(1)];
  const fallback = `The rows are still split into ${best} clusters, the best number of those tried, but the split may be arbitrary.`;
  const { source, warnings: earlier = [] } = job.options;
  return {
    ...job,
    notes: [...job.notes, `k = ${best} was chosen from ${method.k.from} to ${method.k.to}`],
    findings: combine({ structure, warnings: verdict.flatMap((none) => [none, fallback]) }, job.findings),
    // Those that the run will give again are merged with these when the result is made.
    options: {
      ...job.options,
      k: best,
      source: { ...source, kRange: method.k },
      warnings: [...earlier, ...others],
    },
  };
}

/** An assessment holds the prepared data, which saves preparing it again. */
async function testForClusters(job: Job, result: Assessment | Warned): Promise<JobFindings> {
  const { NO_CLUSTERS, testStructure, withStructure } = await import('@clustercert/selection');
  if ('scores' in result) {
    const { summary, warnings } = await withStructure(result, pickOptions(job.options, RUN_NAMES));
    return { structure: summary.structure, warnings };
  }
  const warnings: string[] = [];
  const onWarning = (warning: string): number => warnings.push(warning);
  const structure = await testStructure(job.data, { ...inputOptions(job), onWarning });
  return { structure, warnings: structure.clustered ? warnings : [NO_CLUSTERS, ...warnings] };
}

/** The findings for a job's result. A calibrated one is tested for clusters, unless choosing k has done so. */
export async function findStructure(job: Job, result: Assessment | Warned): Promise<JobFindings> {
  if (job.options.calibrate === undefined || job.findings.structure) return job.findings;
  const tested = await attempt('The test for clusters', () => testForClusters(job, result));
  const warnings = tested.warnings.filter((warning) => !result.warnings.includes(warning));
  return combine({ ...tested, warnings }, job.findings);
}

/** Each k side by side, as `choose-k` gives it. */
export async function chooseJob(
  job: Job,
  own: Pick<ChooseOptions, 'references' | 'gapPower' | 'subsamples'> = {},
): Promise<Choice & JobFindings> {
  const { chooseK, NO_CLUSTERS } = await import('@clustercert/selection');
  const choice = await chooseK(job.data, { ...suggestOptions(job), ...own, warnings: job.options.warnings });
  const verdict = { warnings: choice.structure.clustered ? [] : [NO_CLUSTERS] };
  return withFindings(choice, combine(verdict, job.findings), job.wording);
}
