/** The id of any value that the model has no weights for. */
export const UNKNOWN = 0;

/** Numbers the values of one attribute from 1. In training it is open, and numbers whatever it meets. */
export class Values {
  readonly names: string[];
  private readonly ids = new Map<string, number>();
  private readonly open: boolean;

  constructor(known?: readonly string[]) {
    this.names = [...(known ?? [])];
    this.open = !known;
    for (let i = 0; i < this.names.length; i++) this.ids.set(this.names[i], i + 1);
  }

  id(value: string): number {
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
