import { byId, say } from './dom.js';
import { counted } from './numbers.js';

/** A browser takes seconds to lay out a textarea with much more than this. */
const LONGEST_EDITABLE = 50_000;

/** The text to segment. One that is too long for the textarea is held beside it. */
export class TextBox {
  private readonly area = byId<HTMLTextAreaElement>('text');
  private held: string | undefined;

  constructor(private readonly onChange: (replaced: boolean) => void) {
    this.area.oninput = () => onChange(false);
    this.area.onpaste = (event) => {
      const { value, selectionStart, selectionEnd } = this.area;
      const pasted = event.clipboardData?.getData('text/plain') ?? '';
      const text = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
      if (text.length <= LONGEST_EDITABLE) return;
      event.preventDefault();
      this.replace(text);
      byId('clear').focus();
    };
    byId('clear').onclick = () => {
      this.replace('');
      this.area.focus();
    };
  }

  get text(): string {
    return this.held ?? this.area.value;
  }

  replace(text: string): void {
    const isLong = text.length > LONGEST_EDITABLE;
    this.held = isLong ? text : undefined;
    this.area.value = isLong ? '' : text;
    this.area.hidden = isLong;
    const note = `This text has ${counted(text.length, 'character')}, too many to edit here. All of it is segmented below.`;
    say(byId('long-text'), isLong ? note : '');
    this.onChange(true);
  }
}
