"use strict";
exports.id = 3158;
exports.ids = [3158];
exports.modules = {

/***/ 1325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ LineWriter),
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Ie: () => (/* binding */ textBetween),
/* harmony export */   XA: () => (/* binding */ lineList),
/* harmony export */   c3: () => (/* binding */ eachIndex),
/* harmony export */   jE: () => (/* binding */ outputLines),
/* harmony export */   su: () => (/* binding */ concatLists)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5892);
// Lines that are read or written one at a time, since millions of strings would cost many times their text.


function lineList(length, make) {
    return { length, at: (index) => (index < length ? make(index) : undefined) };
}
function concatLists(first, ...others) {
    return others.reduce((head, tail) => lineList(head.length + tail.length, (at) => at < head.length ? head.at(at) : tail.at(at - head.length)), first);
}
/** The lines of a text, without their newlines. */
function textLines(bytes) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes), (start, end) => textBetween(bytes, start, bytes[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? end - 1 : end));
}
/** The lines of output, which end at LF, CRLF or CR. `read` gets the offsets of one, with its line ending. */
function outputLines(bytes, read) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes, bytes.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR) ? endAtCrOrLf : undefined), read);
}
function textBetween(bytes, start, end) {
    // A native call costs more than a few ASCII characters do.
    let text = '';
    for (let at = start; at < end; at++) {
        const byte = bytes[at] ?? 0;
        if (byte > 0x7f || end - start > 12)
            return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start, end));
        text += String.fromCharCode(byte);
    }
    return text;
}
function listOf(bytes, index, read) {
    // A line is often asked for several times in a row, and it may be huge.
    let [lastAt, last] = [-1, ''];
    return lineList(bytes.length && index.count(), (at) => {
        if (at !== lastAt)
            last = read(index.start(at + 1), index.start(at + 2));
        lastAt = at;
        return last;
    });
}
function endAtCrOrLf(bytes, offset) {
    for (let at = offset; at < bytes.length; at++) {
        if (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF || (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR && bytes[at + 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF))
            return at + 1;
    }
    return bytes.length;
}
/** Collects lines as bytes, up to a limit. */
class LineWriter {
    limit;
    #bytes = Buffer.allocUnsafe(1024);
    #size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    get size() {
        return this.#size;
    }
    get bytes() {
        return this.#bytes.subarray(0, this.#size);
    }
    /** False if the line was cut at the limit. */
    add(line, indent = '') {
        return this.#write(indent) && this.#write(line) && this.#write('\n');
    }
    #write(whole) {
        const room = this.limit - this.#size;
        const text = whole.slice(0, room);
        // Room that is never written takes no memory, so large steps are cheaper than many copies.
        const needed = this.#size + 3 * text.length;
        if (needed > this.#bytes.length) {
            const larger = Buffer.allocUnsafe(Math.max(needed + 3, Math.min(32 * needed, this.limit + 1024)));
            this.#bytes.copy(larger, 0, 0, this.#size);
            this.#bytes = larger;
        }
        if (text.length === 1 && text < '\x80')
            this.#bytes[this.#size++] = text.charCodeAt(0);
        else if (!text.isWellFormed())
            this.#size += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text).copy(this.#bytes, this.#size);
        else if (text !== '')
            this.#size += this.#bytes.write(text, this.#size);
        this.#size = Math.min(this.#size, this.limit);
        return whole.length <= room;
    }
}
/** Calls `visit` with each index from `from` up to `to`, or until it gives false. Returns where it stopped. */
async function eachIndex(from, to, signal, visit) {
    for (let index = from; index < to; index++) {
        const result = visit(index);
        if ((result instanceof Promise ? await result : result) === false)
            return index;
        // Other tests, time-outs and signals get their turn. A look at the clock costs more than a plain line does.
        if (result instanceof Promise || index % 256 === 255) {
            await (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldIfDue */ .H)();
            signal.throwIfAborted();
        }
    }
    return to;
}


/***/ }),

/***/ 3158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  typescript: () => (/* binding */ typescript)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/files.js
var util_files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/formats/kit/command.js
var command = __webpack_require__(1021);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/kit/new-files.js
var new_files = __webpack_require__(4128);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(1371);
// EXTERNAL MODULE: ./build/formats/kit/expected-file.js
var expected_file = __webpack_require__(3493);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
;// CONCATENATED MODULE: ./build/formats/typescript/baselines.js
// Compares what a compiler emitted and printed with a TypeScript case's .js and .errors.txt baselines.






