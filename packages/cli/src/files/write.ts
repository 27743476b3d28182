import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { fileFailure } from './failure.js';

/** A file that takes its name only once it is complete. */
export interface Draft {
  write(data: Uint8Array | string): void;
  commit(): void;
  /** Leaves things as they were. It does nothing after `commit`. */
  discard(): void;
}

function attempt<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileFailure(error, 'write', file);
  }
}

export function openDraft(file: string): Draft {
  const old = attempt(file, () => statSync(file, { throwIfNoEntry: false }));
  const target = old?.isFile() ? realpathSync(file) : file;
  // A device or a pipe is written to, never replaced.
  const temporary = old && !old.isFile() ? undefined : `${target}.${process.pid}.tmp`;
  const descriptor = attempt(file, () => (temporary ? openSync(temporary, 'wx') : openSync(file, 'w')));
  let isOpen = true;

  function close(): void {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  }

  if (old && temporary) attempt(file, () => fchmodSync(descriptor, old.mode));
  return {
    write: (data) => attempt(file, () => writeFileSync(descriptor, data)),
    commit: () =>
      attempt(file, () => {
        if (temporary) fsyncSync(descriptor);
        close();
        if (temporary) renameSync(temporary, target);
      }),
    discard() {
      close();
      if (temporary) rmSync(temporary, { force: true });
    },
  };
}

/** Makes the file's folder too. */
export function writeAtomically(file: string, data: Uint8Array | string): void {
  attempt(file, () => mkdirSync(dirname(file), { recursive: true }));
  const draft = openDraft(file);
  try {
    draft.write(data);
    draft.commit();
  } finally {
    draft.discard();
  }
}
