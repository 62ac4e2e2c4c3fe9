// `txtest pack`: a folder as an archive, whose script restores what sections alone cannot contain.
import fs from 'node:fs';
import path from 'node:path';
import { quoteWord } from '../script/syntax/words.js';
import { format, isSectionName, type SectionData } from '../txtar/archive.js';
import { escape, protectionFor } from '../txtar/escape.js';
import { quote } from '../txtar/quote.js';
import { causeOf, fromSystem, SetupError } from '../util/errors.js';
import { readFile } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { EXIT } from './subcommand.js';

export async function pack({ paths }: { paths: string[] }): Promise<number> {
  const [root = '.', ...rest] = paths;
  if (rest.length > 0) throw new SetupError('pack: want one folder; the archive goes to standard output');
  const script: string[] = [];
  const sections: SectionData[] = [];
  const output = fs.fstatSync(1);

  const visit = async (folder: string): Promise<void> => {
    const names = fs.readdirSync(path.join(root, folder)).filter((name) => name !== '.git');
    if (names.length === 0 && folder) script.push(`mkdir ${quoteWord(folder)}`);
    for (const name of names.sort().map((entry) => path.posix.join(folder, entry))) {
      const file = path.join(root, name);
      const stats = fs.lstatSync(file);
      // A section's name is expanded, and has no way to quote.
      if (!isSectionName(name) || name.includes('$'))
        throw new Error(`${JSON.stringify(name)} cannot be the name of a section`);
      if (stats.isDirectory()) {
        await visit(name);
      } else if (stats.isSymbolicLink()) {
        const target = fs.readlinkSync(file);
        if (target.includes('\n')) throw new Error(`the link ${name} has a line break in its target`);
        script.push(`symlink ${quoteWord(name)} -> ${quoteWord(target)}`);
      } else if (!(output.isFile() && stats.ino === output.ino && stats.dev === output.dev)) {
        const data = await readFile(file, name);
        const protection = protectionFor(data);
        sections.push({ name, data: protection ? { quote, escape }[protection](data) : data });
        if (protection) script.push(`un${protection} ${quoteWord(name)}`);
        if (!WINDOWS && stats.mode & 0o100) script.push(`chmod 755 ${quoteWord(name)}`);
      }
    }
  };
  await visit('').catch((error: unknown) => {
    throw new SetupError(
      `pack: ${causeOf(error, `cannot read ${(error as NodeJS.ErrnoException).path ?? root}`)}`,
    );
  });

  const archive = format({ comment: Buffer.from(script.join('\n')), sections });
  // Elsewhere a lost standard output is only a lost log. Here it is the work itself.
  const error = await new Promise((resolve) => process.stdout.write(archive, resolve));
  if (error) throw fromSystem(error, 'pack: cannot write the archive');
  return EXIT.ok;
}
