"use strict";
exports.id = 7130;
exports.ids = [7130,7208];
exports.modules = {

/***/ 7130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  posixBackend: () => (/* binding */ posixBackend)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/process/backend.js
var backend = __webpack_require__(3142);
// EXTERNAL MODULE: ./build/process/libc.js
var process_libc = __webpack_require__(1372);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./build/process/pipes.js
// Our ends of a program's pipes. Streams are costly, and a quick program's output waits in the pipe without one.


/** An empty pipe always takes this much without blocking. */
const PIPE_BUF = 4096;
/** A program that fills its pipe at once is held up for this long, once. */
const QUICK_MS = 15;
const MAX_QUICK_READS = 4;
const scratch = Buffer.allocUnsafe(64 * 1024);
class Pipes {
    libc;
    listener;
    unwatched = [];
    sockets = [];
    timer;
    constructor(libc, listener) {
        this.libc = libc;
        this.listener = listener;
    }
    addOutput(fd, stream) {
        this.unwatched.push({ fd, stream });
        this.libc.setNonBlocking(fd);
    }
    addInput(fd, input) {
        if (input.length <= PIPE_BUF) {
            if (input.length > 0)
                external_node_fs_.writeSync(fd, input);
            this.libc.close(fd);
            return;
        }
        const socket = new external_node_net_.Socket({ fd, readable: false, writable: true });
        const close = () => void socket.destroy();
        // A program need not read its input.
        socket.on('error', close).write(input, close);
        this.sockets.push(socket);
    }
    programStarted() {
        this.timer = setTimeout(() => this.watch(), QUICK_MS);
    }
    programExited() {
        clearTimeout(this.timer);
        this.unwatched = this.unwatched.filter(({ fd, stream }) => !this.readToEnd(fd, stream));
        this.watch();
    }
    close() {
        clearTimeout(this.timer);
        for (const { fd } of this.unwatched.splice(0))
            this.libc.close(fd);
        for (const socket of this.sockets)
            socket.destroy();
    }
    /** False if another process still has the pipe open. */
    readToEnd(fd, stream) {
        for (let reads = 0; reads < MAX_QUICK_READS; reads++) {
            const size = this.libc.read(fd, scratch, scratch.length);
            if (size < 0)
                break;
            if (size > 0) {
                this.pass(stream, size);
            }
            else {
                this.libc.close(fd);
                this.listener.end();
                return true;
            }
        }
        return false;
    }
    watch() {
        for (const { fd, stream } of this.unwatched.splice(0)) {
            const onread = { buffer: scratch, callback: (size) => this.pass(stream, size) };
            const options = { fd, readable: true, writable: false, onread };
            const end = () => this.listener.end();
            this.sockets.push(new external_node_net_.Socket(options).on('end', end).on('error', end).resume());
        }
    }
    pass(stream, size) {
        this.listener.data(stream, Buffer.from(scratch.subarray(0, size)));
        return true;
    }
}

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
;// CONCATENATED MODULE: ./build/process/reaper.js
// Collects the exit status of the programs that posix_spawn started, and of no others: Node waits for its own.



class Reaper {
    libc;
    waiting = new Map();
    status = new Int32Array(1);
    /** A signal handler does not keep Node running. On a worker thread, as Vitest may use, it is never even called. */
    keepAlive;
    constructor(libc) {
        this.libc = libc;
        process.on('SIGCHLD', this.reap);
        this.keepAlive = setInterval(this.reap, external_node_worker_threads_.isMainThread ? 250 : 2).unref();
    }
    watch(pid, onExit) {
        this.waiting.set(pid, onExit);
        this.keepAlive.ref();
        // Its signal may have come before we learned its number.
        this.reap();
    }
    reap = () => {
        for (const [pid, onExit] of this.waiting) {
            const answer = this.libc.waitpid(pid, this.status, process_libc/* WNOHANG */.z7);
            if (answer === 0)
                continue;
            this.waiting.delete(pid);
            // Native code in the same process can take the status first, or have the kernel drop it.
            onExit(answer === pid ? exitOf(this.status[0] ?? 0) : { signal: 'an unknown cause' });
        }
        if (this.waiting.size === 0)
            this.keepAlive.unref();
    };
}
function exitOf(status) {
    const signal = status & 0x7f;
    return signal === 0 ? { code: (status >> 8) & 0xff } : { signal: signalName(signal) };
}
function signalName(signal) {
    const known = Object.entries(external_node_os_.constants.signals).find(([, number]) => number === signal);
    return known?.[0] ?? `SIG${signal}`;
}

// EXTERNAL MODULE: ./build/process/terminal.js
var process_terminal = __webpack_require__(7208);
;// CONCATENATED MODULE: ./build/process/posix.js
// Starts programs with posix_spawn: real pipes, an optional terminal, and no copy of the Node process.







const SPARE_FD = 3;
const { O_RDONLY, O_RDWR } = external_node_fs_.constants;
const { EMFILE, ENFILE } = external_node_os_.constants.errno;
function posixBackend(libc) {
    const reaper = new Reaper(libc);
    return (launch, listener) => start(libc, reaper, launch, listener);
}
async function start(libc, reaper, launch, listener) {
    const actions = Buffer.allocUnsafe(process_libc/* OPAQUE_SIZE */.Ue);
    const ints = new Int32Array(2);
    const pipes = new Pipes(libc, listener);
    const theirs = [];
    /** Connects one of the program's descriptors to a new pipe, and returns our end. */
    const connect = (target) => {
        // koffi reads errno in a later call, by when V8 may have changed it. Only a lack of descriptors fails this one.
        if (libc.pipe2(ints, process_libc/* O_CLOEXEC */.GC) !== 0)
            check(libc.errno() === ENFILE ? ENFILE : EMFILE);
        const [read = -1, write = -1] = ints;
        const [our, their] = target === 0 ? [write, read] : [read, write];
        theirs.push(their);
        check(libc.addDup2(actions, their, target));
        return our;
    };
    const { tty, display } = launch;
    let terminal;
    check(libc.initActions(actions));
    try {
        if (!display) {
            pipes.addOutput(connect(1), 'stdout');
            pipes.addOutput(connect(2), 'stderr');
            if (launch.stdin && !tty?.asStdin)
                pipes.addInput(connect(0), launch.stdin);
            else
                check(libc.addOpen(actions, 0, '/dev/null', O_RDONLY, 0));
        }
        if (tty ?? display) {
            terminal = new process_terminal.Terminal(libc, (chunk) => listener.data('tty', chunk), display);
            if (tty)
                terminal.type(Buffer.concat([tty.input, process_terminal.END_OF_INPUT]));
            // The first terminal that a session leader opens becomes its controlling terminal.
            check(libc.addOpen(actions, SPARE_FD, terminal.path, O_RDWR, 0));
            for (const fd of display ? [0, 1, 2] : tty?.asStdin ? [0] : [])
                check(libc.addDup2(actions, SPARE_FD, fd));
            check(libc.addClose(actions, SPARE_FD));
        }
        check(libc.addChdir(actions, launch.cwd));
        check(await libc.spawn(ints, launch.path, actions, launch.argv, launch.env));
    }
    catch (error) {
        pipes.close();
        terminal?.close();
        throw error;
    }
    finally {
        for (const fd of theirs)
            libc.close(fd);
        libc.destroyActions(actions);
    }
    const [pid = 0] = ints;
    listener.started({
        pid,
        signal: (signal, to) => libc.kill(to === 'group' ? -pid : pid, signal && external_node_os_.constants.signals[signal]) === 0,
        type: (keys) => terminal?.type(keys),
        echoes: () => terminal?.echoes() ?? 'nobody',
        release() {
            pipes.close();
            terminal?.close();
        },
    });
    if (display) {
        // It has neither pipe.
        listener.end();
        listener.end();
    }
    pipes.programStarted();
    reaper.watch(pid, (exit) => {
        terminal?.close();
        pipes.programExited();
        listener.exit(exit);
    });
}
function check(errno) {
    if (errno === 0)
        return;
    const known = Object.entries(external_node_os_.constants.errno).find(([, number]) => number === errno);
    throw (0,backend/* systemError */.O)(known?.[0] ?? `E${errno}`);
}


/***/ }),

