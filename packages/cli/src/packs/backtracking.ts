// Finds the patterns of a pack that can take exponential time on text that nearly matches.
import type { AST } from '@eslint-community/regexpp';
import { visitRegExpAST } from '@eslint-community/regexpp';
import type { Level, Pack } from '@tsheg/core';
import { isDisjointWith, JS, NFA, TooManyNodesError } from 'refa';
import { analyse } from 'scslre';

/** How the engine runs a pattern: from a position, backwards to one, or over a whole token. */
type Use = 'forwards' | 'backwards' | 'whole';

interface NamedPattern {
  readonly name: string;
  readonly source?: string;
  readonly use?: Use;
}

const attributePatterns = ({ attributes }: NonNullable<Pack[Level]>): NamedPattern[] =>
  attributes.flatMap(([attribute, spec]): NamedPattern[] => {
    const name = `the attribute "${attribute}"`;
    if (spec.kind === 'classes')
      return spec.classes.map(([value, source]) => ({
        name: `the class "${value}" of ${name}`,
        source,
        use: 'whole',
      }));
    return spec.kind === 'in' ? [] : [{ name, source: spec.pattern }];
  });

const ofRule = (
  rule: { name: string },
  key: string,
  source: string | undefined,
  use?: Use,
): NamedPattern => ({
  name: `"${key}" of the rule "${rule.name}"`,
  source,
  use,
});

function patternsOf({ sentences, words, unscored }: Pack): Record<string, NamedPattern[] | undefined> {
  return {
    'pack.yaml': [{ name: '"unscored"', source: unscored }],
    'sentences.yaml': sentences && [
      { name: '"candidates"', source: sentences.candidates },
      { name: '"token"', source: sentences.token },
      { name: '"betweenTokens"', source: sentences.betweenTokens },
      ...[...sentences.rules, ...sentences.otherwise].flatMap((rule) => [
        ofRule(rule, 'mark', rule.mark, 'whole'),
        ofRule(rule, 'before', rule.before, 'backwards'),
        ofRule(rule, 'after', rule.after),
      ]),
      ...sentences.places.map(
        ([name, { side, pattern }]): NamedPattern => ({
          name: `the place "${name}"`,
          source: pattern,
          use: side === 'before' ? 'backwards' : 'forwards',
        }),
      ),
      ...attributePatterns(sentences),
    ],
    'words.yaml': words && [
      { name: '"affix"', source: words.units.affix, use: 'whole' },
      ...[...words.rules, ...words.otherwise].flatMap((rule) => [
        ofRule(rule, 'at', rule.at, 'whole'),
        ofRule(rule, 'match', rule.match),
      ]),
      ...attributePatterns(words),
    ],
  };
}

/** With fewer turns, even every way through a loop is soon tried. */
const MANY_TURNS = 24;

/** Whether something after a node can still fail, and so send the engine back into it. */
function canFailAfter(node: AST.Node, isBackwards: boolean): boolean {
  const { parent } = node;
  if (!parent || parent.type === 'Assertion') return false;
  if (parent.type === 'Alternative') {
    const at = parent.elements.indexOf(node as AST.Element);
    const rest = isBackwards ? parent.elements.slice(0, at) : parent.elements.slice(at + 1);
    if (rest.some((element) => element.type !== 'Quantifier' || element.min > 0)) return true;
  }
  return canFailAfter(parent, isBackwards);
}

const isInLookbehind = ({ parent }: AST.Node): boolean =>
  parent?.type === 'Assertion' ? parent.kind === 'lookbehind' : parent !== null && isInLookbehind(parent);

/**
 * Whether a loop can match one text in two ways: by two of its alternatives, as `( \w | \d )+` does, or by one
 * turn and by several. scslre sees only a loop directly inside a loop. Paths with an assertion are left out.
 */
function isAmbiguous({ element }: AST.Quantifier, parser: JS.Parser): boolean {
  if (element.type !== 'Group' && element.type !== 'CapturingGroup') return false;
  const automatonOf = (node: AST.Element | AST.Alternative): NFA => {
    const options = { assertions: 'disable', backreferences: 'disable' } as const;
    const { expression, maxCharacter } = parser.parseElement(node, options);
    const automaton = NFA.fromRegex(expression, { maxCharacter });
    automaton.withoutEmptyWord();
    return automaton;
  };
  try {
    const choices = element.alternatives.map(automatonOf);
    if (choices.some((one, i) => choices.slice(0, i).some((other) => !isDisjointWith(one, other))))
      return true;
    const turns = automatonOf(element);
    turns.quantify(2, Number.POSITIVE_INFINITY);
    return !isDisjointWith(automatonOf(element), turns);
  } catch (error) {
    if (error instanceof TooManyNodesError) return false;
    throw error;
  }
}

function canExplode(source: string): boolean {
  const { parsed, reports } = analyse({ source, flags: 'u' }, { reportTypes: { Move: false } });
  const loops: AST.Quantifier[] = [];
  visitRegExpAST(parsed.pattern, { onQuantifierEnter: (loop) => loops.push(loop) });
  const parser = JS.Parser.fromAst(parsed);
  return (
    reports.some(({ exponential }) => exponential) ||
    loops.some(
      (loop) =>
        loop.max >= MANY_TURNS && canFailAfter(loop, isInLookbehind(loop)) && isAmbiguous(loop, parser),
    )
  );
}

/** A pattern that is safe only in the direction in which it happens to be run is still named. */
const FORMS: Record<Use, (source: string) => string[]> = {
  forwards: (source) => [source],
  backwards: (source) => [source, `(?<=${source})`],
  whole: (source) => [`^(?:${source})$`],
};

export interface SlowPattern {
  /** From the pack's folder. */
  readonly file: string;
  /** Such as `"before" of the rule "title"`. */
  readonly name: string;
}

export const slowPatterns = (pack: Pack): SlowPattern[] =>
  Object.entries(patternsOf(pack)).flatMap(([file, patterns = []]) =>
    patterns
      .filter(({ source, use = 'forwards' }) => source !== undefined && FORMS[use](source).some(canExplode))
      .map(({ name }) => ({ file, name })),
  );
