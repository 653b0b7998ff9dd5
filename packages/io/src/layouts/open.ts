import { decodeText } from '../bytes/decode.js';
import { gunzip } from '../bytes/gzip.js';
import { atLeast, peek } from '../bytes/peek.js';
import { joinBytes, sourceChunks } from '../bytes/source.js';
import type { Source } from '../options.js';
import type { Reading } from '../reading.js';
import { createGrid, type Grid, type RowSource } from '../rows/grid.js';
import { delimitedRows } from './delimited.js';

const HEAD_BYTES = 512;

/** Formats that people have and that are not read, by their first bytes. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf.\xe0\xa1/, 'an old .xls workbook, or one with a password'],
  [/^(?:PAR1[^ -~]|ARROW1)/, 'a Parquet or Arrow file'],
  [/^\x89HDF/, 'an HDF5 file'],
  [/^(?:RD[XA]\d\n|X\n\0)/, 'an R data file'],
  [/^(?:\$FL[23]@|<stata_dta>)/, 'an SPSS or Stata file'],
  [/^(?:BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/, 'compressed with bzip2, xz or zstd'],
  [/^%PDF-/, 'a PDF document'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|table)/i, 'a web page or XML'],
];

async function recognise(
  chunks: AsyncIterator<Uint8Array>,
  reading: Reading,
  unpacked = false,
): Promise<RowSource> {
  const bytes = await peek(chunks, atLeast(HEAD_BYTES));
  const head = joinBytes(bytes.head).subarray(0, HEAD_BYTES);
  const magic = String.fromCharCode(...head);
  if (magic.startsWith('\x1f\x8b') && !unpacked) return recognise(gunzip(bytes.all, reading), reading, true);
  const given = reading.options.layout;
  const is = (layout: string, looksSo: boolean): boolean =>
    given === layout || (looksSo && !['delimited', 'xlsx', 'json', 'npy'].includes(given ?? ''));
  if (is('xlsx', magic.startsWith('PK\x03\x04')))
    return (await import('./workbook/workbook.js')).workbookRows(bytes.all, reading);
  if (reading.options.sheet !== undefined) {
    throw reading.error(
      'invalid-option',
      'there are no sheets, since it is not an .xlsx workbook. Leave out --sheet.',
    );
  }
  if (is('npy', magic.startsWith('\x93NUMPY'))) return (await import('./npy.js')).npyRows(bytes.all, reading);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(magic));
  if (foreign && given === undefined) {
    throw reading.error(
      'invalid-data',
      `the content is ${foreign[1]}, which cannot be read. Save it as CSV or .xlsx.`,
    );
  }
  const text = await peek(decodeText(bytes.all, head, reading), atLeast(HEAD_BYTES));
  const json = /^\s*(?:\[\s*(?:[[\]{"\d-]|null|true|false)|\{\s*["}])/.test(text.head.join(''));
  if (is('json', json)) return (await import('./json.js')).jsonRows(text.all, reading);
  return delimitedRows(text.all, reading);
}

/** The one way in: unpacks, recognises and decodes a source, hands its rows to `use`, and closes it. */
export async function withGrid<Result>(
  source: Source,
  reading: Reading,
  use: (grid: Grid) => Promise<Result>,
): Promise<Result> {
  const chunks = sourceChunks(source, reading);
  try {
    return await use(await createGrid(await recognise(chunks, reading), reading));
  } finally {
    // Not awaited: a source that has stalled must not hold back an error.
    chunks.return(undefined).catch(() => undefined);
  }
}
