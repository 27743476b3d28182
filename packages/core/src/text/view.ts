/**
 * A text with some stretches hidden or replaced, and the way back to it.
 *
 *   source   **Go.** See `a.b`
 *   text     Go. See Code
 */
export class View {
  text = '';
  /** For each edit, in order: its span in the source, and where its replacement ends in `text`. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly shownEnds: number[] = [];
  private copied = 0;

  constructor(private readonly source: string) {}

  /** Edits come in order, and do not overlap. */
  replace(start: number, end: number, shown: string): void {
    this.text += this.source.slice(this.copied, start) + shown;
    this.copied = end;
    this.starts.push(start);
    this.ends.push(end);
    this.shownEnds.push(this.text.length);
  }

  /** Copies the source up to `end`, and returns the length of the text so far. */
  copyTo(end: number): number {
    this.text += this.source.slice(this.copied, end);
    this.copied = end;
    return this.text.length;
  }

  /** Where the character at `index` starts in the source: after anything that is hidden before it. */
  startOf(index: number): number {
    const edit = this.editsThrough(index);
    const start = edit > 0 ? this.ends[edit - 1] + index - this.shownEnds[edit - 1] : index;
    return Math.min(start, this.starts[edit] ?? start);
  }

  /** Where the character before `index` ends in the source: before anything that is hidden after it. */
  endOf(index: number): number {
    if (index === 0) return 0;
    const edit = this.editsThrough(index - 1);
    const last = this.startOf(index - 1);
    return last === this.starts[edit] ? this.ends[edit] : last + 1;
  }

  /** How many replacements end at or before `index`. */
  private editsThrough(index: number): number {
    let low = 0;
    for (let high = this.shownEnds.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.shownEnds[middle] <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
