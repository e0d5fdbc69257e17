import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const ADVICE = 'Install it (apt-get install chromium), or set CHROMIUM to the path of Chromium or Chrome.';

function findChromium(): string | undefined {
  const { CHROMIUM, PATH = '', CI } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM)) throw new Error(`CHROMIUM is set to ${CHROMIUM}, which does not exist.`);
  const candidates = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = CHROMIUM || candidates.find((path) => existsSync(path));
  if (found) return found;
  if (CI === 'true') throw new Error(`Chromium was not found, and no test may skip in CI. ${ADVICE}`);
  console.warn(`Chromium was not found, so the tests that need it are skipped. ${ADVICE}`);
  return undefined;
}

/** Guard tests with `describe.skipIf(!chromiumPath)`. */
export const chromiumPath = findChromium();

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath });
}
