// Says what a .cramrc would change under cram, since txtest does not follow it.
import path from 'node:path';
import { readFile, statFile } from '../../util/files.js';
import { oncePer } from '../../util/once-per.js';
import { ancestors, relativePath } from '../../util/paths.js';
import type { RunServices } from '../format.js';
import type { Harness } from '../kit/harness.js';

const warnedOf = oncePer<RunServices, Set<string>>(() => new Set());

/** Each setting that would make the test run differently gets a warning of the run. Call it before `TESTSHELL` is set. */
export async function warnOfCramrc(harness: Harness, indent: string): Promise<void> {
  const { test, task, settings, options } = harness;
  // cram reads the one in the folder where it is started, which may be any from the test's to the project's.
  const below = ancestors(path.dirname(task.path)).filter((folder) =>
    folder.startsWith(settings.root + path.sep),
  );
  const file = [...below, settings.root]
    .map((folder) => path.join(folder, '.cramrc'))
    .find((candidate) => statFile(candidate)?.isFile());
  if (!file) return;
  const name = relativePath(settings.root, file);
  const values = cramSection((await readFile(file, name).catch(() => '')).toString());
  const hasShell =
    test.env.get('TESTSHELL') !== undefined || options.env.some((item) => item.name === 'TESTSHELL');
  const shell = values.get('shell') ?? 'sh';
  const advice = {
    shell:
      !hasShell && !/^(?:(?:\/usr)?\/bin\/)?sh$/.test(shell) && `put TESTSHELL=${shell} in the env option`,
    'shell-opts':
      !hasShell && values.get('shell-opts') && 'set TESTSHELL to a script that passes them to the shell',
    'preserve-env':
      options.env.length === 0 &&
      /^(?:1|yes|true|on)$/i.test(values.get('preserve-env') ?? '') &&
      'name the variables to keep in the env option',
    indent:
      Number(values.get('indent') ?? indent.length) !== indent.length && "each file's indent is detected",
  };
  const warned = warnedOf(settings.run);
  for (const [key, text] of Object.entries(advice)) {
    if (!text) continue;
    const notice = `txtest does not follow ${key} in ${name}; ${text}`;
    harness.hint(notice);
    if (!warned.has(notice)) settings.run.warn(notice);
    warned.add(notice);
  }
}

function cramSection(text: string): Map<string, string> {
  const values = new Map<string, string>();
  let section: string | undefined;
  for (const line of text.split('\n').map((each) => each.trim())) {
    section = /^\[(.*)\]/.exec(line)?.[1] ?? section;
    const [, key, value = ''] = /^([\w-]+)\s*[=:]\s*(.*)/.exec(line) ?? [];
    if (key && section === 'cram') values.set(key.toLowerCase(), value);
  }
  return values;
}
