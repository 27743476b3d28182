// See IN_ONE_CHUNK in tsup.config.ts.
import '../packages/core/src/segmenter/segmenter.ts';
