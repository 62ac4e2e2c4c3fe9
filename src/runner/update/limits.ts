// How much new text is worked out for whom.

/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
export const MAX_PATCHED = 4 * 1024 * 1024;
