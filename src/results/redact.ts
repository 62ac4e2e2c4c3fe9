// Hides secret values. Redact before cutting or escaping text: afterwards a secret may not be recognisable.
import type { Deferred } from '../util/deferred.js';
import type { Variable } from '../util/variables.js';

const MASK = '***';
/** Shorter fragments of a secret would match ordinary text. */
const MIN_FRAGMENT = 6;
/** Each form costs a search of all output, so only a secret up to this size is looked for in pieces. */
const MAX_WRAPPED = 256;
/** "x-access-token:" in base64. So starts the credential that actions/checkout gives Git, whatever the token. */
const GIT_LOGIN = 'eC1hY2Nlc3MtdG9rZW46';
const GIT_CREDENTIAL = new RegExp(`${GIT_LOGIN}[A-Za-z\\d+/]+={0,2}`, 'g');

export class Redactor {
  private readonly forms: string[];
  private readonly encoded: Buffer[];
  /** Their values are no known secrets, so a program may print them. What txtest writes itself has their names. */
  private readonly withheld: Variable[];

  constructor(secrets: readonly string[], withheld: readonly Variable[] = []) {
    const forms = new Set(secrets.filter(Boolean).flatMap(formsOf));
    this.forms = [...forms].sort((a, b) => b.length - a.length);
    this.encoded = this.forms.map((form) => Buffer.from(form));
    // They are looked for in text that has been redacted.
    this.withheld = withheld
      .map(([name, value]): Variable => [name, this.text(value)])
      .filter(([, value]) => value !== MASK);
  }

  text(text: string): string {
    return this.forms.reduce((rest, form) => rest.replaceAll(form, MASK), text.replace(GIT_CREDENTIAL, MASK));
  }

  /** For an error that keeps a run from starting, and so becomes no event. It is changed in place. */
  error(error: unknown): unknown {
    if (error instanceof Error && this.text(error.message) !== error.message)
      Object.assign(error, { stack: this.text(error.stack ?? ''), message: this.text(error.message) });
    return error;
  }

  finds(text: string | Buffer): boolean {
    return typeof text === 'string'
      ? this.forms.some((form) => text.includes(form))
      : this.encoded.some((form) => text.includes(form));
  }

  /** A value that a line of the test spells out is not worth withholding from what that line does. */
  withheldFrom(source = ''): Variable[] {
    return this.withheld.filter(([, value]) => !source.includes(value));
  }

  render<T>({ texts, render }: Deferred<T>, source?: string): T {
    const redacted = texts.map((text) => (typeof text === 'string' ? this.text(text) : this.bytes(text)));
    return render(redacted, this.withheldFrom(source));
  }

  /** Returns `bytes` itself when it contains no secret. */
  bytes(bytes: Buffer): Buffer {
    const start = bytes.includes(GIT_LOGIN)
      ? Buffer.from(bytes.toString('latin1').replace(GIT_CREDENTIAL, MASK), 'latin1')
      : bytes;
    return this.encoded.reduce((rest, form) => {
      if (!rest.includes(form)) return rest;
      return Buffer.from(rest.toString('latin1').replaceAll(form.toString('latin1'), MASK), 'latin1');
    }, start);
  }
}

/** A secret as programs commonly print it, and as txtest quotes it in patterns and shell commands. */
function formsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const pieces = [secret, ...secret.split(/[\r\n]+/).map((line) => line.trim())];
  const derived = pieces.flatMap((piece) => [
    piece,
    JSON.stringify(piece).slice(1, -1),
    JSON.stringify(piece)
      .slice(1, -1)
      .replace(/[^ -~]/g, (char) => `\\u${hex(char).padStart(4, '0')}`),
    encodeURIComponent(piece.toWellFormed()),
    encodeURIComponent(piece.toWellFormed()).replace(/[!'()*]/g, (char) => `%${hex(char).toUpperCase()}`),
    piece.replaceAll("'", "'\\''"),
    piece.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&'),
  ]);
  // Inside longer base64 text, such as a Basic credential, a secret starts at one of three alignments.
  const base64 = [0, 1, 2].map((skip) =>
    bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)),
  );
  // Long base64 is wrapped, so it is also looked for in pieces, of which only one on each line is broken.
  const wrapped = bytes.length > MAX_WRAPPED ? [] : base64.flatMap((text) => text.match(/.{12}/g) ?? []);
  const fragments = [...derived, ...base64, ...wrapped, bytes.toString('base64')];
  return [secret, ...fragments.filter((form) => form.length >= MIN_FRAGMENT)];
}

function hex(char: string): string {
  return char.charCodeAt(0).toString(16);
}
