// A panel holds rows in groups of four, interleaved: the four first cells, the four second cells, and so
// on. A cell is a float64 or 64 bits. One spare step of four cells ends each group.
//
// Every kernel has the same signature. It measures from the group at `rows` to each group from `columns`
// up to `end`, and writes four lines of distances at `out`, LINE bytes apart. `length` is the bytes in a
// group before its spare step, and `extra` means what the kernel says.

/** The bytes in one step: a cell of each of four rows. */
export const STEP: usize = 32;

/** The bytes in a line of output. Not a power of two, so that the four lines use different cache sets. */
export const LINE: usize = 4160;

/** Makes a group of the four rows that lie one after another at `rows`. */
export function interleave(rows: usize, length: usize, group: usize): void {
  const rowBytes = length / 4;
  for (const end = group + length; group < end; group += STEP, rows += 8) {
    store<u64>(group, load<u64>(rows));
    store<u64>(group, load<u64>(rows + rowBytes), 8);
    store<u64>(group, load<u64>(rows + 2 * rowBytes), 16);
    store<u64>(group, load<u64>(rows + 3 * rowBytes), 24);
  }
}
