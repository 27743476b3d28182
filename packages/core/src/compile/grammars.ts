/// <reference path="./ambient.d.ts" />
import markup from '../../../../grammars/markup.yaml?raw';
import numbers from '../../../../grammars/numbers.yaml?raw';
import punctuation from '../../../../grammars/punctuation.yaml?raw';
import web from '../../../../grammars/web.yaml?raw';

/** The language-neutral grammars that a pack can `include` by name. */
export const GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries({ markup, numbers, punctuation, web }),
);
