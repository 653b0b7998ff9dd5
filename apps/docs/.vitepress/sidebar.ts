import { existsSync, readdirSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([name, title]) => ({ text: title, link: `/${name}` })) };
}

export const guideSidebar = [
  section('Begin', {
    start: 'Five-minute start',
    results: 'Reading the results',
    'from-r-and-scikit-learn': 'From R or scikit-learn',
  }),
  section('Use', {
    input: 'Input files',
    exponent: 'Choosing the exponent',
    report: 'Reports and plots',
    prediction: 'New individuals',
    'large-data': 'Large data',
  }),
  section('Methods', {
    method: 'The method',
    distances: 'Distances',
    partitioners: 'Partitioners',
    baselines: 'Soft baselines',
    ordination: 'Ordination',
    'profile-regression': 'Profile regression',
    simulation: 'The simulation study',
  }),
  section('Reference', {
    'command-line': 'Command line',
    library: 'Library',
    plugins: 'Plugins',
    performance: 'Performance',
    'api/': 'API reference',
  }),
];

/** A line for each page that TypeDoc wrote into `folder`. */
export function apiSidebar(folder: string): DefaultTheme.SidebarItem[] {
  // A build restored from turbo's cache can be served without them.
  const names = existsSync(folder) ? readdirSync(folder).map((file) => file.replace(/\.md$/, '')) : [];
  const modules = names.filter((name) => name !== 'index').sort();
  return [
    section('API reference', {
      'api/': 'Overview',
      ...Object.fromEntries(modules.map((name) => [`api/${name}`, name])),
    }),
    section('Guides', { library: 'Library', plugins: 'Plugins' }),
  ];
}
