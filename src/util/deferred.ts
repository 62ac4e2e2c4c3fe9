// Text that must be cut, quoted or compared before it is shown. A secret may not be recognisable after that, so the
// work waits until the text has been redacted.

type RawText = string | Buffer;

export class Deferred<T> {
  private constructor(
    readonly texts: readonly RawText[],
    readonly render: (redacted: RawText[]) => T,
  ) {}

  static of<Texts extends RawText[], T>(texts: [...Texts], render: (redacted: Texts) => T): Deferred<T> {
    return new Deferred(texts, (redacted) => render(redacted as Texts));
  }
}
