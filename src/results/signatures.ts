// Tells the files that txtest wrote from all others, by how they begin. Those of every release must stay known.
import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';

/** A report is any of those in reports.ts. */
export type OutputKind = 'report' | 'plan' | 'timings';

/** Literal text without its white space, and sticky patterns for what varies. */
type Signature = (string | RegExp)[];

const JSON_TEXT = /(?:[^"\\]|\\.?)*/y;
const RESULTS_END: Signature = ['"startedAt":"', JSON_TEXT, '","durationMs":', /[\d.]*/y, ',"problems":['];

const SIGNATURES: Record<OutputKind, Signature[]> = {
  report: [
    ['{"version":1,', ...RESULTS_END],
    ['{"version":1,"name":"', JSON_TEXT, '",', ...RESULTS_END],
    ['<?xmlversion="1.0"encoding="UTF-8"?><testsuitesname="txtest"'],
    [
      '<!doctypehtml><htmllang="en"><head><metacharset="utf-8"><metahttp-equiv="Content-Security-Policy"',
      /(?:(?!<title>).)*/y,
      '<title>',
      /(?:(?!txtest<)[^<])*/y,
      'txtest</title>',
    ],
  ],
  plan: [['{"version":1,"id":"', /[\da-f]{16}|[\da-f]*$/y, '","', /name|paths|\w*$/y, '":']],
  timings: [['{"version":1,"durations":{']],
};

const TAR_BLOCK = 512;
/** The first entry is a failed test's log, under a long header if its name is not ASCII, or else the manifest. */
const BUNDLE =
  /^(?:PaxHeader\0[^]{502}\d+ path=)?1-[^/\0]*\/log\.txt[\0\n]|^manifest\.json\0[^]{498}\{\s*"version": 1,\s*"root"/;

/** Unlike `git diff`, txtest writes no `index` line, always both counts of a hunk, and nothing after its `@@`. */
const PATCH_LINE =
  /^(?:diff --git |(?:new|deleted) file mode 100644\r?$|@@ -\d+,\d+ \+\d+,\d+ @@\r?$|[-+ \\])/;

/** The start of a file, and a way to read all of it. */
export interface FileContent {
  head: Buffer;
  isWhole: boolean;
  read(): Buffer;
}

/** Says whether txtest wrote this content as that kind of file. It may end anywhere, as after a killed run. */
export function hasSignature(kind: OutputKind, content: FileContent): boolean {
  const text = content.head.toString('latin1').replace(/^\xef\xbb\xbf|\s+/g, '');
  if (SIGNATURES[kind].some((signature) => begins(text, signature, content.isWhole))) return true;
  if (text.startsWith('{')) return kind !== 'plan' && isReordered(kind, content);
  return kind === 'report' && (isBundle(content) || isPatch(content));
}

function begins(text: string, signature: Signature, mayEnd: boolean): boolean {
  let at = 0;
  for (const part of signature) {
    if (typeof part === 'string') {
      if (!text.startsWith(part, at)) return mayEnd && part.startsWith(text.slice(at));
      at += part.length;
    } else {
      part.lastIndex = at;
      if (!part.test(text)) return false;
      at = part.lastIndex;
    }
  }
  return true;
}

/** Timings and baselines are often committed, and a formatter may then sort their keys. */
function isReordered(kind: 'report' | 'timings', content: FileContent): boolean {
  try {
    const { version, ...rest } = JSON.parse(content.read().toString()) as Record<string, unknown>;
    if (version !== 1) return false;
    return kind === 'timings'
      ? Object.keys(rest).join() === 'durations'
      : Array.isArray(rest.problems) && Array.isArray(rest.tests);
  } catch {
    return false;
  }
}

function isBundle({ head, isWhole }: FileContent): boolean {
  if (head[0] !== 0x1f) return false;
  const start = inflate(head, 'Z_SYNC_FLUSH');
  if (start === undefined) return false;
  const wasCutAtOnce = isWhole && start.length < 3 * TAR_BLOCK && inflate(head, 'Z_FINISH') === undefined;
  return wasCutAtOnce || BUNDLE.test(start);
}

function inflate(gzipped: Buffer, flush: 'Z_FINISH' | 'Z_SYNC_FLUSH'): string | undefined {
  // Every run loads this file, and few find a bundle to replace.
  const { constants, gunzipSync } = createRequire(process.execPath)('node:zlib') as typeof Zlib;
  try {
    return gunzipSync(gzipped, { finishFlush: constants[flush] }).toString('latin1');
  } catch {
    return undefined;
  }
}

/** A patch has no place for a mark, so every line must be as txtest writes it. The last may be unfinished. */
function isPatch(content: FileContent): boolean {
  if (!'diff --git '.startsWith(content.head.toString('latin1', 0, 11))) return false;
  const lines = content.read().toString('latin1').split('\n');
  return lines.slice(0, -1).every((line) => PATCH_LINE.test(line));
}
