import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((file) => existsSync(file));
const executablePath = process.env.TSHEG_CHROMIUM || onPath;

export const skipsBrowser = !executablePath && process.env.TSHEG_REQUIRE_SYSTEM_TESTS !== '1';

export function launch() {
  if (!executablePath) throw new Error('No Chromium is on PATH. Install one, or set TSHEG_CHROMIUM.');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ];
  return chromium.launch({ executablePath, args });
}
