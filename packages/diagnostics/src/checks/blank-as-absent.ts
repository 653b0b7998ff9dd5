import { columnsThat, namesOf } from '../phrases.js';
import type { Check } from '../subject.js';
import { isNumeric, varies } from '../summary.js';

/** With fewer blanks than this, a column with one value is a constant with a few gaps. */
const FEWEST_BLANKS = 0.15;

/** Tick boxes, in which a blank means "not ticked" but is read as "unknown". */
export const blankAsAbsent: Check = {
  code: 'blank-as-absent',
  find({ size, features, options: { missing } }) {
    if (missing === 'zero') return undefined;
    const gapped = features.filter((one) => one.present < size && (missing !== 'level' || isNumeric(one)));
    // A blank that became 0 would not differ from the zeros beside it.
    const ticks = gapped.filter(
      (one) => one.present > 0 && !varies(one) && !(isNumeric(one) && one.least === 0),
    );
    if (!ticks.some(({ present }) => size - present >= Math.max(2, FEWEST_BLANKS * size))) return undefined;
    const columns = namesOf(ticks);
    const measured = namesOf(gapped.filter((one) => isNumeric(one) && varies(one)));
    const asLevel = measured.length > 0 && !ticks.some(isNumeric);
    const caution =
      measured.length > 0 && !asLevel
        ? ` ${columnsThat(measured, 'has', 'have')} blanks too, which would also become 0.`
        : '';
    return {
      columns,
      evidence: `${columnsThat(columns, 'holds', 'each hold')} one value and blanks. A blank is read as unknown, so such a column can never tell two rows apart.${caution}`,
      advice: 'If a blank means "not ticked", use',
      repair: { missing: asLevel ? 'level' : 'zero' },
    };
  },
};
