// An automaton's table, built as texts ask for its cells. A *state* is a list of steps, and is known by
// where its row starts in the table:
//
//   table[state + letter]    > 0   the state after that letter; it is even if it holds a match, or is dead
//                              0   not worked out yet
//                         UNSURE   only a regular expression can tell
//                         less     a look-around must be tried first, and chooses between two states
//
// Every other cell is even too, so one test keeps the inner loop going.
import { Alphabet, FOREIGN } from './alphabet.js';
import { ACCEPT, graphOf, type Step, stepsFrom } from './steps.js';
import type { Direction, Term } from './syntax.js';

export const DEAD = 2;
export const UNSURE = -2;
const FIRST_BRANCH = -4;
export const accepts = (state: number): boolean => state > DEAD && (state & 1) === 0;

/** With this many states or branches, whatever needs another is `UNSURE`. */
const MOST_STATES = 400;

interface Branch {
  readonly start: number;
  readonly direction: Direction;
  readonly ifFound: number;
  readonly otherwise: number;
}

export class StateTable {
  protected readonly alphabet: Alphabet;
  protected table = new Int32Array(0);
  private readonly states = new Map<string, number>([['', DEAD]]);
  private readonly stepsOf = new Map<number, Step[]>([[DEAD, []]]);
  private readonly branches: Branch[] = [];
  private readonly starts = new Map<Term, number>();

  constructor(term: Term) {
    this.alphabet = new Alphabet(term);
  }

  protected branchOf(cell: number): Branch {
    return this.branches[(FIRST_BRANCH - cell) >> 1];
  }

  protected startOf(term: Term, direction: Direction): number {
    const start = this.starts.get(term) ?? this.stateOf(stepsFrom([graphOf(term, direction)]));
    this.starts.set(term, start);
    return start;
  }

  private stateOf(steps: Step[]): number {
    const key = steps.map(({ id }) => id).join();
    const known = this.states.get(key);
    if (known !== undefined) return known;
    const width = this.alphabet.size + 2;
    const state = this.states.size * width + (steps.at(-1) === ACCEPT ? 0 : 1);
    if (state + width > this.table.length) {
      const larger = new Int32Array(2 * (state + width));
      larger.set(this.table);
      this.table = larger;
    }
    this.states.set(key, state);
    this.stepsOf.set(state, steps);
    return state;
  }

  protected cell(state: number, letter: number, direction: Direction): number {
    if (state === DEAD) return DEAD;
    const next = this.table[state + letter] || this.workOut(state, letter, direction);
    this.table[state + letter] = next;
    return next;
  }

  private workOut(state: number, letter: number, direction: Direction): number {
    if (letter === FOREIGN || Math.max(this.states.size, this.branches.length) > MOST_STATES) return UNSURE;
    const steps = this.stepsOf.get(state) as Step[];
    const live = steps.filter((step) => this.mayGoOn(step, letter));
    const pending = live.find(({ term }) => term && term.kind !== 'character');
    if (!pending)
      return this.stateOf(this.lookBack(stepsFrom(live.map(({ next }) => next)), letter, direction));
    if (pending.term?.kind !== 'look') return UNSURE;

    const look = pending.term;
    const [passed, failed] = [pending.next, undefined].map((next) =>
      this.stateOf(stepsFrom(steps.map((step) => (step === pending ? next : step)))),
    );
    const [ifFound, otherwise] = look.isNegated ? [failed, passed] : [passed, failed];
    const start = this.startOf(look.term, look.direction);
    // A look-around that this letter settles needs no branch, unless it ends a match here.
    const passes = look.direction === direction ? this.passes(look, letter) : undefined;
    const settled = passes === undefined ? undefined : passes ? passed : failed;
    if (settled && !accepts(settled)) return this.cell(settled, letter, direction);
    return (
      FIRST_BRANCH + 2 - 2 * this.branches.push({ start, direction: look.direction, ifFound, otherwise })
    );
  }

  /** Whether a look-around is passed, if the first letter that it reads is enough to tell. */
  private passes(
    { term, direction, isNegated }: Term & { kind: 'look' },
    letter: number,
  ): boolean | undefined {
    const start = this.startOf(term, direction);
    const first = accepts(start) ? start : this.cell(start, letter, direction);
    return first === DEAD ? isNegated : accepts(first) ? !isNegated : undefined;
  }

  /** A look-around that faces the other way starts with the letter that has just been read. */
  private lookBack(steps: Step[], letter: number, direction: Direction): Step[] {
    const nodes = steps.map((step) => {
      const { term } = step;
      const passes =
        term?.kind === 'look' && term.direction !== direction ? this.passes(term, letter) : undefined;
      return passes === undefined ? step : passes ? step.next : undefined;
    });
    return nodes.every((node, i) => node === steps[i])
      ? steps
      : this.lookBack(stepsFrom(nodes), letter, direction);
  }

  /** Whether a step can lead past this letter, or to a match, if every look-around on the way is passed. */
  private mayGoOn({ term, next }: Step, letter: number): boolean {
    if (term?.kind === 'character') return this.alphabet.isIn(letter, term.set);
    return term?.kind !== 'look' || stepsFrom([next]).some((step) => this.mayGoOn(step, letter));
  }
}
