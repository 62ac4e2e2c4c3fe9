// Our ends of a program's pipes. Streams are costly, and a quick program's output waits in the pipe without one.
import fs from 'node:fs';
import net from 'node:net';
import type { Listener, Stream } from './backend.js';
import type { Libc } from './libc.js';

/** An empty pipe always takes this much without blocking. */
const PIPE_BUF = 4096;
/** A program that fills its pipe at once is held up for this long, once. */
const QUICK_MS = 15;
const MAX_QUICK_READS = 4;
const scratch = Buffer.allocUnsafe(64 * 1024);

export class Pipes {
  private unwatched: { fd: number; stream: Stream }[] = [];
  private readonly sockets: net.Socket[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly libc: Libc,
    private readonly listener: Listener,
  ) {}

  addOutput(fd: number, stream: Stream): void {
    this.unwatched.push({ fd, stream });
    this.libc.setNonBlocking(fd);
  }

  addInput(fd: number, input: Buffer): void {
    if (input.length <= PIPE_BUF) {
      if (input.length > 0) fs.writeSync(fd, input);
      this.libc.close(fd);
      return;
    }
    const socket = new net.Socket({ fd, readable: false, writable: true });
    const close = (): void => void socket.destroy();
    // A program need not read its input.
    socket.on('error', close).write(input, close);
    this.sockets.push(socket);
  }

  programStarted(): void {
    this.timer = setTimeout(() => this.watch(), QUICK_MS);
  }

  programExited(): void {
    clearTimeout(this.timer);
    this.unwatched = this.unwatched.filter(({ fd, stream }) => !this.readToEnd(fd, stream));
    this.watch();
  }

  close(): void {
    clearTimeout(this.timer);
    for (const { fd } of this.unwatched.splice(0)) this.libc.close(fd);
    for (const socket of this.sockets) socket.destroy();
  }

  /** False if another process still has the pipe open. */
  private readToEnd(fd: number, stream: Stream): boolean {
    for (let reads = 0; reads < MAX_QUICK_READS; reads++) {
      const size = this.libc.read(fd, scratch, scratch.length);
      if (size < 0) break;
      if (size > 0) {
        this.pass(stream, size);
      } else {
        this.libc.close(fd);
        this.listener.end();
        return true;
      }
    }
    return false;
  }

  private watch(): void {
    for (const { fd, stream } of this.unwatched.splice(0)) {
      const onread = { buffer: scratch, callback: (size: number) => this.pass(stream, size) };
      const options = { fd, readable: true, writable: false, onread };
      const end = (): void => this.listener.end();
      this.sockets.push(new net.Socket(options).on('end', end).on('error', end).resume());
    }
  }

  private pass(stream: Stream, size: number): true {
    this.listener.data(stream, Buffer.from(scratch.subarray(0, size)));
    return true;
  }
}
