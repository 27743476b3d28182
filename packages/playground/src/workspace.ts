import type { Level } from '@tsheg/core';
import { LEVELS } from '@tsheg/core/internal';
import type { Draft, Gold, Language, LineBreaks } from './protocol.js';
import { assetsOf, textsOf } from './sources.js';

/** A model that the user has trained. */
export interface Trained {
  readonly bytes: Uint8Array;
  readonly gold: Gold;
  /** Counts from 1, over all packs. */
  readonly number: number;
}

/** One pack, with the user's edits and models. It outlives a switch to another language. */
export class Workspace {
  readonly shipped: ReadonlyMap<string, string>;
  readonly texts: Map<string, string>;
  readonly models = new Map<Level, Trained>();
  readonly levels: readonly Level[];

  constructor(readonly language: Language) {
    this.shipped = textsOf(language.folder);
    this.texts = new Map(this.shipped);
    this.levels = LEVELS.filter((level) => this.shipped.has(`${level}.yaml`));
  }

  isEdited(path: string): boolean {
    return this.texts.get(path) !== this.shipped.get(path);
  }

  get hasWork(): boolean {
    return this.models.size > 0 || [...this.texts.keys()].some((path) => this.isEdited(path));
  }

  /**
   * Only the files that this level reads, so that sentences never wait for a word dictionary. An `untrained`
   * draft has the user's edits, and the shipped model.
   */
  draft({ level, standard, lineBreaks }: Choice, as: 'edited' | 'untrained' | 'shipped' = 'edited'): Draft {
    const { folder } = this.language;
    const texts = as === 'shipped' ? this.shipped : this.texts;
    const trained = as === 'edited' ? this.models.get(level) : undefined;
    const roots = [`${level}.yaml`, 'pack.yaml'];
    const yaml = roots.map((path) => texts.get(path)).join('\n');
    const named = [...texts.keys()].filter(
      (path) => !/^(?:\w+\.yaml|NOTICE)$/.test(path) && yaml.includes(path),
    );
    const files = new Map([...roots, ...named].map((path) => [path, texts.get(path) ?? '']));
    const edits = [...files].filter(([path, text]) => text !== this.shipped.get(path));
    return {
      folder,
      level,
      standard,
      lineBreaks,
      key: JSON.stringify([folder, level, trained?.number, edits]),
      files,
      assets: new Map(
        assetsOf(folder).filter(([path]) => path === `models/${level}.model` || yaml.includes(path)),
      ),
      edited: edits.length > 0,
      model: trained?.bytes,
    };
  }
}

/** What the user is looking at. */
export interface Choice {
  readonly workspace: Workspace;
  readonly level: Level;
  readonly standard: string;
  readonly lineBreaks: LineBreaks;
}
