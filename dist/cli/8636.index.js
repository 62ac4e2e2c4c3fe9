"use strict";
exports.id = 8636;
exports.ids = [8636];
exports.modules = {

/***/ 4002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isBatchFile),
/* harmony export */   w: () => (/* binding */ batchCommandLine)
/* harmony export */ });
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3142);
// Windows batch files only run under cmd.exe, which reads its command line by rules of its own.

/** cmd.exe exits with 1 on a longer line, as if the batch file had run and failed. */
const MAX_LINE = 8191;
function isBatchFile(file) {
    return /\.(?:bat|cmd)$/i.test(file);
}
/** Arguments for cmd.exe, to be passed verbatim, in which no word acts as an operator or a variable. */
function batchCommandLine(file, args) {
    const words = [quote(file), ...args.map((word) => (isPlain(word) ? word : quote(word)))];
    const line = ['/d', '/e:on', '/v:off', '/s', '/c', `"${words.join(' ')}"`];
    if (['cmd.exe', ...line].join(' ').length > MAX_LINE)
        throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_0__/* .systemError */ .O)('E2BIG');
    return line;
}
/** A batch file sees the quotes in `%1`, so they are left out where they can be. A final `\` would undo its `"%~1"`. */
function isPlain(word) {
    return /^[\w#$*+./:?@\\-]+$/.test(word) && !word.endsWith('\\');
}
function quote(word) {
    if (/[\r\n]/.test(word))
        throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_0__/* .systemError */ .O)('ENOTSUP', 'a batch file cannot take a line break in an argument');
    const escaped = word
        .replace(/(\\*)"/g, '$1$1""')
        .replace(/\\+$/, '$&$&')
        // `%cd:~,%` expands to nothing, and keeps the `%` before it from opening a variable's name.
        .replaceAll('%', '%%cd:~,%');
    return `"${escaped}"`;
}


/***/ }),

/***/ 20:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ GrowingBytes)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Bytes that are added to piece by piece, at a cost that follows their size.

class GrowingBytes {
    #buffer = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    #size = 0;
    get length() {
        return this.#size;
    }
    /** Later additions never change what this has returned. */
    get bytes() {
        return this.#buffer.subarray(0, this.#size);
    }
    /** The piece is added without any byte that equals `except`. */
    add(piece, except) {
        const needed = this.#size + piece.length;
        if (needed > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(2 * needed);
            this.bytes.copy(larger);
            this.#buffer = larger;
        }
        const buffer = this.#buffer;
        let size = this.#size;
        if (except === undefined || !piece.includes(except))
            size += piece.copy(buffer, size);
        else {
            for (let at = 0; at < piece.length; at++)
                if (piece[at] !== except)
                    buffer[size++] = piece[at] ?? 0;
        }
        this.#size = size;
    }
}


/***/ }),

/***/ 8636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installFake: () => (/* binding */ installFake)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/process/batch.js
var batch = __webpack_require__(4002);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(153);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(5298);
// EXTERNAL MODULE: ./build/runtime/growing-bytes.js
var growing_bytes = __webpack_require__(20);
// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(5892);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
;// CONCATENATED MODULE: ./build/script/stand-ins/windows-fake.js
// A fake for Windows. `CreateProcess` looks only for .exe files, so with a batch file most callers would run the real
// program. This writes one for x64, in the PE format, that does no more than this C:
//
//   line = GetCommandLineW();
//   if (!WriteFile(CreateFileW(record, FILE_APPEND_DATA, …), line, 2 * lstrlenW(line) + 2, …)) {
//     DeleteFileW(marker);
//     ExitProcess(126);
//   }
//   WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), stdout, …);
//   WriteFile(GetStdHandle(STD_ERROR_HANDLE), stderr, …);
//   ExitProcess(status);
const IMPORTS = [
    'CreateFileW',
    'DeleteFileW',
    'ExitProcess',
    'GetCommandLineW',
    'GetStdHandle',
    'WriteFile',
    'lstrlenW',
];
const [PAGE, SECTOR] = [0x1000, 0x200];
/** Where the two sections are in memory, from the image's base. */
const [CODE, DATA] = [PAGE, 2 * PAGE];
/** The data starts with these: the table that the loader fills, its original, and the one DLL's entry. */
const TABLE_SIZE = 8 * (IMPORTS.length + 1);
const DIRECTORY = { at: 2 * TABLE_SIZE, size: 40 };
/**
 * Each call appends its command line, in UTF-16 and ended by a NUL, to the file `record` in a single write.
 * A call that cannot do so removes the file `marker`.
 */
