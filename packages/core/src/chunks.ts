export { type Chunk, type Chunker, type ChunkerOptions, createChunker } from './adapters/chunks/chunker.js';
