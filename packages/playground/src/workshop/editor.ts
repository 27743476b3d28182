import { byId, download, element, link } from '../dom.js';
import type { Failure } from '../protocol.js';
import type { Choice } from '../workspace.js';

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Edits the files that the chosen level reads. */
export class Editor {
  private readonly files = byId<HTMLSelectElement>('file');
  private readonly source = byId<HTMLTextAreaElement>('source');
  private readonly gutter = byId('gutter');
  private path = '';
  private failure: Failure | undefined;

  constructor(
    private readonly choice: () => Choice,
    onEdit: () => void,
  ) {
    const store = (): void => {
      choice().workspace.texts.set(this.path, this.source.value);
      this.draw();
      onEdit();
    };
    this.source.oninput = store;
    this.source.onscroll = () => this.gutter.scrollTo(0, this.source.scrollTop);
    this.files.onchange = () => this.open(this.files.value);
    byId('download-file').onclick = () => download(this.path, this.source.value);
    byId('revert').onclick = () => {
      if (!confirm(`Discard your edits to ${this.path}?`)) return;
      this.source.value = choice().workspace.shipped.get(this.path) ?? '';
      store();
    };
  }

  open(path: string): void {
    const { texts, language } = this.choice().workspace;
    this.path = path;
    Object.assign(this.source, { value: texts.get(path) ?? '', lang: language.code, scrollTop: 0 });
    this.draw();
  }

  /** Says what came of compiling the files. */
  report(failure: Failure | undefined, edited: boolean): void {
    this.failure = failure;
    const fine = edited ? 'Your edits are in use above.' : 'Edits apply above as you type.';
    byId('pack-status').className = failure ? 'error' : 'note';
    byId('pack-status').replaceChildren(...(failure ? this.describe(failure) : [fine]));
    this.draw();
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
    const { source } = this;
    const lines = source.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    source.focus({ preventScroll: true });
    source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    source.scrollTo(
      0,
      line * Number.parseFloat(getComputedStyle(source).lineHeight) - source.clientHeight / 2,
    );
    source.scrollIntoView({ block: 'center' });
  }

  private draw(): void {
    const { workspace, level, standard } = this.choice();
    const options = [...workspace.draft(level, standard).files.keys()].map(
      (path) =>
        new Option(workspace.isEdited(path) ? `${path} (edited)` : path, path, false, path === this.path),
    );
    this.files.replaceChildren(...options);
    byId<HTMLButtonElement>('revert').disabled = !workspace.isEdited(this.path);
    const isWrong = this.failure?.file === this.path;
    this.source.ariaInvalid = String(isWrong);
    const numbers = this.source.value.split('\n').map((_, i) => `${i + 1}\n`);
    const wrong = (isWrong && this.failure?.line) || numbers.length + 1;
    this.gutter.replaceChildren(
      numbers.slice(0, wrong - 1).join(''),
      element('mark', {}, numbers[wrong - 1] ?? ''),
      numbers.slice(wrong).join(''),
    );
    this.gutter.scrollTo(0, this.source.scrollTop);
  }
}
