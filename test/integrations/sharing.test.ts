import { createSegmenter } from 'tsheg';
import { createChunker } from 'tsheg/chunks';
import { createIntlSegmenter } from 'tsheg/intl';
import { createTokenizer } from 'tsheg/search';
import vi from 'tsheg/vi';
import { expect, it } from 'vitest';

it("the built entries decode a pack's model and dictionary once between them", () => {
  let reads = 0;
  const words = new Proxy(vi.words, {
    get(spec, field) {
      if (field === 'model' || field === 'index') reads++;
      return spec[field];
    },
  });
  const pack = { ...vi, words };
  const text = 'Học sinh ở nhà.';

  createSegmenter(pack).words(text);
  expect(reads).toBeGreaterThan(0);
  reads = 0;
  createTokenizer(pack, { fine: true }).tokenize(text);
  createChunker(pack, { size: 10 }).chunks(text);
  new (createIntlSegmenter([pack]))('vi', { granularity: 'word' }).segment(text).containing(0);
  expect(reads).toBe(0);
});