/***/ 7208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   END_OF_INPUT: () => (/* binding */ END_OF_INPUT),
/* harmony export */   Terminal: () => (/* binding */ Terminal),
/* harmony export */   hasTerminals: () => (/* binding */ hasTerminals)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3142);
/* harmony import */ var _libc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1372);



const END_OF_INPUT = Buffer.of(0x04);
/** Node has no stream for the controlling side that neither blocks nor loses the last output, so it is polled. */
const POLL_MS = 2;
/** Drawing takes time, so a program that floods its terminal must let other tests have their turn. */
const READ_MS = 10;
/** More than the kernel holds, so that the last output is never lost. */
const LAST_READS = 256;
const { O_NOCTTY, O_NONBLOCK, O_RDWR } = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants;
// The values are the same on x64 and arm64.
const [TCGETS, TCSETS, TIOCSWINSZ] = [0x5401, 0x5402, 0x5414];
const IUTF8 = 0o40000;
const [ICANON, ECHO] = [0o2, 0o10];
const LOCAL_FLAGS = 3;
const TERMIOS_WORDS = 16;
class Terminal {
    libc;
    onOutput;
    display;
    path;
    control;
    /** Held open so that the terminal keeps its input while the program does not have it open. */
    device;
    timer;
    buffer = Buffer.allocUnsafe(4096);
    untyped = [];
    isClosed = false;
    constructor(libc, onOutput, display) {
        this.libc = libc;
        this.onOutput = onOutput;
        this.display = display;
        let control;
        try {
            this.control = control = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync('/dev/ptmx', O_RDWR | O_NOCTTY | O_NONBLOCK);
            libc.unlockpt(control);
            this.path = libc.ptsname(control);
            this.device = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(this.path, O_RDWR | O_NOCTTY);
        }
        catch (error) {
            if (control !== undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(control);
            // As it is, the error would be taken for one about the program, which `!` accepts.
            throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_2__/* .systemError */ .O)('ENOTSUP', `this machine gives no terminal: ${error.message}`);
        }
        if (display)
            this.configure(display);
        this.timer = setInterval(() => {
            const end = performance.now() + READ_MS;
            while (this.read() && performance.now() < end)
                ;
            this.flush();
        }, POLL_MS);
    }
    /** What does not fit now is typed as the program reads. */
    type(keys) {
        if (this.isClosed || keys.length === 0)
            return;
        this.untyped.push(keys);
        this.flush();
    }
    /** This tells who may now show what is typed. A program that hides a password still reads whole lines. */
    echoes() {
        const termios = new Uint32Array(TERMIOS_WORDS);
        if (this.isClosed || this.libc.ioctl(this.device, TCGETS, termios) !== 0)
            return 'nobody';
        const flags = termios[LOCAL_FLAGS] ?? 0;
        return flags & ECHO ? 'terminal' : flags & ICANON ? 'nobody' : 'program';
    }
    close() {
        if (this.isClosed)
            return;
        this.isClosed = true;
        clearInterval(this.timer);
        for (let reads = 0; reads < LAST_READS && this.read(); reads++)
            ;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(this.device);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(this.control);
    }
    /** As a terminal emulator does: it gives the size, and has the erase key take back a whole UTF-8 character. */
    configure({ columns, rows }) {
        this.libc.ioctl(this.device, TIOCSWINSZ, Uint16Array.of(rows, columns, 0, 0));
        const termios = new Uint32Array(TERMIOS_WORDS);
        if (this.libc.ioctl(this.device, TCGETS, termios) !== 0)
            return;
        termios[0] = (termios[0] ?? 0) | IUTF8;
        this.libc.ioctl(this.device, TCSETS, termios);
    }
    flush() {
        for (let keys; (keys = this.untyped[0]); this.untyped.shift()) {
            const size = this.libc.write(this.control, keys, keys.length);
            if (size === keys.length)
                continue;
            this.untyped[0] = keys.subarray(Math.max(size, 0));
            return;
        }
    }
    /** False when there is nothing to read. */
    read() {
        const size = this.libc.read(this.control, this.buffer, this.buffer.length);
        if (size <= 0)
            return false;
        const chunk = Buffer.from(this.buffer.subarray(0, size));
        this.onOutput(chunk);
        if (this.display)
            this.type(this.display.show(chunk));
        return true;
    }
}
function hasTerminals() {
    const libc = (0,_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .nativeLibc */ .Sv)();
    if (!libc)
        return false;
    try {
        new Terminal(libc, () => undefined).close();
        return true;
    }
    catch {
        return false;
    }
}


/***/ })

};
;