// Windows' nearest thing to a process group. A job holds a program's descendants even after their parent has gone.
import { BACKEND_VARIABLE, loadKoffi } from './koffi.js';

const SET_QUOTA_AND_TERMINATE = 0x100 | 0x1;
/** The first ends the job's processes if txtest dies. The second keeps a crash from waiting in a dialog. */
const KILL_ON_CLOSE_AND_DIE_ON_EXCEPTION = 0x2000 | 0x400;
// The class, size and one field's offset of two JOBOBJECT_*_INFORMATION structures, on 64-bit Windows.
const EXTENDED_LIMIT = { kind: 9, size: 144, limitFlags: 16 };
const BASIC_ACCOUNTING = { kind: 1, size: 48, activeProcesses: 40 };

type Kernel = Record<
  'create' | 'set' | 'query' | 'open' | 'assign' | 'terminate' | 'close',
  (...args: unknown[]) => number
>;

export class JobObject {
  /** Zero once closed, because Windows gives the number to the next handle. */
  private handle: number;

  constructor(private readonly kernel: Kernel) {
    this.handle = kernel.create(null, null);
    const limits = Buffer.alloc(EXTENDED_LIMIT.size);
    limits.writeUInt32LE(KILL_ON_CLOSE_AND_DIE_ON_EXCEPTION, EXTENDED_LIMIT.limitFlags);
    kernel.set(this.handle, EXTENDED_LIMIT.kind, limits, limits.length);
  }

  /** False if Windows refuses, as it does once the process has exited. */
  adopt(pid: number): boolean {
    const target = this.kernel.open(SET_QUOTA_AND_TERMINATE, 0, pid);
    if (target === 0) return false;
    const adopted = this.kernel.assign(this.handle, target) !== 0;
    this.kernel.close(target);
    return adopted;
  }

  get isEmpty(): boolean {
    if (this.handle === 0) return true;
    const counts = Buffer.alloc(BASIC_ACCOUNTING.size);
    const answered = this.kernel.query(this.handle, BASIC_ACCOUNTING.kind, counts, counts.length, null) !== 0;
    return answered && counts.readUInt32LE(BASIC_ACCOUNTING.activeProcesses) === 0;
  }

  /** Its processes exit with status 1, as those that Go kills do. */
  terminate(): boolean {
    return this.handle !== 0 && this.kernel.terminate(this.handle, 1) !== 0;
  }

  close(): void {
    if (this.handle !== 0) this.kernel.close(this.handle);
    this.handle = 0;
  }
}

let loaded: { kernel?: Kernel } | undefined;

/** Undefined where the native module cannot load or is switched off. */
export function createJobObject(): JobObject | undefined {
  try {
    loaded ??= process.env[BACKEND_VARIABLE] === 'child_process' ? {} : { kernel: load() };
  } catch {
    loaded = {};
  }
  return loaded.kernel && new JobObject(loaded.kernel);
}

function load(): Kernel {
  const library = loadKoffi('win32').load('kernel32.dll');
  return {
    create: library.func('intptr_t CreateJobObjectW(void *, void *)'),
    set: library.func('int SetInformationJobObject(intptr_t, int, void *, uint32_t)'),
    query: library.func('int QueryInformationJobObject(intptr_t, int, void *, uint32_t, void *)'),
    open: library.func('intptr_t OpenProcess(uint32_t, int, uint32_t)'),
    assign: library.func('int AssignProcessToJobObject(intptr_t, intptr_t)'),
    terminate: library.func('int TerminateJobObject(intptr_t, uint32_t)'),
    close: library.func('int CloseHandle(intptr_t)'),
  };
}
