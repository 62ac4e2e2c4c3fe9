// Calls the artifact client, which retries a bad status but not a lost connection, and can wait for ever.
import type { ArtifactClient } from '@actions/artifact';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { LONGEST_TIMER_MS } from '../util/duration.js';
import { messageOf } from '../util/text.js';
import { remark } from './step-log.js';
import { isEnterpriseServer } from './workflow.js';

/** Worth another try. */
export class TransferError extends Error {}

interface Limits {
  /** How much is to be sent. */
  bytes?: number;
  giveUp?: AbortSignal;
}

const RETRY_WAITS_MS = [1000, 5000];
/** The client's own limit on a stalled upload. It is enough for one silent request and the client's retries. */
const PATIENCE_MS = Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || 300_000;
const SLOWEST_BYTES_PER_MS = 100;

/** `call` is given the number of its try, from 1. */
export async function callClient<T>(
  call: (client: ArtifactClient, tries: number) => Promise<T>,
  limits: Limits = {},
): Promise<T> {
  const client = await loadClient();
  for (let tries = 1; ; tries++) {
    try {
      limits.giveUp?.throwIfAborted();
      return await bounded(call(client, tries), limits);
    } catch (error) {
      const message = messageOf(error).replaceAll('\n', ' ');
      const wait = RETRY_WAITS_MS[tries - 1];
      // 409 is what the client gets when it repeats a request that had in fact been carried out.
      const isPassing = error instanceof TransferError || /Unable to make request|\(409\)/.test(message);
      if (!isPassing || wait === undefined) throw new Error(message, { cause: error });
      remark(`trying again: ${message}`);
      await sleep(wait, undefined, { signal: limits.giveUp }).catch(() => undefined);
    }
  }
}

async function loadClient(): Promise<ArtifactClient> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error('this runner offers no artifact service');
  // The client refuses these hosts too, but adds a warning of its own that says to try again.
  if (isEnterpriseServer())
    throw new Error("GitHub's artifact client does not work on GitHub Enterprise Server");
  return (await import('@actions/artifact')).default;
}

async function bounded<T>(call: Promise<T>, { bytes = 0, giveUp }: Limits): Promise<T> {
  const ms = Math.min(PATIENCE_MS + bytes / SLOWEST_BYTES_PER_MS, LONGEST_TIMER_MS);
  const over = new AbortController();
  const { signal } = over;
  const failing = (event: Promise<unknown>, error: () => Error): Promise<never> =>
    event.then(() => Promise.reject(error()));
  try {
    return await Promise.race([
      call,
      failing(
        sleep(ms, undefined, { signal, ref: false }),
        () => new Error(`the service did not finish in ${Math.round(ms / 1000)} s`),
      ),
      // The client misses a connection that closes in mid-reply. Node then has nothing to wait for, and would exit.
      failing(
        once(process, 'beforeExit', { signal }),
        () => new TransferError('the connection closed in the middle of a reply'),
      ),
      ...(giveUp ? [failing(once(giveUp, 'abort', { signal }), () => new Error(String(giveUp.reason)))] : []),
    ]);
  } finally {
    over.abort();
  }
}
