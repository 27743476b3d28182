// Walks a block without its markup, and moves each cut past the markup that closes its sentence.
import type { CharacterFinder } from '../../text/character-finder.js';
import { outsideCluster } from '../../text/graphemes.js';
import { skipSpace, trimEnd } from '../../text/space.js';
import type { Markup } from './markup.js';
import type { Listener, Verdict, Walk } from './walk.js';

const MARKUP_BREAK: Verdict = { boundary: true, by: 'rule', rule: 'markup' };

export const walkThroughMarkup =
  (markup: Markup, finder: CharacterFinder, inner: Walk): Walk =>
  (text, listener, fence) => {
    const stripped = markup.strip(text, finder, fence);
    if (!stripped) return inner(text, listener, fence);
    const { view, closings, breaks } = stripped;
    const last = trimEnd(view.text, 0, view.text.length);

    function endOf(index: number): number {
      if (index >= last) return trimEnd(text, 0, text.length);
      let end = view.endOf(index);
      for (
        let closed = closings.get(skipSpace(text, end));
        closed;
        closed = closings.get(skipSpace(text, end))
      )
        end = closed;
      return outsideCluster(text, end);
    }

    let from = 0;
    for (const to of [...breaks, view.text.length]) {
      const base = from;
      const piece = view.text.slice(base, to);
      const length = trimEnd(piece, 0, piece.length);
      let reported = 0;
      const mapped: Listener = {
        decide: (context, start, end) =>
          listener.decide(context, view.startOf(base + start), endOf(base + end)),
        report(start, end, verdict) {
          reported = end;
          listener.report(view.startOf(base + start), endOf(base + end), verdict);
        },
      };
      finder.find(piece);
      inner(piece, mapped, fence);
      if (reported < length && to < last)
        listener.report(view.endOf(base + length), endOf(base + length), MARKUP_BREAK);
      from = to;
    }
  };
