// `lineBreaks: 'auto'`. First each line break is decided. Then the lines between two that end a sentence are
// joined, and their marks are read as if the text had never been wrapped.
import { type Line, linesOf } from '../../levels/line-fill.js';
import { Matcher } from '../../patterns/matcher.js';
import { whole } from '../../patterns/regexps.js';
import { BACKWARD } from '../../patterns/syntax.js';
import type { CharacterFinder } from '../../text/character-finder.js';
import { outsideCluster } from '../../text/graphemes.js';
import { View } from '../../text/view.js';
import type { SentenceSpec } from '../../types/pack.js';
import { Context } from './context.js';
import type { Listener, Verdict, Walk } from './walk.js';

const SHORT_LINE: Verdict = { boundary: true, by: 'rule', rule: 'short-line' };

export function walkLineBreaks(spec: SentenceSpec, finder: CharacterFinder, marks: Walk): Walk {
  const context = new Context({ ...spec, candidates: '\\n' }, { isLineBreak: true });
  const endsInMark = Matcher.of(spec.candidates, BACKWARD);
  const unspaced = whole(spec.lineBreaks?.unspaced ?? '[]');

  /** The verdict on the break after each line. One that follows a mark on a full line has none: the mark decides. */
  function decideBreaks(text: string, lines: readonly Line[], listener: Listener): (Verdict | undefined)[] {
    const page = lines.map(({ start, end }) => text.slice(start, end)).join('\n');
    context.finder.find(page);
    context.open(page);
    return lines.slice(1).map((next, i) => {
      const { fill, end } = lines[i];
      context.advance();
      context.focus();
      context.fills = [fill, next.fill];
      const { window, start } = context;
      if (!endsInMark.test(window, start) && !endsInMark.test(window, start + 1))
        return listener.decide(context, end, next.start);
      return fill === 'full' || fill === 'narrow' ? undefined : SHORT_LINE;
    });
  }

  function unwrap(text: string, lines: readonly Line[]): View {
    const base = lines[0].start;
    const view = new View(text.slice(base, lines[lines.length - 1].end));
    for (let i = 1; i < lines.length; i++) {
      const [end, start] = [lines[i - 1].end, lines[i].start];
      view.replace(
        end - base,
        start - base,
        unspaced.test(text[end - 1]) || unspaced.test(text[start]) ? '' : ' ',
      );
    }
    view.copyTo(lines[lines.length - 1].end - base);
    return view;
  }

  return (text, listener, fence) => {
    const lines = linesOf(text);
    if (lines.length === 0 || (lines.length === 1 && lines[0].start === 0))
      return marks(text, listener, fence);
    const verdicts = decideBreaks(text, lines, listener);
    let reported = 0;

    /** Reports the breaks that start before `index`. */
    function reportBreaks(index: number): void {
      for (; reported < verdicts.length && lines[reported].end < index; reported++) {
        const verdict = verdicts[reported];
        if (verdict) listener.report(lines[reported].end, lines[reported + 1].start, verdict);
      }
    }

    for (let first = 0, last = 0; last < lines.length; last++) {
      if (last < verdicts.length && !verdicts[last]?.boundary) continue;
      const base = lines[first].start;
      const view = unwrap(text, lines.slice(first, last + 1));
      const endOf = (index: number): number => outsideCluster(text, base + view.endOf(index));
      const inner: Listener = {
        decide: (at, start, end) => listener.decide(at, base + view.startOf(start), endOf(end)),
        report(start, end, verdict) {
          reportBreaks(base + view.startOf(start));
          listener.report(base + view.startOf(start), endOf(end), verdict);
        },
      };
      finder.find(view.text);
      marks(view.text, inner, fence);
      first = last + 1;
    }
    reportBreaks(text.length);
  };
}
