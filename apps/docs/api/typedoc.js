import { Converter, PageEvent } from 'typedoc';
import { publicEntries } from './entries.js';
import { addExample } from './examples.js';
import { describeFactory } from './methods.js';
import { otherPages, overview } from './overview.js';
import { pages } from './pages.js';
import { moveToPages } from './regroup.js';
import { CompactTheme } from './theme.js';

const entries = publicEntries(new URL('../../../packages/', import.meta.url));
const exported = await Promise.all(entries.map(({ built }) => import(built)));

/**
 * Names each module as users import it, and completes what its exports say of themselves.
 * @param {import('typedoc').ProjectReflection} project
 * @returns {void}
 */
function describeModules(project) {
  for (const module of project.children ?? []) {
    module.name = module.name.replace('/src', '');
    const values = exported[entries.findIndex(({ name }) => name === module.name)];
    for (const member of module.children ?? []) {
      for (const { parameters = [] } of member.signatures ?? []) {
        for (const parameter of parameters)
          if (parameter.name === '__namedParameters') parameter.name = 'options';
      }
      const definition = values[member.name]?.definition;
      if (definition) describeFactory(member, definition);
      addExample(member);
    }
  }
}

/**
 * @param {import('typedoc').Application} application
 * @returns {void}
 */
function byTask({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => describeModules(project));
  converter.on(Converter.EVENT_END, ({ project }) => moveToPages(project));
  renderer.defineTheme('compact', CompactTheme);
  renderer.on(PageEvent.END, (page) => {
    /** @type {(...path: string[]) => string} */
    const urlOf = (...path) => {
      const member = page.project.getChildByName(path);
      return (member && renderer.router?.getFullUrl(member)) ?? '';
    };
    page.contents = page.url === 'index.md' ? overview() : page.contents + otherPages(page.model.name, urlOf);
  });
}

export default {
  name: 'API reference',
  entryPoints: entries.map(({ source }) => source.replaceAll('\\', '/')),
  tsconfig: './tsconfig.json',
  out: '../../../docs/api',
  plugin: ['typedoc-plugin-markdown', byTask],
  theme: 'compact',
  logLevel: 'Warn',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  // Each package's own build has checked its types.
  skipErrorChecking: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  sort: ['source-order'],
  router: 'module',
  entryFileName: 'index',
  pageTitleTemplates: {
    module: (/** @type {{ rawName: string }} */ { rawName }) =>
      pages.find(({ name }) => name === rawName)?.title,
  },
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCustomAnchors: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  parametersFormat: 'none',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true, hideSources: true },
};
