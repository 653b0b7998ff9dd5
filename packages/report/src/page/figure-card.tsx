import { type Plot, plot } from '@observablehq/plot';
import { createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Figure } from '../figures/figure.js';
import { standaloneSvg } from '../figures/standalone.js';
import { download } from './download.js';

/** Present while the file is being written: the document to draw in, for readers whose scripts are blocked. */
export const StaticDocument = createContext<Document | undefined>(undefined);

/** The width of a figure in a wide window, by the share of the page that its card takes. */
const STATIC_WIDTHS = { full: 1070, wide: 620, half: 500, quarter: 230 };

interface DrawingProps {
  readonly figure: Figure;
  readonly staticWidth?: number;
  /** Called on a click, with a function that gives a point's distance from it in pixels. */
  onPick?(distanceTo: (x: number, y: number) => number): void;
}

/** A figure's plot, redrawn to fit its place. */
export function Drawing({ figure, staticWidth = STATIC_WIDTHS.half, onPick }: DrawingProps): VNode {
  const staticDocument = useContext(StaticDocument);
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    const measure = (): void => setWidth(element.clientWidth);
    // Redrawing changes the frame's height, which must not happen while sizes are being reported.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) frame.current?.replaceChildren(plot(figure.options(width)));
  }, [figure, width]);

  const drawn = staticDocument && plot({ ...figure.options(staticWidth), document: staticDocument });
  // Plot's own pointer finds its point a frame late, which misses a quick tap.
  const pick = ({ clientX, clientY }: MouseEvent): void => {
    const svg = frame.current?.firstChild as SVGSVGElement & Plot;
    const { left, top } = svg.getBoundingClientRect();
    onPick?.((x, y) =>
      Math.hypot(left + svg.scale('x')?.apply(x) - clientX, top + svg.scale('y')?.apply(y) - clientY),
    );
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the table and the buttons beside the map select rows by keyboard
    <div
      class={onPick ? 'plot pickable' : 'plot'}
      role="img"
      aria-label={`Plot: ${figure.title}`}
      ref={frame}
      onClick={pick}
      // Serialised from a DOM, which escapes all text.
      dangerouslySetInnerHTML={drawn && { __html: drawn.outerHTML }}
    />
  );
}

/** A figure with its words and a button that saves it. */
export function FigureCard(props: DrawingProps & { span: keyof typeof STATIC_WIDTHS }): VNode {
  const { figure, span, onPick } = props;
  const save = (): void =>
    download(`${figure.name}.svg`, 'image/svg+xml', [
      standaloneSvg([figure], document, { width: Math.max(STATIC_WIDTHS[span], STATIC_WIDTHS.half) }),
    ]);
  return (
    <figure class={`card ${span}`} data-figure={figure.name}>
      <div class="card-head">
        <h2>{figure.title}</h2>
        <button type="button" class="quiet control" aria-label={`Save SVG: ${figure.title}`} onClick={save}>
          Save SVG
        </button>
      </div>
      <Drawing figure={figure} staticWidth={STATIC_WIDTHS[span]} onPick={onPick} />
      {figure.caption && <figcaption>{figure.caption}</figcaption>}
    </figure>
  );
}
