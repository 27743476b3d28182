import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** The npm packages whose licences ship with the lists. */
export const sources = ['@vntk/dictionary'];

/** The pack's third-party word lists, from their npm packages: file name → lines. */
export default function dictionaries() {
  // Only dictionary.json: the package's other lists are under the GPL at their source.
  const entries = JSON.parse(readFileSync(require.resolve('@vntk/dictionary/data/dictionary.json'), 'utf8'));
  return { 'vntk.txt': Object.entries(entries).map(([word, [sense]]) => `${word}\t1\t${sense?.pos ?? ''}`) };
}
