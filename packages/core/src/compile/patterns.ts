import { TshegError } from '../types/errors.js';
import type { Pattern } from '../types/pack.js';
import { unknownName } from '../types/unknown-name.js';
import type { PackFiles } from './files.js';
import { GRAMMARS } from './grammars.js';
import { type GrammarData, grammarSchema } from './schema.js';
import { compose } from './syntax/compose.js';
import { FlagError } from './syntax/ignore-case.js';
import { type Path, readYaml, type YamlFile } from './yaml.js';

export const PATTERN_LIMITS = { depth: 32, characters: 100_000 };

const REFERENCE = /\{\{([\w-]+)\}\}/g;

interface Definition {
  readonly source: string;
  readonly file: YamlFile<unknown>;
  readonly isBuiltIn: boolean;
}

/** The named patterns that one file can refer to as `{{name}}`. */
export class Patterns {
  private readonly definitions: Map<string, Definition>;
  /** The written-out size of each named pattern that has been checked. */
  private readonly sizes = new Map<string, number>();
  private readonly included: Set<string>;

  constructor(
    private readonly files: PackFiles,
    outer?: Patterns,
  ) {
    this.definitions = new Map(outer?.definitions);
    this.included = new Set(outer?.included);
  }

  /** Adds what a file includes, then its own patterns. A later definition replaces an earlier one. */
  define(file: YamlFile<GrammarData>, isBuiltIn = false): this {
    file.data.include.forEach((grammar, i) => {
      if (this.included.has(grammar)) return;
      if (this.included.add(grammar).size > PATTERN_LIMITS.depth) {
        throw new TshegError(
          'limit',
          `A pack may include ${PATTERN_LIMITS.depth} grammars.`,
          file.locate(['include', i]),
        );
      }
      const builtIn = GRAMMARS.get(grammar);
      if (!builtIn && !/\.ya?ml$/.test(grammar))
        file.fail(['include', i], unknownName('grammar', grammar, [...GRAMMARS.keys()]));
      const text = builtIn ?? this.files.require(grammar, file, ['include', i]);
      this.define(
        readYaml(text, builtIn ? `grammars/${grammar}.yaml` : this.files.nameOf(grammar), grammarSchema),
        Boolean(builtIn),
      );
    });
    for (const [name, source] of Object.entries(file.data.patterns))
      this.definitions.set(name, { source, file, isBuiltIn });
    return this;
  }

  includes(grammar: string): boolean {
    return this.included.has(grammar);
  }

  /** Compiles every named pattern, so that a mistake in one is found even if nothing uses it. */
  check(): this {
    for (const name of this.definitions.keys()) this.named(name, []);
    return this;
  }

  /** Compiles the pattern written at `path` to native syntax. */
  compile(source: string, file: YamlFile<unknown>, path: Path): Pattern {
    this.measure(source, file, path, []);
    return this.native(source, file, path);
  }

  /**
   * A value as written, with the pack's own patterns that it refers to. Built-in grammars count by name
   * alone, so that a release which corrects one does not make users' models stale.
   */
  asWritten(value: unknown): string {
    const parts = new Set([JSON.stringify(value) ?? '']);
    for (const part of parts) {
      for (const [, name] of part.matchAll(REFERENCE)) {
        const definition = this.definitions.get(name);
        if (definition && !definition.isBuiltIn)
          parts.add(`${name}:${definition.source.replace(/ +$/gm, '').replace(/\n+/g, '\n')}`);
      }
    }
    return [...parts].join('\n');
  }

  /** Checks a named pattern, after those inside it, and returns its size. */
  private named(name: string, trail: readonly string[]): number {
    const known = this.sizes.get(name);
    if (known !== undefined) return known;
    const { source, file } = this.definitions.get(name) as Definition;
    const path = ['patterns', name];
    if (trail.includes(name))
      file.fail(
        path,
        `The pattern "${name}" contains itself: ${[...trail, name].join(' → ')}. Break the cycle.`,
      );
    if (trail.length >= PATTERN_LIMITS.depth) {
      throw new TshegError('limit', `Patterns may nest ${PATTERN_LIMITS.depth} deep.`, file.locate(path));
    }
    const size = this.measure(source, file, path, [...trail, name]);
    this.native(source, file, path);
    this.sizes.set(name, size);
    return size;
  }

  private measure(source: string, file: YamlFile<unknown>, path: Path, trail: readonly string[]): number {
    let size = source.length;
    for (const [, name] of source.matchAll(REFERENCE)) {
      if (!this.definitions.has(name))
        file.fail(path, unknownName('pattern', name, [...this.definitions.keys()]));
      size += this.named(name, trail);
    }
    if (size <= PATTERN_LIMITS.characters) return size;
    throw new TshegError(
      'limit',
      `Written out, a pattern may have ${PATTERN_LIMITS.characters} characters.`,
      file.locate(path),
    );
  }

  private native(source: string, file: YamlFile<unknown>, path: Path): Pattern {
    try {
      return compose(file.withRanges(source), (name) => {
        const inner = this.definitions.get(name) as Definition;
        return inner.file.withRanges(inner.source);
      });
    } catch (error) {
      if (error instanceof FlagError) file.fail(path, `${error.message}.`);
      const reason = (error as Error).message.replace(/^Invalid regular expression: \/.*\/\w*: /s, '');
      return file.fail(
        path,
        `This pattern is not valid: ${reason}. To match a special character, put "\\" before it.`,
      );
    }
  }
}
