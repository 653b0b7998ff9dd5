/** Core's folders, in order. Each may import only from those before it, type imports included. */
const LAYERS = [
  'base',
  'data',
  'statistics',
  'contracts',
  'plugins',
  'calibrators',
  'formats',
  'pipeline',
  'api',
];

const inside = (folders) => `packages/core/src/(${folders.join('|')})/`;

export default {
  forbidden: [
    ...LAYERS.map((layer, at) => ({
      name: `${layer}-imports-only-earlier-folders`,
      severity: 'error',
      from: { path: inside([layer]) },
      to: { pathNot: inside(LAYERS.slice(0, at + 1)) },
    })),
    {
      name: 'only-entry-points-lie-outside-the-folders',
      severity: 'error',
      from: { pathNot: [inside(LAYERS), 'packages/core/src/(index|internal|plugin)\\.ts$'] },
      to: {},
    },
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { tsPreCompilationDeps: true },
};
