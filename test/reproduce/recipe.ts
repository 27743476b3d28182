/** A side experiment: a table with a header row, and what it shows. */
export interface Finding {
  readonly title: string;
  readonly rows: readonly (readonly string[])[];
  readonly conclusions?: readonly string[];
}

export interface Recipe {
  readonly id: string;
  /** The paper's F1, where it was measured on the same corpus. */
  readonly published: number | null;
  /** What the figure is measured on. */
  readonly data: string;
  /** In percent. `root` is the corpus folder. */
  f1(root: string): number;
  /** The paper's other experiments. */
  findings?(root: string): Finding[];
}
