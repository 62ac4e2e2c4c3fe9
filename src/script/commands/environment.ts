// Commands for the script's directory, variables and own output.
import { outputBox } from '../../runtime/output.js';
import { shellLine } from '../../runtime/shell.js';
import { toBytes } from '../../util/bytes.js';
import { UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

export const cd: ScriptCommand = {
  usage: 'directory',
  summary: 'change the current directory for the rest of the script',
  arity: [1, 1],
  run: (state, [name = '']) => state.test.chdir(name),
};

export const echo: ScriptCommand = {
  usage: '[word...]',
  summary: 'print a line to stdout',
  arity: [0, Infinity],
  role: 'prints',
  run(state, words) {
    state.print(toBytes(`${words.join(' ')}\n`));
  },
};

export const env: ScriptCommand = {
  usage: '[NAME[=value]...]',
  summary: 'set or show environment variables',
  arity: [0, Infinity],
  role: 'prints',
  vet: refuseNameless,
  run(state, args) {
    refuseNameless(args);
    const shown = args.length === 0 ? state.test.env.entries() : [];
    const set: string[] = [];
    for (const arg of args) {
      const split = arg.indexOf('=');
      if (split < 0) {
        shown.push([arg, state.test.env.get(arg) ?? '']);
      } else {
        state.test.env.set(arg.slice(0, split), arg.slice(split + 1));
        set.push(arg);
      }
    }
    if (set.length > 0) state.test.log.shell(shellLine(state.test.workDir, ['export', ...set]), true);
    if (shown.length === 0) return;
    const output = toBytes(shown.map(([name, value]) => `${name}=${value}\n`).join(''));
    if (state.dialect.envPrintsTo === 'stdout') state.print(output);
    else state.test.log.box(outputBox('variables', output));
  },
};

function refuseNameless(args: string[]): void {
  const nameless = args.find((arg) => arg.startsWith('='));
  if (nameless) throw new UsageError(`${nameless} has no name`, nameless);
}
