/// <reference types="vite/client" />
import { type Pack, TshegError } from '@tsheg/core';
import type { Draft, Language } from '../protocol.js';
import { INDEXING, watched } from './watch.js';

const BUILT = import.meta.glob<Pack>('./*/dist/{index,sentences}.js', {
  base: '../../../../languages',
  import: 'default',
});

const fetched = new Map<string, Uint8Array>();
let compiled: { key: string; pack: Pack } | undefined;

export const built = (folder: string, entry: 'index' | 'sentences'): Promise<Pack> =>
  BUILT[`./${folder}/dist/${entry}.js`]();

export async function languages(): Promise<Language[]> {
  const small = Object.keys(BUILT).filter((path) => path.endsWith('/sentences.js'));
  if (small.length === 0) throw new TshegError('pack', 'No pack is built. Run "npm run build".');
  return Promise.all(
    small.map(async (path) => {
      const { code, name, standards } = await BUILT[path]();
      return { folder: path.split('/')[1], code, name, standards };
    }),
  );
}

export async function fetchAsset(file: string, url: string): Promise<[string, Uint8Array]> {
  let bytes = fetched.get(url);
  if (!bytes) {
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok)
      throw new TshegError('pack', 'This file did not load. Is the server still running?', { file });
    bytes = new Uint8Array(await response.arrayBuffer());
    fetched.set(url, bytes);
  }
  return [file, bytes];
}

/** The draft, compiled from its sources. */
export async function compile({ key, level, files, assets, model }: Draft): Promise<Pack> {
  if (compiled?.key === key) return compiled.pack;
  const [{ compilePack }, ...loaded] = await Promise.all([
    import('@tsheg/core/compile'),
    ...[...assets].map(([file, url]) => fetchAsset(file, url)),
  ]);
  const sources = new Map<string, string | Uint8Array>([...loaded, ...files]);
  if (model) sources.set(`models/${level}.model`, model);
  compiled = {
    key,
    pack: watched(INDEXING[level], () => compilePack({ read: (path) => sources.get(path) })),
  };
  return compiled.pack;
}

/** Indexing a word dictionary takes seconds, so an untouched draft is served by the built pack. */
export function open(draft: Draft): Promise<Pack> {
  if (draft.edited || draft.model) return compile(draft);
  return built(draft.folder, draft.level === 'words' ? 'index' : 'sentences');
}
