import { create, insertMultiple } from '@orama/orama';
import MiniSearch from 'minisearch';

export const documentsOf = (texts) => texts.map((text, i) => ({ id: `${i}`, text }));

export function inMiniSearch({ miniSearch }, texts) {
  const index = new MiniSearch({ fields: ['text'], ...miniSearch });
  index.addAll(documentsOf(texts));
  return index;
}

export function inOrama({ orama }, texts) {
  const index = create({ schema: { text: 'string' }, components: { tokenizer: orama } });
  insertMultiple(index, documentsOf(texts));
  return index;
}

export const ids = (results) => results.map(({ id }) => Number(id));
