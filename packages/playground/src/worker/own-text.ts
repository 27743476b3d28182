/// <reference types="vite/client" />
// Imported on demand: even the addresses of the corpora are more than a first load should carry.
import { type Level, type Pack, TshegError } from '@tsheg/core';
import { type CorpusSpec, escapePattern } from '@tsheg/core/internal';
import { type Document, readCorpus } from '@tsheg/train';
import { fetchAsset } from './packs.js';

const FILES = import.meta.glob<string>(['./*/corpus/**/*', '!**/*.md'], {
  base: '../../../../languages',
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** Reads the entries of a recipe whose files lie in the pack's own folder. */
export async function readOwnText(
  pack: Pack,
  { folder, level }: { folder: string; level: Level },
  entries: readonly CorpusSpec[],
): Promise<Document[]> {
  const prefix = `./${folder}/`;
  const at = { file: `${level}.yaml` };

  async function readEntry(corpus: CorpusSpec): Promise<Document[]> {
    if (corpus.buckets || corpus.documentIds || corpus.format === 'brat')
      throw new TshegError(
        'pack',
        `Only "tsheg train" reads buckets, documentIds and brat, as in ${corpus.path}.`,
        at,
      );
    const named = new RegExp(`^${(prefix + corpus.path).split('*').map(escapePattern).join('[^/]*')}$`);
    const paths = Object.keys(FILES).filter((path) => named.test(path));
    if (paths.length === 0) throw new TshegError('pack', `The pack has no file ${corpus.path}.`, at);
    const files = await Promise.all(
      paths.sort().map((path) => fetchAsset(path.slice(prefix.length), FILES[path])),
    );
    return files.flatMap(([file, bytes]) =>
      readCorpus(new TextDecoder(corpus.encoding).decode(bytes), { ...corpus, pack, level, file }).map(
        // The sentences of one file share their names and topics, so they must share a fold.
        (document) => (files.length > 1 ? { ...document, id: document.id ?? file } : document),
      ),
    );
  }

  return (await Promise.all(entries.map(readEntry))).flat();
}
