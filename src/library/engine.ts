// Runs scripts from a program, with tables of commands and conditions that it may change.
import { prepareRun } from '../runner/profiles.js';
import { MANUAL } from '../script/manual/index.js';
import type { Command, Condition, Plugin, Run } from '../script/plugin/api.js';
import { publishCommand, publishCondition } from '../script/plugin/publish.js';
import { createVocabulary } from '../script/vocabulary.js';
import { asBytes } from '../util/bytes.js';
import { readLibraryOptions, runOne } from './convert.js';
import type { ScriptOptions } from './options.js';
import type { ScriptResult } from './types.js';

/** `commands` and `conditions` are added to the built-in ones. */
export interface EngineOptions extends ScriptOptions, Plugin {}

/** These replace the engine's own, for one script. */
export interface RunOptions extends ScriptOptions {
  /** What messages call the script. */
  file?: string;
  /** Cancels the script, and ends its programs. */
  signal?: AbortSignal;
  setup?: Plugin['setup'];
}

/** It keeps no state of any script, so one engine runs many at once. It reads no configuration file. */
export class Engine {
  /** A script takes the tables as they are when it starts. */
  readonly commands: Map<string, Command | Run>;
  readonly conditions: Map<string, Condition | Condition['holds'] | boolean>;
  readonly #options: Omit<EngineOptions, 'commands' | 'conditions'>;

  constructor({ commands = {}, conditions = {}, ...options }: EngineOptions = {}) {
    const builtIn = createVocabulary();
    const published = [...builtIn.commands].map(
      ([name, command]) => [name, publishCommand(command, MANUAL.get(name)?.detail)] as const,
    );
    this.commands = new Map([...published, ...Object.entries(commands)]);
    this.conditions = new Map([
      ...[...builtIn.conditions].map(([name, condition]) => [name, publishCondition(condition)] as const),
      ...Object.entries(conditions),
    ]);
    this.#options = options;
  }

  /** Runs a txtar archive in a new directory. It rejects only for a bad option: a failure is in the result. */
  async run(archive: string | Uint8Array, options: RunOptions = {}): Promise<ScriptResult> {
    const defined = Object.fromEntries(
      Object.entries(options).filter(([, value]) => value !== undefined),
    ) as RunOptions;
    const { file = 'script.txtar', signal, setup, ...rest } = { ...this.#options, ...defined };
    const plugin = {
      commands: Object.fromEntries(this.commands),
      conditions: Object.fromEntries(this.conditions),
      setup,
      isComplete: true,
    };
    const test = { id: file, file, path: file, source: asBytes(archive) };
    // The caller's reason could be mistaken for a time-out's, so it gets one of its own.
    const controller = new AbortController();
    const cancel = (): void => controller.abort('cancelled');
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    try {
      const all = {
        ...(await readLibraryOptions('Engine', rest)),
        given: undefined,
        format: 'txtar' as const,
        plugin,
      };
      return await runOne(await prepareRun(all, [test], controller.signal), test);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }
}
