import { plot } from '@observablehq/plot';
import type { Figure } from './figure.js';
import { FONT } from './legend.js';
import { wrap } from './lines.js';
import { PAPER } from './palette.js';

/** How `toSvg` draws. */
export interface SvgOptions {
  /** The width of each plot in pixels. Default 640. */
  readonly width?: number;
  /** The height of each plot, legend included. Default: the figure's own. */
  readonly height?: number;
  /** `auto` follows the viewer's light or dark setting. The background is always filled in. Default `light`. */
  readonly theme?: 'light' | 'dark' | 'auto';
}

const NAMESPACE = 'http://www.w3.org/2000/svg';
const PADDING = 20;
const TITLE_HEIGHT = 28;
const CAPTION_GAP = 8;
const LINE_HEIGHT = 17;
const DARK = `svg{color:#e6e9ee}[fill="${PAPER}"]{fill:#161b22}[stroke="${PAPER}"]{stroke:#161b22}`;
const THEME_STYLES = { light: '', dark: DARK, auto: `@media (prefers-color-scheme:dark){${DARK}}` };

/** Figures side by side as the text of an SVG file, each with its title, legend and caption. */
export function standaloneSvg(figures: readonly Figure[], document: Document, options: SvgOptions): string {
  const { width = 640, height, theme = 'light' } = options;
  const create = (name: string, attributes: Record<string, string | number>, content = ''): Element => {
    const element = document.createElementNS(NAMESPACE, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = content;
    return element;
  };
  let tallest = 0;
  const panels = figures.map((figure, at) => {
    const drawing = plot({ ...figure.options(width), ...(height && { height }), document });
    // Plot's style sheet is written for a page; plain attributes also work in drawing programs.
    drawing.querySelector('style')?.remove();
    for (const name of ['class', 'style', 'font-family', 'font-size']) drawing.removeAttribute(name);
    drawing.setAttribute('overflow', 'visible');
    drawing.setAttribute('y', String(TITLE_HEIGHT));
    const foot = TITLE_HEIGHT + Number(drawing.getAttribute('height')) + CAPTION_GAP;
    const lines = wrap(figure.caption, width + PADDING);
    tallest = Math.max(tallest, foot + lines.length * LINE_HEIGHT);
    const panel = create('g', { transform: `translate(${PADDING + at * (width + 2 * PADDING)},${PADDING})` });
    panel.append(
      create('text', { y: 14, 'font-size': 16, 'font-weight': 600 }, figure.title),
      drawing,
      ...lines.map((line, row) =>
        create('text', { y: foot + (row + 1) * LINE_HEIGHT, 'fill-opacity': 0.7 }, line),
      ),
    );
    return panel;
  });
  const size = { width: figures.length * (width + 2 * PADDING), height: tallest + 2 * PADDING };
  const svg = create('svg', {
    xmlns: NAMESPACE,
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: 'img',
    color: '#1c2430',
    fill: 'currentColor',
    'font-family': FONT.replaceAll('"', "'"),
    'font-size': 12,
  });
  svg.append(
    create('desc', {}, figures.map(({ title }) => title).join('. ')),
    create('style', {}, THEME_STYLES[theme]),
    create('rect', { ...size, rx: 10, fill: PAPER }),
    ...panels,
  );
  return `${svg.outerHTML}\n`;
}
