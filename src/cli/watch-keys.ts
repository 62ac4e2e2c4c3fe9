// What `--watch` waits for between runs: a change to a file or, on a terminal, a key.
import type { FSWatcher } from 'chokidar';
import { once } from 'node:events';
import { ENTER, hasKeyboard, withKeyboard } from './review/keyboard.js';
import { isInteractive } from './terminal.js';

const REQUESTS = { r: 'review', [ENTER]: 'rerun', q: 'quit' } as const;

export type WatchRequest = 'change' | (typeof REQUESTS)[keyof typeof REQUESTS];

/** This says what txtest is waiting for. The terminal is as it was by the time that it resolves, for a run to use. */
export async function nextRequest(
  watcher: FSWatcher,
  { hasChanged, mayReview }: { hasChanged: boolean; mayReview: boolean },
  interrupt: AbortSignal,
): Promise<WatchRequest> {
  if (!hasKeyboard()) {
    process.stdout.write(
      isInteractive()
        ? '\nWatching for changes. Press Ctrl-C to stop.\n'
        : '# watching for changes; Ctrl-C ends\n',
    );
    if (!hasChanged) await once(watcher, 'all', { signal: interrupt }).catch(() => undefined);
    return interrupt.aborted ? 'quit' : 'change';
  }
  if (hasChanged) return 'change';

  const woken = new AbortController();
  const wake = (): void => woken.abort();
  watcher.on('all', wake);
  interrupt.addEventListener('abort', wake);
  const question = `\nWatching for changes. Press ${mayReview ? 'r to review, ' : ''}Enter to rerun, or q to quit.\n`;
  const keys = mayReview ? (['r', ENTER, 'q'] as const) : ([ENTER, 'q'] as const);
  const key = await withKeyboard((keyboard) => keyboard.ask(question, keys, woken.signal));
  watcher.off('all', wake);
  interrupt.removeEventListener('abort', wake);
  if (key !== undefined) return REQUESTS[key];
  return woken.signal.aborted && !interrupt.aborted ? 'change' : 'quit';
}
