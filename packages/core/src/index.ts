export { type ErrorCode, TshegError } from './errors.js';
export type { Mode, SegmenterOptions } from './options.js';
export type { Level, Pack } from './pack.js';
export type { Decision, Evidence, Span, WordKind, WordSpan } from './results.js';
export { createSegmenter, type Segmenter } from './segmenter.js';
export { createSegmentStream, type Segment, segmentsOf } from './stream.js';
