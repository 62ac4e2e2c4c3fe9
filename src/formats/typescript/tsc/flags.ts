// Decides which of a case's options reach tsc, and in what form.
import type { Harness } from '../../kit/harness.js';
import { isOutput } from '../output-paths.js';
import type { CompilerOption } from '../parse.js';
import type { CaseLayout } from './layout.js';
import type { CompilerCase } from './parse.js';

/** The runner's defaults. A case's own flags come later, and so take precedence. */
const DEFAULT_FLAGS = ['--noErrorTruncation', '--skipDefaultLibCheck'];
/** These make tsc print what is no part of the list of errors. */
const VERBOSE = [
  'diagnostics',
  'explainFiles',
  'extendedDiagnostics',
  'listEmittedFiles',
  'listFiles',
  'traceResolution',
];

const NOT_FLAGS = new Set([
  // These speak to the runner.
  'allownontsextensions',
  'baselinefile',
  'currentdirectory',
  'fullemitpaths',
  'includebuiltfile',
  'libfiles',
  'noimplicitreferences',
  'notypesandsymbols',
  'suppressoutputpathcheck',
  'usecasesensitivefilenames',
  // The runner ignores these.
  'listfilesonly',
  ...VERBOSE.map((name) => name.toLowerCase()),
]);
const INPUTS = /^(?:rootdirs?|typeroots|baseurl)$/;
/** To the runner, a switch with anything after its value, such as `true;`, is off. */
const MISWRITTEN_SWITCH = /^(?:true|false)\s*(?:[;/].*|,)$/i;

/** tsc does not know a flag or its value, or takes that option only from a file. */
const REFUSED = /^error TS(?:5023|5025|6044|6046|6064|6230): (.*)/;

export function defaultFlags({ config }: CompilerCase): string[] {
  const noisy = VERBOSE.filter((name) => config?.content.includes(`"${name}"`));
  return [...DEFAULT_FLAGS, ...noisy.flatMap((name) => [`--${name}`, 'false'])];
}

/** The runner never has such an error, so it must not reach a baseline. */
export function checkFlagsTaken(harness: Harness, { options }: CompilerCase, printed: Buffer): void {
  const [, why] = REFUSED.exec(printed.toString('utf8', 0, 4096)) ?? [];
  if (why === undefined) return;
  const named = /'-*(\w+)'/.exec(why)?.[1]?.toLowerCase();
  const line = options.findLast(({ name }) => name.toLowerCase() === named)?.line ?? 1;
  throw harness.syntaxError(line, `tsc refused an option: ${why}`);
}

export function flagOptions({ options, config }: CompilerCase, layout: CaseLayout): CompilerOption[] {
  const moved = (key: string, value: string): string => {
    if (MISWRITTEN_SWITCH.test(value)) return 'false';
    if (isOutput(key)) return layout.argument(value);
    if (!INPUTS.test(key)) return value;
    if (key === 'baseurl' && !config) return layout.real(layout.unitName(value));
    return value
      .split(',')
      .map((file) => layout.argument(file.trim()))
      .join();
  };
  return options.flatMap((option) => {
    const key = option.name.toLowerCase();
    return NOT_FLAGS.has(key) ? [] : { ...option, value: moved(key, option.value) };
  });
}
