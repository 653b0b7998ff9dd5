/** Six of Okabe and Ito's colour-blind-safe colours, then a violet and an olive. All show on white and on black. */
const COLORS = ['#1f7fc1', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#7f5fd0', '#999933'];
const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'star'] as const;

export type Shape = (typeof SHAPES)[number];

export const INK = 'currentColor';
/** The background. Dark themes restyle whatever is filled or stroked with exactly this value. */
export const PAPER = '#ffffff';
export const NEUTRAL = '#8b97a5';

/** The colour of a cluster or series by its position. −1 stands for none. */
export function colorOf(position: number): string {
  return position < 0 ? NEUTRAL : COLORS[position % COLORS.length];
}

/** With eight colours and five shapes, the first forty pairs all differ. */
export function shapeOf(position: number): Shape {
  return position < 0 ? 'circle' : SHAPES[position % SHAPES.length];
}

/** Methods take the colours from the far end, so that they are not read as the first few clusters. */
export function methodPosition(method: number): number {
  return [5, 6, 7, 4, 3, 2, 1, 0][method % COLORS.length] + method - (method % COLORS.length);
}
