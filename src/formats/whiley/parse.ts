// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.
import { plural } from '../../util/text.js';
import type { Harness } from '../kit/harness.js';
import { hasText } from '../kit/lines.js';

export interface Line {
  /** In the test's file. */
  line: number;
  text: string;
}

export interface MarkerPlace {
  file: string;
  row: number;
  /** Columns from 0, both included. */
  from: number;
  to: number;
}

export interface WhileyMarker extends Line {
  code: number;
  place: MarkerPlace;
}

export interface Frame extends Line {
  files: ReadonlyMap<string, Line[]>;
  markers: WhileyMarker[];
  /** Whether it has a `---` line. */
  hasRule: boolean;
  /** The line after its last. */
  end: number;
}

export interface WhileyFile {
  /** Values are without their quotes. */
  config: Map<string, Line & { value: string }>;
  frames: Frame[];
}

export function parseWhileyFile(harness: Harness): WhileyFile {
  const lines = harness.lines.map((text, at) => ({ line: at + 1, text }));
  const { before, groups } = splitAt(lines, /^===/);
  const config: WhileyFile['config'] = new Map();
  for (const entry of before.filter(({ text }) => hasText(text))) {
    const [, key, bare, quoted] =
      /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
    if (!key)
      throw harness.syntaxError(
        entry.line,
        'expected === or key=value, where the value is an integer, true, false or "text"',
      );
    config.set(key, { ...entry, value: bare ?? quoted ?? '' });
  }

  // A last line of === only closes the frame before it.
  if (groups.at(-1)?.body.length === 0) groups.pop();
  const files = new Map<string, Line[]>();
  const frames = groups.map(({ head, body }): Frame => {
    const rule = body.findIndex(({ text }) => text.startsWith('---'));
    const { before: stray, groups: actions } = splitAt(rule < 0 ? body : body.slice(0, rule), /^(?:>>>|<<<)/);
    if (stray[0])
      throw harness.syntaxError(stray[0].line, 'expected >>>, <<< or --- at the start of a frame');
    for (const action of actions) apply(harness, files, action);
    const markers = rule < 0 ? [] : body.slice(rule + 1).map((line) => parseMarker(harness, line));
    return { ...head, files: new Map(files), markers, hasRule: rule >= 0, end: head.line + body.length + 1 };
  });
  return { config, frames };
}

export function formatPlace({ file, row, from, to }: MarkerPlace): string {
  return `${file} ${row},${from}${to === from ? '' : `:${to}`}`;
}

interface Group {
  head: Line;
  body: Line[];
}

function splitAt(lines: Line[], opener: RegExp): { before: Line[]; groups: Group[] } {
  const before: Line[] = [];
  const groups: Group[] = [];
  for (const line of lines) {
    if (opener.test(line.text)) groups.push({ head: line, body: [] });
    else (groups.at(-1)?.body ?? before).push(line);
  }
  return { before, groups };
}

function apply(harness: Harness, files: Map<string, Line[]>, { head, body }: Group): void {
  const [, kind, name, first, last = first] =
    /^(>>>|<<<) (\S+)(?: (\d+)(?::(\d+))?)?$/.exec(head.text.trimEnd()) ?? [];
  if (!name || (kind === '<<<' && first))
    throw harness.syntaxError(head.line, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
  if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
    throw harness.syntaxError(head.line, `${name} is not a plain relative path`);
  if (kind === '>>>' && !first) {
    files.set(name, body);
    return;
  }
  const old = files.get(name);
  if (!old) throw harness.syntaxError(head.line, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
  if (!first) {
    const stray = body.find(({ text }) => hasText(text));
    if (stray) throw harness.syntaxError(stray.line, 'a deletion takes no text');
    files.delete(name);
    return;
  }
  // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
  const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
  const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
  if (from < 1 || to < from || to > old.length + 1)
    throw harness.syntaxError(
      head.line,
      `the range ${first}:${last ?? ''} does not fit ${name}, which has ${plural(old.length, 'line')}`,
    );
  files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}

function parseMarker(harness: Harness, line: Line): WhileyMarker {
  const [, code, file, row, from, to = from] =
    /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
  if (!file) throw harness.syntaxError(line.line, 'expected a marker, such as E400 main.whiley 2,12:15');
  return {
    ...line,
    code: Number(code),
    place: { file, row: Number(row), from: Number(from), to: Number(to) },
  };
}
