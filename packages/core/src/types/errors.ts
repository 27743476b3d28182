/** What went wrong: a pack file, a model file, the text or corpus, an option, or a stated limit. */
export type ErrorCode = 'pack' | 'model' | 'input' | 'option' | 'limit';

/** A position in a file. Lines count from 1. */
export interface Location {
  readonly file: string;
  readonly line?: number;
}

const BRAND = Symbol.for('tsheg.error');

/** Every failure that a user can cause. The message names the cause and, where one exists, the fix. */
export class TshegError extends Error {
  override readonly name = 'TshegError';
  readonly code: ErrorCode;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(code: ErrorCode, message: string, at?: Location) {
    super(at ? `${at.file}${at.line ? `:${at.line}` : ''}: ${message}` : message);
    this.code = code;
    this.file = at?.file;
    this.line = at?.line;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Each package bundles its own copy of this class, and `instanceof` must hold across them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && BRAND in value;
  }
}
