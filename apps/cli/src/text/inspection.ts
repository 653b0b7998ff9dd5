import { counted, type Diagnostic } from '@clustercert/core';
import { printable } from '@clustercert/io';
import type { InspectedColumn, Inspection } from '../job/inspection.js';
import { clip, columns, facts, grouped, hang, paragraphs, percent } from './layout.js';
import { briefSpec, type Setting } from './method.js';

const COLUMNS_LISTED = 30;
/** A message as its evidence, where users' text is in double quotes, and the flags that end it. */
const REPAIR = /^((?:"(?:[^"\\]|\\.)*"|[^"])*?) (\$?'?--[a-z].*)$/s;

function headline({ rows, columns: all, errors, diagnostics = [] }: Inspection, title: string): string {
  const features = all.filter(({ role }) => role === 'feature').length;
  const problems = errors.length + diagnostics.length;
  const parts = [
    counted(rows, 'row'),
    all.length > 0 && counted(features, 'feature'),
    problems > 0 ? counted(problems, 'problem') : 'no problems found',
  ];
  return `${clip(title, 32)}: ${parts.filter(Boolean).join(', ')}`;
}

/** In a wide table, the columns worth a look: those that are named in a problem or have a role, then the largest shares. */
function telling({ columns: all, diagnostics = [] }: Inspection): readonly InspectedColumn[] {
  if (all.length <= COLUMNS_LISTED) return all;
  const named = new Set(diagnostics.flatMap((found) => found.columns));
  const rank = ({ name, role, share, problem }: InspectedColumn): number => {
    if (problem || (role !== 'feature' && role !== 'excluded')) return 4;
    return (named.has(name) ? 2 : 0) + (share ?? -1);
  };
  const listed = new Set([...all].sort((a, b) => rank(b) - rank(a)).slice(0, COLUMNS_LISTED));
  return all.filter((column) => listed.has(column));
}

function columnTable(inspection: Inspection): string[] {
  const listed = telling(inspection);
  if (listed.length === 0) return [];
  const rows = listed.map(({ name, role, kind, missing, share, problem }) => [
    name,
    problem ? 'refused' : role,
    kind,
    missing === null ? '' : grouped(missing),
    share === null ? '' : percent(share),
  ]);
  const hidden = inspection.columns.length - listed.length;
  return [
    ...columns([['column', 'role', 'kind', 'missing', 'share of distance'], ...rows], [0, 1, 2], [0]),
    ...(hidden > 0 ? [`and ${grouped(hidden)} more, which --format csv lists`] : []),
  ];
}

/** The repair has a line to itself, which is never broken, so that it can be pasted. */
function diagnosticLines({ code, message, repair }: Diagnostic): string[] {
  const [, evidence = message, flags] = (repair && REPAIR.exec(message)) || [];
  return [`${code}:`, ...hang('  ', evidence), ...(flags ? [`    ${printable(flags)}`] : [])];
}

/** What a run would use, and then what looks wrong. */
export function inspectionText(inspection: Inspection, { title, notes, catalog }: Setting): string {
  const { dissimilarity, shares, errors, diagnostics = [], warnings } = inspection;
  const distance = dissimilarity ? briefSpec(dissimilarity, catalog) : 'precomputed';
  const others = warnings.filter((warning) => !diagnostics.some(({ message }) => message === warning));
  return paragraphs([
    [headline(inspection, title)],
    columnTable(inspection),
    facts([
      ['Distance', shares ? `${distance}. ${shares.method}` : distance],
      ['Notes', notes.join('; ')],
    ]),
    ...errors.map((error) => ['score would refuse this input:', ...hang('  ', error)]),
    ...diagnostics.map(diagnosticLines),
    others.flatMap((warning) => hang('warning: ', warning)),
  ]);
}
