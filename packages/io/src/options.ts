import type { Distances, RunOptions, Table } from '@clustercert/core';
import type { Source } from './bytes/source.js';

export type { Source };

/** What a file can hold. */
export const INPUTS = ['table', 'distances', 'similarities', 'allocations'] as const;

/** How a file can be laid out. The last four are for distances and similarities. */
export const LAYOUTS = [
  'delimited',
  'xlsx',
  'json',
  'npy',
  'h5ad',
  'parquet',
  'sav',
  'arff',
  'mtx',
  'square',
  'condensed',
  'phylip',
  'pairs',
] as const;

/** One of `INPUTS`. */
export type InputKind = (typeof INPUTS)[number];

/** One of `LAYOUTS`. */
export type Layout = (typeof LAYOUTS)[number];

/** Overrides for what is otherwise guessed. Each is named as its command-line flag is. */
export interface FormatOptions extends RunOptions {
  /** The file's name, for messages. */
  readonly name?: string;
  readonly layout?: Layout;
  /** A label of the WHATWG Encoding Standard, such as `utf-16le` or `windows-1250`. */
  readonly encoding?: string;
  /** One character, or `tab`, `space`, `comma` or `semicolon`. A space stands for any run of blanks. */
  readonly delimiter?: string;
  /** The decimal mark, `.` or `,`. The other then separates thousands. */
  readonly decimal?: string;
  /** Whether the first row names the columns. */
  readonly header?: boolean;
  /** How many rows the header takes. The first gives the names. 1 keeps a row that looks like units as data. */
  readonly headerRows?: number;
  /** How many lines stand above the table, blank ones included. */
  readonly skipRows?: number;
  /** How many rows at the end, blank ones aside, are not data. 0 keeps a row that looks like totals. */
  readonly skipFooter?: number;
  /** A workbook's sheet, by name or by position from 1. Default: the first visible one with data. */
  readonly sheet?: string | number;
  /** Which matrix of an .h5ad file: `X`, `X_pca`, or a layer. Default: `X_pca` if there is one, else `X`. */
  readonly matrix?: string;
  /** Opens a file in the input's folder, such as 10x's `barcodes.tsv.gz`. Undefined if there is none. */
  readonly companion?: (name: string) => Source | undefined | Promise<Source | undefined>;
  /** What marks a missing cell, in place of the usual marks. `bmi=99` holds for one column. A blank always is one. */
  readonly na?: readonly string[];
  /** Keep apart categories and labels that differ only in case, Unicode form or width, or as 1 and 1.0 do. */
  readonly exactText?: boolean;
  /** The column of ids, or false for none. */
  readonly id?: string | false;
}

/** How the text of one column became values. */
export interface ColumnChoice {
  readonly column: string;
  /** The currency sign or unit that was dropped. */
  readonly unit?: string;
  /** The answers that became the ranks 1, 2 and so on. */
  readonly ranks?: readonly string[];
  /** The spellings to use for its categories. */
  readonly levels?: readonly string[];
}

/**
 * What a file holds, and the roles of its columns. Columns of a file with no header are V1, V2 and so on.
 * A list of columns may hold ranges (`PC1:PC20`) and patterns (`gene_*`).
 */
export interface ReadOptions extends FormatOptions {
  /** Default: a table, though one that looks like a matrix of distances is then refused. */
  readonly input?: InputKind;
  /** The file's size in bytes, for progress. */
  readonly size?: number;
  /** The features, in this order. Default: every column that has no other role. */
  readonly columns?: readonly string[];
  readonly exclude?: readonly string[];
  /** Columns whose text is kept as categories, whatever it looks like. */
  readonly categorical?: readonly string[];
  /** Columns that must be numbers. */
  readonly numeric?: readonly string[];
  /** The column that holds a partition made elsewhere. */
  readonly labels?: string;
  /** The column that holds the true groups. */
  readonly truth?: string;
  /** Columns that a method names, such as an outcome. They stay in the table whatever their other roles. */
  readonly auxiliary?: readonly string[];
  /** Columns to carry into the output as they were written. This neither gives nor takes any other role. */
  readonly keep?: readonly string[];
  /** The column that says how many identical rows each row stands for. */
  readonly counts?: string;
  /** The column of sampling weights. */
  readonly weights?: string;
  /** The file has an individual in each column. */
  readonly transpose?: boolean;
  /** The file is long. These are its column of variables' names and its column of their values. */
  readonly pivot?: readonly string[];
  /** Answers from lowest to highest, or several such scales. A column that holds only them becomes ranks from 1. */
  readonly ordered?: readonly string[] | readonly (readonly string[])[];
  /** As `assess` will be given it. With `zero`, columns and rows that are all blank are kept. */
  readonly missing?: 'skip' | 'level' | 'zero';
  /** Collect `Dataset.keys`, for a file of labels to be joined on. */
  readonly keys?: boolean;
  /** The `choices` of an earlier dataset, to read new rows in the same units, ranks and spellings. */
  readonly choices?: readonly ColumnChoice[];
}

