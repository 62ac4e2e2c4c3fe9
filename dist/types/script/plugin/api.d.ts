import type { Awaitable } from '../../util/awaitable.js';
/** One running test, as its commands, conditions and `setup` hooks see it. */
export interface State {
    /** The test's id. */
    readonly name: string;
    /** The test's file, as messages call it. */
    readonly file: string;
    /** `$WORK`. */
    readonly workDir: string;
    /** The script's current directory. */
    readonly dir: string;
    readonly env: {
        get(name: string): string | undefined;
        set(name: string, value: string): void;
        entries(): [name: string, value: string][];
    };
    /** For a `setup` hook and commands to share. Each test has its own. */
    readonly values: Map<unknown, unknown>;
    /** Aborts when the test times out or is cancelled. */
    readonly signal: AbortSignal;
    /** What the last command with output left. */
    readonly stdout: Uint8Array;
    readonly stderr: Uint8Array;
    /** The last program's exit status; undefined if it died of a signal or none has run. */
    readonly status: number | undefined;
    /** A path from the script's directory, made absolute. */
    path(name: string): string;
    chdir(name: string): void;
    /** Expands `$NAME`. With `literal`, values are quoted for use in a pattern. */
    expand(text: string, literal?: boolean): string;
    /** The text of a file, or of `stdout`, `stderr` or `ttyout`. */
    read(name: string): Promise<string>;
    /** Replaces stdout and stderr, for the checks that follow. */
    print(stdout: string | Uint8Array, stderr?: string | Uint8Array): void;
    /** Adds a line to the test's log. */
    note(text: string): void;
    /** Runs a line of script in the foreground, from words that are not expanded: `run('!', 'exec', 'false')`. */
    run(...words: string[]): Promise<void>;
    /** Starts a program as `exec` does. A command's `start` returns the job. */
    start(program: string, ...args: string[]): Promise<Job>;
    /** Ends the command as one that failed, which `!` accepts. Anything else thrown fails the line regardless. */
    fail(message: string): never;
    /** Ends the test as skipped. */
    skip(reason?: string): never;
    /** Runs `action` as soon as the test ends, however it ends. The last deferred runs first. */
    defer(action: () => unknown): void;
}
/** A running program. Return it from the command, and the engine waits for it and judges it. */
export interface Job {
    /** Interrupts it, and kills it if it does not end. */
    stop(): void;
}
/** Work that is not a program. `signal` aborts on `kill`, and when the script ends. */
export type Work = (signal: AbortSignal) => Awaitable<Output | undefined>;
export interface Output {
    stdout?: string | Uint8Array;
    stderr?: string | Uint8Array;
}
export interface CommandInfo {
    /** The arguments, as in `[-q] file1 file2`, for `help` and usage errors. */
    usage?: string;
    summary?: string;
    detail?: readonly string[];
    /** The least and the most arguments. Any other number is a usage error. */
    arity?: readonly number[];
    /** The index of the argument that is a pattern, among `count`. The dialect decides what `$V` means in it. */
    patternAt?: (count: number) => number;
}
/** It passes unless it returns false or throws. */
export type Run = (state: State, args: string[]) => unknown;
/** A command with `start` may be run in the background. */
export type Command = CommandInfo & ({
    run: Run;
} | {
    start(state: State, args: string[]): Awaitable<Job | Work>;
});
export interface Condition {
    summary?: string;
    /** What stands after the colon, if the condition takes something, as `program` in `[exec:program]`. */
    suffix?: string;
    holds(state: State, suffix: string): Awaitable<boolean>;
}
/** What a plugin module exports, by name or as its default. */
export interface Plugin {
    commands?: Record<string, Command | Run>;
    conditions?: Record<string, Condition | Condition['holds'] | boolean>;
    /** Runs before each test's script, once its files are there. The test fails if it returns false or throws. */
    setup?: (state: State) => unknown;
}
