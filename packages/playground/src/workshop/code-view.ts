// CodeMirror, set up for a pack's files.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  WidgetType,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { element } from '../dom.js';

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, class: 'code-key' },
  { tag: tags.string, class: 'code-string' },
  { tag: tags.comment, class: 'code-comment' },
  { tag: [tags.labelName, tags.typeName, tags.keyword], class: 'code-anchor' },
]);

class Message extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  override toDOM(): HTMLElement {
    return element('div', { className: 'error' }, this.message);
  }
}

const setMistake = StateEffect.define<DecorationSet>();

const mistake = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { changes, effects }) =>
    effects.find((effect) => effect.is(setMistake))?.value ?? shown.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const lineOf = ({ state: { doc } }: EditorView, number: number): { from: number; to: number } =>
  doc.line(Math.max(1, Math.min(number, doc.lines)));

/** A file's text, with an undo history of its own. Tab is left to move the focus. */
export const fileState = (
  path: string,
  doc: string,
  lang: string,
  onEdit: (text: string) => void,
): EditorState =>
  EditorState.create({
    doc,
    extensions: [
      path.endsWith('.yaml') ? [yaml(), syntaxHighlighting(COLOURS), bracketMatching()] : [],
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      mistake,
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ lang, 'aria-label': path, 'aria-describedby': 'pack-status' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onEdit(state.doc.toString());
      }),
    ],
  });

/** Marks a line and writes the message under it. With no line, it clears the mark. */
export function showMistake(view: EditorView, line: number | undefined, message: string): void {
  const at = line === undefined ? undefined : lineOf(view, line);
  const below = Decoration.widget({ widget: new Message(message), block: true, side: 1 });
  const marks = at ? [Decoration.line({ class: 'wrong' }).range(at.from), below.range(at.to)] : [];
  view.dispatch({ effects: setMistake.of(Decoration.set(marks, true)) });
}

export function selectLine(view: EditorView, line: number): void {
  const { from, to } = lineOf(view, line);
  view.dom.scrollIntoView({ block: 'center' });
  view.focus();
  view.dispatch({
    selection: { anchor: from, head: to },
    effects: EditorView.scrollIntoView(from, { y: 'center' }),
  });
}
