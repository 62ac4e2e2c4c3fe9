// Real repositories, laid out as actions/checkout leaves them.
import { mustRun } from './process.js';

const SETTINGS = ['user.name=t', 'user.email=t@example.invalid', 'protocol.file.allow=always'];

export async function git(cwd, ...args) {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  return (await mustRun('git', [...settings, ...args], { cwd, env })).stdout.trim();
}

/** Commits all that is in a folder, and resolves to the commit's id. `origin` is never contacted. */
export async function commitAll(folder, origin) {
  await git(folder, 'init', '--quiet');
  if (origin) await git(folder, 'config', 'remote.origin.url', origin);
  await git(folder, 'add', '--all');
  await git(folder, 'commit', '--quiet', '--allow-empty', '--message', 'commit');
  return git(folder, 'rev-parse', 'HEAD');
}
