import { fileURLToPath } from 'node:url';

/** The CLI's own package folder. This file is one level below it, both in src/ and bundled into dist/. */
export const CLI_ROOT = fileURLToPath(new URL('..', import.meta.url));
