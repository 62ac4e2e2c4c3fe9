import type { Plugin } from '../script/plugin/api.js';
import type { ProjectOptions, ScriptOptions } from './options.js';
/** The `test` function of node:test or Vitest. */
export type Register = (name: string, options: {
    timeout: number;
}, body: (context: {
    skip(reason?: string): void;
}) => Promise<void>) => unknown;
export interface TestScriptsOptions extends ScriptOptions, ProjectOptions, Plugin {
}
/**
 * Registers a test for each script that `paths` names, with `test` or, as subtests, with the context of a running
 * test of node:test. Await it. It rejects if there is no script, so that a wrong path cannot pass.
 */
export declare function testScripts(parent: Register | {
    test: Register;
}, paths: string | readonly string[], options?: TestScriptsOptions): Promise<void>;
