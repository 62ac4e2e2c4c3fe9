// Starts the Chromium that the set-up found, without its own use of the network.
import { chromium } from 'playwright-core';
import { findChromium } from './programs.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is missing: run node scripts/setup.js');
  return chromium.launch({ executablePath, args: QUIET });
}
