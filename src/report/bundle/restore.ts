// Unpacks tests from a bundle, and writes nothing outside the folder that it is given.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../util/text.js';
import type { Bundle, BundledTest } from './read.js';
import { LinkedScripts } from './shared-scripts.js';

/**
 * `root` must be empty. Links are made only after every file and folder, and never below another link, so
 * nothing is ever written through one. Returns a line for each entry that was passed over.
 */
export async function restore(bundle: Bundle, tests: BundledTest[], root: string): Promise<string[]> {
  const workDirs = new Map(tests.map(({ folder, workDir }) => [folder, workDir]));
  const skipped: string[] = [];
  const links: (() => void)[] = [];
  const folderModes = new Map<string, number>();
  const orSkip = (name: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      skipped.push(`${name}: ${messageOf(error)}`);
    }
  };

  const scripts = new LinkedScripts();
  for await (const entry of bundle.entries()) {
    const { name, type, mode, linkname } = entry;
    const parts = name.replace(/\/$/, '').split('/');
    const [folder = ''] = parts;
    const data = await scripts.contentOf(entry, workDirs.has(folder));
    if (!workDirs.has(folder)) continue;
    const file = path.join(root, ...parts);
    orSkip(name, () => {
      if (!parts.every(isPlainPart)) throw new Error('its name could lead outside the folder');
      fs.mkdirSync(type === 'directory' ? file : path.dirname(file), { recursive: true });
      if (data) {
        fs.writeFileSync(file, data, { flag: 'wx' });
        fs.chmodSync(file, mode & 0o777);
      } else if (scripts.has(entry)) {
        scripts.restore(entry, file);
      } else if (type === 'directory') {
        folderModes.set(file, mode & 0o777);
      } else if (type === 'symlink' && parts.length > 2 && parts[1] === 'work') {
        const target = rebase(linkname, workDirs.get(folder), path.join(root, folder, 'work'));
        links.push(() => orSkip(name, () => fs.symlinkSync(target, file)));
      } else {
        throw new Error(`a ${type} is not restored here`);
      }
    });
  }
  // The folder of each link is by now a real one, so a link cannot take its place.
  for (const link of links) link();
  for (const [folder, mode] of [...folderModes].sort(([a], [b]) => b.length - a.length)) {
    orSkip(folder, () => fs.chmodSync(folder, mode));
  }
  return skipped;
}

/** Replaces the work directory of the run with the restored one, wherever the text names it. */
export function rebase(text: string, from: string | undefined, to: string): string {
  return from ? text.split(from).join(to) : text;
}

function isPlainPart(part: string): boolean {
  const isDeviceOrPath =
    process.platform === 'win32' && /[\\:]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(part);
  return part !== '' && part !== '.' && part !== '..' && !isDeviceOrPath;
}