function windowsFake({ record, marker }, status, stdout, stderr) {
    const tables = Buffer.alloc(DIRECTORY.at + DIRECTORY.size);
    const data = [tables];
    const place = (bytes) => {
        const address = data.reduce((sum, { length }) => sum + length, DATA);
        data.push(padded(bytes, 2));
        return address;
    };
    for (const [index, name] of IMPORTS.entries()) {
        const address = place(Buffer.from(`\0\0${name}\0`));
        for (const table of [0, TABLE_SIZE])
            tables.writeUInt32LE(address, table + 8 * index);
    }
    tables.writeUInt32LE(DATA + TABLE_SIZE, DIRECTORY.at);
    tables.writeUInt32LE(place(Buffer.from('KERNEL32.dll\0')), DIRECTORY.at + 12);
    tables.writeUInt32LE(DATA, DIRECTORY.at + 16);
    const print = (handle, bytes) => [
        ['b9', handle], // mov ecx, handle
        call('GetStdHandle'),
        ['488d15', { address: place(bytes) }], // lea rdx, bytes
        ['41b8', bytes.length], // mov r8d, length
        ...WRITE,
    ];
    const code = assemble([
        ['4883ec48'], // sub rsp, 0x48
        call('GetCommandLineW'),
        ['4889c6'], // mov rsi, rax
        ['4889c1'], // mov rcx, rax
        call('lstrlenW'),
        ['8d7c0002'], // lea edi, [2 * rax + 2]
        ['488d0d', { address: place(Buffer.from(`${record}\0`, 'utf16le')) }], // lea rcx, record
        ['ba', 4], // mov edx, FILE_APPEND_DATA
        ['41b8', 7], // mov r8d, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE
        ['4531c9'], // xor r9d, r9d
        ['48c7442420', 3], // mov [rsp + 0x20], OPEN_EXISTING
        ['48c7442428', 0], // mov [rsp + 0x28], 0
        ['48c7442430', 0], // mov [rsp + 0x30], 0
        call('CreateFileW'),
        ['4889f2'], // mov rdx, rsi
        ['4189f8'], // mov r8d, edi
        ...WRITE,
        ['85c0'], // test eax, eax
        ['7518'], // jnz past the exit
        ['488d0d', { address: place(Buffer.from(`${marker}\0`, 'utf16le')) }], // lea rcx, marker
        call('DeleteFileW'),
        ...exit(126),
        ...(stdout.length > 0 ? print(-11, stdout) : []),
        ...(stderr.length > 0 ? print(-12, stderr) : []),
        ...exit(status),
    ]);
    return windows_fake_image(code, padded(Buffer.concat(data), SECTOR));
}
function call(name) {
    return ['ff15', { address: DATA + 8 * IMPORTS.indexOf(name) }];
}
function exit(status) {
    return [['b9', status], call('ExitProcess')]; // mov ecx, status
}
/** Writes r8d bytes at rdx to the handle in rax. */
const WRITE = [
    ['4889c1'], // mov rcx, rax
    ['4c8d4c2438'], // lea r9, [rsp + 0x38]
    ['48c7442420', 0], // mov [rsp + 0x20], 0
    call('WriteFile'),
];
function assemble(instructions) {
    const code = Buffer.alloc(SECTOR);
    let at = 0;
    for (const [bytes, operand] of instructions) {
        at += code.write(bytes, at, 'hex');
        if (operand === undefined)
            continue;
        at = code.writeInt32LE(typeof operand === 'number' ? operand : operand.address - (CODE + at + 4), at);
    }
    return code;
}
/** The fields have the names of Microsoft's "PE Format". Those that are left out are 0. */
function windows_fake_image(code, data) {
    const head = Buffer.alloc(SECTOR);
    const [coff, optional, sections] = [0x44, 0x58, 0x148];
    head.write('MZ');
    head.writeUInt32LE(coff - 4, 0x3c);
    head.write('PE', coff - 4);
    const fields = [
        [coff, 2, 0x8664], // Machine
        [coff + 2, 2, 2], // NumberOfSections
        [coff + 16, 2, sections - optional], // SizeOfOptionalHeader
        [coff + 18, 2, 0x23], // Characteristics: executable, without relocations, large address aware
        [optional, 2, 0x20b], // Magic
        [optional + 4, 4, code.length], // SizeOfCode
        [optional + 8, 4, data.length], // SizeOfInitializedData
        [optional + 16, 4, CODE], // AddressOfEntryPoint
        [optional + 20, 4, CODE], // BaseOfCode
        [optional + 24, 6, 0x140000000], // ImageBase
        [optional + 32, 4, PAGE], // SectionAlignment
        [optional + 36, 4, SECTOR], // FileAlignment
        [optional + 40, 2, 6], // MajorOperatingSystemVersion
        [optional + 48, 2, 6], // MajorSubsystemVersion
        [optional + 56, 4, DATA + Math.ceil(data.length / PAGE) * PAGE], // SizeOfImage
        [optional + 60, 4, head.length], // SizeOfHeaders
        [optional + 68, 2, 3], // Subsystem: console
        [optional + 70, 2, 0x8100], // DllCharacteristics: NX compatible, terminal server aware
        [optional + 72, 4, 0x100000], // SizeOfStackReserve
        [optional + 80, 4, PAGE], // SizeOfStackCommit
        [optional + 88, 4, 0x100000], // SizeOfHeapReserve
        [optional + 96, 4, PAGE], // SizeOfHeapCommit
        [optional + 108, 4, 16], // NumberOfRvaAndSizes
        [optional + 120, 4, DATA + DIRECTORY.at], // Import Table
        [optional + 124, 4, DIRECTORY.size],
        [optional + 208, 4, DATA], // IAT
        [optional + 212, 4, TABLE_SIZE],
    ];
    for (const [at, size, value] of fields)
        head.writeUIntLE(value, at, size);
    const addSection = (at, name, values, characteristics) => {
        head.write(name, at);
        // VirtualSize, VirtualAddress, SizeOfRawData and PointerToRawData.
        for (const [index, value] of values.entries())
            head.writeUInt32LE(value, at + 8 + 4 * index);
        head.writeUInt32LE(characteristics, at + 36);
    };
    addSection(sections, '.text', [code.length, CODE, code.length, head.length], 0x60000020);
    addSection(sections + 40, '.data', [data.length, DATA, data.length, head.length + code.length], 0xc0000040);
    return Buffer.concat([head, code, data]);
}
function padded(bytes, unit) {
    return Buffer.concat([bytes], Math.ceil(bytes.length / unit) * unit);
}
/** The arguments in a command line, without the program, as Microsoft's C runtime splits them. */
function argumentsIn(commandLine) {
    const rest = commandLine.replace(/^(?:"[^"]*"?|[^ \t"])*/, '');
    const args = [];
    let word;
    let isQuoted = false;
    for (let at = 0; at < rest.length;) {
        if (!isQuoted && ' \t'.includes(rest.charAt(at))) {
            if (word !== undefined)
                args.push(word);
            word = undefined;
            at++;
            continue;
        }
        let slashes = 0;
        while (rest[at + slashes] === '\\')
            slashes++;
        word ??= '';
        if (rest[at + slashes] !== '"') {
            word += rest.slice(at, (at += slashes || 1));
            continue;
        }
        word += '\\'.repeat(slashes >> 1);
        at += slashes + 1;
        if (slashes % 2 === 1)
            word += '"';
        else if (isQuoted && rest[at] === '"')
            word += rest.charAt(at++);
        else
            isQuoted = !isQuoted;
    }
    return word === undefined ? args : [...args, word];
}

