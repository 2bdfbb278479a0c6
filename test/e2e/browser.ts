import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
  'msedge.exe',
];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** The browser named by DRIFTLINE_BROWSER, or else the first that is installed. */
export function findBrowser(): string | undefined {
  const { DRIFTLINE_BROWSER: chosen, PATH = '' } = process.env;
  const onPath = (name: string) => PATH.split(delimiter).map((folder) => join(folder, name));
  if (!chosen) return [...NAMES.flatMap(onPath), ...USUAL_PLACES].find(existsSync);
  const found = [chosen, ...onPath(chosen)].find(existsSync);
  if (!found) throw new Error(`DRIFTLINE_BROWSER is "${chosen}", which does not exist.`);
  return found;
}
