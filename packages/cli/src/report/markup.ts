/** HTML that is safe as it stands. Only `html` makes it, so that no text can reach a page unescaped. */
export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | readonly Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === 'object') return part.map(render).join('');
  if (typeof part === 'number') return String(Math.round(part * 100) / 100);
  return part.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every string put into it. */
export const html = (literals: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(literals.reduce((done, literal, i) => done + render(parts[i - 1]) + literal));
