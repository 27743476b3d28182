export type { PackSource } from './compile/files.js';
export { compilePack } from './compile/pack.js';
