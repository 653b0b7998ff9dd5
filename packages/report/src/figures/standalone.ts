import { plot } from '@observablehq/plot';
import type { Figure } from './figure.js';
import { FONT, textWidth } from './legend.js';
import { PAPER } from './palette.js';

/** How `toSvg` draws. */
export interface SvgOptions {
  /** The width of each plot in pixels. Default 640. */
  readonly width?: number;
  /** `auto` follows the viewer's light or dark setting. The background is always filled in. Default `light`. */
  readonly theme?: 'light' | 'dark' | 'auto';
}

const NAMESPACE = 'http://www.w3.org/2000/svg';
const PADDING = 20;
const TITLE_HEIGHT = 28;
const LINE_HEIGHT = 17;
const DARK = `svg{color:#e6e9ee}[fill="${PAPER}"]{fill:#161b22}[stroke="${PAPER}"]{stroke:#161b22}`;
const THEME_STYLES = { light: '', dark: DARK, auto: `@media (prefers-color-scheme:dark){${DARK}}` };

function wrap(sentences: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentences.split(' ').filter(Boolean)) {
    if (lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`) <= width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Figures one above another as the text of an SVG file, each with its title, legend and caption. */
export function standaloneSvg(figures: readonly Figure[], document: Document, options: SvgOptions): string {
  const { width = 640, theme = 'light' } = options;
  const create = (name: string, attributes: Record<string, string | number>, content = ''): Element => {
    const element = document.createElementNS(NAMESPACE, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = content;
    return element;
  };
  const parts: Element[] = [];
  let top = PADDING;
  for (const figure of figures) {
    const drawing = plot({ ...figure.options(width), document });
    // Plot's style sheet is written for a page; plain attributes also work in drawing programs.
    drawing.querySelector('style')?.remove();
    for (const name of ['class', 'style', 'font-family', 'font-size']) drawing.removeAttribute(name);
    drawing.setAttribute('overflow', 'visible');
    const group = create('g', { transform: `translate(${PADDING},${top + TITLE_HEIGHT})` });
    group.append(drawing);
    parts.push(
      create('text', { x: PADDING, y: top + 14, 'font-size': 16, 'font-weight': 600 }, figure.title),
      group,
    );
    top += TITLE_HEIGHT + Number(drawing.getAttribute('height'));
    for (const line of wrap(figure.caption, width)) {
      top += LINE_HEIGHT;
      parts.push(create('text', { x: PADDING, y: top, 'fill-opacity': 0.7 }, line));
    }
    top += PADDING;
  }
  const size = { width: width + 2 * PADDING, height: top };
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
    ...parts,
  );
  return `${svg.outerHTML}\n`;
}
