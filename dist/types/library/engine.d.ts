import type { Command, Condition, Plugin, Run } from '../script/plugin/api.js';
import type { ScriptOptions } from './options.js';
import type { ScriptResult } from './types.js';
/** `commands` and `conditions` are added to the built-in ones. */
export interface EngineOptions extends ScriptOptions, Plugin {
}
/** These replace the engine's own, for one script. */
export interface RunOptions extends ScriptOptions {
    /** What messages call the script. */
    file?: string;
    /** Cancels the script, and ends its programs. */
    signal?: AbortSignal;
    setup?: Plugin['setup'];
}
/** It keeps no state of any script, so one engine runs many at once. It reads no configuration file. */
export declare class Engine {
    #private;
    /** A script takes the tables as they are when it starts. */
    readonly commands: Map<string, Command | Run>;
    readonly conditions: Map<string, Condition | Condition['holds'] | boolean>;
    constructor({ commands, conditions, ...options }?: EngineOptions);
    /** Runs a txtar archive in a new directory. It rejects only for a bad option: a failure is in the result. */
    run(archive: string | Uint8Array, options?: RunOptions): Promise<ScriptResult>;
}
