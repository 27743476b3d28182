import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FOLDER, SCHEMAS } from '../schemas.mjs';

test.each(SCHEMAS)('grammars/schema/%s is current; "npm run schemas" renews it', (file, schema) => {
  expect(JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'))).toEqual(schema);
});
