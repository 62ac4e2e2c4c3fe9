// The address's fragment, which names a test or the timeline.
import type { PageTest } from '../data.js';

export const TIMELINE_ADDRESS = '#timeline';
const PREFIX = '#test=';

/** JSON's escapes let a lone surrogate through a URL. */
const keyOf = ({ id }: PageTest): string => JSON.stringify(id).slice(1, -1);

export function addressOf(test: PageTest): string {
  return PREFIX + encodeURIComponent(keyOf(test)).replaceAll('%2F', '/');
}

export function namesTest(address: string): boolean {
  return address.startsWith(PREFIX);
}

export function testAt(address: string, tests: readonly PageTest[]): PageTest | undefined {
  if (!namesTest(address)) return undefined;
  try {
    const key = decodeURIComponent(address.slice(PREFIX.length));
    return tests.find((test) => keyOf(test) === key);
  } catch {
    return undefined;
  }
}

/** Adds nothing to the history, which stepping through a list would flood. */
export function replaceAddress(address: string): void {
  try {
    history.replaceState(null, '', address || location.pathname + location.search);
  } catch {
    // Sandboxed frames refuse, and so does Safari while a key is held. The page works without it.
  }
}
