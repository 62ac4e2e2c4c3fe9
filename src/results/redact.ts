// Hides secret values: whole, escaped, in pieces, and as match/rewrite.ts has changed them. Redact before cutting text
// all the same, because a short piece is not recognised.
import { asBytes, toBytes, toText } from '../util/bytes.js';
import type { Deferred } from '../util/deferred.js';
import type { Secrets, Span } from '../util/secrets.js';
import { referenceTo, spellByName, type Variable } from '../util/variables.js';
import { decodeBackslashes, decodeEntities, type Decoder, decodeUrl } from './secrets/decode.js';
import { SecretFinder } from './secrets/finder.js';
import { plainForms, recodedForms } from './secrets/forms.js';

const MASK = '***';
/** "x-access-token:" in base64. So starts the credential that actions/checkout gives Git, whatever the token. */
const GIT_LOGIN = 'eC1hY2Nlc3MtdG9rZW46';
const GIT_CREDENTIAL = new RegExp(`${GIT_LOGIN}[A-Za-z\\d+/]+={0,2}`, 'g');
/** Text may be escaped twice, as a URL in JSON is. */
const MAX_DECODINGS = 2;

export class Redactor implements Secrets {
  /** A run without secrets has none. */
  #finder?: SecretFinder;
  readonly #secrets = new Set<string>();
  /** Their values are no known secrets, so a program may print them. What txtest writes itself has their names. */
  readonly #withheld: Variable[];

  constructor(secrets: readonly string[], withheld: readonly Variable[] = []) {
    for (const secret of secrets) this.#add(secret);
    // They are looked for in text that has been redacted.
    this.#withheld = withheld
      .map(([name, value]): Variable => [name, this.text(value)])
      .filter(([, value]) => value !== MASK);
  }

  learn(remnant: Buffer): void {
    this.#add(toText(remnant));
  }

  spansIn(bytes: Buffer): Span[] {
    const found = this.#finder ? search(this.#finder, bytes, MAX_DECODINGS) : [];
    if (bytes.includes(GIT_LOGIN))
      for (const { 0: credential, index } of bytes.toString('latin1').matchAll(GIT_CREDENTIAL))
        found.push([index, index + credential.length]);
    const spans: Span[] = [];
    for (const span of found.sort(([a], [b]) => a - b)) {
      const last = spans.at(-1);
      if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
      else spans.push(span);
    }
    return spans;
  }

  get hasSecrets(): boolean {
    return this.#secrets.size > 0;
  }

  /** Of output that is still growing, so many bytes are whole lines that no secret can reach out of. */
  settledLength(bytes: Buffer): number {
    const beginnings = [...this.#secrets]
      .flatMap(plainForms)
      .flatMap((form) =>
        [...form.toString('latin1').matchAll(/\n(?!$)/g)].map(({ index }) => form.subarray(0, index + 1)),
      );
    for (let end = bytes.length; end > 0;) {
      const lines = bytes.subarray(0, bytes.lastIndexOf('\n', end - 1) + 1);
      const begun = beginnings.find((text) => lines.subarray(-text.length).equals(text));
      if (!begun) return lines.length;
      end = lines.length - begun.length;
    }
    return 0;
  }

  finds(text: string | Buffer): boolean {
    return this.spansIn(asBytes(text)).length > 0;
  }

  /** Returns `bytes` itself when it contains no secret. */
  bytes(bytes: Buffer): Buffer {
    const spans = this.spansIn(bytes);
    if (spans.length === 0) return bytes;
    const result = Buffer.allocUnsafe(bytes.length + MASK.length * spans.length);
    let [size, kept] = [0, 0];
    for (const [start, end] of spans) {
      size += bytes.copy(result, size, kept, start);
      size += result.write(MASK, size);
      kept = end;
    }
    return result.subarray(0, size + bytes.copy(result, size, kept));
  }

  text(text: string): string {
    if (!this.#finder) return text.replace(GIT_CREDENTIAL, MASK);
    const bytes = toBytes(text);
    const redacted = this.bytes(bytes);
    return redacted === bytes ? text : toText(redacted);
  }

  /** For an error that keeps a run from starting, and so becomes no event. It is changed in place. */
  error(error: unknown): unknown {
    if (error instanceof Error && this.text(error.message) !== error.message)
      Object.assign(error, { stack: this.text(error.stack ?? ''), message: this.text(error.message) });
    return error;
  }

  /** Redacts a word that the line `source` has expanded, and writes `${NAME}` for each withheld value in it. */
  byName(word: string, source?: string): string {
    return spellByName(this.text(word), this.#withheldFrom(source), referenceTo);
  }

  render<T>({ texts, render }: Deferred<T>, source?: string): T {
    const redacted = texts.map((text) => (typeof text === 'string' ? this.text(text) : this.bytes(text)));
    return render(redacted, this.#withheldFrom(source));
  }

  /** A value that a line of the test spells out is not worth withholding from what that line does. */
  #withheldFrom(source = ''): Variable[] {
    return this.#withheld.filter(([, value]) => !source.includes(value));
  }

  #add(secret: string): void {
    if (secret === '' || this.#secrets.has(secret)) return;
    this.#secrets.add(secret);
    const finder = (this.#finder ??= new SecretFinder());
    for (const form of plainForms(secret)) finder.add(form, { inPieces: true });
    for (const form of recodedForms(secret)) finder.add(form, { inPieces: false });
  }
}

/** Searches `bytes`, and what the decoders make of them. `last` is the decoder that made `bytes`. */
function search(finder: SecretFinder, bytes: Buffer, decodings: number, last?: Decoder): Span[] {
  const spans = finder.find(bytes);
  for (const decode of decodings > 0 ? [decodeUrl, decodeBackslashes, decodeEntities] : []) {
    // It leaves nothing for a second pass.
    if (decode === decodeUrl && last === decodeUrl) continue;
    const decoded = decode(bytes);
    const found = decoded === bytes ? [] : search(finder, decoded, decodings - 1, decode);
    if (found.length === 0) continue;
    // The offsets take four times the room of the text, so they are worked out only now.
    const origins = new Uint32Array(bytes.length + 1);
    decode(bytes, origins);
    for (const [start, end] of found) spans.push([origins[start] ?? 0, origins[end] ?? bytes.length]);
  }
  return spans;
}
