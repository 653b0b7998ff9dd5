import type { ClustercertError } from '@clustercert/core';
import type { Reading } from '../../reading.js';

export function damagedWorkbook(reading: Reading): ClustercertError {
  return reading.error(
    'invalid-data',
    'the workbook is damaged or cut short. Save it again as .xlsx, or as CSV.',
  );
}

export function oversizedWorkbook(fault: string, reading: Reading): ClustercertError {
  return reading.error('too-large', `${fault}. Save the sheet as CSV.`);
}
