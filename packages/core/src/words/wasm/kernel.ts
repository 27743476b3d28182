import { toBytes } from '../../model/bytes.js';
import { BINARY } from './binary.js';
import { instantiateFallback } from './in-javascript.js';

/** The functions in packages/core/assembly. Every argument is an address or a count. */
interface Routines {
  walk(arrays: number, nodes: number, costs: number, idOfType: number, types: number, limit: number): void;
  findLongest(arrays: number, limit: number): void;
  findMatches(arrays: number, types: number, limit: number): void;
  gather(jobs: number, count: number, limit: number): void;
  loadWeights(table: number, offset: number, keys: number, weights: number, count: number): void;
  score(plan: number, limit: number): void;
  viterbi(scores: number, gaps: number, transitions: number, tags: number, limit: number): void;
}

const PAGE_BYTES = 1 << 16;
const CACHE_LINE = 64;
/** Memory starts with zeros, so that address 0 is a row of weights that adds nothing. */
const ZERO_BYTES = PAGE_BYTES;

interface Instance {
  readonly run: Routines;
  readonly buffer: ArrayBuffer;
}

/** `null` once compiling has failed. A browser reports every attempt that its policy refuses. */
let compiled: WebAssembly.Module | null | undefined;

/** Gives undefined where WebAssembly is absent or forbidden, lacks SIMD, or cannot reserve its address space. */
function inWebAssembly(pages: number): Instance | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(toBytes(BINARY) as Uint8Array<ArrayBuffer>);
    const memory = new WebAssembly.Memory({ initial: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { run: exports as unknown as Routines, buffer: memory.buffer };
  } catch {
    compiled ??= null;
    return undefined;
  }
}

function inJavaScript(pages: number): Instance {
  const buffer = new ArrayBuffer(pages * PAGE_BYTES);
  return { run: instantiateFallback({ env: { memory: { buffer } } }), buffer };
}

/**
 * An instance of the kernel, with memory that is handed out once and never freed. The memory cannot grow,
 * which would invalidate its arrays, but pages that are never touched cost nothing.
 */
export class Kernel {
  readonly run: Routines;
  private readonly buffer: ArrayBuffer;
  private used = ZERO_BYTES;

  constructor(bytes: number) {
    const pages = Math.ceil((ZERO_BYTES + bytes) / PAGE_BYTES);
    const { run, buffer } = inWebAssembly(pages) ?? inJavaScript(pages);
    this.run = run;
    this.buffer = buffer;
  }

  /** An array in the kernel's memory. Its `byteOffset` is its address. */
  allocate<T>(
    type: { new (buffer: ArrayBuffer, at: number, length: number): T; BYTES_PER_ELEMENT: number },
    length: number,
  ): T {
    const at = this.used;
    this.used += CACHE_LINE * Math.ceil((length * type.BYTES_PER_ELEMENT) / CACHE_LINE);
    return new type(this.buffer, at, length);
  }

  /** Copies integers in, and returns their address. */
  store(integers: ArrayLike<number>): number {
    const cells = this.allocate(Int32Array, integers.length);
    cells.set(integers);
    return cells.byteOffset;
  }
}
