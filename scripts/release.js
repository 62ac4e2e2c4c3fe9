// Points the major tag, as in `uses: …@v1`, at a release that is checked out. It needs Git and no package.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

const output = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();
const git = (...args) => output('git', ...args);
const commitOf = (ref) => git('rev-parse', `${ref}^{commit}`);
const parse = (tag) => /^v(\d+)\.(\d+)\.(\d+)$/.exec(tag)?.slice(1).map(Number);

function refuse(message) {
  console.error(`release: ${message}`);
  process.exit(1);
}

const [tag = ''] = process.argv.slice(2);
const [major, minor, patch] =
  parse(tag) ?? refuse(`"${tag}" is not a release's tag; want one such as v1.2.3`);
const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
if (`v${version}` !== tag) refuse(`package.json has version ${version}, but the tag is ${tag}`);
const built = output(process.execPath, 'dist/cli/index.js', '--version');
if (built !== `txtest ${version}`) refuse(`dist/ is that of ${built}; run npm run dist, and tag again`);

git('fetch', '--quiet', '--force', '--tags', 'origin', 'main:refs/remotes/origin/main');
if (commitOf(tag) !== commitOf('HEAD')) refuse(`${tag} is not the commit that is checked out`);
if (git('rev-list', 'HEAD', '^origin/main') !== '') refuse(`${tag} is not on main`);

// The major tag never goes back, as it would if an earlier release's run were repeated or were slower.
const majorTag = `v${major}`;
const current = git('tag', '--list', majorTag) && commitOf(majorTag);
const later = (current ? git('tag', '--points-at', current).split('\n') : []).find((other) => {
  const [otherMajor, otherMinor, otherPatch] = parse(other) ?? [];
  return otherMajor === major && (otherMinor - minor || otherPatch - patch) > 0;
});
if (later) {
  console.log(`${majorTag} stays at ${later}, which is later than ${tag}`);
} else {
  const ref = `refs/tags/${majorTag}`;
  const seen = current && git('rev-parse', ref);
  git('push', '--quiet', `--force-with-lease=${ref}:${seen}`, 'origin', `HEAD:${ref}`);
  console.log(`${majorTag} is now ${tag}`);
}
