import { compilePack } from '@tsheg/core/compile';

const FILES = {
  'pack.yaml': 'code: xx\nname: Toy\nstandards: [coarse, fine]',
  'sentences.yaml': "candidates: '[.!]'",
  'words.yaml': 'units: { spacesInWords: true }',
};

export const toyPack = compilePack({ read: (path) => FILES[path] });
