export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

/** Makes an element. Strings become text nodes, so nothing that the user typed is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Fills an element, or hides it if there is nothing to say. */
export function say(target: HTMLElement, ...children: (Node | string)[]): void {
  target.replaceChildren(...children);
  target.hidden = !target.textContent;
}

export const link = (label: string, onclick: () => void): HTMLButtonElement =>
  element('button', { type: 'button', className: 'link', onclick }, label);

export function download(path: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  element('a', { href, download: path.slice(path.lastIndexOf('/') + 1) }).click();
  // Some browsers read the blob only once the user has chosen where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
