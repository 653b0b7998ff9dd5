import type { PlotOptions } from '@observablehq/plot';

/** A plot with its words. Save it with `toSvg`, or draw it with `Plot.plot(figure.options(width))`. */
export interface Figure {
  /** A short name, fit for a file. */
  readonly name: string;
  readonly title: string;
  /** How to read it, and anything that was left out. */
  readonly caption: string;
  /** Observable Plot's options for a width in pixels. The legend is among the marks. */
  options(width: number): PlotOptions;
}
