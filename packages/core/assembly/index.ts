// The word level's inner loops, in AssemblyScript. `npm run kernel` compiles them twice, into src/words/wasm/: with
// SIMD to binary.ts, and without it to JavaScript, in in-javascript.js.
// There is no allocator here: JavaScript lays out every table and array, and passes their addresses.
export { gather } from './gather';
export { findLongest, findMatches } from './longest';
export { score } from './score';
export { viterbi } from './viterbi';
export { walk } from './walk';
export { loadWeights } from './weights';
