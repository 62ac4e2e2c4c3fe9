// Takes out of the compiler's output what depends on the machine, as each runner does.
import path from 'node:path';
import { toBytes, toText } from '../../../util/bytes.js';
import type { RustPlan } from './plan.js';
import type { RustRevision } from './revision.js';

/** What `remap-src-base` calls the suite's folder. */
export const FAKE_SUITE = 'fake-test-src-base';

/** As compiletest has it simulated, as Rust's releases have it, and as Debian's do. */
const RUST_SOURCES = /(?:\/rustc\/\w+|\/usr\/src\/rustc-[\d.]+)\/(library|compiler)/g;
const BACKSLASHED =
  /(?:\\[\p{L}\p{N}.\-_']+)+\.\p{L}+|\$(?:DIR|SRC_DIR|TEST_BUILD_DIR)(?:\\[\p{L}\p{N}.\-_' ]+)+/gu;
const POINTER = /╾─*a(?:lloc)?(\d+)(\+0x\d+)?(<imm>)?(?: \(\d+ ptr bytes\))?─*╼/g;

/** The test's file as the compiler's messages name it. */
export function reportedName({ file, suite }: RustRevision, plan: RustPlan): string {
  return plan.switches.has('remap-src-base') ? path.join(FAKE_SUITE, path.relative(suite, file)) : file;
}

export function tidyLikeCompiletest(revision: RustRevision, plan: RustPlan, output: string): string {
  const isJson = /--(?:error-|output-)?format[ =](?:pretty-)?json/.test(
    [...plan.flags, ...plan.runFlags].join(' '),
  );
  const spelt = (folder: string): string => (isJson ? folder.replaceAll('\\', '\\\\') : folder);
  let text = output
    .replaceAll(spelt(revision.buildBase), '$$TEST_BUILD_DIR')
    .replaceAll(spelt(path.dirname(revision.file)), '$$DIR')
    .replaceAll(spelt(path.dirname(reportedName(revision, plan))), '$$DIR')
    .replace(RUST_SOURCES, (_, part) => (part === 'library' ? '$SRC_DIR' : '$COMPILER_DIR'));
  if (isJson) text = text.replaceAll('\\n', '\n');
  text = text
    .replace(/SRC_DIR(.+):\d+:\d+(?:: \d+:\d+)?/g, 'SRC_DIR$1:LL:COL')
    .replaceAll('\\\\', '\\')
    .replace(BACKSLASHED, (found) => found.replaceAll('\\', '/'))
    .replaceAll('\r\n', '\n')
    .replaceAll('\t', '\\t')
    .replace(/(?<!\s)\s*\/\/(?:\[[^\n]*\])?~[^\n]*/g, '');
  // Mangled names have hashes, and allocations have numbers that any change shifts.
  if (/_R.*?Cs[0-9a-zA-Z]+_/.test(text)) text = text.replace(/Cs[0-9a-zA-Z]+_/g, 'CsCRATE_HASH_');
  if (/\(_R.*?B[0-9a-zA-Z]_/.test(text)) text = text.replace(/B[0-9a-zA-Z]_/g, 'B<REF>_');
  const seen = new Map<string, number>();
  const allocation = (id: string): string => {
    if (!seen.has(id)) seen.set(id, seen.size);
    return `ALLOC${seen.get(id) ?? 0}`;
  };
  return text
    .replace(
      POINTER,
      (_, id: string, offset?: string, fixed?: string) => `╾${allocation(id)}${offset ?? ''}${fixed ?? ''}╼`,
    )
    .replace(/\balloc(\d+)\b/g, (_, id: string) => allocation(id));
}

/** ui_test runs the compiler in the project's folder, with relative paths. */
export function tidyLikeUiTest({ project }: RustRevision, output: Buffer): Buffer {
  return toBytes(
    toText(output)
      .replaceAll(path.join(project, path.sep), '')
      .replaceAll('\r\n', '\n')
      .replace(/(?<! ) *\/\/(?:\[[a-z,]+\])?~[^\n]*/g, '')
      .replace(/\\(?:[\p{L}\p{N}.\-_']+[/\\])*[\p{L}\p{N}.\-_']+\.\p{L}+/gu, (found) =>
        found.replaceAll('\\', '/'),
      ),
  );
}
