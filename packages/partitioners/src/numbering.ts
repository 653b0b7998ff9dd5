/** Renumbers labels below `bound` in place, by first appearance as R does. Returns the old label of each new one. */
export function renumber(labels: Int32Array, bound: number): number[] {
  const newLabels = new Int32Array(bound).fill(-1);
  const oldLabels: number[] = [];
  for (let row = 0; row < labels.length; row++) {
    const old = labels[row];
    if (newLabels[old] < 0) newLabels[old] = oldLabels.push(old) - 1;
    labels[row] = newLabels[old];
  }
  return oldLabels;
}
