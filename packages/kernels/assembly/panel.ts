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
