import { quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import { openArchive } from './archive.js';
import { readContents, type Sheet } from './contents.js';
import { readDateStyles } from './dates.js';
import { sheetBatches } from './rows.js';
import { type Book, SheetReader } from './sheet.js';
import { readSharedStrings } from './strings.js';

function offerSheets(sheets: readonly Sheet[]): string {
  const names = sheets.map(({ name }) => name);
  return `Give ${option('sheet')} one of ${quoteList(names, 12)}.`;
}

/** The sheets to try, in order: the one that the user chose, or else the visible ones. */
function candidates(sheets: readonly Sheet[], reading: Reading): readonly Sheet[] {
  const { sheet: wanted } = reading.options;
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden);
  const chosen = sheets.find(({ name }) => name === wanted) ?? sheets[Number(wanted) - 1];
  if (chosen) return [chosen];
  throw reading.error('invalid-option', `there is no sheet ${quote(String(wanted))}. ${offerSheets(sheets)}`);
}

function noData(tried: readonly Sheet[], sheets: readonly Sheet[], reading: Reading): Error {
  const fault =
    reading.options.sheet === undefined
      ? 'no visible sheet has any'
      : `sheet ${quote(tried[0].name)} has none`;
  const others = sheets.filter((sheet) => sheet.part !== undefined && !tried.includes(sheet));
  const repair = others.length > 0 ? offerSheets(others) : 'Check that it is the right file.';
  return reading.error('invalid-data', `there are no rows to read, since ${fault}. ${repair}`);
}

/** One sheet of an .xlsx workbook. Its values are held until its end, where the merged ranges are listed. */
export async function workbookRows(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  const archive = await openArchive(chunks, reading);
  const contents = await readContents(archive, reading);
  const { sheets } = contents;
  const tried = candidates(sheets, reading);
  const book: Book = {
    ...contents,
    texts: await readSharedStrings(archive, contents.stringsPart, reading),
    dateStyles: await readDateStyles(archive, contents.stylesPart),
  };
  for (const sheet of tried) {
    if (sheet.part === undefined) continue;
    const reader = new SheetReader(book, reading);
    await archive.visit(sheet.part, reader);
    const cells = reader.finish();
    if (cells.height === 0) continue;
    if (reading.options.sheet === undefined && sheets.length > 1) {
      const rank = sheet === sheets[0] ? `the first of ${sheets.length}` : 'the first visible one with data';
      reading.decide(`sheet ${quote(sheet.name)}, ${rank}`);
      const others = sheets.filter((other) => other !== sheet && other.part !== undefined);
      if (others.length > 0) reading.elsewhere = `That is sheet ${quote(sheet.name)}. ${offerSheets(others)}`;
    }
    return { batches: sheetBatches(cells, book.texts.all, reading) };
  }
  throw noData(tried, sheets, reading);
}
