import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { toSvg } from '@clustercert/report';
import type { MarkdownRenderer } from 'vitepress';
import { allFigures } from '../src/figures/catalog.js';

/** Plot widths that fill the column of text on a desktop and on a phone, so that the type keeps its size. */
const WIDE = 600;
const NARROW = 330;

const narrowName = (file: string): string => file.replace(/\.svg$/, '.narrow.svg');

/** Draws each figure at both widths. An SVG follows the colour scheme of the page that shows it. */
export async function drawFigures(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder);
  for (const [name, figure] of Object.entries(await allFigures())) {
    const file = join(folder, `${name}.svg`);
    await writeFile(file, await toSvg(figure, { width: WIDE, theme: 'auto' }));
    await writeFile(narrowName(file), await toSvg(figure, { width: NARROW, theme: 'auto' }));
  }
}

/** Gives a Markdown image from the folder of figures its narrow drawing on a phone. */
export function responsiveFigures({ renderer: { rules } }: MarkdownRenderer): void {
  const { image } = rules;
  rules.image = (tokens, at, ...rest) => {
    const html = image?.(tokens, at, ...rest) ?? '';
    const source = tokens[at].attrGet('src') ?? '';
    if (!/\/figures\/[\w-]+\.svg$/.test(source)) return html;
    return `<picture class="figure"><source media="(max-width: 560px)" srcset="${narrowName(source)}">${html}</picture>`;
  };
}
