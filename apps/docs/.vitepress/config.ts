import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { katex } from '@mdit/plugin-katex';
import { defineConfig, type Plugin } from 'vitepress';
import { apiSidebar } from '../api/pages.js';
import { SAMPLE_DATA } from '../src/figures/analyses.js';
import { deadLinks } from './dead-links.js';
import { drawFigures, responsiveFigures } from './figures.js';
import { guideSidebar } from './sidebar.js';

const pages = fileURLToPath(new URL('../../../docs', import.meta.url));

/** The path that the site is hosted under, with a slash at each end. */
const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

/** Pages import Vue, but lie outside the package that has it. Their server-side build runs from inside. */
const externalVue: Plugin = {
  name: 'external-vue',
  resolveId: (id, _importer, { ssr }) => (ssr && /^vue(\/|$)/.test(id) ? { id, external: true } : null),
};

await drawFigures(join(pages, 'figures'));

/** The server-side bundle is thrown away after the build, so shaking its tree would only cost seconds. */
const unshakenServer: Plugin = {
  name: 'unshaken-server',
  config: ({ build }) => (build?.ssr ? { build: { rollupOptions: { treeshake: false } } } : null),
};

/** Search indexes only prose. It renders each page twice more, and highlighting code is most of that cost. */
const withoutCode = (page: string): string => page.replace(/^```.*\n[\s\S]*?^```$|^<<<.*/gm, '');

export default defineConfig({
  title: 'clustercert',
  description: 'How certain is each row’s cluster? Membership probabilities for any clustering.',
  lang: 'en-GB',
  base,
  srcDir: pages,
  srcExclude: ['snippets/**'],
  outDir: 'dist',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  markdown: {
    config(markdown) {
      // VitePress bundles an older copy of markdown-it's types than the plugin's.
      katex(markdown as never, { throwOnError: true });
      responsiveFigures(markdown);
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/start', activeMatch: '^/(?!api/|gallery/|playground|$)' },
      { text: 'Gallery', link: '/gallery/', activeMatch: '^/gallery/' },
      { text: 'Playground', link: '/playground' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/': guideSidebar, '/api/': apiSidebar },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        _render: (page, env, markdown) => markdown.render(withoutCode(page), env),
      },
    },
    footer: { message: 'MIT licence. The method is that of Liu and Graham, arXiv:1704.00352.' },
  },
  vite: {
    plugins: [externalVue, unshakenServer],
    // The playground uses nearly all that it imports, so shaking its tree would cost seconds to save little.
    worker: { format: 'es', rollupOptions: { treeshake: false } },
    build: { target: 'es2022', reportCompressedSize: false, chunkSizeWarningLimit: 1500 },
  },
  buildEnd({ outDir }) {
    cpSync(SAMPLE_DATA, join(outDir, 'data'), { recursive: true });
    const dead = deadLinks(outDir, base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
  },
});
