// The programs of a Node package. npm links those of a project's dependencies, and never the project's own.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { decode } from '../txtar/encoding.js';
import { withCause } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { singleQuote } from '../util/shell-quote.js';

export const PACKAGE_FILE = 'package.json';

/** Pairs of a name and an absolute path. Throws if the file cannot be read as JSON. */
export function packagePrograms(manifest: string): [name: string, file: string][] {
  const text = decode(fs.readFileSync(manifest)).clean.toString();
  const { name = '', bin } = (JSON.parse(text) ?? {}) as { name?: unknown; bin?: unknown };
  const table = typeof bin === 'string' && typeof name === 'string' ? { [name]: bin } : bin;
  return Object.entries(typeof table === 'object' ? (table ?? {}) : {}).flatMap(([key, file]) =>
    // As npm does, which drops a scope this way.
    typeof file === 'string' && path.basename(key)
      ? [[path.basename(key), path.resolve(manifest, '..', file)]]
      : [],
  );
}

/** A folder, which lasts as long as this process, with a script that starts each program. */
export function linkPackage(manifest: string): string {
  const programs = packagePrograms(manifest);
  if (programs.length === 0) throw new Error('it has no bin');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-bin-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, file] of programs) {
    // A script that started an absent file would only exit with 1, which `!` accepts.
    const head = withCause(`build ${path.relative('', file)} first`, () => fs.readFileSync(file, 'latin1'));
    const interpreter = /^#! *(?:\S*env +(?:-S +)?)?([^\r\n]+)/.exec(head)?.[1] ?? 'node';
    const script = WINDOWS
      ? `@${interpreter.replace(/^\S*\//, '')} "${file.replaceAll('%', '%%')}" %*\r\n`
      : `#!/bin/sh\nexec ${interpreter} ${singleQuote(file)} "$@"\n`;
    fs.writeFileSync(path.join(folder, WINDOWS ? `${name}.cmd` : name), script, { mode: 0o755 });
  }
  return folder;
}
