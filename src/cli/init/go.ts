// The programs of a Go module, in the two places where they usually are.
import fs from 'node:fs';
import path from 'node:path';
import { walk } from '../../select/walk.js';

/** As `go build` names them: the module's own after its path, without a major version, and those of `cmd/`. */
export function goPrograms(manifest: string): string[] {
  const module = /^module\s+"?([^\s"]+)/m.exec(manifest)?.[1] ?? '';
  const own = module && isMainPackage('.') ? [path.posix.basename(module.replace(/\/v\d+$/, ''))] : [];
  const folders = walk('cmd', { skip: () => false, depth: 1 }).folders.sort();
  return [...own, ...folders.filter(isProgramFolder).map((folder) => path.basename(folder))];
}

/** `./...` passes over these names, and over a module of its own. */
function isProgramFolder(folder: string): boolean {
  if (/^[._]|^testdata$/.test(path.basename(folder)) || fs.existsSync(path.join(folder, 'go.mod')))
    return false;
  return isMainPackage(folder);
}

/** A file with a build constraint, such as a generator, may not be built. */
function isMainPackage(folder: string): boolean {
  return walk(folder, { skip: () => false, depth: 1 })
    .files.filter((file) => /(?<!_test)\.go$/.test(file))
    .map((file) => fs.readFileSync(file, 'utf8'))
    .some((text) => /^package main\b/m.test(text) && !/^\/\/(?:go:build| \+build) /m.test(text));
}
