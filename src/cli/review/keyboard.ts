// Reads single keys from the terminal. A key counts only as the answer to a question that is on the screen.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { WINDOWS } from '../../util/platform.js';
import { isInteractive } from '../terminal.js';

export const ENTER = '\r';
const [CTRL_C, CTRL_D, CTRL_Z] = ['\x03', '\x04', '\x1a'];
/** Nobody has read the screen sooner than this, so an earlier key was meant for something else. */
const REACTION_MS = 150;

/** This says whether a person can both see a question and answer it. */
export function hasKeyboard(): boolean {
  return isInteractive() && 'setRawMode' in process.stdin && !isInBackground();
}

/** A background job is stopped if it reads the terminal. Only Linux says which job has it. */
function isInBackground(): boolean {
  try {
    const stat = fs.readFileSync('/proc/self/stat', 'latin1');
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return foreground !== '-1' && foreground !== group;
  } catch {
    return false;
  }
}

/** While `work` runs, the terminal echoes nothing. It is put back however `work` ends. */
export async function withKeyboard<T>(work: (keyboard: Keyboard) => Promise<T>): Promise<T> {
  const keyboard = new Keyboard();
  try {
    return await work(keyboard);
  } finally {
    keyboard.close();
  }
}

export class Keyboard {
  readonly #ended = new AbortController();
  #onKey?: (key: string) => void;

  constructor() {
    // A terminal that has gone away fails every call, even the one that puts it back.
    if (process.stdin.listenerCount('error') === 0) process.stdin.on('error', () => undefined);
    process.stdin.setRawMode(true).on('data', this.#read).on('close', this.#end).resume();
  }

  /** This prints the question, and resolves to one of `keys`. It is undefined once `signal` aborts or the input ends. */
  async ask<Key extends string>(
    question: string,
    keys: readonly Key[],
    signal: AbortSignal,
  ): Promise<Key | undefined> {
    await sleep(REACTION_MS);
    // A busy process may not yet have read what was typed before the timer ran out.
    await new Promise((resolve) => setImmediate(resolve));
    const signals = [signal, this.#ended.signal];
    if (signals.some(({ aborted }) => aborted)) return undefined;
    process.stdout.write(question);
    return new Promise((resolve) => {
      const answer = (key?: Key): void => {
        this.#onKey = undefined;
        for (const each of signals) each.removeEventListener('abort', giveUp);
        resolve(key);
      };
      const giveUp = (): void => answer();
      for (const each of signals) each.addEventListener('abort', giveUp);
      this.#onKey = (typed) => {
        const key = keys.find((each) => each === typed);
        if (key !== undefined) answer(key);
        else if (typed === CTRL_D) answer();
      };
    });
  }

  close(): void {
    process.stdin.off('data', this.#read).off('close', this.#end).pause();
    if (!process.stdin.destroyed) process.stdin.setRawMode(false);
  }

  readonly #end = (): void => this.#ended.abort();

  /** What arrives together, as an arrow key or pasted text does, matches no key. */
  readonly #read = (chunk: Buffer): void => {
    const typed = chunk.toString();
    if (typed.includes(CTRL_C)) process.emit('SIGINT', 'SIGINT');
    else if (typed === CTRL_Z && !WINDOWS) {
      process.stdin.setRawMode(false);
      process.kill(0, 'SIGTSTP');
      process.stdin.setRawMode(true);
    } else this.#onKey?.(typed === '\n' ? ENTER : typed);
  };
}
