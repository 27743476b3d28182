import type { Span } from '../../types/results.js';

/**
 * Work that yields each span whose length it needs, and is sent the length. So the same code serves a measure
 * that answers at once and one that must be awaited.
 */
export type Measuring<Result> = Generator<Span, Result, number>;
