/** The most that the readers take. docs/input.md states these. */
export const LIMITS = {
  rows: 10_000_000,
  columns: 500_000,
  /** Characters in one line, or in one quoted record. */
  line: 32_000_000,
  /** Bytes of text, after any decompression. */
  bytes: 50e9,
  /** Memory for the distinct text of a table. Unlike numbers, it lives on the JavaScript heap. */
  text: 1.5e9,
  /** A gzip file may grow this many times over, once it is past `freelyUnpacked` bytes. */
  expansion: 500,
  freelyUnpacked: 128e6,
  /** A sparse or compressed table may have this many cells for each byte, once it is past `freelyUnpacked`. */
  cellsPerByte: 1000,
  /** Bytes of a workbook's file, which is held whole. */
  workbook: 400e6,
  /** Bytes of the parts of a workbook that are read. They pass through in pieces. */
  workbookUnpacked: 2e9,
  /** The rectangle from A1 to a sheet's last cell. */
  sheetCells: 20_000_000,
} as const;
