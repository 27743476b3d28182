/** The id of any value that the model has no weights for. */
export const UNKNOWN = 0;

/** A short run asks about few values, and searching for those is quicker than indexing thousands. */
const MOST_SEARCHES = 32;

/** Numbers the values of one attribute from 1. In training it is open, and numbers whatever it meets. */
export class Values {
  readonly names: string[];
  private ids: Map<string, number> | undefined;
  private searches = 0;
  private readonly open: boolean;

  constructor(known?: readonly string[]) {
    this.names = known?.slice() ?? [];
    this.open = !known;
  }

  id(value: string): number {
    if (!this.ids && !this.open && this.searches++ < MOST_SEARCHES) return this.names.indexOf(value) + 1;
    this.ids ??= new Map(this.names.map((name, i) => [name, i + 1]));
    const id = this.ids.get(value);
    if (id !== undefined || !this.open) return id ?? UNKNOWN;
    this.ids.set(value, this.names.push(value));
    return this.names.length;
  }
}

/** Finds the numbering of an attribute: a model's own, or an open one in training. */
export type ValuesOf = (attribute: string) => Values;

export function valuesFrom(known?: ReadonlyMap<string, readonly string[]>): ValuesOf {
  const made = new Map<string, Values>();
  return (attribute) => {
    const values = made.get(attribute) ?? new Values(known && (known.get(attribute) ?? []));
    made.set(attribute, values);
    return values;
  };
}
