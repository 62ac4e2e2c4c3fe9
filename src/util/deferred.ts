// Text that must be cut, quoted or compared before it is shown. A secret may not be recognisable after that, so the
// work waits until the text has been redacted.
import type { Variable } from './variables.js';

type RawText = string | Buffer;

export class Deferred<T> {
  private constructor(
    readonly texts: readonly RawText[],
    /** A command that txtest writes names the `withheld` variables, in place of their values. */
    readonly render: (redacted: RawText[], withheld: readonly Variable[]) => T,
  ) {}

  static of<Texts extends RawText[], T>(
    texts: [...Texts],
    render: (redacted: Texts, withheld: readonly Variable[]) => T,
  ): Deferred<T> {
    return new Deferred(texts, (redacted, withheld) => render(redacted as Texts, withheld));
  }
}
