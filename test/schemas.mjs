// Makes the JSON Schemas of the pack files from the validator's own. `npm run schemas` rewrites them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toJsonSchema } from '@valibot/to-json-schema';
import {
  grammarSchema,
  packSchema,
  sentencesSchema,
  wordsSchema,
} from '../packages/core/src/compile/schema.js';

export const FOLDER = new URL('../grammars/schema/', import.meta.url);

/** By file name. */
export const SCHEMAS = Object.entries({
  'grammar.json': grammarSchema,
  'pack.json': packSchema,
  'sentences.json': sentencesSchema,
  'words.json': wordsSchema,
}).map(([file, schema]) => [file, toJsonSchema(schema, { errorMode: 'ignore' })]);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(FOLDER, { recursive: true });
  for (const [file, schema] of SCHEMAS)
    writeFileSync(new URL(file, FOLDER), `${JSON.stringify(schema, null, 2)}\n`);
}