const TITLE = /^\/\/\/\/ \[.*\] \/\/\/\/\n+/;
const DECLARATION = /\.d\.[cm]?ts$/;
/** In TypeScript's own layout the cases are below tests/cases, and their baselines are all in one folder. */
function baselinePath(harness, extension) {
    const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(harness.task.path)?.[1];
    return (0,expected_file/* expectedPath */.MO)(harness, tests ? `${tests}/baselines/reference/{}` : 'baselines/{}', extension);
}
/** `locate` gives the line of the test that a line of output is about. */
async function checkErrors(harness, suffix, output, locate) {
    const file = baselinePath(harness, `${suffix}.errors.txt`);
    const stored = await (0,expected_file/* readExpected */.vX)(harness, file);
    const [wanted, got] = [(0,kit_lines/* addNewline */.yK)(errorList(stored ?? bytes/* EMPTY */.wg)), (0,kit_lines/* addNewline */.yK)((0,kit_lines/* trimEnd */.s8)(output))];
    const odd = wanted.equals(got)
        ? undefined
        : await oddLine((0,line_list/* textLines */.Fy)(wanted), (0,line_list/* textLines */.Fy)(got), harness.test.signal);
    await (0,expected_file/* compare */.UD)(harness, {
        name: 'the list of errors',
        file,
        expected: stored && wanted,
        actual: (0,kit_lines/* hasText */.I3)(output) ? got : undefined,
        line: odd ? await locate(odd) : undefined,
    });
}
/** What follows the list repeats it in the source, with spans that only the compiler knows. */
function errorList(baseline) {
    const ends = ['\n\n==== ', '\n\n!!! '].map((start) => baseline.indexOf(start)).filter((at) => at >= 0);
    return (0,kit_lines/* trimEnd */.s8)(baseline.subarray(0, Math.min(baseline.length, ...ends)));
}
/** The first line with text that is only wanted, or else the first that is not wanted. */
async function oddLine(wanted, got, signal) {
    const isMet = new Map();
    await (0,line_list/* eachIndex */.c3)(0, wanted.length, signal, (at) => void isMet.set(wanted.at(at), false));
    let surplus;
    await (0,line_list/* eachIndex */.c3)(0, got.length, signal, (at) => {
        const text = got.at(at);
        if (isMet.has(text))
            isMet.set(text, true);
        else
            surplus ??= text;
    });
    for (const [text, met] of isMet)
        if (text && !met)
            return text;
    return surplus;
}
async function expectsFiles(harness, suffix) {
    return (await (0,expected_file/* readExpected */.vX)(harness, baselinePath(harness, `${suffix}.js`))) !== undefined;
}
async function checkEmitted(harness, suffix, sources, emitted) {
    const file = baselinePath(harness, `${suffix}.js`);
    const expected = await (0,expected_file/* readExpected */.vX)(harness, file);
    const stored = (0,bytes/* toText */.fE)(expected ?? bytes/* EMPTY */.wg);
    const test = (0,paths/* relativePath */.iZ)(harness.settings.root, harness.task.path);
    const title = TITLE.exec(stored)?.[0] ?? (expected ? '' : `//// [${test}] ////\n\n`);
    const actual = emitted.length > 0 ? title + render(sources, emitted, stored) : '';
    // The order of the files is the compiler's, which cannot be seen from outside.
    const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
    if (expected && wanted.length === got.length && wanted.every((text, at) => text === got[at]))
        return;
    const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
    const stem = (name) => external_node_path_.posix.basename(name).replace(/\..*/, '');
    await (0,expected_file/* compare */.UD)(harness, {
        name: 'what was emitted',
        file,
        expected,
        actual: actual ? (0,bytes/* toBytes */.ZJ)(actual) : undefined,
        line: sources.find(({ name }) => odd?.startsWith(`//// [${stem(name)}.`))?.line,
    });
}
/** Files keep the order that they have in the stored baseline, so that a diff shows only changes. */
function render(sources, emitted, stored) {
    const heading = ({ name }) => `//// [${external_node_path_.posix.basename(name)}]\n`;
    const rank = (section) => stored.indexOf(heading(section)) + 1 || stored.length + 1;
    const texts = (sections) => sections.toSorted((a, b) => rank(a) - rank(b)).map((section) => heading(section) + section.content);
    const outputs = [false, true].map((isDeclaration) => texts(emitted.filter(({ name }) => DECLARATION.test(name) === isDeclaration))
        .map((text) => (text.endsWith('\n') ? text : `${text}\n`))
        .join(''));
    return [texts(sources).join('\n'), ...outputs].filter(Boolean).join('\n\n');
}
function sectionsOf(baseline) {
    return baseline
        .replace(TITLE, '')
        .split(/^(?=\/\/\/\/ \[)/m)
        .map((section) => section.trimEnd())
        .filter(Boolean)
        .sort();
}

;// CONCATENATED MODULE: ./build/formats/typescript/parse.js
// Splits a TypeScript test case into its files and its options.


const OPTION = /^\/\/\s*@(\w+)\s*:(.*)/s;
const MARKER = /\/\*[\w$]*\*\/|\[\||\|\]|\{\|(?:(?!\{\|).)*?\|\}/g;
function parseCase(harness) {
    // The empty text after a final newline belongs to the last file.
    const lines = (0,bytes/* toText */.fE)(harness.source).split('\n');
    const isFourslash = usesFourSlashes(lines);
    const files = [{ name: external_node_path_.basename(harness.task.path), line: 1, origins: [] }];
    const options = [];
    for (const [index, text] of lines.entries()) {
        const line = index + 1;
        const [, name, value = ''] = OPTION.exec(text) ?? [];
        const origins = files.at(-1)?.origins ?? [];
        if (name?.toLowerCase() === 'filename') {
            files.push({ name: insideWork(value.trim()), line, origins: [] });
        }
        else if (name) {
            options.push({ line, name, value: value.trim() });
        }
        else if (isFourslash ? text.startsWith('////') : text !== '' || origins.length > 0) {
            origins.push(line);
        }
        else if (isCode(text)) {
            const hint = 'only the //// lines, comments and options of such a case can be run';
            throw harness.syntaxError(line, "fourslash assertions need the compiler's internals", hint);
        }
    }
    const units = files.map((file) => {
        const own = file.origins.map((line) => lines[line - 1] ?? '');
        return { ...file, content: isFourslash ? fourslashContent(own) : own.join('\n') };
    });
    if (units.length > 1 && !(isFourslash && units[0]?.origins.length)) {
        const { content = '', origins = [] } = units.shift() ?? {};
        const bare = content.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, ''));
        const stray = origins[bare.split('\n').findIndex(isCode)];
        if (stray)
            throw harness.syntaxError(stray, 'this comes before the first @filename, so it is in no file');
    }
    const names = new Set();
    for (const { name, line } of units) {
        if (names.has(name))
            throw harness.syntaxError(line, `there is already a file called ${name}`);
        names.add(name);
    }
    return { units, options };
}
/** Cases are written for a file system of their own, whose root the work directory stands for. */
function insideWork(name) {
    return external_node_path_.posix.normalize(name.replaceAll('\\', '/').replace(/^(?:[a-z]:)?\/+/i, ''));
}
/** In an ordinary case, a line that starts with four slashes is a comment among code. */
function usesFourSlashes(lines) {
    if (!lines.some((line) => /^\/{4}(?!\/)/.test(line)))
        return false;
    const sign = /^\/\/\/ *<reference .*fourslash\.ts|^\s*(?:verify|goTo|edit|format)\./;
    return !lines.some(isCode) || lines.some((line) => sign.test(line));
}
function isCode(line) {
    return line.trim() !== '' && !line.trimStart().startsWith('//');
}
function fourslashContent(lines) {
    const bare = lines.map((line) => line.slice('////'.length));
    const indent = bare.every((line) => line === '' || line.startsWith(' ')) ? 1 : 0;
    return bare.map((line) => line.slice(indent).replace(MARKER, '')).join('\n');
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsconfig.js
/** A comment, a string or a bare key with its colon if it has one, or the start of an object. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+)(\s*:)?|\{/g;
/** One configuration may extend another, of any name. */
function isConfig({ name, content }) {
    return !/\.[cm]?[jt]sx?$/i.test(name) && content.includes('compilerOptions');
}
/** `edit` gets each string with the last key before it. `first` becomes the start of the outermost object. */
function editConfig(text, edit, first = '') {
    let [key, pending] = ['', first];
    return text.replace(TOKEN, (token, word, colon) => {
        if (token === '{') {
            const opening = token + pending;
            pending = '';
            return opening;
        }
        if (word === undefined)
            return token;
        const isString = /^["']/.test(word);
        const value = isString ? unquote(word) : word;
        if (colon)
            key = value;
        const edited = colon || !isString ? value : edit(value, key);
        return edited === value ? token : JSON.stringify(edited);
    });
}
/** tsc objects to single quotes, but uses the value all the same. */
function unquote(word) {
    const inner = word.slice(1, -1);
    try {
        return JSON.parse(`"${inner}"`);
    }
    catch {
        return inner;
    }
}

;// CONCATENATED MODULE: ./build/formats/typescript/output-paths.js
// Keeps what a case's options make the compiler write inside the work directory.




/** The compiler also writes files whose names are such a path with another ending. */
const OUTPUT_FILE = /^(?:out|outfile|tsbuildinfofile|generatecpuprofile)$/i;
/** A project counts, because its files are emitted beside it. */
const OUTPUT_FOLDER = /^(?:outdir|declarationdir|generatetrace|project|p|build|b)$/i;
const ROOTED = /^(?:[a-z]:)?[\\/]/i;
const STREAM = /^\/dev\/(?:null|stdout|stderr)$/;
/** Since TypeScript 5.5, this stands for the folder of the project's own configuration. */
const CONFIG_DIR = /^\$\{configDir\}/;
/** This tells whether an option of that name says where the compiler writes. */
function isOutput(name) {
    return OUTPUT_FILE.test(name) || OUTPUT_FOLDER.test(name);
}
/** Without the preset, a path that would leave the work directory is taken from the case's root, as a file's name is. */
function movedOutput({ test }, name, value, from = '.') {
    if (!isOutput(name) || (OUTPUT_FILE.test(name) && STREAM.test(value)))
        return value;
    const isRooted = ROOTED.test(value);
    const file = isRooted ? insideWork(value) : external_node_path_.posix.join(from, value.replaceAll('\\', '/'));
    if (!isRooted && depthOf(test.workDir, test.resolve(file)) >= 0)
        return value;
    return (0,paths/* slashed */.df)(external_node_path_.join(test.dir, external_node_path_.posix.join('/', file)));
}
/** This throws for an output that is still outside after the paths have been moved. Call it in the compiler's folder. */
function refuseOutsideOutputs(harness, { options, configs }) {
    const { test } = harness;
    const project = configs[0]?.name;
    const paths = new Map();
    const note = (option, from) => {
        const { line, name, value } = option;
        if (STREAM.test(value) && OUTPUT_FILE.test(name))
            return;
        const spelt = value.replace(CONFIG_DIR, () => external_node_path_.dirname(project ?? '')).replaceAll('\\', '/');
        const file = external_node_path_.resolve(from, spelt);
        paths.set(name.toLowerCase(), { ...option, value: file });
        if (isOutput(name) && depthOf(test.workDir, file) < (OUTPUT_FILE.test(name) ? 1 : 0))
            throw harness.errorAt(line, 'file-error', `${name} would write outside $WORK`, 'name a path below it');
    };
    for (const { name: file, line, content } of configs.toReversed())
        editConfig(content, (value, name) => {
            note({ line, name, value }, external_node_path_.dirname(file));
            return value;
        });
    for (const option of options)
        note(option, test.dir);
    // tsc goes from outDir to its build information as it would from rootDir to the configuration.
    const [outDir, rootDir] = [paths.get('outdir'), paths.get('rootdir')];
    const texts = [
        ...options.map(({ name, value }) => `${name} ${value}`),
        ...configs.map(({ content }) => content),
    ];
    const isIncremental = texts.some((text) => /\b(?:incremental|composite)\W+true/i.test(text));
    if (!project || !outDir || !rootDir || !isIncremental || paths.has('tsbuildinfofile'))
        return;
    if (depthOf(test.workDir, external_node_path_.resolve(outDir.value, external_node_path_.relative(rootDir.value, project))) < 1)
        throw harness.errorAt(rootDir.line, 'file-error', 'with this rootDir and outDir, the .tsbuildinfo file would be outside $WORK', 'set tsBuildInfoFile');
}
/** How many levels below a folder a path is, or -1 if it is outside. */
function depthOf(folder, file) {
    const relative = external_node_path_.relative(folder, file);
    const parts = relative.split(external_node_path_.sep).filter(Boolean);
    return parts[0] === '..' || external_node_path_.isAbsolute(relative) ? -1 : parts.length;
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/flags.js

/** The runner's defaults. A case's own flags come later, and so take precedence. */
const DEFAULT_FLAGS = ['--noErrorTruncation', '--skipDefaultLibCheck'];
/** These make tsc print what is no part of the list of errors. */
const VERBOSE = [
    'diagnostics',
    'explainFiles',
    'extendedDiagnostics',
    'listEmittedFiles',
    'listFiles',
    'traceResolution',
];
const NOT_FLAGS = new Set([
    // These speak to the runner.
    'allownontsextensions',
    'baselinefile',
    'currentdirectory',
    'fullemitpaths',
    'includebuiltfile',
    'libfiles',
    'noimplicitreferences',
    'notypesandsymbols',
    'suppressoutputpathcheck',
    'usecasesensitivefilenames',
    // The runner ignores these.
    'listfilesonly',
    ...VERBOSE.map((name) => name.toLowerCase()),
]);
const INPUTS = /^(?:rootdirs?|typeroots|baseurl)$/;
/** To the runner, a switch with anything after its value, such as `true;`, is off. */
const MISWRITTEN_SWITCH = /^(?:true|false)\s*(?:[;/].*|,)$/i;
/** tsc does not know a flag or its value, or takes that option only from a file. */
const REFUSED = /^error TS(?:5023|5025|6044|6046|6064|6230): (.*)/;
function defaultFlags({ config }) {
    const noisy = VERBOSE.filter((name) => config?.content.includes(`"${name}"`));
    return [...DEFAULT_FLAGS, ...noisy.flatMap((name) => [`--${name}`, 'false'])];
}
/** The runner never has such an error, so it must not reach a baseline. */
function checkFlagsTaken(harness, { options }, printed) {
    const [, why] = REFUSED.exec(printed.toString('utf8', 0, 4096)) ?? [];
    if (why === undefined)
        return;
    const named = /'-*(\w+)'/.exec(why)?.[1]?.toLowerCase();
    const line = options.findLast(({ name }) => name.toLowerCase() === named)?.line ?? 1;
    throw harness.syntaxError(line, `tsc refused an option: ${why}`);
}
function flagOptions({ options, config }, layout) {
    const moved = (key, value) => {
        if (MISWRITTEN_SWITCH.test(value))
            return 'false';
        if (isOutput(key))
            return layout.argument(value);
        if (!INPUTS.test(key))
            return value;
        if (key === 'baseurl' && !config)
            return layout.real(layout.unitName(value));
        return value
            .split(',')
            .map((file) => layout.argument(file.trim()))
            .join();
    };
    return options.flatMap((option) => {
        const key = option.name.toLowerCase();
        return NOT_FLAGS.has(key) ? [] : { ...option, value: moved(key, option.value) };
    });
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/layout.js
// TypeScript's runner compiles in a file system of its own. This maps its paths into the work directory, and back.


const layout_ROOTED = /^(?:[a-z]:)?\//i;
/** The runner's own folders, which it leaves out of baselines. */
const HIDDEN = /(?:(file:\/{3})|\/)\.(?:ts|lib|src)\//g;
class CaseLayout {
    /** The folder of TypeScript's repository, if the case is below `tests/cases`. */
    repository;
    /** Where the runner puts files with relative names, from the current directory. */
    folder;
    #work;
    #current;
    constructor({ task, test }, currentDirectory = '/.src') {
        const [, repository, below = ''] = /^(.*)\/(tests\/cases\/.*)$/s.exec((0,paths/* slashed */.df)(task.path)) ?? [];
        this.repository = repository === undefined ? undefined : `${repository}/`;
        this.folder = below.includes('conformance') ? external_node_path_.posix.dirname(below) : 'tests/cases/compiler';
        this.#work = (0,paths/* slashed */.df)(test.workDir);
        this.#current = absolute('/', currentDirectory);
    }
    /** How the runner spells the name of one of the case's files. */
    unitName(written) {
        const name = written.replaceAll('\\', '/');
        return layout_ROOTED.test(name) ? external_node_path_.posix.normalize(name) : external_node_path_.posix.join(this.folder, name);
    }
    /** Where a path of the case is on this machine. It is always in the work directory. */
    real(name) {
        return this.#work + absolute(this.#current, name);
    }
    /** A path for the compiler. A relative one stays as it is, unless it would lead out of the work directory. */
    argument(name, from = '.') {
        const file = name.replaceAll('\\', '/');
        if (layout_ROOTED.test(file))
            return this.real(file);
        const base = absolute(this.#current, from);
        const leaves = /^\.\.(?:\/|$)/.test(external_node_path_.posix.join(`.${base}`, file));
        return leaves ? this.real(external_node_path_.posix.join(base, file)) : name;
    }
    /** A file that the compiler named or made, as a baseline spells it. */
    baselineName(file) {
        const real = external_node_path_.resolve(this.real('.'), file);
        // The compiler's own libraries are all that it reads elsewhere.
        const isOutside = /^(?:\.\.\/|[a-z]:)/i.test((0,paths/* relativePath */.iZ)(this.#work, real));
        return isOutside ? external_node_path_.basename(file) : this.baselineText((0,paths/* slashed */.df)(real));
    }
    /** Spells the absolute paths in a text as a baseline does. */
    baselineText(text) {
        return text
            .replaceAll(`${this.#work}/`, '/')
            .replaceAll(this.#work, '/')
            .replace(/\/\.drive-([a-z])\//gi, '$1:/')
            .replace(HIDDEN, '$1');
    }
}
/** A drive becomes a folder, whose name cannot have a colon on Windows. */
function absolute(from, name) {
    const file = name.replaceAll('\\', '/').replace(/^([a-z]):\//i, '/.drive-$1/');
    return external_node_path_.posix.join(file.startsWith('/') ? '/' : from, file).replace(/\/$/, '') || '/';
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/parse.js
// Splits a case exactly as TypeScript's runner does, because the baselines record what that made of it.


const parse_OPTION = /^\/\/\s*@(\w+)\s*:[^\S\n]*(.*)/;
function parseCompilerCase(harness) {
    const text = harness.source.toString();
    if (/^\/\/\/ *<reference .*fourslash\.ts/m.test(text) && usesFourSlashes(text.split(/\r?\n/)))
        throw harness.syntaxError(1, "a fourslash case needs the compiler's internals");
    let unit = { name: external_node_path_.basename(harness.task.path), line: 1, content: '', origins: [] };
    const units = [unit];
    const options = [];
    const links = [];
    let isNamed = false;
    let next = 1;
    // In a file with both line endings only CRLF divides, and an option takes the rest of its piece with it.
    for (const piece of text.split(text.includes('\r\n') ? '\r\n' : '\n')) {
        const lines = piece.split('\n').map((written) => ({ written, line: next++ }));
        const found = lines.flatMap(({ written, line }) => {
            const [, name, value = ''] = parse_OPTION.exec(written) ?? [];
            return name ? { line, name, value: value.trim() } : [];
        });
        const [first] = found;
        if (!first) {
            if (unit.content === '')
                unit.origins = [];
            unit.content += unit.content === '' ? piece : `\n${piece}`;
            for (const { line } of lines)
                unit.origins.push(line);
        }
        else if (first.name.toLowerCase() === 'filename') {
            if (!first.value)
                throw harness.syntaxError(first.line, `${first.name} has no value`);
            // What comes before the first name belongs to the first file.
            if (isNamed)
                units.push((unit = { ...unit, content: '', origins: [] }));
            Object.assign(unit, { name: first.value, line: first.line });
            isNamed = true;
        }
        for (const option of found) {
            const { line, value } = option;
            const key = option.name.toLowerCase();
            if (key === 'link')
                links.push(linkOf(harness, option));
            else if (key === 'symlink')
                links.push(...value.split(',').map((name) => ({ line, name: name.trim(), target: unit })));
            else if (key !== 'filename')
                options.push(option);
        }
    }
    const config = units.find(({ name }) => /(?:^|[\\/])[tj]sconfig\.json$/i.test(name));
    const sources = units.filter((one) => one !== config);
    // A last file that refers to others is left to bring them in.
    const isAlone = /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
        options.some(({ name, value }) => name === 'noImplicitReferences' && value !== '');
    return { sources, roots: isAlone ? sources.slice(-1) : sources, config, options, links };
}
/** The last one counts. `key` is in lower case. */
function optionOf({ options }, key) {
    return options.findLast(({ name }) => name.toLowerCase() === key);
}
function linkOf(harness, { line, value }) {
    const [target, name, extra] = value.split('->').map((part) => part.trim());
    if (!target || !name || extra)
        throw harness.syntaxError(line, 'a link is written as target -> name');
    return { line, name, target };
}

// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(9454);
;// CONCATENATED MODULE: ./build/formats/typescript/unread-baselines.js
// Warns of a baseline that no variation of its case reads, which would go stale unnoticed.






/** A case's name, the suffix of a variation, and a kind of baseline that is compared. */
const BASELINE = /^(.*?)(\(\w+=[^()]*\))?\.(?:errors\.txt|js)$/s;
/** TypeScript keeps tens of thousands of baselines in one folder, so a run lists each folder once. */
const listingsOf = (0,once_per/* oncePer */.P)(() => new Map());
/** Each baseline that has the case's name and the suffix of none of its variations gets a warning. */
function warnOfUnread(harness, variations) {
    const { dir, name: stem } = external_node_path_.parse(baselinePath(harness, '.js'));
    const listings = listingsOf(harness.settings.run);
    const listing = listings.get(dir) ?? list(dir);
    listings.set(dir, listing);
    for (const { name, suffix } of listing.get(stem) ?? []) {
        if (variations.some((variation) => variation.suffix === suffix))
            continue;
        const shown = (0,paths/* relativePath */.iZ)(external_node_path_.dirname(harness.task.path), external_node_path_.join(dir, name));
        const read = variations.map((variation) => stem + variation.suffix).join(', ');
        harness.test.warn({
            code: 'unchecked-baseline',
            message: `nothing is compared with ${shown}`,
            hints: [`the case's options give only baselines named ${read}; rename the file, or remove it`],
        }, 1);
    }
}
function list(folder) {
    const listing = new Map();
    if (!(0,util_files/* statFile */.T1)(folder)?.isDirectory())
        return listing;
    for (const name of (0,util_files/* withCause */.wD)(`cannot list ${folder}`, () => external_node_fs_.readdirSync(folder))) {
        const [, stem, suffix = ''] = BASELINE.exec(name) ?? [];
        if (stem)
            listing.set(stem, [...(listing.get(stem) ?? []), { name, suffix }]);
    }
    return listing;
}

;// CONCATENATED MODULE: ./build/formats/typescript/variations.js
const MAX_VARIATIONS = 25;
/** These, and the switches, take one value, so that a list asks for several runs. */
const CHOICES = /^(?:target|module|moduleresolution|moduledetection|jsx|newline|importsnotusedasvalues)$/;
/** These speak to the test runner, and no compiler knows them. */
const variations_NOT_FLAGS = ['link', 'noimplicitreferences', 'notypesandsymbols'];
function variationsOf(harness, options) {
    const latest = new Map(options.map((option) => [option.name.toLowerCase(), option]));
    let variations = [{ labels: [], args: [] }];
    for (const [key, option] of [...latest].sort(([a], [b]) => (a < b ? -1 : 1))) {
        if (variations_NOT_FLAGS.includes(key))
            continue;
        const values = valuesOf(harness, key, option);
        variations = variations.flatMap(({ labels, args }) => values.map((value) => ({
            labels: values.length > 1 ? [...labels, `${key}=${value}`] : labels,
            args: [...args, `--${option.name}`, value],
        })));
        if (variations.length > MAX_VARIATIONS)
            throw harness.syntaxError(option.line, `the options make more than ${MAX_VARIATIONS} variations`);
    }
    return variations.map(({ labels, args }) => ({ suffix: labels.length ? `(${labels.join()})` : '', args }));
}
function valuesOf(harness, key, { line, name, value }) {
    const written = value.split(',').map((item) => item.trim());
    const items = written.filter(Boolean).map((item) => item.toLowerCase());
    const isChoice = CHOICES.test(key);
    const isSwitch = key !== 'types' && items.every((item) => /^(?:[-!]?(?:true|false)|\*)$/.test(item));
    if (!isChoice && !isSwitch)
        return [written.join()];
    if (isChoice && items.includes('*'))
        throw harness.syntaxError(line, `only the compiler knows every value of ${name}`, 'list them in place of *');
    const values = items
        .flatMap((item) => (item === '*' ? ['true', 'false'] : item))
        .filter((item) => !/^[-!]/.test(item) && !items.includes(`-${item}`) && !items.includes(`!${item}`));
    if (values.length === 0)
        throw harness.syntaxError(line, `${name} has no value`);
    // A name becomes part of a baseline's path.
    if (values.some((item) => /[\\/]/.test(item)))
        throw harness.syntaxError(line, `${name} cannot contain a slash`);
    return [...new Set(values)];
}

;// CONCATENATED MODULE: ./build/formats/typescript/check.js






function checkCase(harness) {
    const options = harness.options.preset === 'tsc'
        ? flagOptions(parseCompilerCase(harness), new CaseLayout(harness))
        : parseCase(harness).options;
    warnOfUnread(harness, variationsOf(harness, options));
}

// EXTERNAL MODULE: ./build/formats/kit/compiler-messages.js
var compiler_messages = __webpack_require__(1104);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
;// CONCATENATED MODULE: ./build/formats/typescript/outcome.js
// Tells a compiler that reported on a TypeScript case from one that crashed or did nothing.



const TSC_DIAGNOSTICS = String.raw `^(?:(?P<file>.+)\((?P<line>\d+),\d+\): )?error (?P<code>TS\d+): (?P<message>.*)`;
/** As a flag, or as a key of tsconfig.json. */
const NO_EMIT = /\bnoEmit\b(?!\W+false)/i;
/** tsc reports errors with 1 or 2, but 1 is also how Node ends after an exception. */
async function checkExit(harness, ran, printed) {
    const { code } = ran.exit;
    if (code === 0)
        return;
    if (code !== 1 && code !== 2)
        throw (0,exit_status/* unexpectedExit */.S)(ran);
    if ((await diagnosticsIn(harness, printed)).some(({ level }) => level.includes('error')))
        return;
    const hints = ['if it did, give the diagnostics option a pattern that reads it'];
    throw (0,exit_status/* unexpectedExit */.S)(ran, ', but reported no error in the case', { hints });
}
async function diagnosticsIn(harness, text) {
    const { diagnostics } = harness.options;
    const patterns = diagnostics ? [diagnostics] : [TSC_DIAGNOSTICS, compiler_messages/* GNU_DIAGNOSTICS */.c];
    return (await Promise.all(patterns.map((pattern) => (0,compiler_messages/* readMessages */.N)(harness, text, pattern)))).flat();
}
/** For a command that printed nothing and made no file, which `update` would take for a reason to remove the baselines. */
async function refuseIdleness(harness, suffix, ran) {
    if (await expectsFiles(harness, suffix))
        throw (0,exit_status/* unexpectedExit */.S)(ran, ', but printed nothing and made none of the files in the baseline');
}
function warnOfIdleness(harness) {
    if (!harness.test.log.hasFailure)
        harness.test.warn({
            code: 'nothing-to-run',
            message: 'the command printed nothing and made no file, so the case tests nothing; if that is meant, set noEmit',
        }, 1);
}

// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
;// CONCATENATED MODULE: ./build/formats/typescript/tsc/emitted.js
// Compares the files that tsc made with a case's .js baseline.








/** The runner keeps source maps and build information out of this baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;
/** What the runner got from compiling the emitted declarations. */
const DTS_ERRORS = '\n\n//// [DtsFileErrors]\n';
/** Resolves to whether the baseline has a part for errors in the emitted declarations. */
async function checkJsBaseline(harness, parsed, layout, suffix, made) {
    const file = baselinePath(harness, `${suffix}.js`);
    const expected = await (0,expected_file/* readExpected */.vX)(harness, file);
    const whole = (0,bytes/* toText */.fE)(expected ?? bytes/* EMPTY */.wg);
    const stored = whole.split(DTS_ERRORS, 1).join('');
    const trailer = whole.slice(stored.length);
    const { sources, roots } = parsed;
    const inputs = [...sources.filter((unit) => !roots.includes(unit)), ...roots]
        .map(({ name, content }) => `//// [${external_node_path_.win32.basename(name)}]\n${content.replaceAll('\r\n', '\n')}`)
        .join('\n');
    const outputs = await renderOutputs(harness, parsed, layout, made, stored.slice(inputs.length));
    const name = external_node_path_.basename(harness.task.path);
    const title = TITLE.exec(stored)?.[0] ?? (sources.length > 1 ? `//// [${layout.folder}/${name}] ////\n\n` : '');
    const actual = outputs && `${title}${inputs}\n\n${outputs}`;
    // The order of the files is the compiler's, which cannot be seen from outside.
    const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
    if (!expected || wanted.length !== got.length || wanted.some((text, at) => text !== got[at])) {
        const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
        const stem = (text) => external_node_path_.win32.basename(text).replace(/\..*/, '');
        const blamed = stem(/^\/{4} \[(.*)\]/.exec(odd ?? '')?.[1] ?? '');
        await (0,expected_file/* compare */.UD)(harness, {
            name: 'what was emitted',
            file,
            expected,
            actual: actual ? (0,bytes/* toBytes */.ZJ)(actual + trailer) : undefined,
            line: sources.find((unit) => stem(unit.name) === blamed)?.line,
        });
    }
    return trailer !== '';
}
/** Files keep the order that they have in `stored`, so that a diff shows only changes. */
async function renderOutputs(harness, parsed, layout, made, stored) {
    const isFull = optionOf(parsed, 'fullemitpaths')?.value.toLowerCase() === 'true';
    const sections = [];
    for (const file of made.filter((name) => !NOT_IN_BASELINE.test(name))) {
        const name = isFull ? layout.baselineName(file) : external_node_path_.basename(file);
        const content = layout.baselineText((0,bytes/* toText */.fE)((0,kit_lines/* withoutCr */.G7)(await (0,util_files/* readFile */.TA)(file, name))));
        const heading = `//// [${name}]\n`;
        const text = heading + (0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, (0,bytes/* toBytes */.ZJ)(content)));
        const rank = stored.indexOf(text) + 1 || stored.indexOf(heading) + 1 || stored.length + 1;
        sections.push({ isDeclaration: DECLARATION.test(name), text, rank });
    }
    sections.sort((a, b) => a.rank - b.rank);
    const [code = '', declarations = ''] = [false, true].map((kind) => sections
        .filter(({ isDeclaration }) => isDeclaration === kind)
        .reduce((all, { text }) => (all === '' || all.endsWith('\n') ? all + text : `${all}\n${text}`), ''));
    return declarations ? `${code}\n\n${declarations}` : code;
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/errors.js
// Compares what tsc printed with a case's .errors.txt baseline.








/** The file and the line, at the start of an error. */
const PLACE = /^(\S.*?)(?=\((\d+),\d+\): (?:error|warning|message) TS)/gm;
const HEAD = /^(?:\S.*?\(\d+,\d+\): )?(error TS\d+: )/;
/** Errors of syntax, of options and of the whole program. After one of these, tsc does not check types. */
const EARLY = /^(?:error TS|\S.*?: error TS(?:[1568]\d{3}|1[78]\d{3}|2657|2809):)/;
/** Resolves to whether the baseline has an underlined source after its list. */
async function checkErrorBaseline(harness, parsed, layout, suffix, printed) {
    const file = baselinePath(harness, `${suffix}.errors.txt`);
    const stored = await (0,expected_file/* readExpected */.vX)(harness, file);
    const list = errorList(stored ?? bytes/* EMPTY */.wg);
    const wanted = (0,kit_lines/* addNewline */.yK)(list);
    const got = (0,kit_lines/* addNewline */.yK)((0,kit_lines/* trimEnd */.s8)(await (0,normalize/* normalize */.S)(harness, respelt(printed, parsed, layout))));
    const locate = (text = '') => {
        const [[, name = '', line = 0] = []] = text.matchAll(PLACE);
        const units = [...parsed.sources, ...(parsed.config ? [parsed.config] : [])];
        return units.findLast((unit) => layout.unitName(unit.name) === name)?.origins[Number(line) - 1];
    };
    if (stored && wanted.equals(got))
        checkRepeats(harness, file, stored, got, locate);
    const odd = wanted.equals(got)
        ? undefined
        : await oddLine((0,line_list/* textLines */.Fy)(wanted), (0,line_list/* textLines */.Fy)(got), harness.test.signal);
    await (0,expected_file/* compare */.UD)(harness, {
        name: 'the list of errors',
        file,
        expected: stored && wanted,
        actual: (0,kit_lines/* hasText */.I3)(got) ? got : undefined,
        line: odd ? locate(headOf(odd, wanted) ?? headOf(odd, got)) : undefined,
        refusal: odd && stoppedEarly(wanted, got)
            ? "tsc stops at errors of syntax or options, but TypeScript's runner goes on, so the missing errors may be right"
            : undefined,
    });
    return stored !== undefined && (0,kit_lines/* trimEnd */.s8)(stored).length > list.length;
}
/** tsc names a file from its current directory. The runner names a root as it was given, and any other in full. */
function respelt(printed, { roots }, layout) {
    const given = new Map(roots
        .map(({ name }) => layout.unitName(name))
        .map((name) => [layout.baselineName(layout.real(name)), name]));
    const text = (0,bytes/* toText */.fE)(printed).replace(PLACE, (file) => {
        const name = layout.baselineName(file);
        return given.get(name) ?? name;
    });
    return (0,bytes/* toBytes */.ZJ)(layout.baselineText(text));
}
/** The first line of the error that has this line. */
function headOf(line, list) {
    const lines = (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(list));
    return lines.slice(0, lines.indexOf(line) + 1).findLast((text) => HEAD.test(text));
}
function stoppedEarly(wanted, got) {
    const heads = (list) => (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(list)).filter((line) => HEAD.test(line));
    const [expected, found] = [new Set(heads(wanted)), heads(got)];
    return (found.length > 0 &&
        found.length < expected.size &&
        found.every((line) => EARLY.test(line) && expected.has(line)));
}
/** The underlined source repeats each line of each message. */
function checkRepeats(harness, file, stored, got, locate) {
    const heads = new Map();
    let [head, label] = ['', ''];
    for (const line of (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(got))) {
        const [start = '', code] = HEAD.exec(line) ?? [];
        if (code)
            [head, label] = [line, code];
        heads.set(`!!! ${label}${line.slice(start.length)}`, head);
    }
    const lines = (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(stored));
    const at = lines.findIndex((line) => line.startsWith('!!! error ') && !heads.has(line));
    if (at < 0)
        return;
    const shown = (0,paths/* relativePath */.iZ)(external_node_path_.dirname(harness.task.path), file);
    const repeated = new Set(lines);
    const [, unrepeated] = [...heads].find(([line]) => !repeated.has(line)) ?? [];
    const why = {
        code: 'mismatch',
        message: `${shown}:${at + 1} expects an error that was not reported: ${lines[at]?.slice('!!! '.length) ?? ''}`,
    };
    harness.acceptOrFail([{ line: locate(unrepeated) ?? 1, why }], { file, content: got });
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/unpack.js
// Writes a case's files where TypeScript's runner would have them, with the paths in them moved to the work directory.








const REFERENCE = /^(\/\/\/\s*<reference\s+path\s*=\s*["'])(\/[^"'\n]*)/gm;
/** These are only copied into source maps. */
const NOT_FILES = ['mapRoot', 'sourceRoot'];
/** Enters the case's current directory, and resolves to the arguments that name what is to be compiled. */
async function unpack(harness, parsed, layout) {
    const { sources, roots, config, links } = parsed;
    (0,util_files/* withCause */.wD)('cannot make the current directory', () => (0,util_files/* makeFolders */.wZ)(layout.real('.')));
    harness.test.chdir(layout.real('.'));
    const names = roots.map(({ name }) => layout.unitName(name)).filter((name) => !name.endsWith('.json'));
    names.push(...(await copyLibraries(harness, parsed, layout)));
    if (names.length === 0)
        throw harness.errorAt(1, 'nothing-to-run', 'the case has no file to compile');
    const configs = [];
    for (const unit of config ? [config, ...sources] : sources) {
        const name = layout.unitName(unit.name);
        const files = unit === config ? names.map((root) => layout.real(root)) : undefined;
        const hasOptions = unit === config || isConfig(unit);
        const content = hasOptions
            ? movedConfig(unit.content, (value) => layout.argument(value, external_node_path_.posix.dirname(name)), files)
            : unit.content.replace(REFERENCE, (_, start, file) => start + layout.real(file));
        if (hasOptions)
            configs.push({ ...unit, name: layout.real(name), content });
        await harness.write(harness.reading(unit.line, () => harness.place(layout.real(name))), (0,bytes/* toBytes */.ZJ)(content));
    }
    refuseOutsideOutputs(harness, { options: flagOptions(parsed, layout), configs });
    for (const { line, name, target } of links) {
        const file = layout.real(typeof target === 'string' ? target : layout.unitName(target.name));
        harness.reading(line, () => (0,util_files/* withCause */.wD)('cannot make the link', () => external_node_fs_.symlinkSync(file, harness.place(layout.real(name)))));
    }
    return config
        ? ['--project', layout.argument(layout.unitName(config.name))]
        : names.map((name) => layout.argument(name));
}
/** Resolves to those that are compiled with the case. */
async function copyLibraries(harness, parsed, layout) {
    const copy = async (line, folder, mount, name) => {
        const shown = external_node_path_.posix.join(folder, name);
        const file = external_node_path_.join(layout.repository ?? harness.settings.root, shown);
        if (!(0,util_files/* statFile */.T1)(file))
            throw harness.errorAt(line, 'file-error', `the case needs ${shown}, which does not exist`);
        await harness.write(layout.real(mount + name), await (0,util_files/* readFile */.TA)(file, shown));
        return mount + name;
    };
    for (const { content, line } of parsed.sources)
        for (const [, , file = ''] of content.matchAll(REFERENCE))
            if (file.startsWith('/.lib/'))
                await copy(line, 'tests/lib', '/.lib/', file.slice('/.lib/'.length));
    const compiled = [];
    for (const [key, folder, mount] of [
        ['includebuiltfile', 'built/local', '/.ts/'],
        ['libfiles', 'tests/lib', '/.lib/'],
    ]) {
        const { line = 1, value = '' } = optionOf(parsed, key) ?? {};
        for (const name of value.split(',').filter(Boolean))
            compiled.push(await copy(line, folder, mount, name.trim()));
    }
    return compiled;
}
/** The runner takes only options from the file, so `files` says what to compile. */
function movedConfig(text, move, files) {
    const first = files && `"files": ${JSON.stringify(files)},`;
    return editConfig(text, (value, key) => (NOT_FILES.includes(key) ? value : move(value)), first);
}

;// CONCATENATED MODULE: ./build/formats/typescript/tsc/index.js
// The `tsc` preset: runs a case as TypeScript's own runner would, as far as tsc's command line allows.
















/** The runner makes these from the compiler's internals. */
const UNCHECKED = ['.types', '.symbols', '.js.map', '.sourcemap.txt', '.trace.json'];
/** No case can change this, so it is said once for the run, where `strict` does not make it a failure. */
const UNCHECKED_NOTICE = `the tsc preset does not compare ${UNCHECKED.join(', ')}, the underlined source in .errors.txt, or DtsFileErrors in .js`;
const LOCAL_TSC = 'node_modules/.bin/tsc';
async function runCompilerCase(harness) {
    const { test, options } = harness;
    const parsed = parseCompilerCase(harness);
    const pretty = optionOf(parsed, 'pretty');
    if (pretty?.value.toLowerCase() === 'true')
        throw harness.syntaxError(pretty.line, 'the coloured baselines of @pretty are not supported');
    const layout = new CaseLayout(harness, optionOf(parsed, 'currentdirectory')?.value);
    const variations = variationsOf(harness, flagOptions(parsed, layout));
    harness.step(1);
    const operands = await unpack(harness, parsed, layout);
    const files = !parsed.config && options.command?.includes('{}') ? operands : [];
    const hasCode = parsed.roots.some(({ name }) => !DECLARATION.test(name) && !name.endsWith('.json'));
    const made = (0,new_files/* watchFiles */.N)(test);
    let wasIdle = false;
    for (const { suffix, args } of variations) {
        if (suffix)
            test.log.phase(`variation ${suffix}`);
        harness.step(1);
        made.remove();
        const words = [...(files.length > 0 ? [] : operands), ...defaultFlags(parsed), ...args];
        const ran = await (0,command/* runCommand */.d)(harness, { files, args: words }, 'command', defaultCommand(harness));
        const printed = (0,kit_lines/* withoutCr */.G7)(Buffer.concat([ran.stdout, ran.stderr]));
        checkFlagsTaken(harness, parsed, printed);
        await checkExit(harness, ran, printed);
        const emitted = made.list();
        if (emitted.length === 0 && !(0,kit_lines/* hasText */.I3)(printed)) {
            const mustEmit = hasCode && !NO_EMIT.test([options.command, parsed.config?.content, ...args].join(' '));
            if (mustEmit)
                await refuseIdleness(harness, suffix, ran);
            wasIdle ||= mustEmit;
        }
        const hasUnchecked = [
            UNCHECKED.some((kind) => (0,util_files/* statFile */.T1)(baselinePath(harness, suffix + kind))),
            await checkErrorBaseline(harness, parsed, layout, suffix, printed),
            await checkJsBaseline(harness, parsed, layout, suffix, emitted),
        ];
        if (hasUnchecked.includes(true))
            harness.settings.run.warn(UNCHECKED_NOTICE);
    }
    if (wasIdle)
        warnOfIdleness(harness);
    warnOfUnread(harness, variations);
}
/** `PATH` comes first, because in a compiler's own repository the installed package is an earlier release. */
function defaultCommand({ test, settings }) {
    const isOnPath = (0,lookup/* findFile */.qE)('tsc', test.searchPath, test.dir) !== undefined;
    return !isOnPath && (0,util_files/* statFile */.T1)(external_node_path_.join(settings.root, LOCAL_TSC)) ? LOCAL_TSC : 'tsc';
}

;// CONCATENATED MODULE: ./build/formats/typescript/index.js
// TypeScript's compiler cases: several files and options in one source, with baselines for errors and output.



















/** TypeScript keeps these out of the .js baseline. */
const typescript_NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;
const typescript = (0,harness/* harnessed */.ij)(async (harness) => {
    if (harness.options.preset === 'tsc')
        return runCompilerCase(harness);
    const { units, options: written } = parseCase(harness);
    const options = written.map((option) => ({
        ...option,
        value: movedOutput(harness, option.name, option.value),
    }));
    const variations = variationsOf(harness, options);
    await typescript_unpack(harness, units, options);
    const sources = units.filter((unit) => !isProject(unit));
    const config = units.find((unit) => !sources.includes(unit));
    const roots = config ? [] : rootsOf(sources, options);
    if (roots.length !== 1 && !config && harness.options.command?.includes('{}') === false)
        throw harness.syntaxError(1, 'the case has several files, so the command needs {} to stand for them');
    const input = {
        files: roots.map(({ name }) => name),
        data: (0,bytes/* toBytes */.ZJ)(roots[0]?.content ?? ''),
    };
    const project = config ? ['--project', (0,paths/* asOperand */.s)(config.name)] : [];
    const locate = async (text) => {
        const [{ file = '', line = 0 } = {}] = await diagnosticsIn(harness, (0,bytes/* toBytes */.ZJ)(text));
        return units.find(({ name }) => name === insideWork(file))?.origins[line - 1];
    };
    const hasCode = sources.some(({ name }) => !DECLARATION.test(name) && !name.endsWith('.json'));
    const made = (0,new_files/* watchFiles */.N)(harness.test);
    let wasIdle = false;
    for (const { suffix, args } of variations) {
        if (suffix)
            harness.test.log.phase(`variation ${suffix}`);
        harness.step(1);
        made.remove();
        const ran = await (0,command/* runCommand */.d)(harness, { ...input, args: [...project, ...args] });
        const printed = (0,kit_lines/* withoutCr */.G7)(Buffer.concat([ran.stdout, ran.stderr]));
        await checkExit(harness, ran, printed);
        const emitted = await emittedFiles(harness, made);
        const mustEmit = hasCode && !NO_EMIT.test([harness.options.command, config?.content, ...args].join(' '));
        if (mustEmit && emitted.length === 0 && !(0,kit_lines/* hasText */.I3)(printed)) {
            await refuseIdleness(harness, suffix, ran);
            wasIdle = true;
        }
        await checkErrors(harness, suffix, await (0,normalize/* normalize */.S)(harness, printed), locate);
        await checkEmitted(harness, suffix, sources, emitted);
    }
    if (wasIdle)
        warnOfIdleness(harness);
    warnOfUnread(harness, variations);
}, checkCase);
function isProject({ name }) {
    return external_node_path_.posix.basename(name) === 'tsconfig.json';
}
async function typescript_unpack(harness, units, options) {
    const configs = [];
    for (const unit of units) {
        const name = harness.reading(unit.line, () => harness.place(unit.name));
        let { content } = unit;
        if (isConfig(unit) || isProject(unit)) {
            content = editConfig(content, (value, key) => movedOutput(harness, key, value, external_node_path_.posix.dirname(unit.name)));
            configs[unit === units.find(isProject) ? 'unshift' : 'push']({ ...unit, name, content });
        }
        await harness.write(name, (0,bytes/* toBytes */.ZJ)(content));
    }
    refuseOutsideOutputs(harness, { options, configs });
    for (const { line, value } of options.filter(({ name }) => name.toLowerCase() === 'link')) {
        const [target, link, extra] = value.split('->').map((name) => insideWork(name.trim()));
        if (!target || !link || extra)
            throw harness.syntaxError(line, 'a link is written as target -> name');
        harness.reading(line, () => (0,util_files/* withCause */.wD)('cannot make the link', () => external_node_fs_.symlinkSync(harness.place(target), harness.place(link))));
    }
}
/** A last file that refers to others is left to bring them in. */
function rootsOf(sources, options) {
    const isAlone = /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
        options.some(({ name }) => name.toLowerCase() === 'noimplicitreferences');
    return (isAlone ? sources.slice(-1) : sources).filter(({ name }) => !name.endsWith('.json'));
}
async function emittedFiles(harness, made) {
    const sections = [];
    for (const file of made.list().filter((name) => !typescript_NOT_IN_BASELINE.test(name))) {
        const name = external_node_path_.basename(file);
        sections.push({ name, content: (0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, (0,kit_lines/* withoutCr */.G7)(await (0,util_files/* readFile */.TA)(file, name)))) });
    }
    return sections;
}


/***/ })

};
;