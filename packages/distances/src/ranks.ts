import { columnSorter } from './sums/sort.js';

/** A function that replaces `length` values by their ranks, from 1. Tied values share their mean rank. */
export function ranker(length: number): (cells: Float64Array) => void {
  const sort = columnSorter(length);
  return (cells) => {
    // The sorter takes the range of its values, which halving keeps finite.
    const { values, rows: places } = sort(cells.map((cell) => cell / 2));
    for (let start = 0, end = 1; start < length; start = end++) {
      while (end < length && values[end] === values[start]) end++;
      for (let at = start; at < end; at++) cells[places[at]] = (start + end + 1) / 2;
    }
  };
}
