// The `tsc` preset: runs a case as TypeScript's own runner would, as far as tsc's command line allows.
import path from 'node:path';
import { findFile } from '../../../process/lookup.js';
import { statFile } from '../../../util/files.js';
import { runCommand } from '../../kit/command.js';
import type { Harness } from '../../kit/harness.js';
import { hasText, withoutCr } from '../../kit/lines.js';
import { watchFiles } from '../../kit/new-files.js';
import { baselinePath, DECLARATION } from '../baselines.js';
import { checkExit, NO_EMIT, refuseIdleness, warnOfIdleness } from '../outcome.js';
import { warnOfUnread } from '../unread-baselines.js';
import { variationsOf } from '../variations.js';
import { checkJsBaseline } from './emitted.js';
import { checkErrorBaseline } from './errors.js';
import { checkFlagsTaken, defaultFlags, flagOptions } from './flags.js';
import { CaseLayout } from './layout.js';
import { optionOf, parseCompilerCase } from './parse.js';
import { unpack } from './unpack.js';

/** The runner makes these from the compiler's internals. */
const UNCHECKED = ['.types', '.symbols', '.js.map', '.sourcemap.txt', '.trace.json'];
/** No case can change this, so it is said once for the run, where `strict` does not make it a failure. */
const UNCHECKED_NOTICE = `the tsc preset does not compare ${UNCHECKED.join(', ')}, the underlined source in .errors.txt, or DtsFileErrors in .js`;
const LOCAL_TSC = 'node_modules/.bin/tsc';

export async function runCompilerCase(harness: Harness): Promise<void> {
  const { test, options } = harness;
  const parsed = parseCompilerCase(harness);
  const pretty = optionOf(parsed, 'pretty');
  if (pretty?.value.toLowerCase() === 'true')
    throw harness.syntaxError(pretty.line, 'the coloured baselines of @pretty are not supported');
  const layout = new CaseLayout(harness, optionOf(parsed, 'currentdirectory')?.value);
  const variations = variationsOf(harness, flagOptions(parsed, layout));
  harness.step(1);
  const operands = await unpack(harness, parsed, layout);
  const files = !parsed.config && options.command?.includes('{}') ? operands : [];
  const hasCode = parsed.roots.some(({ name }) => !DECLARATION.test(name) && !name.endsWith('.json'));
  const made = watchFiles(test);
  let wasIdle = false;
  for (const { suffix, args } of variations) {
    if (suffix) test.log.phase(`variation ${suffix}`);
    harness.step(1);
    made.remove();
    const words = [...(files.length > 0 ? [] : operands), ...defaultFlags(parsed), ...args];
    const ran = await runCommand(harness, { files, args: words }, 'command', defaultCommand(harness));
    const printed = withoutCr(Buffer.concat([ran.stdout, ran.stderr]));
    checkFlagsTaken(harness, parsed, printed);
    await checkExit(harness, ran, printed);
    const emitted = made.list();
    if (emitted.length === 0 && !hasText(printed)) {
      const mustEmit = hasCode && !NO_EMIT.test([options.command, parsed.config?.content, ...args].join(' '));
      if (mustEmit) await refuseIdleness(harness, suffix, ran);
      wasIdle ||= mustEmit;
    }
    const hasUnchecked = [
      UNCHECKED.some((kind) => statFile(baselinePath(harness, suffix + kind))),
      await checkErrorBaseline(harness, parsed, layout, suffix, printed),
      await checkJsBaseline(harness, parsed, layout, suffix, emitted),
    ];
    if (hasUnchecked.includes(true)) harness.settings.run.warn(UNCHECKED_NOTICE);
  }
  if (wasIdle) warnOfIdleness(harness);
  warnOfUnread(harness, variations);
}

/** `PATH` comes first, because in a compiler's own repository the installed package is an earlier release. */
function defaultCommand({ test, settings }: Harness): string {
  const isOnPath = findFile('tsc', test.searchPath, test.dir) !== undefined;
  return !isOnPath && statFile(path.join(settings.root, LOCAL_TSC)) ? LOCAL_TSC : 'tsc';
}
