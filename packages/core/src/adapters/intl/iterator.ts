type Read = (position: number) => Intl.SegmentData | undefined;

/** No generator, which would have a `return`: the platform's iterator goes on after a loop has left it. */
class SegmentIterator {
  readonly #read: Read;
  #position = 0;

  constructor(read: Read) {
    this.#read = read;
  }

  next(): IteratorResult<Intl.SegmentData, undefined> {
    const value = this.#read(this.#position++);
    return value ? { value, done: false } : { value, done: true };
  }
}

const { prototype } = SegmentIterator;
// What all built-in iterators inherit: `Symbol.iterator`, and on newer platforms `map`, `take` and the rest.
Object.setPrototypeOf(prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
Object.defineProperty(prototype, Symbol.toStringTag, {
  value: 'Segmenter String Iterator',
  configurable: true,
});
Reflect.deleteProperty(prototype, 'constructor');

/** Iterates over what `read` gives for 0, 1, 2 and so on, until it gives nothing. */
export const iterate = (read: Read): Intl.SegmentIterator<Intl.SegmentData> =>
  new SegmentIterator(read) as unknown as Intl.SegmentIterator<Intl.SegmentData>;
