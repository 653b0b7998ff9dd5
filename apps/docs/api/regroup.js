import { Comment, DeclarationReflection, ReflectionGroup, ReflectionKind } from 'typedoc';
import { exemplified } from './examples.js';
import { entryOf, groupingProblems, namesOn, pages } from './pages.js';

/** @import { ProjectReflection } from 'typedoc' */

/**
 * @param {DeclarationReflection[]} modules Each under the name of its entry.
 * @returns {void}
 */
function requireGrouped(modules) {
  const exported = modules.map(({ name, children = [] }) => [name, children.map((member) => member.name)]);
  const shown = pages.flatMap(namesOn);
  const problems = [
    ...groupingProblems(Object.fromEntries(exported)),
    ...exemplified
      .filter((name) => !shown.includes(name))
      .map((name) => `${name} has an example, but no page.`),
  ];
  if (problems.length === 0) return;
  throw new Error(
    `${problems.join('\n')}\nThe groups are in apps/docs/api/core-pages.js and package-pages.js.`,
  );
}

/**
 * An interface links to those that it extends, so it need not repeat their properties.
 * @param {DeclarationReflection} member
 * @param {string[]} shown
 * @returns {void}
 */
function dropInherited(member, shown) {
  const inherited = (member.children ?? []).filter(({ inheritedFrom }) =>
    shown.includes(inheritedFrom?.name.split('.')[0] ?? ''),
  );
  for (const child of inherited) member.project.removeReflection(child);
  for (const group of member.groups ?? [])
    group.children = group.children.filter((child) => member.children?.some((kept) => kept === child));
  member.groups = member.groups?.filter(({ children }) => children.length > 0);
}

/**
 * TypeDoc writes a page for each module. This replaces the packages' modules by one for each of our pages.
 * @param {ProjectReflection} project
 * @returns {void}
 */
export function moveToPages(project) {
  const modules = [...(project.children ?? [])];
  requireGrouped(modules);
  const shown = pages.flatMap(namesOn);
  for (const page of pages) {
    const from = modules.find(({ name }) => name === entryOf(page));
    const to = new DeclarationReflection(page.name, ReflectionKind.Module, project);
    to.comment = new Comment([
      { kind: 'text', text: `${page.summary} Import from \`@clustercert/${entryOf(page)}\`.` },
    ]);
    project.registerReflection(to, undefined, undefined);
    project.addChild(to);
    to.groups = Object.entries(page.groups).map(([title, names]) => {
      const group = new ReflectionGroup(title, to);
      for (const name of names.split(' ')) {
        const member = /** @type {DeclarationReflection} */ (
          from?.children?.find((child) => child.name === name)
        );
        dropInherited(member, shown);
        from?.removeChild(member);
        member.parent = to;
        to.addChild(member);
        group.children.push(member);
      }
      return group;
    });
  }
  // Only the helpers are left in them.
  for (const module of modules) project.removeReflection(module);
}
