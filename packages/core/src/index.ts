export { createSegmenter, type Segmenter } from './segmenter/segmenter.js';
export { createSegmentStream, type Segment, type StreamOptions, segmentsOf } from './segmenter/stream.js';
export { type ErrorCode, TshegError } from './types/errors.js';
export type { Mode, SegmenterOptions } from './types/options.js';
export type { Level, Pack } from './types/pack.js';
export type { Decision, Evidence, Span, WordKind, WordSpan } from './types/results.js';
