// Reads the calls that a fake has recorded in its folder. Each is read once, however often `calls` asks.
import fs from 'node:fs';
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { GrowingBytes } from '../../runtime/growing-bytes.js';
import { toBytes, toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { statFile, withCause } from '../../util/files.js';
import { WINDOWS } from '../../util/platform.js';
import { shellQuote } from '../../util/shell-quote.js';
import { argumentsIn } from './windows-fake.js';

const [ENCODING, END_OF_CALL] = WINDOWS ? (['utf16le', '\0'] as const) : (['latin1', '\n'] as const);

export class CallRecord {
  /** Each call appends an entry to this file. */
  readonly index: string;
  /** A call that cannot be recorded empties or removes this file. */
  readonly marker: string;
  readonly #test: TestContext;
  readonly #name: string;
  readonly #lines = new GrowingBytes();
  /** How much of the index has been read. */
  #offset = 0;
  #isLossReported = false;

  constructor(
    test: TestContext,
    name: string,
    readonly folder: string,
  ) {
    this.#test = test;
    this.#name = name;
    this.index = path.join(folder, 'calls');
    this.marker = path.join(folder, 'complete');
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(this.index, '');
    fs.writeFileSync(this.marker, 'so far\n');
    const { line } = test;
    // The program got an error in place of its answer, so the test is unsound even if it never asks for the calls.
    test.defer(() => {
      if (!this.#isLossReported && this.#hasLostCall) test.fail(this.#loss(), { line });
    });
  }

  /** This number grows with each call. */
  get size(): number {
    return statFile(this.index)?.size ?? 0;
  }

  /** Returns a line for each call so far. */
  async read(): Promise<Buffer> {
    if (this.#hasLostCall) throw this.#loss();
    const entries = this.#readFile(this.index, this.#offset).toString(ENCODING).split(END_OF_CALL);
    for (const entry of entries.slice(0, -1)) {
      await yieldIfDue();
      this.#test.signal.throwIfAborted();
      const args = WINDOWS
        ? argumentsIn(entry)
        : toText(this.#readFile(path.join(this.folder, entry), 0))
            .split('\0')
            .slice(1, -1);
      this.#lines.add(toBytes(`${[this.#name, ...args].map(shellQuote).join(' ')}\n`));
      this.#offset += Buffer.byteLength(entry + END_OF_CALL, ENCODING);
    }
    return this.#lines.bytes;
  }

  get #hasLostCall(): boolean {
    return !statFile(this.marker)?.size;
  }

  #loss(): TestError {
    this.#isLossReported = true;
    return new TestError('system-error', `the fake ${this.#name} could not record a call`, {
      fields: { program: this.#name },
      hints: [
        "the disk of txtest's own TMPDIR may be full, or the caller may be unable to write files there",
      ],
    });
  }

  #readFile(file: string, from: number): Buffer {
    try {
      return withCause(`cannot read the calls of ${this.#name}`, () => readFrom(file, from));
    } catch (error) {
      // No prefix may take a lost record for no calls.
      throw error instanceof TestError ? TestError.from(error.diagnostic) : error;
    }
  }
}

function readFrom(file: string, from: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, fs.fstatSync(descriptor).size - from));
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, from));
  } finally {
    fs.closeSync(descriptor);
  }
}
