// The suites that the benchmark runs. They use only what Go's testscript 1.9 knows.
import fs from 'node:fs';
import path from 'node:path';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Five `exec cat`, each followed by three checks. */
export function processScript(n) {
  const lines = times(
    5,
    (i) => `exec cat in${i}\nstdout '^item ${n} of \\w+ ${i}$'\n! stderr .\ncmp stdout want${i}\n`,
  );
  const text = (i) => `item ${n} of part ${i}\nand a second line\n`;
  return [...lines, ...times(5, (i) => `-- in${i} --\n${text(i)}-- want${i} --\n${text(i)}`)].join('');
}

export function fileScript(n) {
  return `mkdir out/deep
cp a.txt out/b.txt
exists out/b.txt
grep '^record ${n}: \\d+ items$' out/b.txt
! grep missing out/b.txt
mv out/b.txt out/deep/c.txt
! exists out/b.txt
cmp out/deep/c.txt a.txt
grep -count=2 line dir/d.txt
rm out
-- a.txt --
record ${n}: 12 items
-- dir/d.txt --
first line
second line
`;
}

export const trivialScript = () => 'exec echo hello\nstdout hello\n';

export function unrelatedOutputs() {
  const side = (word) => times(100_000, (i) => `${word} ${(i * 7919) % 100_003}\n`).join('');
  return `cmp a b\n-- a --\n${side('left')}-- b --\n${side('right')}`;
}

export function writeSuite(folder, count, script) {
  fs.mkdirSync(folder, { recursive: true });
  const files = times(count, (n) => path.join(folder, `t${n}.txtar`));
  for (const [n, file] of files.entries()) fs.writeFileSync(file, script(n));
  return { folder, files };
}

/** The tests directly in the folder that a variable names, or undefined if it is not set. They get the caller's PATH. */
export function outsideSuite(variable, extensions) {
  if (!process.env[variable]) return undefined;
  const folder = path.resolve(process.env[variable]);
  const names = fs.readdirSync(folder).filter((name) => extensions.includes(path.extname(name)));
  if (names.length === 0) throw new Error(`${variable}: ${folder} has no ${extensions.join(' or ')} file`);
  const files = names.sort().map((name) => path.join(folder, name));
  return { folder, files, isNamed: true, env: { PATH: process.env.PATH } };
}
