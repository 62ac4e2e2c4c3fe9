// The host's variables that every test gets, because without them a verdict would change or data would be lost.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { WINDOWS } from '../util/platform.js';
import type { Variable } from '../util/variables.js';

/** A program runs in a work directory, which is removed, so a relative path is made to start where txtest runs. */
type Resolve = (value: string) => string;

const asItIs: Resolve = (value) => value;
/** Not tidied: `link/..` is for the kernel to resolve, and a final slash may matter. */
const asPath: Resolve = (value) =>
  path.isAbsolute(value) ? value : path.join(process.cwd(), path.sep) + value;
/** For a value that may also be a name, which its reader looks up elsewhere. */
const asPathIfThere: Resolve = (value) => (fs.existsSync(value) ? asPath(value) : value);

const SANITIZER = '(?:A|HWA|L|M|T|UB|DF|N|RT|TY|GWP_A)SAN';
const DOTNET = '(?:CORECLR|COR|DOTNET)';

/** The first pattern that matches a whole name counts. */
const PASSED_ON = Object.entries<Resolve>({
  // The runner finds a job's leftover processes by it.
  RUNNER_TRACKING_ID: asItIs,
  ...(WINDOWS && { 'SYSTEMROOT|COMSPEC|PATHEXT': asItIs }),

  [`(?:${SANITIZER}|MEMPROF|SCUDO)_OPTIONS|GORACE`]: resolveSanitizerOptions,
  [`(?:${SANITIZER}|LLVM)_SYMBOLIZER_PATH`]: asPathIfThere,

  'GOCOVERDIR|NODE_V8_COVERAGE': asPath,
  // %t is TMPDIR, and a test's own is removed with it.
  LLVM_PROFILE_FILE: (value) => asPath(value.replace(/^%t/, () => os.tmpdir())),
  'GCOV_(?:PREFIX|ERROR_FILE)': asPath,
  'GCOV_(?:PREFIX_STRIP|EXIT_AT_ERROR)': asItIs,
  // coverage.py, and pytest-cov.
  'COVERAGE_(?:FILE|RCFILE|PROCESS_START)|COV_CORE_DATAFILE': asPath,
  'COVERAGE_(?:CORE|PROCESS_CONFIG)|COV_CORE_(?:BRANCH|CONTEXT)': asItIs,
  'COV_CORE_(?:CONFIG|SOURCE)': (value) =>
    value.split(path.delimiter).map(asPathIfThere).join(path.delimiter),
  // .NET collects coverage through a profiler.
  [`${DOTNET}_PROFILER_PATH(?:_\\w+)?`]: asPath,
  [`${DOTNET}_(?:ENABLE_PROFILING|PROFILER)`]: asItIs,
  'CODE_COVERAGE_(?:SESSION_NAME|PIPE_PATH|FLAGS)|MicrosoftInstrumentationEngine_\\w+': asItIs,
}).map(([names, resolve]) => ({ names: new RegExp(`^(?:${names})$`, WINDOWS ? 'i' : ''), resolve }));

export function passedOnVariables(): Variable[] {
  return Object.entries(process.env).flatMap(([name, value]): Variable[] => {
    const entry = PASSED_ON.find(({ names }) => names.test(name));
    return entry && value ? [[name, entry.resolve(value)]] : [];
  });
}

const SANITIZER_PATHS = new Map<string, Resolve>([
  ['log_path', (value) => (['stdout', 'stderr'].includes(value) ? value : asPath(value))],
  // A sanitizer also looks for this one beside the program.
  ['suppressions', asPathIfThere],
  ['external_symbolizer_path', asPathIfThere],
  ...['include', 'include_if_exists', 'coverage_dir', 'cov_8bit_counters_out', 'cov_pcs_out'].map(
    (name) => [name, asPath] as const,
  ),
]);

/** Options are `name=value`, divided by white space, commas or colons, which only a quoted value may contain. */
function resolveSanitizerOptions(options: string): string {
  const option = /([^\s,:=]+)=(?:"([^"]*)"|'([^']*)'|([^\s,:]*))/g;
  return options.replace(option, (whole, name: string, double?: string, single?: string, bare?: string) => {
    const value = double ?? single ?? bare;
    // %d is the program's folder.
    const resolved = value && !value.startsWith('%d') && SANITIZER_PATHS.get(name)?.(value);
    if (!resolved || resolved === value) return whole;
    const quote = !/[\s,:]/.test(resolved) ? '' : resolved.includes('"') ? "'" : '"';
    return `${name}=${quote}${resolved}${quote}`;
  });
}
