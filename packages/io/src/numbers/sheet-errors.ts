import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';

const SHEET_ERROR = /^#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|UNCALCULATED|#{2,})$/;

/** Whether a cell is a spreadsheet's error, or the mark of a formula that has no stored result. */
export function isSheetError(cell: string): boolean {
  return cell[0] === '#' && SHEET_ERROR.test(cell);
}

/** What such a cell is, and its repair, to follow "column A has". */
export function sheetFault(cell: string): string {
  return cell === '#UNCALCULATED'
    ? `a formula that was never calculated (${cell}). Open the workbook in a spreadsheet program, recalculate it and save it.`
    : `${quote(cell)}, which is a spreadsheet error. Fix it and save the sheet again, or count it as missing with ${option('na', ['NA', cell])}.`;
}
