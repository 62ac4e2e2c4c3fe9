// A pseudo-terminal that types a fixed input and records what appears on it.
import fs from 'node:fs';
import { systemError } from './backend.js';
import type { Libc } from './libc.js';

const END_OF_INPUT = Buffer.of(0x04);
/** Node has no stream for the controlling side that neither blocks nor loses the last output, so it is polled. */
const POLL_MS = 2;
const READS_PER_POLL = 256;
const { O_NOCTTY, O_NONBLOCK, O_RDWR } = fs.constants;

export class Terminal {
  readonly path: string;
  private readonly control: number;
  /** Held open so that the terminal keeps its input while the program does not have it open. */
  private readonly device: number;
  private readonly timer: NodeJS.Timeout;
  private readonly buffer = Buffer.allocUnsafe(4096);
  private untyped: Buffer;

  constructor(
    libc: Libc,
    input: Buffer,
    private readonly onOutput: (chunk: Buffer) => void,
  ) {
    let control: number | undefined;
    try {
      this.control = control = fs.openSync('/dev/ptmx', O_RDWR | O_NOCTTY | O_NONBLOCK);
      libc.unlockpt(control);
      this.path = libc.ptsname(control);
      this.device = fs.openSync(this.path, O_RDWR | O_NOCTTY);
    } catch (error) {
      if (control !== undefined) fs.closeSync(control);
      // As it is, the error would be taken for one about the program, which `!` accepts.
      throw systemError('ENOTSUP', `this machine gives no terminal: ${(error as Error).message}`);
    }
    this.untyped = Buffer.concat([input, END_OF_INPUT]);
    this.type();
    this.timer = setInterval(() => {
      this.read();
      this.type();
    }, POLL_MS);
  }

  close(): void {
    clearInterval(this.timer);
    this.read();
    fs.closeSync(this.device);
    fs.closeSync(this.control);
  }

  private type(): void {
    if (this.untyped.length === 0) return;
    this.untyped = this.untyped.subarray(transfer(() => fs.writeSync(this.control, this.untyped)));
  }

  private read(): void {
    for (let reads = 0; reads < READS_PER_POLL; reads++) {
      const size = transfer(() => fs.readSync(this.control, this.buffer));
      if (size === 0) return;
      this.onOutput(Buffer.from(this.buffer.subarray(0, size)));
    }
  }
}

/** Zero when the terminal is not ready, or was hung up. */
function transfer(io: () => number): number {
  try {
    return io();
  } catch {
    return 0;
  }
}