/** What a reader settled for itself. */
export interface Notes {
  /** Short phrases for a summary, such as `ids from column "name"`. */
  readonly decisions: string[];
  readonly warnings: string[];
}

/** A map of the rows that came with the file, such as a UMAP. */
export interface Embedding {
  readonly name: string;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A text in a column that marks a missing cell, or that usually would. */
export interface MissingMark {
  /** A feature, or the column of labels or true groups. */
  readonly column: string;
  readonly mark: string;
  /** How many cells hold it. */
  readonly count: number;
  /** False if it was kept as text, because `na` replaced the usual marks. */
  readonly missing: boolean;
}

/** A column as it was written, with a cell for each row. */
export interface TextColumn {
  readonly name: string;
  readonly cells: readonly string[];
}

/** A file, ready for `assess`. */
export interface Dataset extends Notes {
  readonly input: InputKind;
  /** Allocations give a row for each individual, with the columns sweep1, sweep2 and so on. */
  readonly data: Table | Distances;
  /** Null where the cell is missing. */
  readonly labels?: (string | null)[];
  readonly truth?: (string | null)[];
  /** The columns of the labels and of the true groups, as the header spells them. */
  readonly labelsColumn?: string;
  readonly truthColumn?: string;
  readonly counts?: Float64Array;
  readonly weights?: Float64Array;
  /** The columns named in `keep`. */
  readonly kept?: readonly TextColumn[];
  /** With `keys`, the columns other than the ids that may tell the rows apart, alone or together. */
  readonly keys?: readonly TextColumn[];
  /** The columns whose text became numbers. */
  readonly choices?: readonly ColumnChoice[];
  /** The name of the column that gave the ids, as the header has it: '' for a blank corner. */
  readonly idColumn?: string;
  /** The missing marks that were found in the features, labels and true groups. Blank cells are not listed. */
  readonly marks?: readonly MissingMark[];
  readonly embedding?: Embedding;
}

/** Which individuals a file of labels must cover. */
export interface LabelOptions extends FormatOptions {
  /** How many individuals the data has. */
  readonly size: number;
  /** The data's ids. Without them, ids count from "1". */
  readonly ids?: readonly string[];
  /** The column that holds the labels. */
  readonly column?: string;
  /** Whether a file with ids may leave individuals out, as one of true groups may. They get null. */
  readonly partial?: boolean;
  /** As `assess` will be given it. With `skip`, individuals that the file leaves out get null. */
  readonly missing?: ReadOptions['missing'];
  /** The data, so that a column that both files have can join them. Read it with `keys`. */
  readonly dataset?: Pick<Dataset, 'data' | 'idColumn' | 'keys'>;
}

/** Labels in the data's order, with null for a missing one. */
export interface Labels extends Notes {
  readonly labels: (string | null)[];
  readonly marks?: readonly MissingMark[];
}

/** One column of a table, as it would be read. */
export interface ColumnDescription {
  readonly name: string;
  /** `mixed` is numbers among text, or numbers with units; `text` is free text or names. */
  readonly kind: 'numeric' | 'categorical' | 'date' | 'text' | 'mixed' | 'empty';
  readonly role: 'feature' | 'id' | 'labels' | 'truth' | 'counts' | 'weights' | 'excluded';
  /** Why it cannot be a feature as it stands. Its role is then `excluded`. */
  readonly problem?: string;
}

/** A table's columns, for choosing their roles. */
export interface TableDescription extends Notes {
  /** The number of rows. */
  readonly size: number;
  readonly columns: ColumnDescription[];
  /** For an .h5ad file, the names that the `matrix` option may take. */
  readonly matrices?: readonly string[];
}
