import type { DefaultTheme } from 'vitepress';

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([name, title]) => ({ text: title, link: `/${name}` })) };
}

export const guideSidebar = [
  section('Tutorial', {
    start: 'Ten-minute tutorial',
  }),
  section('How-to guides', {
    input: 'Input files',
    troubleshooting: 'Troubleshooting',
    weights: 'Counts and weights',
    'choosing-k': 'Choosing k',
    calibration: 'Calibration',
    results: 'Reading the results',
    report: 'Reports and plots',
    prediction: 'Scoring new rows',
    'large-data': 'Large data',
    'from-r-and-scikit-learn': 'From R, Python or JavaScript',
  }),
  section('Worked examples', {
    'gallery/': 'Gallery',
    'gallery/iris': 'The paper’s irises',
    'gallery/clinic': 'A clinical table',
    'gallery/cells': 'Cell types',
    'gallery/meadow': 'Vegetation plots',
    'gallery/new-rows': 'Flagging new rows',
    'gallery/programs': 'Example programs',
  }),
  section('Methods', {
    method: 'The method',
    distances: 'Distances',
    partitioners: 'Partitioners',
    baselines: 'Soft baselines',
    'profile-regression': 'Profile regression',
    simulation: 'The simulation study',
    validation: 'Validation',
  }),
  section('Reference', {
    'command-line': 'Command line',
    formats: 'File formats',
    output: 'Output fields',
    library: 'Library',
    plugins: 'Writing a plugin',
    performance: 'Performance',
    glossary: 'Glossary',
    'api/': 'API reference',
  }),
];
