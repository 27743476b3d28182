// A pattern as a graph of steps (Thompson's construction). It is built as it is walked, so `a{0,2000}` costs
// only as much as is matched of it.
import { type Direction, FORWARD, mayBeEmpty, type Term } from './syntax.js';

/** Leads to several steps without reading anything. The preferred one comes first. */
type Fork = { readonly find: () => Node[]; found?: Node[] };
type Node = Step | Fork;

export interface Step {
  readonly id: number;
  /** A character to read, a look-around to pass, or a `reference` for what a graph cannot express. */
  readonly term?: Term;
  readonly next?: Node;
}

/** The end of a match. */
export const ACCEPT: Step = { id: 0 };

let stepCount = 0;

function repeated(term: Term & { kind: 'repeat' }, next: Node, direction: Direction): Node {
  const { least, most, isLazy } = term;
  if (most === 0) return next;
  // JavaScript has rules of its own for a turn that matches nothing.
  if (mayBeEmpty(term.term)) return graphOf({ kind: 'reference' }, direction, next);
  const fork: Fork = {
    find() {
      const isLoop = least === 0 && most === Number.POSITIVE_INFINITY;
      const rest = { ...term, least: Math.max(0, least - 1), most: most - 1 };
      const once = graphOf(term.term, direction, isLoop ? fork : repeated(rest, next, direction));
      return least > 0 ? [once] : isLazy ? [next, once] : [once, next];
    },
  };
  return fork;
}

/** The node from which `term` is matched, and then `next`. */
export function graphOf(term: Term, direction: Direction, next: Node = ACCEPT): Node {
  switch (term.kind) {
    case 'sequence':
      return (direction === FORWARD ? term.terms.toReversed() : term.terms).reduce(
        (rest: Node, part) => graphOf(part, direction, rest),
        next,
      );
    case 'choice':
      return { find: () => term.terms.map((part) => graphOf(part, direction, next)) };
    case 'repeat':
      return repeated(term, next, direction);
    default:
      return { id: ++stepCount, term, next };
  }
}

/** The steps that these nodes lead to, in order of preference. None that is worse than a match is kept. */
export function stepsFrom(nodes: readonly (Node | undefined)[]): Step[] {
  const steps: Step[] = [];
  const seen = new Set<Node>();
  function visit(node: Node | undefined): void {
    if (!node || seen.has(node) || seen.has(ACCEPT)) return;
    seen.add(node);
    if ('find' in node) {
      node.found ??= node.find();
      node.found.forEach(visit);
    } else steps.push(node);
  }
  nodes.forEach(visit);
  return steps;
}
