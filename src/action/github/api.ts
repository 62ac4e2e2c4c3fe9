// GitHub's REST client, made to keep to the documented rate limits, which it does not do by itself.
import type { getOctokit } from '@actions/github';
import { setTimeout as sleep } from 'node:timers/promises';

export type Octokit = ReturnType<typeof getOctokit>;

interface Refusal {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | undefined> };
}

const WRITE_GAP_MS = 1000;
const REQUEST_MS = 20_000;
const TRIES = 3;
const DEFAULT_WAIT_MS = 60_000;
/** A job is not held up for longer than this by one request. */
const LONGEST_WAIT_MS = 120_000;

export class Api {
  readonly repo: { owner: string; repo: string };
  private client?: Octokit;
  private lastWrite = -Infinity;

  constructor(
    private readonly token: string | undefined,
    private readonly interrupt: AbortSignal | undefined,
  ) {
    const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
    this.repo = { owner, repo };
  }

  async octokit(): Promise<Octokit> {
    if (this.client) return this.client;
    if (!this.token) throw new Error('there is no token');
    this.client = (await import('@actions/github')).getOctokit(this.token);
    this.client.hook.wrap('request', (request, options) => {
      // The hooks inside this one keep the object that they were given, so it is changed in place.
      const send = async (): Promise<Awaited<ReturnType<typeof request>>> => {
        const signals = [AbortSignal.timeout(REQUEST_MS), ...(this.interrupt ? [this.interrupt] : [])];
        options.request = { ...options.request, signal: AbortSignal.any(signals) };
        return request(options);
      };
      return this.pace(send, options.method !== 'GET');
    });
    return this.client;
  }

  /** A write that got a server error may have happened, and is not repeated: annotations would double. */
  private async pace<T>(send: () => Promise<T>, isWrite: boolean): Promise<T> {
    const pause = (ms: number): Promise<void> =>
      sleep(Math.max(0, ms), undefined, { signal: this.interrupt });
    for (let tries = 1; ; tries++) {
      if (isWrite) await pause(this.lastWrite + WRITE_GAP_MS - performance.now());
      let wait: number | undefined;
      try {
        return await send();
      } catch (error) {
        const refusal = error as Refusal;
        wait =
          rateLimitWait(refusal) ?? (!isWrite && (refusal.status ?? 0) >= 500 ? WRITE_GAP_MS : undefined);
        if (wait === undefined || wait > LONGEST_WAIT_MS || tries === TRIES) throw error;
      } finally {
        if (isWrite) this.lastWrite = performance.now();
      }
      await pause(wait);
    }
  }
}

/** Undefined if the refusal is not about a rate limit. */
function rateLimitWait({ status, message = '', response }: Refusal): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return retryAfter * 1000;
  const reset = Number(headers['x-ratelimit-reset']) * 1000;
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return reset - Date.now() + 1000;
  return status === 429 || /rate limit/i.test(message) ? DEFAULT_WAIT_MS : undefined;
}

/** The token lacks the permission. */
export function isDenial(error: unknown): boolean {
  return (error as Refusal).status === 403 && rateLimitWait(error as Refusal) === undefined;
}
