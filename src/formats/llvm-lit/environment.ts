// Gives a test the variables that lit's configuration sets, below those of txtest's options and set-up.
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { hostVariable, Variables } from '../../util/variables.js';
import type { LitReply } from './ask-lit.js';

/** `named` are those that the option `env` sets. */
export function addEnvironment(
  test: TestContext,
  environment: Record<string, string>,
  reply: Pick<LitReply, 'given' | 'workDir'>,
  named: readonly string[],
): void {
  const given = new Variables(reply.given);
  const here = (text: string): string => text.replaceAll(reply.workDir, test.workDir);
  for (const [name, value] of Object.entries(environment)) {
    const [before, now] = [given.get(name), test.env.get(name)];
    if (value === before) continue;
    const isOwn = named.includes(name) || (now !== undefined && now !== here(before ?? ''));
    if (name === 'PATH') test.env.set(name, mergePath(now ?? '', here(before ?? ''), here(value)));
    else if (!isOwn) test.env.set(name, here(value));
  }
}

/** Puts what the configuration added around the host's part of PATH, which stays whole so that it is not stored. */
function mergePath(now: string, given: string, configured: string): string {
  const known = given.split(path.delimiter).map((folder) => path.normalize(folder));
  const place = (folder = ''): number => known.indexOf(path.normalize(folder));
  const first = configured.split(path.delimiter);
  const lastKnown = first.findLastIndex((folder) => place(folder) >= 0);
  const last = lastKnown < 0 ? [] : first.splice(lastKnown + 1);
  // Folders that are still in their order were only passed on.
  for (let limit = Infinity; first.length > 0; first.pop()) {
    const folder = path.normalize(first.at(-1) ?? '');
    limit = known.findLastIndex((each, at) => at < limit && each === folder);
    if (limit < 0) break;
  }
  const host = hostVariable('PATH');
  const at = host && now.includes(host) ? now.lastIndexOf(host) : now.length;
  const own = now.slice(0, at).split(path.delimiter);
  return [...own, ...first, now.slice(at), ...last].filter(Boolean).join(path.delimiter);
}
