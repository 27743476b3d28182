// Makes shad-labels from its positions and the two public corpora: node rebuild.mjs CORPORA
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { passagesOf } from './passages.mjs';
import { fromClassical, fromNanhai } from './running-text.mjs';

/** The hashes are those of the files that trained the shipped model. */
const PARTS = [
  {
    name: 'modern-train',
    folder: 'Corpora',
    source: 'https://github.com/Esukhia/Corpora at commit ef60ced',
    toRunningText: fromNanhai,
    sha256: '69781c69b6d0775e40b4708c3ab1229d245fd74a302d78f347453c9ba6793884',
  },
  {
    name: 'classical-train',
    folder: 'classical-tibetan-corpus',
    source: 'https://github.com/tibetan-nlp/classical-tibetan-corpus at commit ef1be0a',
    toRunningText: fromClassical,
    sha256: 'eb509f6008ddcaf986544c87480676327c18569c17e286ab93b75fb5980c1c2a',
  },
];

function rebuild({ name, folder, source, toRunningText, sha256 }, corpora) {
  const clone = join(corpora, 'open', folder);
  const table = readFileSync(new URL(`${name}.tsv`, import.meta.url), 'utf8');
  const passages = passagesOf(table, (file) => {
    const path = join(clone, file);
    if (!existsSync(path)) throw new Error(`${path} is missing. Clone ${source} into ${clone}.`);
    return toRunningText(readFileSync(path, 'utf8'));
  });
  if (createHash('sha256').update(passages).digest('hex') !== sha256)
    throw new Error(`The text in ${clone} is not the one that was labelled. It must be ${source}.`);
  const target = join(corpora, 'open', 'shad-labels');
  mkdirSync(target, { recursive: true });
  writeFileSync(join(target, `${name}.jsonl`), passages);
  console.error(`Wrote ${join(target, name)}.jsonl`);
}

const [corpora, ...others] = process.argv.slice(2);
if (!corpora || corpora.startsWith('-') || others.length > 0) {
  console.error('Usage: node languages/bo/shad-labels/rebuild.mjs CORPORA (see docs/corpora.md)');
  process.exit(2);
}
for (const part of PARTS) {
  try {
    rebuild(part, corpora);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
