import { decodeText } from '../model/bytes.js';
import { listEntries } from '../text/lines.js';
import type { Path, YamlFile } from './yaml.js';

/** Where a pack's files come from: a folder, a web page's editor, or a test. */
export interface PackSource {
  /** Put before each path in error messages, such as `my-pack/`. */
  readonly prefix?: string;
  /** Reads a path from the pack's root; undefined if there is no such file. Bytes are UTF-8, or a model. */
  read(path: string): string | Uint8Array | undefined;
}

export class PackFiles {
  constructor(private readonly source: PackSource) {}

  nameOf(path: string): string {
    return (this.source.prefix ?? '') + path;
  }

  raw(path: string): string | Uint8Array | undefined {
    return this.source.read(path);
  }

  text(path: string): string | undefined {
    const content = this.source.read(path);
    return content === undefined || typeof content === 'string' ? content : decodeText(content);
  }

  /** The text of a file that `from` names at `at`. */
  require(path: string, from: YamlFile<unknown>, at: Path): string {
    return (
      this.text(path) ??
      from.fail(
        at,
        `The file "${path}" does not exist. Create it, or correct the path, which starts at the pack's folder.`,
      )
    );
  }

  /** A list is the path of its file, or is written in place, where it may name files too: `[one, lists/more.txt]`. */
  list(written: string | string[], from: YamlFile<unknown>, at: Path): string[] {
    if (typeof written === 'string') return listEntries(this.require(written, from, at));
    return written.flatMap((entry, i) =>
      entry.endsWith('.txt') ? this.list(entry, from, [...at, i]) : entry,
    );
  }
}
