import { rowId } from '@clustercert/core';
import { strToU8, zipSync } from 'fflate';
import { readData } from '../src/index.js';

export const bytes = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export const read = (content, options = {}) => readData(bytes(content), { name: 'data.csv', ...options });

export const lines = (count, write) => Array.from({ length: count }, (_, row) => `${write(row)}\n`).join('');

/** The content as a stream of chunks of one size. */
export async function* inPieces(content, size) {
  const whole = bytes(content);
  for (let start = 0; start < whole.length; start += size) yield whole.subarray(start, start + size);
}

/** A table's cells by column name, with null for a missing one. */
export function columnsOf({ data }) {
  const cells = (column) =>
    column.kind === 'numeric'
      ? Array.from(column.values, (value) => (Number.isNaN(value) ? null : value))
      : Array.from(column.codes, (code) => column.levels[code] ?? null);
  return Object.fromEntries(data.columns.map((column) => [column.name, cells(column)]));
}

export const readColumns = async (content, options = {}) => columnsOf(await read(content, options));

export const idsOf = ({ data }) => Array.from({ length: data.size }, (_, row) => rowId(data, row));

/** A .npy file. `body` is the values' bytes. */
export function npy(descr, shape, body, { fortran = false, version = 1 } = {}) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')},), }\n`;
  const length = [header.length, 0, ...(version > 1 ? [0, 0] : [])];
  return Buffer.concat([
    Buffer.from('\x93NUMPY', 'latin1'),
    Buffer.from([version, 0, ...length]),
    Buffer.from(header),
    Buffer.from(body.buffer, body.byteOffset, body.byteLength),
  ]);
}

function sheetXml(rows) {
  const cell = (value, column, row) => {
    const address = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (value === null) return '';
    if (value.xml) return `<c r="${value.address ?? address}"${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

/** A workbook from rows by sheet name. A cell `{ xml }` gives the rest of its element; style 1 is a date. */
export function workbook(sheets, level = 6) {
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(names.map((name, at) => [`xl/worksheets/sheet${at}.xml`, sheetXml(sheets[name])])),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
  return zipSync(files, { level, mtime: '2020-06-01' });
}
