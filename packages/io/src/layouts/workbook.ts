import { counted, quote, quoteList } from '@clustercert/core';
import { zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import { type Batch, typedRow } from '../rows/row.js';
import { damagedWorkbook, unpackParts } from './archive.js';

const ROWS_PER_BATCH = 1000;

/** The tag that opens a row or a cell: its name, its attributes, and a slash if it is empty. */
const TAG = /<(?:[^\s<>:]{1,20}:)?(row|c)(\s[^<>]*?)?(\/?)>/g;

/** The library fills in every cell up to the last, so one far-off address could exhaust the memory. */
function requireCompact(xml: string, reading: Reading): void {
  let [rows, height, width] = [0, 0, 1];
  for (const [, name, attributes = '', empty] of xml.matchAll(TAG)) {
    if (name === 'row') rows++;
    const given = /[\s:]r\s*=\s*["']([^"']*)/.exec(attributes)?.[1];
    if (given === undefined) continue;
    const address = /^([A-Z]{0,3})(\d{1,7})$/.exec(given);
    if (!address) throw damagedWorkbook(reading);
    if (empty || name === 'row') continue;
    height = Math.max(height, rows, Number(address[2]));
    width = Math.max(
      width,
      [...address[1]].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (height * width <= LIMITS.sheetCells) return;
  throw reading.error(
    'too-large',
    `a sheet spans ${counted(height * width, 'cell')}, over the limit of ${counted(LIMITS.sheetCells, 'cell')}. Clear stray cells, or save the sheet as CSV.`,
  );
}

/** A sheet in which errors such as #DIV/0!, and formulas with no stored result, are text and not blanks. */
function exposeErrors(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(
      /<c (r="\w+")(?:(?!t="str")[^<>])*><f(?:\s[^<>]*)?>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>#UNCALCULATED</v></c>',
    );
}

/** An archive of only the parts that were checked, so the library never unpacks the original. */
async function vettedArchive(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<ArrayBuffer> {
  const parts = await unpackParts(chunks, reading);
  for (const [name, bytes] of parts) {
    const xml = new TextDecoder().decode(bytes);
    if (!xml.includes('sheetData')) continue;
    requireCompact(xml, reading);
    parts.set(name, new TextEncoder().encode(exposeErrors(xml)));
  }
  return zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer;
}

/** The library lists the sheets only in its error for one that is not there. */
async function sheetNames(archive: ArrayBuffer): Promise<string[]> {
  const error = await readSheet(archive, Number.MAX_SAFE_INTEGER).catch((thrown) => thrown);
  return error?.sheets ?? [];
}

function chooseSheet(names: readonly string[], reading: Reading): number {
  const { sheet } = reading.options;
  if (names.length === 0) throw damagedWorkbook(reading);
  if (sheet === undefined) {
    if (names.length > 1) reading.decide(`sheet ${quote(String(names[0]))}, the first of ${names.length}`);
    return 1;
  }
  const position = names.indexOf(sheet as string) + 1 || Number(sheet);
  if (names[position - 1] !== undefined) return position;
  throw reading.error(
    'invalid-option',
    `there is no sheet ${quote(String(sheet))}. Give --sheet one of ${quoteList(names.map(String), 12)}.`,
  );
}

function dateAsText(value: unknown): unknown {
  return value instanceof Date ? (value.toJSON()?.replace(/T00:00:00.000Z$|\.000Z$/, '') ?? '#DATE') : value;
}

/** One sheet of an .xlsx workbook. */
export async function workbookRows(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  const archive = await vettedArchive(chunks, reading);
  const position = chooseSheet(await sheetNames(archive), reading);
  const whole = await readSheet(archive, position).catch(() => Promise.reject(damagedWorkbook(reading)));
  const { skipRows = 0 } = reading.options;
  const rows = whole.slice(skipRows);
  const margin = Math.max(
    0,
    rows[0]?.findIndex((_, column) => rows.some((row) => row[column] !== null)) ?? 0,
  );
  async function* batches(): AsyncGenerator<Batch> {
    for (let next = 0; next < rows.length; ) {
      const end = Math.min(rows.length, next + ROWS_PER_BATCH);
      yield () =>
        next < end ? typedRow(skipRows + ++next, rows[next - 1].slice(margin).map(dateAsText)) : undefined;
      await reading.context.progress('Reading the sheet', next, rows.length);
    }
  }
  return { batches: batches() };
}
