// The texts that stand for a secret, apart from the escapes that decode.ts undoes.
import { toBytes, toText } from '../../util/bytes.js';
import { decodeBackslashes, decodeUrl } from './decode.js';
import { looksRandom } from './finder.js';

/** Shorter fragments of a secret would match ordinary text. */
const MIN_FRAGMENT = 6;
/** The base64 of a longer secret, such as a key file, has too much in common with that of other files. */
const MAX_WRAPPED = 256;

/** This gives the secret, its lines, and what txtest's own quoting or a decoder makes of those. */
export function plainForms(secret: string): Buffer[] {
  const lines = [/[\r\n]+/, /\p{Cc}+/u].flatMap((gap) => secret.split(gap).map((line) => line.trim()));
  const texts = [...new Set([secret, ...lines])].flatMap((text) => [
    text,
    // A lone surrogate reaches a program as U+FFFD.
    text.toWellFormed(),
    text.replaceAll("'", "'\\''"),
  ]);
  const forms = [...new Set(texts)].map(toBytes).flatMap((bytes) => [
    bytes,
    // An unfinished escape at the end would be decoded together with what follows the secret.
    decodeUrl(toBytes(toText(bytes).replace(/%[\da-f]?$/i, ''))),
    decodeBackslashes(toBytes(toText(bytes).replace(/(?<!\\)\\$/, ''))),
  ]);
  const whole = toBytes(secret);
  return [whole, ...forms.filter(({ length }) => length >= Math.min(MIN_FRAGMENT, whole.length))];
}

/** This gives the forms that count only as a whole. A host's name and a request's method change their case. */
export function recodedForms(secret: string): Buffer[] {
  const cases = looksRandom(secret) ? [secret.toLowerCase(), secret.toUpperCase()] : [];
  return [...cases.map(toBytes), ...base64Forms(secret)];
}

function base64Forms(secret: string): Buffer[] {
  const bytes = Buffer.from(secret);
  // Inside longer base64 text, such as a Basic credential, a secret starts at one of three alignments.
  const aligned = [0, 1, 2].map((skip) =>
    bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)),
  );
  // Long base64 is wrapped, so it is also looked for in pieces, of which only one on each line is broken.
  const wrapped = bytes.length > MAX_WRAPPED ? [] : aligned.flatMap((text) => text.match(/.{12}/g) ?? []);
  return [...aligned, ...wrapped, bytes.toString('base64')]
    .filter(({ length }) => length >= MIN_FRAGMENT)
    .map((text) => Buffer.from(text))
    .flatMap((form) => [form, decodeUrl(form)]);
}
