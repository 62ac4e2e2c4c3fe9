// The one step between the runner and the reporters. It redacts every text of an event, whatever field it is in, and
// only then spells out control characters and cuts what is too long.
import type { Box } from '../util/box.js';
import { Deferred } from '../util/deferred.js';
import { oneLine, shorten, visible } from '../util/text.js';
import type { Change, ChangedFile } from './changes/types.js';
import type { RawEvent, RawFailure, RunEvent } from './events.js';
import type { Redactor } from './redact.js';
import type { Failure, LeftOut } from './types.js';

const MAX_LINE = 1000;
const MAX_ARGS = 200;

/** Programs read these, and a secret such as "failed" must not change them. */
const KEYWORDS = new Set(['type', 'id', 'status', 'kind', 'code', 'workDir']);

/** What `redactAll` makes of a type. */
type Rendered<T> =
  T extends Deferred<infer Value>
    ? Value
    : T extends Buffer
      ? T
      : T extends object
        ? { [Key in keyof T]: Rendered<T[Key]> }
        : T;

export function sanitize(event: RawEvent, redactor: Redactor): RunEvent {
  return freeze(cleanEvent(event, redactor));
}

function cleanEvent(raw: RawEvent, redactor: Redactor): RunEvent {
  // Ids, and the name that a merge goes by, are the project's own text.
  if (raw.type === 'run-started')
    return {
      ...raw,
      leftOut: raw.leftOut && cleanLeftOut(raw.leftOut, redactor),
      scope: redactAll(raw.scope, redactor),
    };
  if (raw.type === 'test-started' || raw.type === 'retry' || raw.type === 'compared') return raw;
  if (raw.type === 'failure') return { ...raw, failure: cleanFailure(raw.failure, redactor) };
  if (raw.type === 'warning') return { ...raw, warning: cleanFailure(raw.warning, redactor) };

  const event = redactAll(raw, redactor, raw.type === 'step' ? raw.step.source : undefined);
  switch (event.type) {
    case 'phase': {
      const { title, durationMs, prelude } = event.phase;
      return { ...event, phase: { title: visible(title), durationMs, prelude: prelude?.map(cleanShell) } };
    }
    case 'step': {
      const { source, shell, boxes } = event.step;
      return {
        ...event,
        step: {
          ...event.step,
          source: cleanLine(source),
          shell: shell && cleanShell(shell),
          boxes: boxes.map(cleanBox),
        },
      };
    }
    case 'test-finished': {
      const { reason, listing } = event.outcome;
      const files = listing?.files.map((file) => ({
        ...file,
        path: cleanLine(file.path),
        target: file.target && cleanLine(file.target),
      }));
      const outcome = {
        ...event.outcome,
        reason: reason && cleanLine(reason),
        listing: listing && files && { ...listing, files },
      };
      // A change must be exact, so one that had a secret is of no use.
      const isExact = raw.type === 'test-finished' && raw.outcome.patch === outcome.patch;
      return {
        ...event,
        outcome: isExact ? outcome : { ...outcome, patch: undefined, suggestion: undefined },
      };
    }
    default:
      return event;
  }
}

/** `redacted` says that the files had a secret, and so are no longer exact. */
export function redactFiles(exact: ChangedFile[], redactor: Redactor): Pick<Change, 'files' | 'redacted'> {
  const files = redactAll(exact, redactor);
  return { files, redacted: JSON.stringify(files) !== JSON.stringify(exact) || undefined };
}

export function cleanFailure(raw: RawFailure & Pick<Failure, 'range'>, redactor: Redactor): Failure {
  const { ifSecret, ...rest } = raw;
  const hidden = ifSecret?.texts.some((text) => redactor.finds(text)) && {
    message: ifSecret.message,
    hints: [...(ifSecret.hints ?? []), ...(raw.hints ?? [])],
  };
  const failure = redactAll({ ...rest, ...hidden }, redactor);
  const { line, code, message, range, fields, evidence, expectedLine, updatable, source, command, args } =
    failure;
  const shown = evidence?.filter((item) => item !== undefined);
  const hints = [
    ...(failure.hints ?? []),
    ...(shown ?? []).flatMap((item) => ('hint' in item ? item.hint : [])),
  ];
  return {
    line,
    code,
    message: cleanLine(message),
    range,
    fields:
      fields &&
      Object.fromEntries(
        Object.entries(fields).map(([name, value]) => [
          name,
          typeof value === 'string' ? cleanLine(value) : value,
        ]),
      ),
    evidence: shown?.flatMap((item) => ('hint' in item ? [] : cleanBox(item))),
    hints: hints.length > 0 ? hints.map(cleanLine) : undefined,
    expectedLine,
    updatable,
    timedOut: code === 'timeout' || undefined,
    source: source && cleanLine(source),
    command: command && cleanLine(command),
    args: args?.slice(0, MAX_ARGS).map((arg) => cleanLine(redactor.byName(arg, source))),
  };
}

function cleanLeftOut(leftOut: LeftOut[], redactor: Redactor): LeftOut[] {
  return redactAll(leftOut, redactor).map(({ kind, path, reason }) => ({
    kind,
    path: cleanLine(path),
    reason: cleanLine(reason),
  }));
}

function redactAll<T>(value: T, redactor: Redactor, source?: string): Rendered<T> {
  const visit = (item: unknown): unknown => {
    if (typeof item === 'string') return redactor.text(item);
    if (typeof item !== 'object' || item === null) return item;
    if (item instanceof Deferred) return visit(redactor.render(item, source));
    if (Buffer.isBuffer(item)) return redactor.bytes(item);
    if (Array.isArray(item)) return item.map(visit);
    const copy: Record<string, unknown> = {};
    for (const [key, member] of Object.entries(item)) copy[key] = KEYWORDS.has(key) ? member : visit(member);
    return copy;
  };
  return visit(value) as Rendered<T>;
}

function freeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return value;
  for (const member of Object.values(value)) freeze(member);
  return Object.freeze(value);
}

function cleanLine(text: string): string {
  return shorten(oneLine(text), MAX_LINE);
}

/** A command that had to be cut becomes a comment, so that pasting it runs nothing else. */
function cleanShell(command: string): string {
  const line = cleanLine(command);
  return line.length < MAX_LINE ? line : `# ${line}`;
}

function cleanBox(box: Box): Box {
  return { ...box, title: cleanLine(box.title), text: visible(box.text) };
}
