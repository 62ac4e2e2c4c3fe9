// How large a change may be, and still go into the results.

/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
export const MAX_PATCHED = 4 * 1024 * 1024;
/** Nobody reads a longer change, and finding its words would take many times its size. */
export const MAX_CHANGED_LINES = 20_000;
