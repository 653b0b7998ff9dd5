import { option } from '@clustercert/core/internal';
import { decodeText } from '../bytes/decode.js';
import { atLeast, peek } from '../bytes/peek.js';
import { joinBytes, sourceChunks } from '../bytes/source.js';
import type { Input } from '../formats/input.js';
import type { Layout, Source } from '../options.js';
import type { Reading } from '../reading.js';
import { createGrid, type Grid, type RowSource } from '../rows/grid.js';
import { delimitedRows } from './delimited.js';

const HEAD_BYTES = 512;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are the formats' signatures
const BINARY_STARTS = {
  xlsx: /^PK\x03\x04/,
  npy: /^\x93NUMPY/,
  h5ad: /^\x89HDF/,
  // PAR1 is also a gene, and so may be the first name of a header.
  parquet: /^PAR1[\x00-\x08\x0e-\x1f]/,
  sav: /^\$FL[23]@/,
};
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are the formats' signatures

const FILE_LAYOUTS = [...Object.keys(BINARY_STARTS), 'delimited', 'json', 'mtx', 'arff'];

/** Plain text that starts in none of these ways is in no format that foreign.ts knows. */
const PERHAPS_FOREIGN = /[^\t\n\r -~]|^\s*[<%{]|^(?:HEADER RECORD|RDA)|SPSS PORT/;

/** ARFF files may open with pages of comments. */
const MOST_COMMENT_CHARACTERS = 2 ** 20;

function withoutComments(text: string): string {
  const start = text.search(/^[^\S\n]*[^\s%]/m);
  return start < 0 ? '' : text.slice(start);
}

/** The start of a text, which reaches past any comments at its top. */
async function peekText(
  chunks: AsyncIterator<string>,
): Promise<{ start: string; all: AsyncGenerator<string> }> {
  let start = '';
  const { all } = await peek(chunks, (latest) => {
    start += latest;
    return withoutComments(start).length >= HEAD_BYTES || start.length > MOST_COMMENT_CHARACTERS;
  });
  return { start, all };
}

function guessTextLayout(start: string): Layout {
  if (/^\s*(?:\[\s*(?:[[\]{"\d-]|null|true|false)|\{\s*["}])/.test(start)) return 'json';
  if (/^\s*%%MatrixMarket\s/i.test(start)) return 'mtx';
  return /^\s*@relation\s/i.test(withoutComments(start)) ? 'arff' : 'delimited';
}

/** Refuses an option that belongs to another format, and would be ignored in silence. */
function checkFit(layout: string | undefined, reading: Reading): void {
  const refuse = (fault: string, name: string): Error =>
    reading.error('invalid-option', `${fault}. Leave out ${option(name)}.`);
  if (layout !== 'xlsx' && reading.options.sheet !== undefined)
    throw refuse('there are no sheets, since it is not an .xlsx workbook', 'sheet');
  if (layout !== 'h5ad' && reading.options.matrix !== undefined)
    throw refuse('there is no choice of matrix, since it is not an .h5ad file', 'matrix');
}

async function recognise(packed: Input, reading: Reading): Promise<RowSource> {
  const bytes = await peek(packed.chunks, atLeast(HEAD_BYTES));
  const input = { ...packed, chunks: bytes.all };
  const head = joinBytes(bytes.head).subarray(0, HEAD_BYTES);
  const magic = String.fromCharCode(...head);
  if (magic.startsWith('\x1f\x8b') && !input.gzipped) {
    const { gunzip } = await import('../bytes/gzip.js');
    return recognise({ ...input, chunks: gunzip(input.chunks, reading), gzipped: true }, reading);
  }

  const given = FILE_LAYOUTS.find((name) => name === reading.options.layout);
  if (!given && PERHAPS_FOREIGN.test(magic))
    (await import('../formats/foreign.js')).refuseForeign(magic, reading);
  const layout = given ?? Object.entries(BINARY_STARTS).find(([, start]) => start.test(magic))?.[0];
  checkFit(layout, reading);
  // Each reader, with its libraries, is loaded only when its file arrives.
  if (layout === 'xlsx') return (await import('./workbook/workbook.js')).workbookRows(input.chunks, reading);
  if (layout === 'npy') return (await import('./npy.js')).npyRows(input.chunks, reading);
  if (layout === 'h5ad') return (await import('../formats/h5ad/h5ad.js')).h5adRows(input, reading);
  if (layout === 'parquet')
    return (await import('../formats/parquet/parquet.js')).parquetRows(input, reading);
  if (layout === 'sav') return (await import('../formats/sav/sav.js')).savRows(input, reading);

  const { start, all: text } = await peekText(decodeText(input.chunks, head, reading));
  const textLayout = layout ?? guessTextLayout(start);
  if (textLayout === 'json') return (await import('./json.js')).jsonRows(text, reading);
  if (textLayout === 'mtx')
    return (await import('../formats/mtx/mtx.js')).mtxRows(text, input.source, reading);
  if (textLayout === 'arff') return (await import('../formats/arff/arff.js')).arffRows(text, reading);
  if (!reading.wantsPairs) return delimitedRows(text, reading);
  return delimitedRows((await import('../matrix/strict-names.js')).quoteStrictNames(text, reading), reading);
}

/** The one way in: unpacks, recognises and decodes a source, hands its rows to `use`, and closes it. */
export async function withGrid<Result>(
  given: Source,
  reading: Reading,
  use: (grid: Grid) => Promise<Result>,
): Promise<Result> {
  const source = typeof given === 'function' && !('seek' in given) ? await given() : given;
  const chunks = sourceChunks(source, reading);
  const releases: (() => void)[] = [];
  const input = { chunks, source, gzipped: false, defer: (release: () => void) => releases.unshift(release) };
  try {
    return await use(await createGrid(await recognise(input, reading), reading));
  } finally {
    // Not awaited: a source that has stalled must not hold back an error.
    chunks.return(undefined).catch(() => undefined);
    for (const release of releases) release();
  }
}
