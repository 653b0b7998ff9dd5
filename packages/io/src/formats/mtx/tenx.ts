import { counted, quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { decodeText } from '../../bytes/decode.js';
import { gunzip } from '../../bytes/gzip.js';
import { atLeast, peek } from '../../bytes/peek.js';
import { isStored } from '../../bytes/random-access.js';
import { joinBytes, type Source, sourceChunks } from '../../bytes/source.js';
import { Reading } from '../../reading.js';
import { detach } from '../../rows/row.js';
import { lineRuns } from '../lines.js';
import { requireShape } from '../shape.js';
import { distinctNames } from '../typed-rows.js';
import type { MtxHeader } from './header.js';

/** The lines of a file beside the matrix. */
interface List {
  readonly name: string;
  readonly lines: readonly string[];
}

/** Which way round a matrix is, and the names of its individuals and features if they are known. */
export interface Margins {
  readonly inColumns: boolean;
  readonly ids?: readonly string[];
  readonly features?: readonly string[];
}

async function readList(source: Source, name: string, { options }: Reading): Promise<List> {
  const reading = new Reading({ name, signal: options.signal });
  const packed = await peek(sourceChunks(source, reading), atLeast(2));
  const [first, second] = joinBytes(packed.head);
  const bytes = await peek(
    first === 0x1f && second === 0x8b ? gunzip(packed.all, reading) : packed.all,
    atLeast(2),
  );
  const lines: string[] = [];
  for await (const run of lineRuns(decodeText(bytes.all, joinBytes(bytes.head), reading), reading)) {
    for (const line of run) if (line.trim() !== '') lines.push(detach(line));
    requireShape(lines.length, 0, reading);
  }
  return { name, lines };
}

/** Archives such as GEO put a sample's name in front of all three files: GSM1_matrix.mtx, GSM1_barcodes.tsv. */
function prefixOf(source: Source, { options }: Reading): string | undefined {
  const path = isStored(source) ? source.path : (options.name ?? '');
  const name = path.split(/[/\\]/).pop() as string;
  return /^(.*?)matrix\.mtx(?:\.gz)?$/i.exec(name)?.[1];
}

async function findList(
  stems: readonly string[],
  source: Source,
  reading: Reading,
): Promise<List | undefined> {
  const companion = reading.options.companion ?? (isStored(source) ? source.companion : undefined);
  const prefix = prefixOf(source, reading) ?? '';
  for (const name of stems.flatMap((stem) => [`${prefix}${stem}.tsv.gz`, `${prefix}${stem}.tsv`])) {
    const found = await companion?.(name);
    if (found) return readList(found, name, reading);
  }
  return undefined;
}

function misfit({ name, lines }: List, { rows, columns }: MtxHeader, reading: Reading): Error {
  return reading.error(
    'invalid-data',
    `the matrix has ${counted(rows, 'row')} and ${counted(columns, 'column')}, but ${quote(name)} beside it has ${counted(lines.length, 'line')}. Use the files of one sample, or move the matrix to a folder of its own.`,
  );
}

/** A line of features.tsv has an id, a symbol and a type. */
function featureNames({ name, lines }: List, reading: Reading): string[] {
  const cells = lines.map((line) => line.split('\t', 3).map((cell) => cell.trim()));
  const types = [...new Set(cells.map(([, , type]) => type ?? ''))];
  if (types.length > 1) {
    reading.warn(
      `the features are of several types (${quoteList(types)}), which may be on different scales. Choose among them with ${option('columns')} or ${option('exclude')}.`,
    );
  }
  reading.decide(`feature names from ${quote(name)}`);
  return distinctNames(
    cells.map(([id, symbol]) => symbol || id),
    reading,
  );
}

/** Looks beside a matrix for the barcodes and features that 10x Genomics writes, with a cell in each column. */
export async function findMargins(source: Source, header: MtxHeader, reading: Reading): Promise<Margins> {
  const { rows, columns } = header;
  const { transpose = false } = reading.options;
  const barcodes = await findList(['barcodes'], source, reading);
  if (!barcodes) {
    if (!transpose && !reading.wantsPairs && prefixOf(source, reading) !== undefined) {
      reading.warn(
        `no barcodes.tsv was found, so each of the ${counted(rows, 'row')} is an individual. If the cells are the ${counted(columns, 'column')}, as 10x Genomics writes them, give ${option('transpose', true)}.`,
      );
    }
    return { inColumns: transpose };
  }
  const inColumns = barcodes.lines.length === columns;
  if (!inColumns && (barcodes.lines.length !== rows || transpose)) throw misfit(barcodes, header, reading);
  reading.decide(`a cell in each ${inColumns ? 'column' : 'row'}, with ids from ${quote(barcodes.name)}`);
  const ids = barcodes.lines.map((line) => line.split('\t', 1)[0]);
  const features = reading.wantsPairs ? undefined : await findList(['features', 'genes'], source, reading);
  if (features && features.lines.length !== (inColumns ? rows : columns))
    throw misfit(features, header, reading);
  return { inColumns, ids, features: features && featureNames(features, reading) };
}
