/// <reference types="vite/client" />
// The packs' files and the sample texts, found when the page is built.

const TEXTS = import.meta.glob<string>(['./*/*.yaml', './*/lists/**/*.txt', './*/NOTICE'], {
  base: '../../../languages',
  query: '?raw',
  import: 'default',
  eager: true,
});

const ASSETS = import.meta.glob<string>(['./*/dictionaries/*', './*/models/*.model'], {
  base: '../../../languages',
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

const SAMPLES = import.meta.glob<string>('./*.txt', {
  base: '../../../samples',
  query: '?raw',
  import: 'default',
  eager: true,
});

function within(folder: string, found: Record<string, string>): [string, string][] {
  const prefix = `./${folder}/`;
  return Object.entries(found).flatMap(([path, value]): [string, string][] =>
    path.startsWith(prefix) ? [[path.slice(prefix.length), value]] : [],
  );
}

/** A pack's small text files, by path. */
export const textsOf = (folder: string): Map<string, string> => new Map(within(folder, TEXTS));

/** The paths and addresses of a pack's large files. The addresses are absolute, for a worker to fetch. */
export const assetsOf = (folder: string): [string, string][] =>
  within(folder, ASSETS).map(([path, url]) => [path, new URL(url, document.baseURI).href]);

export const sampleOf = (code: string): string => SAMPLES[`./${code}.txt`]?.trimEnd() ?? '';
