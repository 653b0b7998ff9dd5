import { type Catalog, type Comparison, counted } from '@clustercert/core';
import { cautions } from './answer.js';
import { clip, columns, facts, fixed, paragraphs, percent } from './layout.js';
import { briefSpec, describeDetails, methodFacts, type Setting } from './method.js';

const ROWS_LISTED = 5;

/** Each method's name, with its options where the name alone would not tell it from another. */
export function methodTitles({ methods }: Comparison, catalog: Catalog): string[] {
  return methods.map((method) =>
    methods.filter(({ name }) => name === method.name).length > 1 ? briefSpec(method, catalog) : method.name,
  );
}

export function comparisonText(comparison: Comparison, setting: Setting): string {
  const { methods, rows, clusters, omitted } = comparison;
  const titles = methodTitles(comparison, setting.catalog);
  const truth = methods[0].softMisclassification !== null;
  const rates = methods.map((method, at) => [
    titles[at],
    percent(method.partitionDisagreement),
    ...(truth ? [percent(method.softMisclassification), fixed(method.brier)] : []),
    percent(method.agreement),
  ]);
  const disagreements = comparison.disagreements
    .slice(0, ROWS_LISTED)
    .map(({ id, cluster, certainties }) => [
      id,
      cluster,
      ...certainties.map((certainty) => fixed(certainty)),
    ]);
  return paragraphs([
    [
      ...cautions(comparison.structure, comparison.diagnostics),
      `${clip(setting.title, 40)}: ${counted(rows.length, 'row')}, ${counted(clusters.length, 'cluster')}, ${counted(methods.length, 'method')}`,
    ],
    columns([
      ['method', 'disagreement', ...(truth ? ['soft misclassification', 'Brier'] : []), 'same cluster'],
      ...rates,
    ]),
    facts([
      ...methods.map(
        ({ details }, at) =>
          [titles[at], describeDetails({ ...details, exponentSource: undefined })] as const,
      ),
      ...omitted.map(({ name, reason }) => [name, `Left out. ${reason}`] as const),
    ]),
    [
      'The certainty by each method, for the rows on which they differ most:',
      ...columns([['id', 'cluster', ...titles], ...disagreements], [0, 1]),
    ],
    facts(methodFacts(comparison.method, setting)),
  ]);
}
