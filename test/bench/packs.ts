import type { Pack } from 'tsheg';

export async function loadPack(code: string): Promise<Pack> {
  return (await import(`tsheg/${code}`)).default;
}
