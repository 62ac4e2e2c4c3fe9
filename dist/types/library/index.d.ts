export type { Command, CommandInfo, Condition, Job, Output, Plugin, Run, State, Work, } from '../script/plugin/api.js';
export { Engine, type EngineOptions, type RunOptions } from './engine.js';
export { boolCondition, cachedCondition, onceCondition, prefixCondition, program } from './helpers.js';
export { type Register, testScripts, type TestScriptsOptions } from './register.js';
export type { ScriptOptions } from './options.js';
export { ScriptFailure, type ScriptResult } from './types.js';
