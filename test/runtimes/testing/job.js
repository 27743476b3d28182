// The job that every runtime is given. Plain JavaScript with no platform API, so that each can load it.
import { createSegmenter } from 'tsheg';
import bo from 'tsheg/bo';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import formatOne from '../../compatibility/format-1/built/index.js';

export const PACKS = { vi, bo, zh, 'format-1': formatOne };

const OUTPUTS = {
  sentences: (segmenter, text) => segmenter.sentences(text),
  words: (segmenter, text) => segmenter.words(text),
  probabilities: (segmenter, text) =>
    segmenter.explain(text, 'words').flatMap(({ probability }) => probability ?? []),
};

/** The library does not say which kernel it chose, so this counts the instances that WebAssembly makes. */
function watchingKernel(work) {
  if (typeof WebAssembly === 'undefined') return { results: work(), kernel: 'JavaScript' };
  const { Instance } = WebAssembly;
  let made = 0;
  WebAssembly.Instance = new Proxy(Instance, {
    construct(target, args) {
      const instance = new target(...args);
      made++;
      return instance;
    },
  });
  try {
    return { results: work(), kernel: made > 0 ? 'WebAssembly' : 'JavaScript' };
  } finally {
    WebAssembly.Instance = Instance;
  }
}

/** The magic number and version, and nothing else. */
const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Why this runtime cannot use WebAssembly, asked without the library. */
function refusal() {
  try {
    new WebAssembly.Module(EMPTY_MODULE);
    new WebAssembly.Memory({ initial: 1 });
    return undefined;
  } catch (error) {
    return String(error);
  }
}

export function runJob(tasks) {
  const perform = ({ pack, options, output, texts }) => {
    const segmenter = createSegmenter(PACKS[pack], options);
    return texts.map((text) => OUTPUTS[output](segmenter, text));
  };
  return { ...watchingKernel(() => tasks.map(perform)), refusal: refusal() };
}
