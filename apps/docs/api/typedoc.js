import { Comment, Converter } from 'typedoc';
import { publicEntries } from './entries.js';
import { describeFactory } from './methods.js';

const entries = publicEntries(new URL('../../../packages/', import.meta.url));
const exported = await Promise.all(entries.map(({ built }) => import(built)));

/**
 * Names each module as users import it, rather than by its path.
 * @param {import('typedoc').Application} application
 * @returns {void}
 */
function describeModules({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) {
      const at = entries.findIndex(({ name }) => name === module.name.replace('/src', ''));
      const { name, description } = entries[at];
      module.name = name.replace('/', '-');
      module.comment = new Comment([
        { kind: 'text', text: `${description}.\n\nImport from ` },
        { kind: 'code', text: `\`@clustercert/${name}\`` },
        { kind: 'text', text: '.' },
      ]);
      for (const member of module.children ?? []) {
        for (const { parameters = [] } of member.signatures ?? []) {
          for (const parameter of parameters)
            if (parameter.name === '__namedParameters') parameter.name = 'options';
        }
        const definition = exported[at][member.name]?.definition;
        if (definition) describeFactory(member, definition);
      }
    }
  });
  // Properties read best in their author's order, but exports are looked up by name.
  converter.on(Converter.EVENT_END, ({ project }) => {
    for (const { groups = [] } of [project, ...(project.children ?? [])]) {
      for (const { children } of groups) children.sort((a, b) => a.name.localeCompare(b.name, 'en'));
    }
  });
}

export default {
  name: 'API reference',
  entryPoints: entries.map(({ source }) => source.replaceAll('\\', '/')),
  tsconfig: './tsconfig.json',
  out: '../../../docs/api',
  plugin: ['typedoc-plugin-markdown', describeModules],
  logLevel: 'Warn',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  // Each package's own build has checked its types.
  skipErrorChecking: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  groupOrder: ['Methods', 'Functions', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  sort: ['source-order'],
  router: 'module',
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  useCustomAnchors: true,
  expandParameters: true,
  sanitizeComments: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true, hideSources: true },
};
