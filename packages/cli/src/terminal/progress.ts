/** A line on standard error that is rewritten in origin. It stays off logs and pipes. */
export interface Status {
  show(text: string): void;
  /** Call it before writing anything else to the terminal. */
  clear(): void;
}

const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** Work that is over within `quietMs` shows nothing. */
export function createStatus(quietMs = 0, terminal: NodeJS.WriteStream = process.stderr): Status {
  let due = performance.now() + quietMs;
  let isShown = false;
  return {
    show(text) {
      if (!terminal.isTTY || performance.now() < due) return;
      due = performance.now() + REDRAW_MS;
      isShown = true;
      terminal.write(ERASE_LINE + text.slice(0, (terminal.columns || 80) - 1));
    },
    clear() {
      if (isShown) terminal.write(ERASE_LINE);
      isShown = false;
    },
  };
}

/** `1 line`, `2,500 lines`. */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
