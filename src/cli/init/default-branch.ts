// Finds the branch on whose pushes the workflow should run, without asking the remote.
import { gitText } from '../../config/git.js';

const USUAL = ['main', 'master', 'trunk'];

/** Only a clone is told its remote's default. Elsewhere a usual name beats the current branch, which may be a topic's. */
export function defaultBranch(root: string): string {
  const target = (ref: string): string =>
    gitText(root, 'symbolic-ref', '--quiet', ref).replace(/^refs\/(?:heads|remotes\/origin)\//, '');
  const current = target('HEAD');
  const exists = (name: string): boolean =>
    gitText(root, 'for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`) !== '';
  const usual = USUAL.includes(current) ? current : USUAL.find(exists);
  return [target('refs/remotes/origin/HEAD'), usual, current].find(Boolean) ?? 'main';
}
