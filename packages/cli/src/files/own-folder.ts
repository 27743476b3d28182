import { fileURLToPath } from 'node:url';

/** The CLI's own package folder. This file lies in its src/files/, or is bundled into its dist/. */
export const CLI_ROOT = fileURLToPath(import.meta.url.replace(/(?:dist|src\/files)\/[^/]*$/, ''));
