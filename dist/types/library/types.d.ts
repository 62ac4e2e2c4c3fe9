/** The options of the CLI that bear on one script, under the same names. */
export interface ScriptOptions {
    bin?: readonly string[];
    programs?: readonly string[];
    /** Variables, as a map or as `NAME=value` and `NAME`. */
    env?: Record<string, string> | readonly string[];
    secrets?: readonly string[];
    dialect?: 'testscript' | 'script';
    /** Such as `90s` or `2m`. */
    timeout?: string;
    retries?: number;
    strict?: boolean;
    continue?: boolean;
    short?: boolean;
    verbose?: boolean;
    'keep-work'?: boolean;
}
export interface ScriptResult {
    /** `not-run` if it was called off before its end. */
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
/** A line that did not hold. Its message starts with `file:line:`. */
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
