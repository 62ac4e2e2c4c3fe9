// How dune writes a command's output: as it is, but for colours and the paths that change from run to run.
import { toBytes } from '../../util/bytes.js';
import { type LineList, textLines } from '../kit/line-list.js';

const ESCAPES: Record<string, string> = { '%': '%#', '=': '%+', ':': '%.' };
const UNESCAPES: Record<string, string> = { '%#': '%', '%+': '=', '%.': ':' };
const ESC = 0x1b;

/** One item of `BUILD_PATH_PREFIX_MAP`. */
export function mapItem(target: string, source: string): string {
  return [target, source].map((text) => text.replace(/[%=:]/g, (char) => ESCAPES[char] ?? char)).join('=');
}

/** `map` is `BUILD_PATH_PREFIX_MAP` after the command, and `place` matches what the shell puts before its messages. */
export function renderDune(output: Buffer, map: Buffer, place: RegExp): LineList {
  const text = withoutColours(output).toString('latin1').replace(place, '');
  const lines = mapPaths(text, map.toString('latin1')).replace(/\r(?=\n|$)/g, '');
  return textLines(Buffer.from(lines, 'latin1'));
}

/** Matches the start of each line in which dash or bash names the scripts in `folder`. */
export function placePattern(folder: string): RegExp {
  const script = String.raw`${quote(toBytes(folder).toString('latin1'))}/\w+\.sh: `;
  return new RegExp(String.raw`^${script}(?:\d+: ${script}|line \d+: )`, 'gm');
}

/** dune has no escapes, so it cannot expect a line that reads as shell text. */
export function spellDune(line: string, first: string | undefined): string | undefined {
  return line.startsWith('$ ') || (line === first && /^>(?: |$)/.test(line)) ? undefined : line;
}

/** As in dune, a sequence of any kind lasts to the next `m`. */
function withoutColours(output: Buffer): Buffer {
  if (!output.includes(ESC)) return output;
  const result = Buffer.allocUnsafe(output.length);
  let [size, isInside] = [0, false];
  for (let at = 0; at < output.length; at++) {
    const byte = output[at] ?? 0;
    if (isInside) isInside = byte !== 0x6d;
    else if (byte === ESC) isInside = true;
    else result[size++] = byte;
  }
  return result.subarray(0, size);
}

/** Of the items that fit a path, the last one counts. */
function mapPaths(text: string, map: string): string {
  const targets = new Map<string, string>();
  for (const item of map.split(':').reverse()) {
    const [target = '', source] = item
      .split('=')
      .map((part) => part.replace(/%[#+.]/g, (code) => UNESCAPES[code] ?? code));
    if (source && !targets.has(source)) targets.set(source, target);
  }
  if (targets.size === 0) return text;
  const sources = new RegExp([...targets.keys()].map(quote).join('|'), 'g');
  return text.replace(sources, (source) => targets.get(source) ?? source);
}

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
