// The lines that open a test's log, so that a shell into which it is pasted has the test's variables.
import path from 'node:path';
import type { RawLine } from '../results/events.js';
import type { LogOpening } from '../results/log.js';
import type { Redactor } from '../results/redact.js';
import type { TestContext } from '../runtime/context.js';
import { NO_HOME } from '../runtime/hints.js';
import { shellLine } from '../runtime/shell.js';
import { isShellName } from '../util/shell-quote.js';
import { hostVariable, Variables } from '../util/variables.js';
import { GIT_CEILING } from './git-ceiling.js';
import { PACKAGE_FILE } from './package-bin.js';
import type { Options } from './project.js';
import { maskIfSecret } from './secrets/values.js';
import { isStray, withheldVariables } from './secrets/withheld.js';

/** Every test has these. They are set only for a command that leaves one of them to its own shell. */
const ON_DEMAND = ['WORK', 'TMPDIR', 'TXTEST_ROOT', 'devnull', 'exe'];

/** Takes the variables that `test` starts with, so call it before the test runs. */
export function logOpening(options: Options, test: TestContext, redactor: Redactor): LogOpening {
  const initial = test.env.entries();
  return (commands) => {
    const env = new Variables(initial);
    const withheld = new Set(withheldVariables(options).map(([name]) => name));
    const configured = options.env.filter((item) => !isStray(item)).map(({ name }) => name);
    const mentioned = ON_DEMAND.filter((name) => new RegExp(`\\$\\{?${name}\\b`).test(commands));
    const names = new Set(['HOME', GIT_CEILING, ...mentioned, ...configured]);

    const lines = [...names].flatMap((name): RawLine[] => {
      const value = env.get(name);
      if (value === undefined || !isShellName(name)) return [];
      const isHidden =
        withheld.has(name) || redactor.finds(value) || maskIfSecret([name, value])[1] !== value;
      if (!isHidden) return [shellLine(test.workDir, [value], ([word = '']) => `export ${name}=${word}`)];
      if (name === 'PATH') return [];
      // Every shell has a HOME, so asking for it would give the real one to a test that had another.
      if (name === 'HOME' && value !== hostVariable(name))
        return [`export HOME=${NO_HOME} # the test had another, which is not stored`];
      return [`export ${name}="\${${name}?}"`];
    });
    return [...lines, ...pathLine(options, test.workDir)];
  };
}

/** The folder that stands for a package is gone once txtest has ended. */
function pathLine({ bin }: Options, workDir: string): RawLine[] {
  const folders = bin
    .filter((given) => path.basename(given) !== PACKAGE_FILE)
    .map((given) => path.resolve(given));
  if (folders.length === 0) return [];
  return [shellLine(workDir, folders, (words) => `export PATH=${words.join(':')}:"$PATH"`)];
}
