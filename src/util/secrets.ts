// What code that rewrites text needs of the run's redactor.

export type Span = [start: number, end: number];

export interface Secrets {
  /** Where the secrets are, in order and without overlaps. */
  spansIn(bytes: Buffer): Span[];
  /** What a rewrite has left of a secret is a secret too, for the rest of the run. */
  learn(remnant: Buffer): void;
}
