import { openDraft } from '../../files/write.js';

export interface Destination {
  /** Resolves once the reader has room for more. */
  write(bytes: Uint8Array): Promise<void>;
  commit(): void;
  close(): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const STANDARD_OUTPUT: Destination = {
  // A failure is also an event on the stream, and bin.ts ends the process there.
  write: (bytes) => new Promise((resolve) => process.stdout.write(bytes, () => resolve())),
  commit() {},
  close() {},
};

/** A file appears only on `commit`; an error or an interrupt leaves what was there before. */
export function openDestination(file: string | undefined): Destination {
  if (file === undefined || file === '-') return STANDARD_OUTPUT;
  const draft = openDraft(file);

  function close(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    draft.discard();
  }

  function interrupt(signal: NodeJS.Signals): void {
    close();
    process.kill(process.pid, signal);
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  return { write: async (bytes) => draft.write(bytes), commit: draft.commit, close };
}
