// Finds the tests of which a file may be the expected text, by name, so that few tests need to be read.
import path from 'node:path';

/** The returned function gives the files whose name, without its extension, is a part of a path. The longest come first. */
export function namesakeFinder(files: Iterable<string>): (file: string) => string[] {
  const byName = new Map<string, string[]>();
  for (const file of files) {
    const { name } = path.posix.parse(file);
    if (!byName.get(name)?.push(file)) byName.set(name, [file]);
  }
  return (file) =>
    [...new Set(file.split('/').flatMap(piecesOf))]
      .sort((a, b) => b.length - a.length)
      .flatMap((piece) => byName.get(piece) ?? [])
      .filter((other) => other !== file);
}

/** This is what tells a test's files of expected text apart, and stays when the test is renamed. */
export function companionKey(test: string, file: string): string {
  return path.posix.basename(file).replace(path.posix.parse(test).name, '');
}

/** A piece starts and ends where a word does. */
function piecesOf(name: string): string[] {
  const marks = [...name.matchAll(/[^\p{L}\p{N}]/gu)].flatMap(({ index, 0: mark }) => [
    index,
    index + mark.length,
  ]);
  const edges = [...new Set([0, ...marks, name.length])];
  return edges.flatMap((start, at) => edges.slice(at + 1).map((end) => name.slice(start, end)));
}
