import {
  type CatalogEntry,
  describeOption,
  type MethodKind,
  type OptionDeclaration,
} from '@clustercert/core';
import { printable } from '@clustercert/io';
import type { Kernel } from '@clustercert/kernels';
import { isBuiltIn } from '../job/built-ins.js';
import { hang, paragraphs } from './layout.js';

const HEADINGS: Record<MethodKind, string> = {
  dissimilarity: 'Distances (--distance)',
  partitioner: 'Clustering methods (--partitioner, --with)',
  scorer: 'Scorers (--scorer)',
  reducer: 'Dimension reduction (--reduce)',
  calibrator: 'Calibrators (--calibrate)',
};
const INDENT = 22;

function optionText(declared: OptionDeclaration): string {
  const fallback = String(declared.default ?? '');
  const values = `${describeOption(declared)}${declared.required ? '; required' : fallback && `; default ${fallback}`}`;
  return declared.description ? `${declared.description} (${values})` : values;
}

function entryLines({
  plugin,
  definition: { name, description = '', options = {} },
}: CatalogEntry): string[] {
  const lead = (text: string): string => `${printable(text)} `.padEnd(INDENT);
  return [
    ...hang(lead(`  ${name}`), isBuiltIn(plugin) ? description : `${description} [${plugin}]`),
    ...Object.entries(options).flatMap(([option, declared]) =>
      hang(lead(`    ${option}=`), optionText(declared)),
    ),
  ];
}

export function methodsText(entries: readonly CatalogEntry[], kernel: Kernel): string {
  return paragraphs([
    ...Object.entries(HEADINGS).map(([kind, heading]) => [
      heading,
      ...entries.filter(({ definition }) => definition.kind === kind).flatMap(entryLines),
    ]),
    hang(
      '',
      'Write a method as name or name:option=value,option=value, such as hierarchical:linkage=average.',
    ),
    [`Kernel in use: ${kernel.description}`],
  ]);
}
