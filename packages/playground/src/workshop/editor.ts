import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { byId, download, link } from '../dom.js';
import type { Failure } from '../protocol.js';
import type { Choice } from '../workspace.js';
import { fileState, selectLine, showMistake } from './code-view.js';

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Edits the files that the chosen level reads. */
export class Editor {
  private readonly files = byId<HTMLSelectElement>('file');
  private readonly view = new EditorView({ parent: byId('source') });
  /** By folder and path, so that a file keeps its undo history while another is open. */
  private readonly states = new Map<string, EditorState>();
  private key = '';
  private path = '';
  private failure: Failure | undefined;

  constructor(
    private readonly choice: () => Choice,
    private readonly onEdit: () => void,
  ) {
    const { view } = this;
    this.files.onchange = () => this.open(this.files.value);
    byId('download-file').onclick = () => download(this.path, view.state.doc.toString());
    byId('revert').onclick = () => {
      if (!confirm(`Discard your edits to ${this.path}?`)) return;
      const insert = choice().workspace.shipped.get(this.path);
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    };
  }

  open(path: string): void {
    const { texts, language } = this.choice().workspace;
    const store = (text: string): void => {
      texts.set(path, text);
      this.drawFiles();
      this.onEdit();
    };
    this.states.set(this.key, this.view.state);
    this.key = `${language.folder}/${path}`;
    this.path = path;
    this.view.setState(
      this.states.get(this.key) ?? fileState(path, texts.get(path) ?? '', language.code, store),
    );
    this.drawFiles();
    this.drawMistake();
  }

  /** Says what came of compiling the files. */
  report(failure: Failure | undefined, edited: boolean): void {
    this.failure = failure;
    const fine = edited ? 'Your edits are in use above.' : 'Edits apply above as you type.';
    byId('pack-status').className = failure ? 'error' : 'note';
    byId('pack-status').replaceChildren(...(failure ? this.describe(failure) : [fine]));
    this.drawMistake();
  }

  /** A failure's message, in which the file and line lead to the place. */
  describe({ message, file = '', line }: Failure): (Node | string)[] {
    const place = line ? `${file}:${line}` : file;
    if (!this.choice().workspace.texts.has(file) || !message.startsWith(place)) return [message];
    return [link(place, () => this.reveal(file, line ?? 1)), message.slice(place.length)];
  }

  /** Gives a way to show the line that defines a rule or template, if one can be found. */
  locate(kind: 'rule' | 'template', name: string): (() => void) | undefined {
    const { workspace, level } = this.choice();
    const path = `${level}.yaml`;
    const lines = (workspace.texts.get(path) ?? '').split('\n');
    const quoted = `['"]?${literal(name)}['"]?`;
    const defines = new RegExp(
      kind === 'rule' ? `\\b(?:name|matcher): *${quoted} *(?:[,}#]|$)` : `^ +${quoted}:`,
    );
    const first = kind === 'rule' ? 0 : lines.findIndex((line) => line.startsWith('templates:'));
    const index = lines.findIndex((line, i) => i >= first && defines.test(line));
    return index < 0 ? undefined : () => this.reveal(path, index + 1);
  }

  private reveal(path: string, line: number): void {
    if (path !== this.path) this.open(path);
    selectLine(this.view, line);
  }

  private drawMistake(): void {
    const { file, line, message = '' } = this.failure ?? {};
    const isHere = file === this.path;
    this.view.contentDOM.ariaInvalid = String(isHere);
    showMistake(this.view, isHere ? line : undefined, message.replace(`${file}:${line}: `, ''));
  }

  private drawFiles(): void {
    const { workspace } = this.choice();
    const options = [...workspace.draft(this.choice()).files.keys()].map(
      (path) =>
        new Option(workspace.isEdited(path) ? `${path} (edited)` : path, path, false, path === this.path),
    );
    this.files.replaceChildren(...options);
    byId<HTMLButtonElement>('revert').disabled = !workspace.isEdited(this.path);
  }
}
