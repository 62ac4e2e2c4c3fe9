// Finds, without a run, a `calls` whose name no earlier line can have given to a fake or a server.
import type { ScriptCommand } from '../command.js';
import { unknownStandIn } from '../stand-ins/registry.js';
import { builtInName } from './arguments.js';

export class StandInNames {
  /** Undefined once a line may have given any name. */
  #names: Set<string> | undefined = new Set();

  /** `unknown` stands for the value of a variable. */
  constructor(private readonly unknown: string) {}

  /** Takes each line in its turn, and throws what running it would. */
  see(command: ScriptCommand, args: string[]): void {
    const builtIn = builtInName(command);
    const given = builtIn === 'fake' ? args.at(-1) : builtIn === 'serve' ? args[0] : undefined;
    // A program has no role. A project's command has one, and may run any line.
    if ((!builtIn && command.role) || given?.includes(this.unknown)) this.#names = undefined;
    else if (given) this.#names?.add(given);
    const [name = ''] = args;
    if (builtIn === 'calls' && this.#names?.has(name) === false) throw unknownStandIn(name, this.#names);
  }
}
