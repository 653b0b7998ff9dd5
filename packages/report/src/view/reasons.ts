import type { Reason } from '@clustercert/core';
import type { ExplanationView } from './explanation.js';

/** A row's reasons, and the position of the cluster that they pull it towards. Undefined if none were kept. */
export function reasonsOf(
  { reasons, columns }: ExplanationView,
  position: number,
): { towards: number; reasons: Reason[] } | undefined {
  if (!reasons[position]) return undefined;
  const [towards, ...pulls] = reasons[position];
  return { towards, reasons: pulls.map(([at, percent]) => ({ column: columns[at], share: percent / 100 })) };
}
