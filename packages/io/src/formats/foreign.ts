import type { ClustercertError } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';

/** A format that is not read: what it is, and how to get one that is. A command in `repair` comes last, and reads data.EXT. */
export interface Foreign {
  readonly what: string;
  readonly repair: string;
}

const shell = (what: string, command: string): Foreign => ({ what, repair: `Convert it with: ${command}` });
const inR = (what: string, table: string): Foreign =>
  shell(what, `Rscript -e 'write.csv(${table}, "converted.csv")'`);
/** An object such as a dist cannot be written as it stands. */
const fromR = (what: string, object: string): Foreign =>
  inR(what, `if (is.data.frame(x <- ${object})) x else as.matrix(x)`);
const python = (what: string, code: string): Foreign => shell(what, `python -c "${code}"`);
const pandas = (what: string, table: string): Foreign =>
  python(what, `import pandas; pandas.${table}.to_csv('converted.csv')`);
const scanpy = (what: string, data: string): Foreign =>
  python(what, `import scanpy; scanpy.${data}.write_h5ad('converted.h5ad')`);
const duckdb = (what: string, file: string, query: string): Foreign =>
  shell(what, `duckdb ${file}-c "COPY (${query}) TO 'converted.parquet'"`);

const BIOM: Foreign = {
  what: 'a BIOM table',
  repair: `It has a sample in each column, so give ${option('transpose', true)} after converting it with: biom convert -i data.biom -o converted.tsv --to-tsv`,
};
const MUDATA = python(
  'a MuData file, with several modalities',
  "import mudata; mudata.read_h5mu('data.h5mu')['rna'].write_h5ad('converted.h5ad')",
);

/** By the first bytes of the file. */
const BY_START: readonly (readonly [RegExp, Foreign])[] = [
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are the formats' signatures
  [/^\s*\{.*"(?:format"\s*:\s*"Biological Observation Matrix|matrix_element_type")/s, BIOM],
  [
    /^(?:<stata_dta>|[\x68-\x73][\x01\x02]\x01\x00)/,
    inR('a Stata file', 'haven::as_factor(haven::read_dta("data.dta"))'),
  ],
  [/^[XB]\n(?:\0\0\0[\x02\x03]|[\x02\x03]\0\0\0)/, fromR('an R .rds file', 'readRDS("data.rds")')],
  [/^RD[XAB]\d\n[XAB]\n/, fromR('an R .RData file', 'get(load("data.RData")[1])')],
  [
    /^\xd0\xcf\x11\xe0\xa1/,
    shell('an old .xls workbook, or one with a password', 'soffice --convert-to xlsx data.xls'),
  ],
  [
    /^PK\x03\x04.{26}mimetype.*opendocument/s,
    shell('an OpenDocument file', 'soffice --convert-to xlsx data.ods'),
  ],
  [
    /^PK\x03\x04.{26}(?:format|data|indices|row)\.npy/s,
    python(
      'a .npz archive, perhaps of a sparse matrix',
      "import scipy.io, scipy.sparse; scipy.io.mmwrite('converted.mtx', scipy.sparse.load_npz('data.npz'))",
    ),
  ],
  [
    /^PK\x03\x04.{26}[ -~]{1,200}\.npy/s,
    { what: 'a NumPy .npz archive', repair: 'Read one of its .npy files, after: unzip data.npz' },
  ],
  [/^(?:ARROW1\0\0|FEA1\0)/, pandas('an Arrow or Feather file', "read_feather('data.arrow')")],
  [
    /^\xff{4}.{3}\0\x10\0\0\0/s,
    python(
      'an Arrow stream',
      "import pyarrow; pyarrow.ipc.open_stream('data.arrows').read_pandas().to_csv('converted.csv')",
    ),
  ],
  [/^\0{12}\xc2\xea\x81\x60/, inR('a SAS data set', 'haven::read_sas("data.sas7bdat")')],
  [/^HEADER RECORD\*{7}LIB/, inR('a SAS transport file', 'haven::read_xpt("data.xpt")')],
  [
    /^.{0,200}ASCII SPSS PORT FILE/s,
    inR('an SPSS portable file', 'haven::as_factor(haven::read_por("data.por"))'),
  ],
  [/^.{8}ENCRYPTEDSAV/s, { what: 'an SPSS file with a password', repair: 'Save it again without one.' }],
  [
    /^PARE[\x00-\x08\x0e-\x1f]/,
    { what: 'an encrypted Parquet file', repair: 'Save it again without encryption.' },
  ],
  [/^ORC[\x00-\x08\x0e-\x1f]/, pandas('an ORC file', "read_orc('data.orc')")],
  [/^Obj\x01/, duckdb('an Avro file', '', "FROM read_avro('data.avro')")],
  [/^.{8}DUCK.\0/s, duckdb('a DuckDB database', 'data.duckdb ', 'FROM my_table')],
  [
    /^SQLite format 3\0/,
    shell('an SQLite database', 'sqlite3 -header -csv data.db "SELECT * FROM my_table" > converted.csv'),
  ],
  [/^\x80(?:[\x02\x03]c|[\x04\x05]\x95)/, pandas('a Python pickle', "read_pickle('data.pkl')")],
  [
    /^MATLAB \d\.\d MAT-file/,
    shell('a MATLAB file', `matlab -batch "load('data.mat'); writematrix(X, 'converted.csv')"`),
  ],
  [
    /^CDF[\x01\x02\x05]/,
    python(
      'a NetCDF file',
      "import xarray; xarray.open_dataset('data.nc').to_dataframe().to_csv('converted.csv')",
    ),
  ],
  [/^FCS\d\.\d {4}/, inR('a flow cytometry FCS file', 'flowCore::exprs(flowCore::read.FCS("data.fcs"))')],
  [/^MuData \(format-version/, MUDATA],
  [/^BZh\d1AY/, { what: 'compressed with bzip2', repair: 'Unpack it with: bzip2 -dc data.bz2 > unpacked' }],
  [/^\xfd7zXZ/, { what: 'compressed with xz', repair: 'Unpack it with: xz -dc data.xz > unpacked' }],
  [/^\(\xb5\/\xfd/, { what: 'compressed with zstd', repair: 'Unpack it with: zstd -dc data.zst > unpacked' }],
  [/^.{257}ustar[\0 ]/s, { what: 'a tar archive', repair: 'Unpack it with: tar -xf data.tar' }],
  [/^%PDF-/, { what: 'a PDF document', repair: 'Save its table as CSV or .xlsx.' }],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|table)/i,
    { what: 'a web page or XML', repair: 'Check the download, or save its table as CSV or .xlsx.' },
  ],
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are the formats' signatures
];

