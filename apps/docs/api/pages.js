import { CORE_HELPERS, corePages } from './core-pages.js';
import { analysisPages, authorPages, filePages, methodPages } from './package-pages.js';

/**
 * @typedef {object} Page One page of the reference.
 * @property {string} name Its file, less the extension.
 * @property {string} [entry] What users import, less the scope. Default: the page's name.
 * @property {string} title
 * @property {string} summary A sentence of Markdown.
 * @property {Record<string, string>} groups Under each heading, the names of its exports in reading order.
 */

/** The pages, under the headings of the overview and the sidebar. */
export const sections = {
  Core: corePages,
  Methods: methodPages,
  Analysis: analysisPages,
  Files: filePages,
  'For authors of methods': authorPages,
};

export const pages = Object.values(sections).flat();

/** @type {(page: Page) => string} */
export const entryOf = ({ entry, name }) => entry ?? name;

/** @type {(page: Page) => string[]} */
export const namesOn = ({ groups }) => Object.values(groups).flatMap((names) => names.split(' '));

/** @type {Record<string, string[]>} */
const HELPERS = { core: CORE_HELPERS.split(' ') };

/**
 * A sentence for each export that is in no group or in two, and for each listed name that is not exported.
 * @param {Record<string, string[]>} exported The names that each entry exports.
 * @returns {string[]}
 */
export function groupingProblems(exported) {
  const entries = new Set([...Object.keys(exported), ...pages.map(entryOf)]);
  return [...entries].flatMap((entry) => {
    const names = exported[entry] ?? [];
    const listed = [
      ...pages.filter((page) => entryOf(page) === entry).flatMap(namesOn),
      ...(HELPERS[entry] ?? []),
    ];
    return [...new Set([...names, ...listed])].flatMap((name) => {
      const count = listed.filter((other) => other === name).length;
      if (!names.includes(name)) return `${name} is listed, but @clustercert/${entry} does not export it.`;
      if (count === 1) return [];
      return `${name} of @clustercert/${entry} is in ${count === 0 ? 'no group' : `${count} groups`}.`;
    });
  });
}

export const apiSidebar = [
  { items: [{ text: 'Overview', link: '/api/' }] },
  ...Object.entries(sections).map(([text, section]) => ({
    text,
    items: section.map(({ name, title }) => ({ text: title, link: `/api/${name}` })),
  })),
];
