// Keeps what a test's flags make Rust's compiler write inside the work directory.
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { TestError } from '../../util/errors.js';
import { statFile } from '../../util/files.js';

/** Its groups are a flag that takes a value, and that value if it is in the same word. */
const FLAG = /^(-[oCZ]|--(?:out-dir|emit|print|codegen)(?:=|$))(.*)/s;
/** These settings of `-C` and `-Z` name a place to write. */
const SETTING =
  /^(?:incremental|temps[-_]dir|self[-_]profile|(?:dump[-_]mir|metrics|remark|split[-_]dwarf[-_]out)[-_]dir)=(.+)/s;
const STREAM = /^(?:-|\/dev\/(?:null|stdout|stderr))$/;

/** This throws if an argument names an output outside the work directory. Call it in the compiler's folder. */
export function refuseOutsideOutputs(test: TestContext, args: readonly string[]): void {
  for (const [at, arg] of args.entries()) {
    const [, spelt = '', inline] = FLAG.exec(arg) ?? [];
    const flag = spelt.replace('=', '');
    for (const output of outputsOf(flag, inline || (args[at + 1] ?? ''))) {
      const file = test.resolve(output);
      if (STREAM.test(output) || (file + path.sep).startsWith(test.workDir + path.sep)) continue;
      // rustc makes no folder for a file, and some tests check the error that it gives.
      if (['-o', '--emit', '--print'].includes(flag) && !statFile(path.dirname(file))) continue;
      throw new TestError('file-error', `${flag} would write ${output}, outside $WORK`, {
        hints: ['name a relative path in compile-flags'],
      });
    }
  }
}

function outputsOf(flag: string, value: string): string[] {
  if (flag === '') return [];
  if (flag === '-o' || flag === '--out-dir') return [value];
  const items = flag === '--emit' ? value.split(',') : [value];
  const place = flag === '--emit' || flag === '--print' ? /=(.+)/s : SETTING;
  return items.flatMap((item) => place.exec(item)?.[1] ?? []);
}
