// What the property tests share.
import fc from 'fast-check';

export const SEED = 20261220;

/** Random bytes, mixed with the fragments that parsers care about. */
export const bytesOf = (...fragments) =>
  fc
    .array(
      fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.constantFrom(...fragments), fc.constantFrom(...fragments)),
      { size: 'medium', maxLength: 30 },
    )
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));
