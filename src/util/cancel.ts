// Waits for work that may not heed a signal, without letting it hold up the end of a test.

/** How long an interrupted program has before it is killed. */
export const GRACE_MS = 2000;

/** For work that nothing calls off. */
export const NEVER_ABORTED: AbortSignal = new AbortController().signal;

/** Rejects with the signal's reason once it aborts: at once, or with `graceful` after the grace period. */
export async function untilAborted<T>(
  signal: AbortSignal,
  work: () => T | Promise<T>,
  graceful = false,
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  let giveUp = (): void => undefined;
  const abandoned = new Promise<never>((_, reject) => {
    giveUp = () => void (timer = setTimeout(reject, graceful ? GRACE_MS : 0, signal.reason));
  });
  if (signal.aborted) giveUp();
  else signal.addEventListener('abort', giveUp);
  try {
    return await Promise.race([work(), abandoned]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
}
