import { type Column, createRandom, type Table } from '@clustercert/core';

/** The made-up rows' groups. Unequal sizes and a prime total leave a remainder in any blocked loop. */
export const GROUPS: readonly number[] = Array.from(
  { length: 43 },
  (_, row) => [0, 1, 0, 2, 1, 0, 2][row % 7],
);

const LEVELS = ['a', 'b', 'c'];

/** The last row repeats the first, for real data has duplicates. */
function withDuplicate<Cells extends Float64Array | Int32Array>(cells: Cells): Cells {
  cells[cells.length - 1] = cells[0];
  return cells;
}

/** Six amounts. Each group is high in two of them, and low or exactly 0 in the others. */
function numbers(): Column[] {
  const random = createRandom(1);
  return Array.from({ length: 6 }, (_, at) => {
    const draw = (group: number): number =>
      group === at % 3 ? 10 + random.uniform() : Math.max(0, random.uniform() - 0.2);
    return { kind: 'numeric', name: `x${at + 1}`, values: withDuplicate(Float64Array.from(GROUPS, draw)) };
  });
}

/** Eight categories. A row has its group's level in all but one at most. */
function categories(): Column[] {
  const random = createRandom(2);
  const odd = GROUPS.map(() => random.integer(12));
  return Array.from({ length: 8 }, (_, at) => {
    const draw = (group: number, row: number): number =>
      (group + at + (odd[row] === at ? 1 + random.integer(2) : 0)) % 3;
    const codes = withDuplicate(Int32Array.from(GROUPS, draw));
    return { kind: 'categorical', name: `c${at + 1}`, levels: [...LEVELS], codes };
  });
}

/** Rows in three groups that no reasonable method can miss. */
export function madeUpTable(kind: 'numeric' | 'categorical' | 'mixed'): Table {
  const columns = [...(kind === 'categorical' ? [] : numbers()), ...(kind === 'numeric' ? [] : categories())];
  return { size: GROUPS.length, columns };
}
