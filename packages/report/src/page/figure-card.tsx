import { plot } from '@observablehq/plot';
import { createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Figure } from '../figures/figure.js';
import { standaloneSvg } from '../figures/standalone.js';
import { download } from './download.js';

/** Present while the file is being written: the document to draw in, for readers whose scripts are blocked. */
export const StaticDocument = createContext<Document | undefined>(undefined);

/** The width of a figure in a wide window, by the share of the page that its card takes. */
const STATIC_WIDTHS = { wide: 620, half: 500, narrow: 395 };

/** A figure with its words and a button that saves it. It is redrawn to fit its card. */
export function FigureCard({ figure, span }: { figure: Figure; span: keyof typeof STATIC_WIDTHS }): VNode {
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

  const drawn = staticDocument && plot({ ...figure.options(STATIC_WIDTHS[span]), document: staticDocument });
  const save = (): void =>
    download(`${figure.name}.svg`, 'image/svg+xml', [
      standaloneSvg([figure], document, { width: Math.max(width, STATIC_WIDTHS.half) }),
    ]);
  return (
    <figure class={`card ${span}`} data-figure={figure.name}>
      <div class="card-head">
        <h2>{figure.title}</h2>
        <button type="button" class="quiet control" aria-label={`Save SVG: ${figure.title}`} onClick={save}>
          Save SVG
        </button>
      </div>
      <div
        class="plot"
        role="img"
        aria-label={`Plot: ${figure.title}`}
        ref={frame}
        // Serialised from a DOM, which escapes all text.
        dangerouslySetInnerHTML={drawn && { __html: drawn.outerHTML }}
      />
      {figure.caption && <figcaption>{figure.caption}</figcaption>}
    </figure>
  );
}
