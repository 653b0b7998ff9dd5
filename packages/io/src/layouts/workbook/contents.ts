import type { Reading } from '../../reading.js';
import type { Archive } from './archive.js';
import { damagedWorkbook } from './errors.js';
import { decodeEntities, isTrue } from './xml.js';

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** The part that holds its cells. A sheet that is only a chart has none. */
  readonly part?: string;
}

/** What a workbook says of itself, and where its parts are. */
export interface Contents {
  readonly sheets: readonly Sheet[];
  readonly stringsPart: string;
  readonly stylesPart: string;
  /** Whether dates count from 1904, as in old workbooks from a Mac. */
  readonly from1904: boolean;
  /** Whether its writer left the formulas for a spreadsheet program to calculate. */
  readonly awaitsCalculation: boolean;
}

interface Relationship {
  readonly kind: string;
  readonly part: string;
}

const WORKBOOK = 'xl/workbook.xml';
const MOST_SHEETS = 10_000;

function resolvePart(target: string): string {
  const steps = target.startsWith('/') ? [] : ['xl'];
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

async function readRelationships(archive: Archive, reading: Reading): Promise<Map<string, Relationship>> {
  const found = new Map<string, Relationship>();
  await archive.visit('xl/_rels/workbook.xml.rels', {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      found.set(Id, {
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        part: resolvePart(decodeEntities(Target)),
      });
      if (found.size > 2 * MOST_SHEETS) throw damagedWorkbook(reading);
    },
  });
  return found;
}

export async function readContents(archive: Archive, reading: Reading): Promise<Contents> {
  if (!archive.has(WORKBOOK)) {
    throw reading.error(
      'invalid-data',
      'the zip archive is not a whole .xlsx workbook. Unpack it, or save the data as .xlsx or CSV.',
    );
  }
  const listed: (Sheet & { id: string })[] = [];
  let [from1904, awaitsCalculation] = [false, false];
  await archive.visit(WORKBOOK, {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= isTrue(attributes().date1904);
      if (element === 'calcPr') awaitsCalculation = isTrue(attributes().fullCalcOnLoad);
      if (element !== 'sheet') return;
      const { name = '', state = 'visible', ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      if (listed.push({ name: decodeEntities(name), hidden: state !== 'visible', id }) > MOST_SHEETS)
        throw damagedWorkbook(reading);
    },
  });
  if (listed.length === 0) throw damagedWorkbook(reading);
  const relationships = await readRelationships(archive, reading);
  const partOf = (kind: string): string =>
    [...relationships.values()].find((found) => found.kind === kind)?.part ?? `xl/${kind}.xml`;
  const sheets = listed.map(({ id, ...sheet }): Sheet => {
    const found = relationships.get(id);
    // Excel lists a module of macros as a hidden sheet with no relationship.
    if (!found && !sheet.hidden) throw damagedWorkbook(reading);
    return found?.kind === 'worksheet' ? { ...sheet, part: found.part } : sheet;
  });
  return {
    sheets,
    stringsPart: partOf('sharedStrings'),
    stylesPart: partOf('styles'),
    from1904,
    awaitsCalculation,
  };
}
