// Brings generated files up to date or, with --check, fails if any is not.
import fs from 'node:fs';
import path from 'node:path';

/** `wanted` maps paths to contents, or to undefined for a file that must not exist. */
export function syncFiles(wanted, remedy) {
  const stale = [...wanted].filter(
    ([file, content]) =>
      content === undefined || !fs.existsSync(file) || !fs.readFileSync(file).equals(Buffer.from(content)),
  );
  if (process.argv.includes('--check')) {
    for (const [file] of stale) console.error(`${file} is out of date: ${remedy}`);
    if (stale.length > 0) process.exitCode = 1;
    return;
  }
  for (const [file, content] of stale) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === undefined) fs.rmSync(file);
    else fs.writeFileSync(file, content);
  }
}
