// The layout, as rules: in each list, a folder imports only those before it. Tests may import anything.
const LAYERS = {
  'core/src': 'types patterns text features model levels sentences words segmenter adapters compile',
  'core/src/sentences': 'scanning rules maxent',
  'core/src/words': 'units dictionary rules wasm features decoding',
  'train/src': 'corpus examples optimise training scoring experiments suggest',
  'cli/src': 'terminal files packs corpora pipeline report commands program',
  'cli/src/pipeline': 'input output',
};

/** The files beside the folders come after them all, so a folder cannot import those either. */
function layerRules([root, order]) {
  const folders = order.split(' ');
  const inside = (names) => `^packages/${root}/(${names.join('|')})/`;
  const layers = folders.map((folder, i) => ({
    name: `${root}/${folder}: imports only the folders before it`,
    from: { path: inside([folder]) },
    to: { path: `^packages/${root}/`, pathNot: inside(folders.slice(0, i + 1)) },
  }));
  const unlisted = {
    name: `${root}: every folder has its place in the order`,
    from: {},
    to: { path: `^packages/${root}/[^/]+/`, pathNot: inside(folders) },
  };
  return [...layers, unlisted];
}

const packageRules = [
  { name: 'no cycles', from: {}, to: { circular: true } },
  { name: 'every import resolves', from: {}, to: { couldNotResolve: true, pathNot: '\\?' } },
  {
    name: 'another package is reached through its entries',
    from: { path: '^packages/([^/]+)/' },
    to: { path: '^packages/[^/]+/src/[^/]+/', pathNot: '^packages/$1/' },
  },
  { name: 'core stands alone', from: { path: '^packages/core/' }, to: { path: '^packages/(?!core/)' } },
  { name: 'train knows no command line', from: { path: '^packages/train/' }, to: { path: '^packages/cli/' } },
  {
    name: 'core and train use no Node API',
    from: { path: '^packages/(core|train)/' },
    to: { dependencyTypes: ['core'] },
  },
];

export default {
  forbidden: [...Object.entries(LAYERS).flatMap(layerRules), ...packageRules].map((rule) => ({
    ...rule,
    severity: 'error',
  })),
  options: {
    exclude: '\\.test\\.ts$|/testing/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
