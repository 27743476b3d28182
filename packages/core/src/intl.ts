export { createIntlSegmenter } from './adapters/intl/segmenter.js';
