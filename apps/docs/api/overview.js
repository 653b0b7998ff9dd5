import { entryOf, namesOn, pages, sections } from './pages.js';

/** @import { Page } from './pages.js' */

/** @type {(page: Page) => string} */
const linkTo = ({ name, title }) => `[${title}](./${name}.md)`;

/** The reference's first page. */
export function overview() {
  const tables = Object.entries(sections).map(([heading, section]) =>
    [
      `## ${heading}\n`,
      '| Page | Contents |',
      '| --- | --- |',
      ...section.map((page) => `| ${linkTo(page)}<br>\`${entryOf(page)}\` | ${page.summary} |`),
    ].join('\n'),
  );
  return [
    '# API reference',
    'Most programs call [`assess`](./core.md#assess) with a [distance](./distances.md), a [partitioner](./partitioners.md) and a [scorer](./scorers.md). The [library guide](../library.md) is a short tour.',
    'The name under each page is its package, which you import as `@clustercert/NAME`. The tests run every example, and a comment that starts with `→` shows what is printed. Examples that read a file use the [sample data](../gallery/index.md#the-data).',
    ...tables,
  ].join('\n\n');
}

/**
 * The end of a package's first page: a list of the exports on its other pages. Each has its anchor here too,
 * so a link to `core.html#rowresult` arrives one click from `RowResult`.
 * @param {string} entry
 * @param {(page: string, name: string) => string} urlOf
 * @returns {string}
 */
export function otherPages(entry, urlOf) {
  const lines = pages
    .filter((page) => page.entry === entry && page.name !== entry)
    .map((page) => {
      const links = namesOn(page).map(
        (name) => `[${name}](./${urlOf(page.name, name)}){#${name.toLowerCase()}}`,
      );
      return `- **${page.title}:** ${links.join(', ')}`;
    });
  return lines.length === 0 ? '' : `\n## The rest of ${entry}\n\n${lines.join('\n')}\n`;
}
