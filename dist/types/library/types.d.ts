export interface ScriptResult {
    /** `not-run` if it was cancelled before its end. */
    status: 'passed' | 'failed' | 'skipped' | 'not-run';
    /** Why it was skipped or not run. */
    reason?: string;
    /** It passed, but only on a later try. */
    flaky: boolean;
    /** One for each failing line: the first only, unless `continue` is set. */
    errors: ScriptFailure[];
    warnings: {
        line: number;
        message: string;
    }[];
    /** The text that the CLI would print. */
    log: string;
    /** Present under `keep-work`. */
    workDir?: string;
}
/** A line that failed. Its message starts with `file:line:`. */
export declare class ScriptFailure extends Error {
    readonly file: string;
    readonly line: number;
    /** Undefined if the line could not be read, or the failure is the set-up's. */
    readonly command: string | undefined;
    /** As expanded. */
    readonly args: readonly string[];
    readonly name = "ScriptFailure";
    constructor(message: string, file: string, line: number, 
    /** Undefined if the line could not be read, or the failure is the set-up's. */
    command: string | undefined, 
    /** As expanded. */
    args: readonly string[]);
}
