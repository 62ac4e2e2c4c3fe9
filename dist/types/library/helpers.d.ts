import type { Command, Condition, State } from '../script/plugin/api.js';
type Answer = boolean | Promise<boolean>;
/** A command that runs a program, found as `exec` finds it, with `leading` before the script's arguments. */
export declare function program(name: string, ...leading: string[]): Command;
export declare function boolCondition(summary: string, value: boolean): Condition;
/** Written `[name:suffix]`, and asked every time. */
export declare function prefixCondition(summary: string, ask: (state: State, suffix: string) => Answer): Condition;
/** Asked when a script first needs it. Every script then gets that answer, or that error. */
export declare function onceCondition(summary: string, ask: () => Answer): Condition;
/** Written `[name:suffix]`, and asked once for each suffix. */
export declare function cachedCondition(summary: string, ask: (suffix: string) => Answer): Condition;
export {};
