"use strict";
exports.id = 7208;
exports.ids = [7208];
exports.modules = {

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