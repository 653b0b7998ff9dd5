import {
  type AxisXOptions,
  type AxisYOptions,
  axisX,
  axisY,
  gridY,
  type Markish,
  text,
} from '@observablehq/plot';

const QUIET = { tickSize: 0, tickPadding: 7, fillOpacity: 0.75, labelArrow: false } as const;

/** An axis along the bottom, with its label centred under it. */
export function bottomAxis(label: string, options: AxisXOptions = {}): Markish {
  return axisX({
    ...QUIET,
    tickSize: 4,
    strokeOpacity: 0.4,
    label,
    labelAnchor: 'center',
    labelOffset: 38,
    ...options,
  });
}

/** An axis on the left with faint grid lines, and its label just above the frame, clear of the legend. */
export function leftAxis(label: string, options: Pick<AxisYOptions, 'ticks' | 'tickFormat'> = {}): Markish {
  const { ticks = 5 } = options;
  return [
    gridY({ ticks }),
    axisY({ ...QUIET, ...options, ticks, label: null }),
    text([label], { frameAnchor: 'top-left', dx: -46, dy: -23, fillOpacity: 0.75 }),
  ];
}

/** Labels whole numbers only, briefly: 5, 20k. */
export function countTick(count: number): string {
  if (!Number.isInteger(count)) return '';
  return count >= 1000 ? `${count / 1000}k` : String(count);
}

/** A tick format that keeps very large or very small values within the left margin. */
export function briefTicks(values: readonly number[]): string | undefined {
  const largest = Math.max(...values.map(Math.abs));
  if (largest >= 1000) return '~s';
  return largest > 0 && largest < 0.01 ? '~e' : undefined;
}