/** Formats that are built on HDF5, by names at the top of the file. The first that fits is taken. */
const BY_MEMBERS: readonly (readonly [readonly string[], Foreign])[] = [
  [['observation', 'sample'], BIOM],
  [['mod'], MUDATA],
  [['matrix', 'col_attrs'], scanpy('a loom file', "read_loom('data.loom')")],
  [['matrix'], scanpy('a 10x Genomics .h5 file', "read_10x_h5('data.h5')")],
  [['assays'], shell('an h5Seurat file', `Rscript -e 'SeuratDisk::Convert("data.h5Seurat", dest = "h5ad")'`)],
];

const OTHER_HDF5 = python(
  'an HDF5 file other than .h5ad',
  "import h5py, numpy; numpy.save('converted.npy', h5py.File('data.h5')['my_dataset'])",
);

/** A command with the file's own name in place of data.EXT, unless a shell, R or Python might misread that name. */
export function withFileName(command: string, { options: { name = '' } }: Reading): string {
  if (!/^(?![- ])[\p{L}\p{M}\p{N} _./-]+\.\w+$/u.test(name) || /\bconverted\./.test(name)) return command;
  return command.replace(/([ '"])data\.\w+/g, (_, before) =>
    before === ' ' && name.includes(' ') ? ` "${name}"` : before + name,
  );
}

export function foreignError({ what, repair }: Foreign, reading: Reading): ClustercertError {
  return reading.error(
    'invalid-data',
    `the content is ${what}, which cannot be read. ${withFileName(repair, reading)}`,
  );
}

/** Refuses a format that is known by its first bytes, given as a character each. */
export function refuseForeign(start: string, reading: Reading): void {
  const foreign = BY_START.find(([pattern]) => pattern.test(start));
  if (foreign) throw foreignError(foreign[1], reading);
}

/** What an HDF5 file is, if it has these members and is not AnnData. */
export function foreignHdf5(members: readonly string[]): Foreign {
  return BY_MEMBERS.find(([names]) => names.every((name) => members.includes(name)))?.[1] ?? OTHER_HDF5;
}