;// CONCATENATED MODULE: ./build/script/stand-ins/call-record.js
// Reads the calls that a fake has recorded in its folder. Each is read once, however often `calls` asks.










const [ENCODING, END_OF_CALL] = platform/* WINDOWS */.C ? ['utf16le', '\0'] : ['latin1', '\n'];
class CallRecord {
    folder;
    /** Each call appends an entry to this file. */
    index;
    /** A call that cannot be recorded empties or removes this file. */
    marker;
    #test;
    #name;
    #lines = new growing_bytes/* GrowingBytes */.v();
    /** How much of the index has been read. */
    #offset = 0;
    #isLossReported = false;
    constructor(test, name, folder) {
        this.folder = folder;
        this.#test = test;
        this.#name = name;
        this.index = external_node_path_.join(folder, 'calls');
        this.marker = external_node_path_.join(folder, 'complete');
        external_node_fs_.mkdirSync(folder, { recursive: true });
        external_node_fs_.writeFileSync(this.index, '');
        external_node_fs_.writeFileSync(this.marker, 'so far\n');
        const { line } = test;
        // The program got an error in place of its answer, so the test is unsound even if it never asks for the calls.
        test.defer(() => {
            if (!this.#isLossReported && this.#hasLostCall)
                test.fail(this.#loss(), { line });
        });
    }
    /** This number grows with each call. */
    get size() {
        return (0,files/* statFile */.T1)(this.index)?.size ?? 0;
    }
    /** Returns a line for each call so far. */
    async read() {
        if (this.#hasLostCall)
            throw this.#loss();
        const entries = this.#readFile(this.index, this.#offset).toString(ENCODING).split(END_OF_CALL);
        for (const entry of entries.slice(0, -1)) {
            await (0,event_loop/* yieldIfDue */.H)();
            this.#test.signal.throwIfAborted();
            const args = platform/* WINDOWS */.C
                ? argumentsIn(entry)
                : (0,bytes/* toText */.fE)(this.#readFile(external_node_path_.join(this.folder, entry), 0))
                    .split('\0')
                    .slice(1, -1);
            this.#lines.add((0,bytes/* toBytes */.ZJ)(`${[this.#name, ...args].map(shell_quote/* shellQuote */.ZL).join(' ')}\n`));
            this.#offset += Buffer.byteLength(entry + END_OF_CALL, ENCODING);
        }
        return this.#lines.bytes;
    }
    get #hasLostCall() {
        return !(0,files/* statFile */.T1)(this.marker)?.size;
    }
    #loss() {
        this.#isLossReported = true;
        return new errors/* TestError */.xA('system-error', `the fake ${this.#name} could not record a call`, {
            fields: { program: this.#name },
            hints: [
                "the disk of txtest's own TMPDIR may be full, or the caller may be unable to write files there",
            ],
        });
    }
    #readFile(file, from) {
        try {
            return (0,files/* withCause */.wD)(`cannot read the calls of ${this.#name}`, () => readFrom(file, from));
        }
        catch (error) {
            // No prefix may take a lost record for no calls.
            throw error instanceof errors/* TestError */.xA ? errors/* TestError */.xA.from(error.diagnostic) : error;
        }
    }
}
function readFrom(file, from) {
    const descriptor = external_node_fs_.openSync(file, 'r');
    try {
        const bytes = Buffer.allocUnsafe(Math.max(0, external_node_fs_.fstatSync(descriptor).size - from));
        return bytes.subarray(0, external_node_fs_.readSync(descriptor, bytes, 0, bytes.length, from));
    }
    finally {
        external_node_fs_.closeSync(descriptor);
    }
}

// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
// EXTERNAL MODULE: ./build/runtime/program-starts.js
var program_starts = __webpack_require__(2581);
;// CONCATENATED MODULE: ./build/script/stand-ins/reach.js
// Follows whether a test's programs can find a fake, because the calls of one that they cannot find prove nothing.




class FakeReach {
    #test;
    #name;
    #bin;
    #record;
    /** The first miss for each program that took the fake's place, since the last warning. */
    #misses = new Map();
    /** These take the fake's place, and have been seen to pass a call on to it. */
    #wrappers = new Set();
    #latest;
    #earlierJob;
    #wasInReach = false;
    /** `bin` is the folder that puts the fake on PATH. `earlierJob` is the line of a job that was started without it. */
    constructor(test, name, bin, record, earlierJob) {
        this.#earlierJob = earlierJob;
        this.#test = test;
        this.#name = name;
        this.#bin = bin;
        this.#record = record;
        (0,program_starts/* onProgramStart */.k)(test, () => this.#look());
    }
    /** Returns a warning if the calls so far leave out those of a program. It gives each warning once. */
    takeWarning() {
        const [miss] = this.#settledMisses();
        const job = this.#earlierJob;
        this.#misses.clear();
        this.#earlierJob = undefined;
        if (miss)
            return this.#warning(miss, 'so its calls are missing here');
        if (job === undefined || this.#wasInReach || this.#record.size > 0)
            return undefined;
        return {
            code: 'cannot-fail',
            message: `the job of line ${job} has no fake ${this.#name} on its PATH, so its calls are missing here: put fake before that line`,
            fields: { program: this.#name },
        };
    }
    /** Returns a warning if the fake has served no program, and another of its name stood in its place. */
    unusedWarning() {
        const miss = this.#settledMisses().find(({ found }) => found !== undefined);
        const isUnused = !this.#wasInReach && this.#record.size === 0;
        return miss && isUnused
            ? { ...this.#warning(miss, 'and no program uses the fake'), code: 'unused-input' }
            : undefined;
    }
    #look() {
        const test = this.#test;
        this.#settledMisses();
        // A shell also searches the relative folders of PATH.
        const searchPath = platform/* WINDOWS */.C
            ? test.searchPath
            : test.searchPath.replace(/(?<=^|:)(?!\/)/g, () => `${test.dir}/`);
        const found = (0,lookup/* findProgram */.Kp)(this.#name, searchPath, test.dir);
        if (found !== undefined && external_node_path_.dirname(found) === this.#bin)
            this.#wasInReach = true;
        else {
            this.#latest = { line: test.line, found, size: this.#record.size };
            if (!this.#misses.has(found))
                this.#misses.set(found, this.#latest);
        }
    }
    #settledMisses() {
        if (this.#latest && this.#record.size > this.#latest.size)
            this.#wrappers.add(this.#latest.found);
        this.#latest = undefined;
        return [...this.#misses.values()].filter(({ found }) => !this.#wrappers.has(found));
    }
    #warning({ line, found }, consequence) {
        const name = this.#name;
        const what = found ? `finds ${found} in place of the fake ${name}` : `has no fake ${name} on its PATH`;
        return {
            code: 'cannot-fail',
            message: `the program of line ${line} ${what}, ${consequence}: put fake after the line that sets PATH`,
            fields: { program: name },
        };
    }
}

// EXTERNAL MODULE: ./build/script/stand-ins/registry.js
var registry = __webpack_require__(3105);
;// CONCATENATED MODULE: ./build/script/stand-ins/shell-fake.js
// A fake for Unix, as a script for sh. `command -p` passes over other fakes, and needs nothing of PATH.

/**
 * A call writes its arguments, each ended by a NUL, to a new file, and then appends that file's name to `calls`: a
 * write so short is never torn. `set -C` keeps a reused process number from replacing an earlier call. A call that
 * cannot do so empties the file `complete`, which needs no room on the disk.
 */
const RECORD = String.raw `set -C
trap '' XFSZ
lost() { true >|"$folder/complete"; echo "txtest: cannot record the call of $0" >&2; exit 126; }
call=$$ again=0
until true 2>/dev/null >"$folder/$call"; do
  [ -e "$folder/$call" ] || lost
  again=$((again + 1)); call=$$.$again
done
{ printf '%s\000' '' "$@" >>"$folder/$call" && echo "$call" >>"$folder/calls"; } 2>/dev/null || lost
trap - XFSZ`;
/**
 * The writer of a pipe dies when its last reader has gone, and a fake cannot wait for an input that may never end. So
 * it leaves a process behind that discards the input, for at most 5 seconds and 128 MiB.
 *
 * A caller that has the same input may still want it, as a `while read` loop does. The process then first waits for the
 * outermost such caller to end, and one process is enough for all its calls. Where /proc cannot tell, it only keeps the
 * pipe open for a while. It must keep no other pipe open, so this comes after the answer.
 */
const SPARE_WRITER = `discard() {
  (exec "$(command -pv head)" -c 134217728) <&3 &
  reader=$!
  exec 3<&-
  for turn in 1 2 3 4 5 6 7 8 9 10; do
    command -p sleep 0.5
    kill -0 $reader || return
  done
  kill $reader
}
spare() {
  owner= next=$PPID
  while [ /dev/stdin -ef /proc/$next/fd/0 ] && read -r stat </proc/$next/stat; do
    set -- \${stat##*) }
    owner=$next next=$2
  done
  [ -z "$owner" ] || true >"$folder/held.$owner" || return
  [ /proc/self -ef /proc/$$ ] && [ -r /proc/$PPID/fd ] || owner=unknown
  {
    [ "$owner" != unknown ] || exec "$(command -pv sleep)" 2
    while [ -n "$owner" ] && [ -e /proc/$owner/cwd ]; do command -p sleep 0.2 || exit; done
    discard
  } &
}
if [ -p /dev/stdin ] || [ -S /dev/stdin ]; then
  exec 3<&0 >/dev/null 2>&1 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
  spare
fi`;
/** Returns the script of a fake that prints the files `streams` of its folder, and exits with `status`. */
function shellFake(folder, status, streams) {
    const prints = streams.map((name) => `command -p cat "$folder/${name}"${name === 'stderr' ? ' >&2' : ''}`);
    const lines = ['#!/bin/sh', `folder=${(0,shell_quote/* singleQuote */.nI)(folder)}`, RECORD, ...prints, SPARE_WRITER];
    return `${lines.join('\n')}\nexit ${status}\n`;
}

;// CONCATENATED MODULE: ./build/script/stand-ins/fake.js
// The programs of `fake`. Each has a folder for its answer and its calls.














const STREAMS = ['stdout', 'stderr'];
const fakesByTest = new WeakMap();
async function installFake(state, name, answer) {
    const { test } = state;
    const doing = `cannot make the fake ${name}`;
    const fakes = (0,files/* withCause */.wD)(doing, () => fakesOf(state));
    const key = platform/* WINDOWS */.C ? name.toLowerCase().replace(/\.exe$/, '') : name;
    const fake = fakes.byName.get(key) ?? (0,files/* withCause */.wD)(doing, () => newFake(state, fakes, name));
    fakes.byName.set(key, fake);
    const [{ bin }, { folder, index, marker }] = [fakes, fake.record];
    (0,registry/* addStandIn */.Fd)(test, name, { kind: 'fake', calls: fake.calls });
    const put = async (file, data) => {
        const draft = external_node_path_.join(folder, 'new');
        await (0,files/* writeFile */._h)(draft, `the fake ${name}`, data, { mode: 0o755 });
        (0,files/* withCause */.wD)(doing, () => replaceFile(draft, file));
    };
    if (platform/* WINDOWS */.C) {
        const files = { record: external_node_path_.toNamespacedPath(index), marker: external_node_path_.toNamespacedPath(marker) };
        const program = windowsFake(files, answer.status, answer.stdout.data, answer.stderr.data);
        if ((0,batch/* isBatchFile */.V)(name)) {
            await put(external_node_path_.join(folder, 'fake.exe'), program);
            const lines = [`@"%~dp0..\\${external_node_path_.basename(folder)}\\fake.exe" %*`, '@exit /b %ERRORLEVEL%', ''];
            await put(external_node_path_.join(bin, name), (0,bytes/* toBytes */.ZJ)(lines.join('\r\n')));
        }
        else
            await put(external_node_path_.join(bin, /\.exe$/i.test(name) ? name : `${name}.exe`), program);
    }
    else {
        const streams = STREAMS.filter((stream) => answer[stream].data.length > 0);
        for (const stream of streams)
            await put(external_node_path_.join(folder, stream), answer[stream].data);
        await put(external_node_path_.join(bin, name), (0,bytes/* toBytes */.ZJ)(shellFake(folder, answer.status, streams)));
        checkRunnable(bin, name);
    }
    const others = test.searchPath === '' ? [] : test.searchPath.split(external_node_path_.delimiter);
    test.env.set('PATH', [bin, ...others.filter((entry) => entry !== bin)].join(external_node_path_.delimiter));
    test.log.shell(transcriptLine(test, bin, name, answer), true);
}
/**
 * They are beside the work directory, so that the test does not see them among its files, and are removed with the
 * run's. Until then, a daemon that is about to be killed still cannot reach the real program.
 */
function fakesOf({ test, jobs }) {
    const known = fakesByTest.get(test);
    if (known)
        return known;
    const root = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_path_.dirname(test.workDir), 'fakes-'));
    const jobLine = jobs.select().find(({ job }) => 'printed' in job)?.line;
    const fakes = { root, bin: external_node_path_.join(root, 'bin'), jobLine, byName: new Map() };
    external_node_fs_.mkdirSync(fakes.bin);
    fakesByTest.set(test, fakes);
    return fakes;
}
function newFake(state, { root, bin, jobLine, byName }, name) {
    const { test } = state;
    const { line } = test;
    const record = new CallRecord(test, name, external_node_path_.join(root, String(byName.size)));
    const reach = new FakeReach(test, name, bin, record, jobLine);
    // A test may well do without a fake that its set-up gives to all.
    if (state.linesToCome.length > 0 && !state.settings.isSetupOnce)
        test.defer(() => {
            const warning = !test.log.hasFailure && !test.isSkipped && reach.unusedWarning();
            if (warning)
                test.warn(warning, line);
        });
    const calls = async () => {
        const lines = await record.read();
        const warning = reach.takeWarning();
        if (warning)
            test.warn(warning);
        return lines;
    };
    return { record, calls };
}
/** By a rename, because a background job may be calling the fake. */
function replaceFile(draft, file) {
    try {
        external_node_fs_.renameSync(draft, (0,bytes/* toNative */.t$)(file));
    }
    catch (error) {
        if (!platform/* WINDOWS */.C || !external_node_fs_.existsSync(file))
            throw error;
        // A program that is running cannot be replaced there, but it can be moved.
        external_node_fs_.renameSync(file, `${draft}.${process.hrtime.bigint()}`);
        external_node_fs_.renameSync(draft, file);
    }
}
/** Otherwise a search of PATH would go on to the real program. */
function checkRunnable(bin, name) {
    const refuse = (why) => new errors/* TestError */.xA('system-error', `cannot make the fake ${name}: ${why}`, {
        hints: ["point txtest's own TMPDIR at another folder"],
    });
    if (bin.includes(external_node_path_.delimiter))
        throw refuse(`${bin} cannot go on PATH, because it contains a colon`);
    try {
        external_node_fs_.accessSync((0,bytes/* toNative */.t$)(external_node_path_.join(bin, name)), external_node_fs_.constants.X_OK);
    }
    catch {
        throw refuse(`no program can run from ${bin}`);
    }
}
/** Makes a fake with the same answer, so that the log's later lines do not run the real program when pasted. */
function transcriptLine(test, bin, name, answer) {
    const sources = STREAMS.map((stream) => (0,paths/* asOperand */.s)(answer[stream].name ?? ''));
    return (0,shell/* shellLine */.T)(test.workDir, [bin, name, ...sources], ([folder = '', program = '', ...files]) => {
        const file = `"$fakes"/${program}`;
        const given = STREAMS.map((stream, at) => ({ stream, from: files[at] ?? '', ...answer[stream] })).filter(({ data }) => data.length > 0);
        const copied = given.filter(({ isStream }) => !isStream);
        const body = copied.map(({ stream }) => `cat "$0.${stream}"${stream === 'stderr' ? ' >&2' : ''}; `);
        const commands = [
            `fakes=${folder}`,
            'mkdir -p "$fakes"',
            `printf '#!/bin/sh\\n${body.join('')}exit ${answer.status}\\n' > ${file}`,
            `chmod +x ${file}`,
            ...copied.map(({ stream, from }) => `cp ${from} ${file}.${stream}`),
            'export PATH="$fakes:$PATH"',
        ];
        const streams = given.filter(({ isStream }) => isStream).map(({ from }) => from);
        return (commands.join('; ') +
            (streams.length > 0 ? ` # it also printed the ${streams.join(' and ')} above` : ''));
    });
}


/***/ })

};
;