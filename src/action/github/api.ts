// GitHub's REST client, made to keep to the documented rate limits, which it does not do by itself.
import type { getOctokit } from '@actions/github';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../util/text.js';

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
/** Rate limits do not hold a step up for longer than this in all. */
const LONGEST_WAIT_MS = 120_000;

export class Api {
  readonly repo: { owner: string; repo: string };
  private client?: Octokit;
  private lastWrite = -Infinity;
  private limitedUntil = -Infinity;
  private waited = 0;
  /** The limit that was given up on. GitHub may ban a client that goes on asking. */
  private exhausted?: Error;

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
        const response = await request(options);
        // The client passes off a reply that broke off as an empty one, and that as a list of nothing.
        if (response.status !== 204 && typeof response.data !== 'object')
          throw Object.assign(new Error('the reply broke off, or is not JSON'), { status: 502 });
        return response;
      };
      // txtest sends GraphQL only to read.
      return this.throttle(send, options.method !== 'GET' && !options.url.endsWith('/graphql'));
    });
    return this.client;
  }

  /** A write that got a server error may have happened, and is not repeated: annotations would double. */
  private async throttle<T>(send: () => Promise<T>, isWrite: boolean): Promise<T> {
    const pauseUntil = (time: number): Promise<void> =>
      sleep(Math.max(0, time - performance.now()), undefined, { signal: this.interrupt });
    for (let tries = 1; ; tries++) {
      if (this.exhausted) throw this.exhausted;
      await pauseUntil(Math.max(this.limitedUntil, isWrite ? this.lastWrite + WRITE_GAP_MS : 0));
      try {
        return await send();
      } catch (error) {
        const wait = rateLimitWait(error as Refusal);
        if (wait === undefined) {
          if (isWrite || (statusOf(error) ?? 0) < 500 || tries >= TRIES) throw error;
          await pauseUntil(performance.now() + WRITE_GAP_MS);
        } else {
          this.waited += Math.max(0, wait);
          this.limitedUntil = performance.now() + wait;
          if (this.waited > LONGEST_WAIT_MS || tries >= TRIES) this.exhausted = error as Error;
        }
      } finally {
        if (isWrite) this.lastWrite = performance.now();
      }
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

export function statusOf(error: unknown): number | undefined {
  return (error as Refusal).status;
}

/** The job's token lacks the permission. 403 is also the answer for a locked conversation or a personal token. */
export function isDenial(error: unknown): boolean {
  return statusOf(error) === 403 && messageOf(error).includes('not accessible by integration');
}

/** For a deletion that another job may have made first. */
export function unlessGone(error: unknown): void {
  if (statusOf(error) !== 404) throw error;
}
