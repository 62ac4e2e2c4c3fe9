// A failure or a warning as a format or a command gives it, before it is placed in the test and redacted.
import type { Box } from './box.js';
import type { Code } from './codes.js';
import { Deferred } from './deferred.js';

/** Output or a diff. It may turn out to be only a hint, or nothing. */
export type Evidence = Deferred<Box | { hint: string } | undefined>;

export interface Diagnostic {
  code: Code;
  /** For people. Logic reads the code and the fields. */
  message: string;
  /** What the message is about, such as the `argument` that is wrong or a program's `status`. */
  fields?: Record<string, string | number | undefined>;
  /** Offsets in its line, if it is about one word. */
  span?: readonly [start: number, end: number];
  /** The last line, if it is about several. */
  endLine?: number;
  evidence?: Evidence[];
  hints?: string[];
  /** The line of the test's file at which the expected text first differs. */
  expectedLine?: number;
  /** `update` would accept the actual text. */
  updatable?: boolean;
  /** For a message that quotes a fragment of `texts`: what to say in its place if they contain a secret. */
  ifSecret?: { texts: (string | Buffer)[]; message: string; hints?: string[] };
}

export type DiagnosticDetails = Omit<Diagnostic, 'code' | 'message'>;

export function reworded(diagnostic: Diagnostic, reword: (message: string) => string): Diagnostic {
  const { message, ifSecret } = diagnostic;
  return {
    ...diagnostic,
    message: reword(message),
    ifSecret: ifSecret && { ...ifSecret, message: reword(ifSecret.message) },
  };
}

export function withHints(diagnostic: Diagnostic, hints: readonly string[]): Diagnostic {
  return hints.length > 0 ? { ...diagnostic, hints: [...(diagnostic.hints ?? []), ...hints] } : diagnostic;
}

/** The message, for use outside a diagnostic. */
export function deferredMessage({ message, ifSecret }: Diagnostic): string | Deferred<string> {
  if (!ifSecret) return message;
  const { texts } = ifSecret;
  return Deferred.of(texts, (redacted) =>
    redacted.every((text, at) => text === texts[at]) ? message : ifSecret.message,
  );
}
