import { byId } from '../dom.js';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes a file that is chosen, or dropped anywhere: a browser would leave the page for one that missed. */
export function acceptGold(onFile: (file: File) => void): void {
  const input = byId<HTMLInputElement>('gold');
  const target = byId('drop');
  input.onchange = () => {
    if (input.files?.[0]) onFile(input.files[0]);
    // So that the same file can be chosen again, once it is mended.
    input.value = '';
  };
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.classList.add('over');
  });
  addEventListener('dragleave', () => target.classList.remove('over'));
  // Before the editor sees it, which would paste the file into the YAML.
  const drop = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    target.classList.remove('over');
    target.scrollIntoView({ block: 'nearest' });
    if (event.dataTransfer?.files[0]) onFile(event.dataTransfer.files[0]);
  };
  addEventListener('drop', drop, { capture: true });
}
