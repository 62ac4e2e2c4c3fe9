export const id = 7380;
export const ids = [7380,879];
export const modules = {

/***/ 879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M2: () => (/* binding */ parseDirectives),
/* harmony export */   nU: () => (/* binding */ textOrPattern),
/* harmony export */   parseRustComments: () => (/* binding */ parseRustComments),
/* harmony export */   v7: () => (/* binding */ rustKind)
/* harmony export */ });
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(758);
// Parses the directives and annotations of a Rust UI test, as compiletest or ui_test reads them. It runs nothing.

const DIRECTIVE = /^\s*\/\/@\s*(?:\[([^\]]*)\]\s*)?(.*)/s;
const NO_KIND = 'an annotation is //~ lint_name, or //~ LEVEL: text with ERROR, WARN, NOTE or HELP';
function parseRustComments(lines, preset, refuse) {
    const { directives, ignored } = parseDirectives(lines, preset, refuse);
    const listed = (wanted) => directives.flatMap(({ line, name, value }) => {
        if (name !== wanted)
            return [];
        if (!/^[\w\s.*-]+$/.test(value))
            throw refuse(line, `${name} needs names, with spaces between`);
        return value.split(/\s+/);
    });
    const revisions = [...new Set(listed('revisions'))];
    const annotations = (preset === 'rustc' ? compiletestAnnotations : uiTestAnnotations)(lines, refuse);
    for (const { line, target } of annotations)
        if (target !== undefined && (target < 1 || target > lines.length))
            throw refuse(line, 'the annotation points outside the file');
    const known = [...revisions, ...listed('unused-revision-names')];
    for (const { line, revisions: named = [] } of known.includes('*') ? [] : [...directives, ...annotations]) {
        const unknown = named.find((name) => !known.includes(name));
        if (unknown !== undefined)
            throw refuse(line, `there is no revision [${unknown}]`);
    }
    for (const [index, text] of lines.entries())
        if (_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .MISTYPED */ .CO.test(text) && !annotations.some(({ line }) => line === index + 1))
            ignored.push({
                line: index + 1,
                message: 'this annotation is ignored, because a space comes between // and ~',
            });
    return { revisions, directives, annotations, ignored };
}
function parseDirectives(lines, preset, refuse) {
    const directives = [];
    const ignored = [];
    // compiletest stops reading there.
    const end = preset === 'rustc' ? lines.findIndex((text) => /^\s*(?:fn|mod)/.test(text)) : -1;
    for (const [index, text] of lines.entries()) {
        const [, only, rest] = DIRECTIVE.exec(text) ?? [];
        if (rest === undefined)
            continue;
        const line = index + 1;
        if (end >= 0 && index > end) {
            ignored.push({
                line,
                message: `this directive is ignored, because the header ends on line ${end + 1}`,
            });
            continue;
        }
        const [, name, value = ''] = /^([\w.-]+)(?:\s*:|\s|$)(.*)/s.exec(rest) ?? [];
        if (!name)
            throw refuse(line, 'a directive is //@ name, or //@ name: value');
        directives.push({ line, revisions: (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only), name, value: value.trim() });
    }
    return { directives, ignored };
}
/** Undefined for a word that is no kind. What follows a colon does not count. */
function rustKind(word) {
    const kind = /^(error|warn(?:ing)?|note|help|suggestion)(?::|$)/i.exec(word)?.[1]?.toLowerCase();
    return kind === 'warn' ? 'warning' : kind;
}
/** ui_test's text is a pattern if it is between slashes. */
function textOrPattern(text) {
    return { text, form: /^\/.+\/$/s.test(text) ? 'pattern' : 'part' };
}
function pointedAt(line, arrow) {
    return line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
}
function compiletestAnnotations(lines, refuse) {
    const annotations = [];
    for (const [index, source] of lines.entries()) {
        const found = /\/\/(?:\[([\w\-,]+)\])?~(\||\^+|(?:v+|\?)(?=\s))?(.*)/s.exec(source);
        if (!found)
            continue;
        const line = index + 1;
        const [, only, arrow = '', rest = ''] = found;
        const [word = ''] = rest.trim().split(/\s/, 1);
        if (!word)
            throw refuse(line, 'the annotation is empty');
        const revisions = (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only);
        // The annotations of other revisions do not come between.
        const previous = annotations.findLast((one) => !revisions || (one.revisions?.some((name) => revisions.includes(name)) ?? true));
        if (arrow === '|' && !previous)
            throw refuse(line, 'no annotation comes before this //~|');
        const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointedAt(line, arrow);
        const kind = rustKind(word);
        const text = rest.trim().slice(kind ? word.length : 0);
        annotations.push({ line, revisions, target, kind, text: text.trim(), form: 'part' });
    }
    return annotations;
}
function uiTestAnnotations(lines, refuse) {
    const annotations = [];
    /** Each `//~|` that starts a group waits for the `//~v` that ends it. */
    let waiting = [];
    for (const [index, source] of lines.entries()) {
        const found = !DIRECTIVE.test(source) && /\/\/~(?:\[([^\]]*)\]\s*)?(\||\^+|v+)?(.*)/s.exec(source);
        if (!found)
            continue;
        const line = index + 1;
        const [, only, arrow = '', rest = ''] = found;
        const previous = annotations.at(-1);
        const follows = previous?.line === line - 1 ? previous.target : undefined;
        const target = arrow === '|' ? follows : pointedAt(line, arrow);
        const expects = expectation(rest.trim());
        if (!expects)
            throw refuse(line, NO_KIND);
        const annotation = { line, revisions: (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only), target, ...expects };
        annotations.push(annotation);
        if (target === undefined)
            waiting.push(annotation);
        else if (arrow.startsWith('v') && previous?.line === line - 1) {
            for (const one of waiting)
                one.target = target;
            waiting = [];
        }
        else if (waiting.length > 0)
            break;
    }
    if (waiting[0])
        throw refuse(waiting[0].line, 'no annotation is next to this //~|');
    return annotations;
}
function expectation(rest) {
    const [, word = '', text = ''] = /^([\w:]*)(.*)/s.exec(rest) ?? [];
    const kind = rustKind(word);
    if (kind)
        return word.endsWith(':') && text ? { kind, ...textOrPattern(text.trim()) } : undefined;
    return word && !text && !word.endsWith(':') ? { kind: 'error', text: word, form: 'code' } : undefined;
}


/***/ }),

/***/ 7380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRustTest: () => (/* binding */ runRustTest)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/formats/kit/expected-file.js
var expected_file = __webpack_require__(3493);
// EXTERNAL MODULE: ./build/formats/ui/rust/comments.js
var rust_comments = __webpack_require__(879);
// EXTERNAL MODULE: ./build/runtime/hints.js
var runtime_hints = __webpack_require__(2493);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(153);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(5298);
// EXTERNAL MODULE: ./build/formats/kit/command.js
var command = __webpack_require__(1021);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var lines = __webpack_require__(5179);
;// CONCATENATED MODULE: ./build/formats/ui/rust/messages.js
// Reads the JSON that rustc prints on standard error.


function readReport(stderr) {
    const messages = [];
    if (!stderr.includes('{'))
        return { messages, rendered: stderr };
    const texts = (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(stderr)).map((line) => {
        const value = parseObject(line);
        if (isMessage(value)) {
            messages.push(value);
            return value.rendered ?? '';
        }
        if (Array.isArray(value?.future_incompat_report))
            return futureReport(value.future_incompat_report);
        return value && ('artifact' in value || 'unused_extern_names' in value) ? '' : `${line}\n`;
    });
    return { messages, rendered: (0,bytes/* toBytes */.ZJ)(texts.join('')) };
}
/** Clippy's own runner gives its tests some crates, such as syn and serde, that Cargo has built. */
function missingCrateHints(messages) {
    const isMissing = messages.some(({ code }) => ['E0432', 'E0433', 'E0463'].includes(code?.code ?? ''));
    return isMissing
        ? ['if that needs a crate from elsewhere, add --extern NAME=FILE to the command option']
        : [];
}
function futureReport(items) {
    const texts = items.map((item) => {
        const text = isRecord(item) && isMessage(item.diagnostic) ? item.diagnostic.rendered : undefined;
        return `Future breakage diagnostic:\n${text ?? 'Not rendered'}`;
    });
    return texts.length > 0 ? `Future incompatibility report: ${texts.join('')}` : '';
}
function parseObject(line) {
    if (!line.startsWith('{'))
        return undefined;
    try {
        return JSON.parse(line);
    }
    catch {
        // A procedural macro may print anything.
        return undefined;
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null;
}
function isAbsent(value) {
    return value === undefined || value === null;
}
function isOptionalText(value) {
    return isAbsent(value) || typeof value === 'string';
}
function isMessage(value) {
    if (!isRecord(value))
        return false;
    const { message, level, code, spans, children, rendered } = value;
    return (typeof message === 'string' &&
        typeof level === 'string' &&
        isOptionalText(rendered) &&
        (isAbsent(code) || (isRecord(code) && typeof code.code === 'string')) &&
        Array.isArray(spans) &&
        spans.every(isSpan) &&
        Array.isArray(children) &&
        children.every(isMessage));
}
const NUMBERS = ['byte_start', 'byte_end', 'line_start', 'line_end', 'column_start', 'column_end'];
function isSpan(value) {
    if (!isRecord(value))
        return false;
    const { expansion } = value;
    return (typeof value.file_name === 'string' &&
        typeof value.is_primary === 'boolean' &&
        NUMBERS.every((key) => Number.isInteger(value[key])) &&
        [value.label, value.suggested_replacement].every(isOptionalText) &&
        (isAbsent(expansion) || (isRecord(expansion) && isSpan(expansion.span))));
}

// EXTERNAL MODULE: ./build/formats/ui/output-paths.js
var output_paths = __webpack_require__(9184);
;// CONCATENATED MODULE: ./build/formats/ui/rust/compiler.js
// Starts the compiler and the programs that it built, and asks it about its target.













const PROGRAMS = { rustc: 'rustc', clippy: 'clippy-driver' };
const LIBRARY_PATH = platform/* WINDOWS */.C
    ? 'PATH'
    : process.platform === 'darwin'
        ? 'DYLD_LIBRARY_PATH'
        : 'LD_LIBRARY_PATH';
/** The tests of a suite and variant share their settings, and so one answer. */
const toolchains = new WeakMap();
/** Each program that it starts is a step of the log, on the test's current line. */
class RustCompiler {
    harness;
    preset;
    constructor(harness, preset) {
        this.harness = harness;
        this.preset = preset;
    }
    async compile(input, args, env) {
        const { test } = this.harness;
        const isFile = typeof input === 'string';
        const ran = await this.#within(isFile ? test.dir : input.folder, env, () => isFile ? this.#start([input], args) : this.#start([], ['-', ...args], input.data));
        return { ...ran, ...readReport(ran.stderr) };
    }
    /** Runs a program in its own folder. It finds shared libraries in `libraries`, and in the toolchain. */
    async execute(argv, env, libraries) {
        const { libraryFolder } = await this.toolchain();
        const changes = [this.#libraryPath(libraries, libraryFolder), ...env];
        return this.#within(external_node_path_.dirname(argv[0]), changes, () => {
            this.harness.step(this.harness.test.line);
            return this.harness.run(argv);
        });
    }
    #libraryPath(...folders) {
        const before = this.harness.test.env.get(LIBRARY_PATH);
        return [LIBRARY_PATH, [...folders, ...(before ? [before] : [])].join(external_node_path_.delimiter)];
    }
    async toolchain() {
        const known = toolchains.get(this.harness.settings);
        if (known)
            return known;
        const version = (await this.#ask(['-vV'])).join('\n');
        const field = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(version)?.[1] ?? '';
        const questions = ['sysroot', 'target-libdir', 'cfg'].map((what) => `--print=${what}`);
        const [sysroot = '', libraryFolder = '', ...lines] = await this.#ask(questions);
        const cfg = new Map();
        for (const [, name = '', value = ''] of lines.map((line) => /^(\w+)="(.*)"$/.exec(line) ?? []))
            cfg.set(name, [...(cfg.get(name) ?? []), value]);
        const [bits] = cfg.get('target_pointer_width') ?? [];
        if (!field('host') || !bits)
            throw new errors/* TestError */.xA('invalid-option', 'the command does not answer -vV and --print as rustc does');
        const libraries = (0,files/* statFile */.T1)(libraryFolder)?.isDirectory()
            ? (0,files/* withCause */.wD)(`cannot list ${libraryFolder}`, () => external_node_fs_.readdirSync(libraryFolder))
            : [];
        const [host, release, llvm] = [field('host'), field('release'), field('LLVM version')];
        const toolchain = { host, release, llvm, sysroot, libraryFolder, libraries, cfg, bits };
        toolchains.set(this.harness.settings, toolchain);
        return toolchain;
    }
    /** For a compilation that did not end as it should. */
    exitError(ran, rest, ...hints) {
        return (0,exit_status/* unexpectedExit */.S)({ ...ran, stderr: ran.rendered ?? ran.stderr }, rest, {
            role: 'compiler',
            hints: [...(0,runtime_hints/* homeHints */.I5)(this.harness.test.env, ran.stderr), ...hints],
        });
    }
    async #ask(args) {
        const ran = await this.#start([], args);
        if (ran.exit.code !== 0)
            throw this.exitError(ran, ' when it was asked about its target');
        return (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)((0,lines/* withoutCr */.G7)(ran.stdout)));
    }
    /** A command without `{}` gets the file as its next argument. */
    #start(files, args, data) {
        const { harness, preset } = this;
        const all = harness.options.command?.includes('{}') ? args : [...files, ...args];
        const run = {
            stdin: data && { name: 'fixed source', data, isStream: true },
            readable: (stderr) => readReport(stderr).rendered,
        };
        harness.step(harness.test.line);
        (0,output_paths/* refuseOutsideOutputs */.I)(harness.test, args);
        return (0,command/* runCommand */.d)(harness, { files, data: bytes/* EMPTY */.wg, args: all, run }, 'command', PROGRAMS[preset]);
    }
    async #within(folder, changes, action) {
        const { harness } = this;
        const { test } = harness;
        const { dir, env } = test;
        const before = changes.map(([name]) => [name, env.get(name)]);
        this.setVariables(changes);
        if (folder !== dir)
            harness.step(test.line, 'the folder of the next command');
        test.chdir(folder);
        try {
            return await action();
        }
        finally {
            this.#apply(before);
            if ((0,files/* statFile */.T1)(dir))
                test.chdir(dir, { logged: false });
        }
    }
    /** The log has them too, so that its commands can be run again. */
    setVariables(changes, lasting = false) {
        const { test } = this.harness;
        this.#apply(changes);
        const set = changes.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
        if (set.length === 0)
            return;
        this.harness.step(test.line, 'variables');
        test.log.shell((0,shell/* shellLine */.T)(test.workDir, ['export', ...set]), lasting);
    }
    #apply(changes) {
        const { env } = this.harness.test;
        for (const [name, value] of changes) {
            if (value === undefined)
                env.delete(name);
            else
                env.set(name, value);
        }
    }
}

// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(5362);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(1454);
// EXTERNAL MODULE: ./build/match/rewrite.js
var rewrite = __webpack_require__(1574);
;// CONCATENATED MODULE: ./build/formats/ui/rust/regex.js
// The patterns and replacements of Rust's regex crate, whose syntax is close to Go's.



/** In Rust, `^` and `$` match only at the ends of the text. */
const WHOLE_TEXT = '(?-m)';
/** An error in the pattern is put on `line`. */
async function matchesRust(harness, line, pattern, text) {
    const { signal } = harness.test;
    try {
        // An error then quotes the pattern as it was written.
        await (0,match_pattern/* findMatches */.Np)(pattern, bytes/* EMPTY */.wg, 'any', signal);
        return (await (0,match_pattern/* findMatches */.Np)(WHOLE_TEXT + pattern, text, 'any', signal)).count > 0;
    }
    catch (error) {
        harness.step(line);
        throw error;
    }
}
async function replaceRust(harness, rule, text) {
    const { line, pattern, replacement } = rule;
    if (!(await matchesRust(harness, line, pattern, text)))
        return text;
    return (0,rewrite/* rewrite */.v8)('replaceAll', [text, WHOLE_TEXT + pattern, piecesOf(replacement)], harness.test);
}
/** `$$` is a dollar sign, and `$name` or `${name}` is a group, which is empty if there is none such. */
function piecesOf(replacement) {
    const pieces = [];
    let text = '';
    for (const [whole, bare, braced] of replacement.matchAll(/\$\$|\$(\w+)|\$\{(\w+)\}|[^$]+|\$/g)) {
        const group = bare ?? braced;
        if (group === undefined)
            text += whole === '$$' ? '$' : whole;
        else {
            pieces.push(text, group);
            text = '';
        }
    }
    return [...pieces, text];
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/annotations.js
// Pairs annotations with what the compiler said, and fails what is left.



const MAX_UNEXPECTED = 20;
/** A remark of a `complete` kind must have an annotation, if it has a line. */
async function checkAnnotations(revision, annotations, remarks, complete) {
    const { harness } = revision;
    const fitting = new Map();
    for (const annotation of annotations) {
        const { target, kind } = annotation;
        const fits = [];
        for (const remark of remarks.filter((one) => one.line === target && (!kind || one.kind === kind)))
            if (await says(revision, remark, annotation))
                fits.push(remark);
        fitting.set(annotation, fits);
    }
    // As in the runners, the first that fits is taken: compiletest goes by remarks, and ui_test by annotations.
    const [unmet, left] = [new Set(annotations), new Set(remarks)];
    const pairs = [...fitting].flatMap(([annotation, fits]) => fits.map((remark) => ({ annotation, remark })));
    if (revision.preset === 'rustc')
        pairs.sort((a, b) => remarks.indexOf(a.remark) - remarks.indexOf(b.remark));
    for (const { annotation, remark } of pairs)
        if (unmet.has(annotation) && left.delete(remark))
            unmet.delete(annotation);
    for (const { line, target, kind = 'diagnostic', text, form } of unmet) {
        const near = [...left].filter((one) => one.line === target || (one.line && one.kind === kind));
        const listed = near
            .map((one) => `${one.line ?? '?'}: ${one.kind ?? 'text'}: ${described(one)}\n`)
            .join('');
        const place = target === undefined ? 'without a line' : `on line ${target}`;
        revision.fail(line, {
            code: 'no-match',
            message: `no ${kind} ${place}${text && ` ${form === 'code' ? 'is' : 'says:'} ${text}`}`,
            evidence: listed ? [(0,output/* outputBox */.hG)('diagnostics without an annotation', (0,bytes/* toBytes */.ZJ)(listed))] : [],
        });
    }
    const unexpected = [...left].filter(({ line, kind = '', text }) => line && text && complete.includes(kind));
    for (const { line = 1, kind = '', text } of unexpected.slice(0, MAX_UNEXPECTED))
        revision.fail(Math.min(line, harness.lines.length), {
            code: 'unexpected-match',
            message: `unexpected ${kind}: ${text}`,
        });
}
function described({ text, code }) {
    return code ? `${text} [${code}]` : text;
}
async function says({ harness }, remark, { line, text, form }) {
    if (form === 'code')
        return [text, `clippy::${text}`].includes(remark.code ?? '');
    if (form === 'pattern')
        return matchesRust(harness, line, text.slice(1, -1), (0,bytes/* toBytes */.ZJ)(remark.text));
    return `${remark.place ?? ''}${remark.text}`.includes(text);
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/auxiliary.js
// Builds the crates that a test names, and those that they name.



/** Resolves to the flags with which the test finds them. */
async function buildAuxiliaries(revision, plan, style) {
    const { compiler, harness } = revision;
    if (plan.auxiliaries.length === 0)
        return [];
    const output = revision.folder('auxiliary');
    const built = new Set();
    /** `line` is that of the test which leads here, and `above` are the files on the way. */
    const buildAll = async (own, folder, above, line) => {
        const flags = ['-L', output];
        for (const directive of own.auxiliaries) {
            const { name, value } = directive;
            const at = line ?? directive.line;
            const split = name === 'aux-crate' ? value.indexOf('=') : -1;
            const given = value.slice(split + 1).trim();
            // ui_test takes `..` from the test's folder.
            const file = external_node_path_.resolve(style.alwaysExtern && given.startsWith('..') ? external_node_path_.dirname(folder) : folder, given);
            if (above.includes(file))
                throw harness.syntaxError(at, `the auxiliary crate ${given} needs itself`);
            if (!built.has(`${name} ${file}`)) {
                built.add(`${name} ${file}`);
                const source = await revision.auxiliary(file, at);
                const needs = await buildAll(source.plan, style.folderFor(file), [...above, file], at);
                const target = name === 'aux-bin' ? revision.folder('auxiliary', 'bin') : output;
                const args = [...(await style.flags(source, directive)), '--out-dir', target, ...needs];
                harness.test.moveTo(at);
                const ran = await compiler.compile(file, args, source.plan.compilerEnv);
                if (ran.exit.code !== 0)
                    throw compiler.exitError(ran, ` for the auxiliary crate ${given}`, ...missingCrateHints(ran.messages));
            }
            const crate = external_node_path_.basename(file, '.rs').replaceAll('-', '_');
            if (style.alwaysExtern || split >= 0 || name === 'proc-macro')
                flags.push('--extern', `${split >= 0 ? value.slice(0, split).trim() : crate}=${libraryOf(output, crate)}`);
        }
        return flags;
    };
    return buildAll(plan, external_node_path_.join(external_node_path_.dirname(revision.file), 'auxiliary'), []);
}
function libraryOf(folder, crate) {
    const shared = [`lib${crate}.so`, `lib${crate}.dylib`, `${crate}.dll`].map((name) => external_node_path_.join(folder, name));
    return shared.find((file) => (0,files/* statFile */.T1)(file)) ?? external_node_path_.join(folder, `lib${crate}.rlib`);
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/tidy.js
// Takes out of the compiler's output what depends on the machine, as each runner does.


/** What `remap-src-base` calls the suite's folder. */
const FAKE_SUITE = 'fake-test-src-base';
/** As compiletest has it simulated, as Rust's releases have it, and as Debian's do. */
const RUST_SOURCES = /(?:\/rustc\/\w+|\/usr\/src\/rustc-[\d.]+)\/(library|compiler)/g;
const BACKSLASHED = /(?:\\[\p{L}\p{N}.\-_']+)+\.\p{L}+|\$(?:DIR|SRC_DIR|TEST_BUILD_DIR)(?:\\[\p{L}\p{N}.\-_' ]+)+/gu;
const POINTER = /╾─*a(?:lloc)?(\d+)(\+0x\d+)?(<imm>)?(?: \(\d+ ptr bytes\))?─*╼/g;
/** The test's file as the compiler's messages name it. */
function reportedName({ file, suite }, plan) {
    return plan.switches.has('remap-src-base') ? external_node_path_.join(FAKE_SUITE, external_node_path_.relative(suite, file)) : file;
}
function tidyLikeCompiletest(revision, plan, output) {
    const isJson = /--(?:error-|output-)?format[ =](?:pretty-)?json/.test([...plan.flags, ...plan.runFlags].join(' '));
    const spelt = (folder) => (isJson ? folder.replaceAll('\\', '\\\\') : folder);
    let text = output
        .replaceAll(spelt(revision.buildBase), '$$TEST_BUILD_DIR')
        .replaceAll(spelt(external_node_path_.dirname(revision.file)), '$$DIR')
        .replaceAll(spelt(external_node_path_.dirname(reportedName(revision, plan))), '$$DIR')
        .replace(RUST_SOURCES, (_, part) => (part === 'library' ? '$SRC_DIR' : '$COMPILER_DIR'));
    if (isJson)
        text = text.replaceAll('\\n', '\n');
    text = text
        .replace(/SRC_DIR(.+):\d+:\d+(?:: \d+:\d+)?/g, 'SRC_DIR$1:LL:COL')
        .replaceAll('\\\\', '\\')
        .replace(BACKSLASHED, (found) => found.replaceAll('\\', '/'))
        .replaceAll('\r\n', '\n')
        .replaceAll('\t', '\\t')
        .replace(/(?<!\s)\s*\/\/(?:\[[^\n]*\])?~[^\n]*/g, '');
    // Mangled names have hashes, and allocations have numbers that any change shifts.
    if (/_R.*?Cs[0-9a-zA-Z]+_/.test(text))
        text = text.replace(/Cs[0-9a-zA-Z]+_/g, 'CsCRATE_HASH_');
    if (/\(_R.*?B[0-9a-zA-Z]_/.test(text))
        text = text.replace(/B[0-9a-zA-Z]_/g, 'B<REF>_');
    const seen = new Map();
    const allocation = (id) => {
        if (!seen.has(id))
            seen.set(id, seen.size);
        return `ALLOC${seen.get(id) ?? 0}`;
    };
    return text
        .replace(POINTER, (_, id, offset, fixed) => `╾${allocation(id)}${offset ?? ''}${fixed ?? ''}╼`)
        .replace(/\balloc(\d+)\b/g, (_, id) => allocation(id));
}
/** ui_test runs the compiler in the project's folder, with relative paths. */
function tidyLikeUiTest({ project }, output) {
    return (0,bytes/* toBytes */.ZJ)((0,bytes/* toText */.fE)(output)
        .replaceAll(external_node_path_.join(project, external_node_path_.sep), '')
        .replaceAll('\r\n', '\n')
        .replace(/(?<! ) *\/\/(?:\[[a-z,]+\])?~[^\n]*/g, '')
        .replace(/\\(?:[\p{L}\p{N}.\-_']+[/\\])*[\p{L}\p{N}.\-_']+\.\p{L}+/gu, (found) => found.replaceAll('\\', '/')));
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/compiletest-flags.js
// The flags that compiletest gives to rustc for a UI test.


const ALWAYS = [
    '-Zthreads=1',
    '-Zsimulate-remapped-rust-src-base=/rustc/FAKE_PREFIX',
    '-Ztranslate-remapped-path-to-local-path=no',
    '-Zui-testing',
    '-Zdeduplicate-diagnostics=no',
    '-Zwrite-long-types-to-disk=no',
    '-Ccodegen-units=1',
    '-Cstrip=debuginfo',
    '-Ainternal_features',
];
function hasOwnErrorFormat({ flags }) {
    return flags.some((flag) => flag.startsWith('--error-format'));
}
/** The plan's own flags come last, so that they win. */
function compiletestFlags(revision, plan, stage) {
    const { name, comments } = revision;
    const has = (directive) => plan.switches.has(directive);
    const asCfg = (one) => one.toLowerCase().replaceAll('-', '_');
    const flags = [...ALWAYS];
    if (name)
        flags.push('--cfg', asCfg(name));
    if (!has('no-auto-check-cfg'))
        flags.push('--check-cfg', `cfg(${['test', 'FALSE', ...comments.revisions.map(asCfg)].join(',')})`);
    if (!hasOwnErrorFormat(plan))
        flags.push('--error-format=json', '--json=future-incompat');
    if (has('incremental'))
        flags.push(`-Cincremental=${external_node_path_.join(revision.output, 'incremental')}`, '-Zincremental-verify-ich');
    if (has('remap-src-base'))
        flags.push(`--remap-path-prefix=${revision.suite}=${FAKE_SUITE}`);
    if (!has('no-prefer-dynamic'))
        flags.push('-Cprefer-dynamic');
    const setsLevel = plan.flags.some((flag) => flag === '-O' || flag.includes('opt-level'));
    if (plan.mode?.name === 'run-pass' && !setsLevel)
        flags.push('-O');
    return [...flags, ...stage, ...plan.flags, ...(has('add-core-stubs') ? ['-Cpanic=abort'] : [])];
}
function compiletestAuxiliaries(revision) {
    return {
        alwaysExtern: false,
        folderFor: () => external_node_path_.join(external_node_path_.dirname(revision.file), 'auxiliary'),
        async flags({ plan }, { name }) {
            const flags = compiletestFlags(revision, plan, []);
            if (name === 'aux-bin')
                return [...flags, '--crate-type=bin'];
            if (name === 'proc-macro')
                return [...flags, '--crate-type=proc-macro', '--extern', 'proc_macro'];
            if (plan.switches.has('no-prefer-dynamic'))
                return flags;
            // Without a shared standard library, as in Debian, no program could link two shared crates.
            const { libraries } = await revision.compiler.toolchain();
            const isShared = libraries.some((file) => /^(?:lib)?std-.*\.(?:so|dylib|dll)$/.test(file));
            return [...flags, `--crate-type=${isShared ? 'dylib' : 'lib'}`];
        },
    };
}
/** Builds the stand-in for `core` that tests of other targets use. Resolves to the flags that name it. */
async function buildCoreStubs(revision, plan) {
    const directive = plan.switches.get('add-core-stubs');
    if (!directive)
        return [];
    const { compiler, harness } = revision;
    const library = external_node_path_.join(revision.folder(), 'libminicore.rlib');
    const args = [...compiletestFlags(revision, plan, ['-Aunused', '-o', library]), '--crate-type=rlib'];
    harness.test.moveTo(directive.line);
    const ran = await compiler.compile(external_node_path_.join(revision.project, 'tests/auxiliary/minicore.rs'), args, []);
    if (ran.exit.code !== 0)
        throw compiler.exitError(ran, ' for minicore.rs');
    return ['--extern', `minicore=${library}`];
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/remarks.js
// Flattens the compiler's messages into what annotations can match. Each runner has its own idea of a message's line.


function compiletestRemarks(message, file, inherited) {
    const callSite = (span) => span.file_name === file || !span.expansion ? span : callSite(span.expansion.span);
    const here = message.spans
        .map((span) => ({ isPrimary: span.is_primary, span: callSite(span) }))
        .filter(({ span }) => span.file_name === file);
    const primary = here.find(({ isPrimary }) => isPrimary)?.span ?? inherited;
    const line = primary?.line_start;
    const place = primary && `${primary.line_start}:${primary.column_start}: ${primary.line_end}:${primary.column_end}: `;
    const remarks = (0,lines/* linesOf */.Dx)(message.message).map((text, index) => {
        const kind = index === 0 ? (0,rust_comments/* rustKind */.v7)(message.level) : undefined;
        return { line, kind, place, text: message.code ? `${text} [${message.code.code}]` : text };
    });
    if (primary)
        for (const [index, text] of (0,lines/* linesOf */.Dx)(primary.suggested_replacement ?? '').entries())
            remarks.push({ line: primary.line_start + index, kind: 'suggestion', text });
    for (let frame = primary?.expansion; frame; frame = frame.span.expansion) {
        const text = `in this expansion of ${frame.macro_decl_name ?? ''}`;
        if (frame.span.file_name === file)
            remarks.push({ line: frame.span.line_start, kind: 'note', text });
    }
    for (const { span } of here)
        if (typeof span.label === 'string')
            remarks.push({ line: span.line_start, kind: 'note', text: span.label });
    return [...remarks, ...message.children.flatMap((child) => compiletestRemarks(child, file, primary))];
}
function uiTestRemarks(message, file, inherited) {
    const firstLine = (primary) => message.spans.map((span) => lineOf(span, file, primary)).find((line) => line !== undefined);
    const line = firstLine(true) ?? firstLine(false) ?? inherited;
    return [
        { line, kind: (0,rust_comments/* rustKind */.v7)(message.level), text: message.message, code: message.code?.code },
        ...message.children.flatMap((child) => uiTestRemarks(child, file, line)),
    ];
}
/** The call of a macro comes before its definition. */
function lineOf(span, file, primary) {
    const { expansion, is_primary: isPrimary } = span;
    if (expansion) {
        const line = lineOf(expansion.span, file, !primary || isPrimary);
        if (line !== undefined)
            return line;
        if (span.file_name !== file)
            return !primary && isPrimary ? lineOf(expansion.span, file, false) : undefined;
    }
    return (!primary || isPrimary) && span.file_name === file ? span.line_start : undefined;
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/rustfix.js
// Applies the compiler's suggestions to a source, as the rustfix crate does.


/** For each diagnostic that has any, its solutions. */
function suggestionsOf(messages, onlyCertain = false) {
    const applies = (span) => typeof span.suggested_replacement === 'string' &&
        (!onlyCertain || span.suggestion_applicability === 'MachineApplicable');
    return messages
        .map(({ children }) => children.map(({ spans }) => spans.filter(applies)).filter(({ length }) => length > 0))
        .filter(({ length }) => length > 0);
}
/** Of insertions at one place, the later in `spans` comes first. A replacement that is repeated counts once. */
function applyFixes(source, file, spans) {
    const parts = [];
    let previous;
    for (const span of spans
        .toReversed()
        .sort((a, b) => a.byte_start - b.byte_start || a.byte_end - b.byte_end)) {
        const { byte_start: start, byte_end: end, suggested_replacement: text } = span;
        const kept = previous?.byte_end ?? 0;
        if (span.file_name !== file)
            throw cannotApply(`one is for another file, ${span.file_name}`);
        if (start > end || end > source.length)
            throw cannotApply('one is outside the file');
        if (start < end &&
            previous?.byte_start === start &&
            kept === end &&
            previous.suggested_replacement === text)
            continue;
        if (start < kept)
            throw cannotApply(`two of them overlap on line ${span.line_start}`);
        parts.push(source.subarray(kept, start), (0,bytes/* toBytes */.ZJ)(text ?? ''));
        previous = span;
    }
    return Buffer.concat([...parts, source.subarray(previous?.byte_end ?? 0)]);
}
function cannotApply(why) {
    return new errors/* TestError */.xA('check-failed', `the suggestions cannot be applied: ${why}`);
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/compiletest.js
// Runs one revision of a test of rustc's suite, and judges it as compiletest does.














const STREAMS = ['stderr', 'stdout'];
const METADATA = '--emit=metadata';
class CompiletestRun {
    revision;
    plan;
    /** Empty by default, which is as `check-fail`. */
    #mode;
    #line;
    #runs;
    #annotations;
    #program;
    #libraries = [];
    constructor(revision, plan) {
        this.revision = revision;
        this.plan = plan;
        this.#mode = plan.mode?.name ?? '';
        this.#line = plan.mode?.line ?? 1;
        this.#runs = this.#mode.startsWith('run');
        this.#annotations = revision.comments.annotations.filter(revision.applies);
        this.#program = external_node_path_.join(revision.output, platform/* WINDOWS */.C ? 'a.exe' : 'a');
    }
    async run() {
        const { revision, plan } = this;
        const { harness, compiler, file } = revision;
        this.#vet();
        const directory = ['--out-dir', revision.folder()];
        this.#libraries = [
            ...(await buildCoreStubs(revision, plan)),
            ...(await buildAuxiliaries(revision, plan, compiletestAuxiliaries(revision))),
        ];
        harness.test.moveTo(this.#line);
        if (this.#mode === 'build-fail') {
            const checked = await this.#compile(file, ['-Aunused', METADATA], directory);
            if (checked.exit.code !== 0)
                throw compiler.exitError(checked, ' when it only checked, but build-fail expects a later failure');
        }
        const emit = /^(?:build|run)/.test(this.#mode) ? [] : [METADATA];
        const stage = this.#mode === 'run-pass' ? [] : ['-Aunused', ...emit];
        const ran = await this.#compile(file, stage, this.#runs ? ['-o', this.#program] : directory);
        // The complaint of a wrapper, such as rustup, must be neither compared nor stored. This throws for one.
        if (ran.exit.code === 1 && ran.messages.length === 0)
            await compiler.toolchain();
        // With 0 for 1 or the reverse, the annotations tell best what went wrong.
        const error = this.#exitError(ran);
        if (error && ran.exit.code !== 0 && ran.exit.code !== 1)
            throw error;
        if (error)
            revision.fail(this.#line, error.diagnostic);
        await this.#checkAnnotations(ran);
        if (error)
            return;
        await this.#checkPatterns(ran, !this.#runs);
        for (const stream of STREAMS) {
            if (plan.switches.has(`dont-check-compiler-${stream}`))
                continue;
            const perWidth = stream === 'stderr' && plan.switches.has('stderr-per-bitwidth');
            const extension = perWidth ? `${(await compiler.toolchain()).bits}bit.stderr` : stream;
            const isRendered = stream === 'stderr' && !hasOwnErrorFormat(plan);
            await this.#expect(stream, extension, isRendered ? ran.rendered : ran[stream]);
        }
        if (this.#runs)
            await this.#execute();
        await this.#checkFixes(ran, emit);
    }
    /** Refuses, or warns of, what the test expects and would not be checked. */
    #vet() {
        const { plan } = this;
        const { harness } = this.revision;
        const [first] = this.#annotations;
        if (first && plan.switches.has('known-bug'))
            throw harness.syntaxError(first.line, 'a known-bug test cannot have annotations');
        if (first && hasOwnErrorFormat(plan))
            throw harness.syntaxError(first.line, 'annotations cannot be read under --error-format', 'use error-pattern');
        if (plan.flags.some((flag) => flag.includes('--color=always')))
            throw harness.syntaxError(1, 'output in colour, which compiletest compares as SVG, is not supported');
        const warn = (line, message) => {
            if (line)
                harness.test.warn({ code: 'unchecked', message }, line);
        };
        warn(plan.switches.get('pp-exact')?.line, 'pp-exact is not checked: a UI test is not pretty-printed');
        if (!this.#runs)
            warn(plan.switches.get('check-run-results')?.line, 'check-run-results needs run-pass or run-fail');
    }
    #compile(input, stage, output) {
        const { revision, plan } = this;
        const place = plan.flags.includes('-o') ? [] : output;
        const args = compiletestFlags(revision, plan, [...stage, ...place, ...this.#libraries]);
        return revision.compiler.compile(input, args, plan.compilerEnv);
    }
    #exitError(ran) {
        const { compiler, harness } = this.revision;
        const builds = this.#runs || this.#mode.endsWith('pass');
        const status = builds ? 0 : (this.plan.status ?? 1);
        const takesAny = !builds && this.plan.switches.has('dont-check-failure-status');
        if (takesAny ? ran.exit.code !== 0 : ran.exit.code === status) {
            harness.test.updates.soundness.noteStatus(ran.exit);
            const isSilent = !builds && ran.stdout.length + ran.stderr.length === 0;
            return isSilent ? compiler.exitError(ran, ', but printed no error') : undefined;
        }
        const hints = ran.exit.code === 0 && !this.#mode ? ['a UI test must fail unless it says //@ check-pass'] : [];
        return compiler.exitError(ran, `, but the test expects ${status}`, ...hints);
    }
    async #checkAnnotations({ messages }) {
        const { revision, plan } = this;
        const annotations = this.#annotations;
        const hasPatterns = !this.#runs && plan.patterns.some(({ name }) => name !== 'forbid-output');
        if (hasOwnErrorFormat(plan) ||
            plan.switches.has('known-bug') ||
            (hasPatterns && annotations.length === 0))
            return;
        const remarks = messages
            .flatMap((message) => compiletestRemarks(message, reportedName(revision, plan)))
            .map((remark) => ({ ...remark, text: tidyLikeCompiletest(revision, plan, remark.text) }));
        const used = ['help', 'note'].filter((kind) => annotations.some((one) => one.kind === kind));
        await checkAnnotations(revision, annotations, remarks, ['error', 'warning', ...used]);
    }
    /** The patterns of a test that runs are for its program. What is forbidden is so for both. */
    async #checkPatterns(ran, isLast) {
        const { revision, plan } = this;
        const { stdout, stderr, rendered = stderr } = ran;
        const texts = [rendered, plan.switches.has('check-stdout') ? Buffer.concat([stdout, stderr]) : stderr];
        for (const { line, name, value } of plan.patterns) {
            const isForbidden = name === 'forbid-output';
            if (!isForbidden && !isLast)
                continue;
            let isFound = false;
            for (const text of texts)
                isFound ||= name.startsWith('regex')
                    ? await matchesRust(revision.harness, line, value, text)
                    : text.includes((0,bytes/* toBytes */.ZJ)(value));
            if (isFound === isForbidden)
                revision.fail(line, {
                    code: isFound ? 'unexpected-match' : 'no-match',
                    message: `the output ${isFound ? 'has' : 'lacks'}: ${value}`,
                    evidence: (0,output/* outputBoxes */.Xt)({ stdout, stderr: rendered }),
                });
        }
    }
    #expect(stream, extension, output) {
        const { revision, plan } = this;
        return revision.expectOutput(plan, stream, extension, (0,bytes/* toBytes */.ZJ)(tidyLikeCompiletest(revision, plan, (0,bytes/* toText */.fE)(output))));
    }
    async #execute() {
        const { revision, plan } = this;
        const { compiler, harness } = revision;
        harness.test.moveTo(this.#line);
        const libraries = external_node_path_.join(revision.output, 'auxiliary');
        const ran = await compiler.execute([this.#program, ...plan.runFlags], plan.programEnv, libraries);
        const wanted = this.#mode === 'run-pass' ? 0 : plan.status;
        if (wanted === undefined ? ran.exit.code === 0 : ran.exit.code !== wanted) {
            const rest = `, but ${this.#mode} expects ${wanted ?? 'a failure'}`;
            revision.fail(this.#line, (0,exit_status/* unexpectedExit */.S)(ran, rest, { role: 'program' }).diagnostic);
            return;
        }
        await this.#checkPatterns(ran, true);
        if (plan.switches.has('check-run-results'))
            for (const stream of STREAMS)
                await this.#expect(stream, `run.${stream}`, ran[stream]);
    }
    async #checkFixes({ messages }, emit) {
        const { revision, plan } = this;
        const { harness, compiler, file } = revision;
        const directive = plan.switches.get('run-rustfix');
        if (!directive) {
            const side = revision.companion('fixed');
            if ((await (0,expected_file/* readExpected */.vX)(harness, side))?.length)
                throw harness.syntaxError(1, `there is a ${external_node_path_.basename(side)}, but no //@ run-rustfix to check it`);
            return;
        }
        harness.test.moveTo(directive.line);
        const onlyCertain = plan.switches.has('rustfix-only-machine-applicable');
        const spans = suggestionsOf(messages, onlyCertain).reverse().flat(2);
        const fixed = applyFixes(await (0,files/* readFile */.TA)(file, external_node_path_.basename(file)), reportedName(revision, plan), spans);
        const input = await revision.expectFixed('fixed', fixed);
        if (harness.test.log.hasFailure)
            return;
        // Neither `a.revision.fixed` nor standard input gives the crate its name.
        const crate = external_node_path_.parse(file).name.replaceAll('.', '__').replaceAll('-', '_');
        const needsName = (revision.name || typeof input !== 'string') && !/--crate-name|#!\[crate_name/.test((0,bytes/* toText */.fE)(fixed));
        const ran = await this.#compile(input, [...emit, ...(needsName ? [`--crate-name=${crate}`] : [])], ['-o', this.#program]);
        if (ran.exit.code !== 0)
            revision.fail(directive.line, compiler.exitError(ran, ' for the fixed source').diagnostic);
        else if (!onlyCertain && ran.messages.length > 0)
            revision.fail(directive.line, {
                code: 'unexpected-match',
                message: 'the fixed source still has diagnostics',
                evidence: (0,output/* outputBoxes */.Xt)({ stdout: ran.stdout, stderr: ran.rendered }),
            });
    }
}

// EXTERNAL MODULE: ./build/util/suggest.js
var suggest = __webpack_require__(8639);
;// CONCATENATED MODULE: ./build/formats/ui/rust/plan.js
// Turns the directives of one revision, or of an auxiliary crate, into what to build and what to expect.

function rolesOf(names) {
    return new Map(Object.entries(names).flatMap(([role, list]) => list.split(/\s+/).map((name) => [name, role])));
}
const RULES = 'normalize-stderr normalize-stdout normalize-stderr-test normalize-stdout-test';
const ROLES = {
    rustc: rolesOf({
        mode: 'check-pass build-pass run-pass check-fail build-fail run-fail',
        switch: `revisions unused-revision-names reference known-bug run-rustfix rustfix-only-machine-applicable
      check-run-results check-stdout dont-check-compiler-stderr dont-check-compiler-stdout
      dont-check-failure-status stderr-per-bitwidth no-prefer-dynamic force-host no-auto-check-cfg incremental
      add-core-stubs remap-src-base pp-exact pretty-mode pretty-compare-only`,
        auxiliary: 'aux-build aux-crate aux-bin proc-macro',
        pattern: 'error-pattern regex-error-pattern forbid-output',
        rule: `${RULES} normalize-stderr-32bit normalize-stderr-64bit`,
        flags: 'compile-flags run-flags',
        edition: 'edition',
        env: 'rustc-env exec-env unset-rustc-env unset-exec-env',
        status: 'failure-status',
    }),
    clippy: rolesOf({
        mode: 'check-pass run',
        switch: 'revisions no-rustfix stderr-per-bitwidth',
        auxiliary: 'aux-build',
        pattern: 'error-in-other-file',
        rule: RULES,
        flags: 'compile-flags',
        edition: 'edition',
        env: 'rustc-env',
    }),
};
/** conditions.ts reads these. */
const CONDITION = /^(ignore|only|needs|min(?=-llvm-version$))-(.+)/;
function planRust(directives, preset, refuse) {
    const plan = {
        flags: [],
        runFlags: [],
        compilerEnv: [],
        programEnv: [],
        auxiliaries: [],
        patterns: [],
        rules: [],
        switches: new Map(),
    };
    for (const directive of directives.filter(({ name }) => !CONDITION.test(name))) {
        const { line, name, value } = directive;
        const role = ROLES[preset].get(name);
        if (!role)
            throw refuse(line, `the directive ${name} is not supported by the preset ${preset}`, ...(0,suggest/* suggest */.Z)(name, ROLES[preset].keys()));
        if (!value && !['mode', 'switch', 'flags'].includes(role))
            throw refuse(line, `${name} needs a value`);
        add(plan, directive, role, preset, (message) => refuse(line, message));
    }
    const idle = plan.mode?.name.endsWith('-pass') && directives.find(({ name }) => name === 'failure-status');
    if (idle)
        throw refuse(idle.line, `failure-status contradicts ${plan.mode?.name ?? ''}`);
    return plan;
}
function add(plan, directive, role, preset, refuse) {
    const { line, name, value } = directive;
    if (role === 'status' || (name === 'run' && value)) {
        if (!/^\d+$/.test(value))
            throw refuse(`${name} needs a number`);
        plan.status = Number(value);
    }
    if (role === 'mode') {
        if (plan.mode)
            throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
        plan.mode = directive;
    }
    else if (role === 'switch') {
        plan.switches.set(name, directive);
    }
    else if (role === 'edition') {
        plan.switches.set(name, directive);
        plan.flags.push(`--edition=${value}`);
    }
    else if (role === 'auxiliary') {
        if (name === 'aux-crate' && !/.=./.test(value))
            throw refuse('aux-crate needs name=file');
        plan.auxiliaries.push(directive);
    }
    else if (role === 'pattern') {
        plan.patterns.push(directive);
    }
    else if (role === 'flags') {
        const words = splitFlags(value, preset);
        if (!words)
            throw refuse('a quote is not closed');
        (name === 'run-flags' ? plan.runFlags : plan.flags).push(...words);
    }
    else if (role === 'env') {
        for (const word of preset === 'clippy' ? value.split(/\s+/) : [value]) {
            const [key = '', ...rest] = word.split('=');
            const changes = name.endsWith('exec-env') ? plan.programEnv : plan.compilerEnv;
            changes.push([key.trim(), name.startsWith('unset') ? undefined : rest.join('=')]);
        }
    }
    else if (role === 'rule') {
        const [, pattern, text = ''] = /^"(.*?)"\s*->\s*"(.*)"$/s.exec(value.endsWith('"') ? value : '') ?? [];
        if (!pattern)
            throw refuse(`${name} needs "pattern" -> "replacement"`);
        const replacement = preset === 'rustc' ? text.replaceAll('\\n', '\n') : text;
        const stream = name.includes('stdout') ? 'stdout' : 'stderr';
        plan.rules.push({ line, stream, pattern, replacement, bits: /(\d+)bit$/.exec(name)?.[1] });
    }
}
/** Undefined if a quote is not closed. For compiletest only `'` quotes, and what it quotes is a word of its own. */
function splitFlags(value, preset) {
    const word = preset === 'rustc' ? /'[^']*'|[^\s']+/g : /(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g;
    if (value.replace(word, '').trim())
        return undefined;
    const quoted = preset === 'rustc' ? /'([^']*)'/g : /'([^']*)'|"([^"]*)"|\\(.)/g;
    return (value.match(word) ?? []).map((one) => one.replace(quoted, preset === 'rustc' ? '$1' : '$1$2$3'));
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/conditions.js
// Decides `ignore-`, `only-` and `needs-` from what the compiler says of its target, and from the `features` option.



const ASM_ARCHITECTURES = ['x86', 'x86_64', 'arm', 'aarch64', 'riscv32', 'riscv64', 'loongarch64', 's390x'];
const SANITIZERS = {
    address: 'asan',
    dataflow: 'dfsan',
    hwaddress: 'hwasan',
    leak: 'lsan',
    memory: 'msan',
    safestack: 'safestack',
    thread: 'tsan',
};
/** Nothing tells whether these are met, so only `features` can. */
const UNKNOWABLE = `dlltool enzyme force-clang-based-tests git-hash llvm-zstd rust-lld rustc-debug-assertions
  std-debug-assertions wasmtime sanitizer-kasan sanitizer-memtag sanitizer-shadow-call-stack`.split(/\s+/);
/** Why a revision with these directives does not run, if it does not. */
async function reasonToSkip(compiler, directives) {
    for (const directive of directives) {
        const [, word, subject = ''] = CONDITION.exec(directive.name) ?? [];
        // These are for other tools, and for other ways to run the suite.
        if (!word || (word === 'ignore' && /^(?:tidy-|compare-mode-|pass$)/.test(subject)))
            continue;
        if ((await holds(compiler, directive, word, subject)) === (word === 'ignore'))
            return `${directive.name} ${directive.value}`.trim();
    }
    return undefined;
}
async function holds(compiler, directive, word, subject) {
    const { harness } = compiler;
    const { features } = harness.options;
    const { line, name, value } = directive;
    if (features.includes(subject) || ['ignore-test', 'ignore-auxiliary'].includes(name))
        return true;
    const toolchain = await compiler.toolchain();
    const words = value.split(/[\s,]+/).filter(Boolean);
    if (word === 'needs') {
        const needs = needsOf(toolchain);
        const isMet = needs.get(subject);
        if (isMet !== undefined)
            return isMet;
        throw harness.syntaxError(line, `the directive ${name} is not known`, ...(0,suggest/* suggest */.Z)(name, [...needs.keys()].map((need) => `needs-${need}`)), `if the need is met, list ${subject} in features`);
    }
    if (subject === 'llvm-version') {
        const [least, most = least] = value.match(/\d+(?:\.\d+)*/g) ?? [];
        if (!least || !most)
            throw harness.syntaxError(line, `${name} needs a version`);
        const { llvm } = toolchain;
        return ordinal(llvm) >= ordinal(least) && (word === 'min' || ordinal(llvm) <= ordinal(most));
    }
    if (['target', 'host', 'bitwidth'].includes(subject)) {
        if (words.length === 0)
            throw harness.syntaxError(line, `${name} needs a value`);
        return words.some((one) => features.includes(one) ||
            (subject === 'bitwidth' ? one === toolchain.bits : toolchain.host.includes(one)));
    }
    return namesOf(toolchain).includes(subject);
}
function ordinal(version) {
    const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part, 10));
    return major * 10_000 + minor * 100 + patch;
}
function namesOf({ host, release, cfg, bits }) {
    const values = (name) => cfg.get(`target_${name}`) ?? [];
    return [
        host,
        ...['os', 'env', 'abi', 'arch', 'family'].flatMap(values),
        [...values('os'), ...values('env')].join('-'),
        `${bits}bit`,
        ...values('endian').map((order) => `endian-${order}`),
        ...values('vendor').filter((vendor) => vendor === 'apple'),
        /nightly|dev/.test(release) ? 'nightly' : release.includes('beta') ? 'beta' : 'stable',
        'stage2',
        'on-host',
    ];
}
function needsOf({ cfg, libraries }) {
    const [arch = ''] = cfg.get('target_arch') ?? [];
    const has = (part) => libraries.some((name) => name.includes(part));
    const isMainstream = ['x86_64', 'aarch64'].includes(arch) && Boolean(cfg.get('target_os')?.includes('linux'));
    const sanitizers = Object.entries(SANITIZERS).map(([name, library]) => [`sanitizer-${name}`, has(`_rt.${library}.`)]);
    // The target is the host, so it runs programs, and a released LLVM has every target's components.
    const always = 'threads subprocess run-enabled dynamic-linking relocation-model-pic deterministic-layouts llvm-components';
    return new Map([
        ...always.split(' ').map((name) => [name, true]),
        ...UNKNOWABLE.map((name) => [name, false]),
        ...['sanitizer-cfi', 'sanitizer-kcfi', 'xray'].map((name) => [name, isMainstream]),
        ...sanitizers,
        ['sanitizer-support', sanitizers.some(([, isThere]) => isThere)],
        ['asm-support', ASM_ARCHITECTURES.includes(arch)],
        ['unwind', Boolean(cfg.get('panic')?.includes('unwind'))],
        ['profiler-runtime', has('profiler_builtins')],
        ['symlink', !platform/* WINDOWS */.C],
    ]);
}

// EXTERNAL MODULE: ./build/match/explain.js + 1 modules
var explain = __webpack_require__(6811);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/util/expand.js
var expand = __webpack_require__(7681);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(1371);
;// CONCATENATED MODULE: ./build/formats/ui/rust/revision.js
// One revision of a Rust UI test: its places, its plans, and the files that contain what it expects.












class RustRevision {
    compiler;
    comments;
    file;
    name;
    harness;
    preset;
    /** The `tests/ui` that the test is in, or else the configuration's folder. */
    suite;
    /** The folder that has `tests`, or else the configuration's. */
    project;
    buildBase;
    /** Laid out as compiletest's, since messages name it. */
    output;
    /** `name` is empty in a test without revisions. */
    constructor(compiler, comments, file, name) {
        this.compiler = compiler;
        this.comments = comments;
        this.file = file;
        this.name = name;
        ({ harness: this.harness, preset: this.preset } = compiler);
        const { settings, test } = this.harness;
        const [, suite, project] = /^((.*)[\\/]tests[\\/]ui[\w-]*)[\\/]/s.exec(file) ?? [];
        this.suite = suite ?? settings.root;
        this.project = project ?? settings.root;
        this.buildBase = external_node_path_.join(test.workDir, 'build');
        const { dir, name: stem } = external_node_path_.parse(file);
        const below = dir.startsWith(this.suite + external_node_path_.sep) ? dir.slice(this.suite.length) : '';
        this.output = external_node_path_.join(this.buildBase, below, name ? `${stem}.${name}` : stem);
    }
    applies = (comment) => comment.revisions?.includes(this.name) ?? true;
    /** Makes a folder of the output, or that itself. */
    folder(...names) {
        const folder = external_node_path_.join(this.output, ...names);
        (0,files/* withCause */.wD)(`cannot make ${folder}`, () => (0,files/* makeFolders */.wZ)(folder));
        return folder;
    }
    fail(line, why) {
        const { name } = this;
        this.harness.fail(line, name ? (0,diagnostic/* reworded */.Fg)(why, (text) => `revision ${name}: ${text}`) : why);
    }
    async plan(directives, refuse) {
        const expanded = [];
        for (const directive of directives.filter(this.applies))
            expanded.push({ ...directive, value: await this.#expand(directive.value) });
        return planRust(expanded, this.preset, refuse);
    }
    /** Reads an auxiliary crate. Its errors are put on `line`, of the test. */
    async auxiliary(file, line) {
        const name = external_node_path_.relative(external_node_path_.dirname(this.file), file);
        this.harness.test.moveTo(line);
        const text = (0,bytes/* toText */.fE)((0,lines/* withoutCr */.G7)(await (0,files/* readFile */.TA)(file, name)));
        const refuse = (own, message, ...hints) => this.harness.syntaxError(line, `${name}:${own}: ${message}`, ...hints);
        const { directives } = (0,rust_comments/* parseDirectives */.M2)((0,lines/* linesOf */.Dx)(text), this.preset, refuse);
        return { text, plan: await this.plan(directives, refuse) };
    }
    /** Compares a stream, already tidied, with the file of that extension. */
    async expectOutput(plan, stream, extension, output) {
        let text = await (0,normalize/* normalize */.S)(this.harness, output);
        for (const rule of plan.rules)
            if (rule.stream === stream && (!rule.bits || rule.bits === (await this.compiler.toolchain()).bits))
                text = await replaceRust(this.harness, rule, text);
        await this.#expect(stream, extension, text, (differing) => this.#lineOfMessage(text, differing));
    }
    /** Resolves to the fixed source as the compiler can read it. Empty text stands for no file. */
    async expectFixed(extension, fixed) {
        const last = this.harness.lines.length;
        const side = await this.#expect('the fixed source', extension, (0,lines/* withoutCr */.G7)(fixed), (line) => Math.min(line, last));
        // An update writes the file only when the test has passed.
        const isStored = (0,files/* statFile */.T1)(side) && (0,lines/* withoutCr */.G7)(await (0,files/* readFile */.TA)(side, extension)).equals((0,lines/* withoutCr */.G7)(fixed));
        return isStored ? side : { data: fixed, folder: external_node_path_.dirname(this.file) };
    }
    companion(extension) {
        return (0,expected_file/* expectedPath */.MO)(this.harness, '{}', `${this.name && `.${this.name}`}.${extension}`);
    }
    async #expect(name, extension, actual, blame) {
        const file = this.companion(extension);
        const expected = await (0,expected_file/* readExpected */.vX)(this.harness, file);
        if (!actual.equals(expected ?? bytes/* EMPTY */.wg)) {
            const line = blame(await (0,explain/* differingLine */.bp)(expected ?? bytes/* EMPTY */.wg, actual));
            await (0,expected_file/* compare */.UD)(this.harness, { name, file, expected, actual: actual.length ? actual : undefined, line });
        }
        return file;
    }
    /** The line of the test that the message at a line of the output is about, or else the first. */
    #lineOfMessage(output, differing) {
        const lines = (0,bytes/* toText */.fE)(output).split('\n');
        const starts = (text) => /^(?:error|warning)\b/.test(text);
        const start = lines.slice(0, differing).findLastIndex(starts);
        const next = lines.findIndex((text, index) => index > start && starts(text));
        const message = start < 0 ? '' : lines.slice(start, next < 0 ? undefined : next).join('\n');
        const place = new RegExp(`--> (?:.*/)?${(0,expand/* quotePattern */.z)(external_node_path_.basename(this.file))}:(\\d+)`);
        return Math.max(1, Math.min(Number(place.exec(message)?.[1] ?? 1), this.harness.lines.length));
    }
    async #expand(value) {
        if (this.preset !== 'rustc' || !value.includes('{{'))
            return value;
        const { host, sysroot } = await this.compiler.toolchain();
        const values = new Map([
            ['cwd', this.harness.test.dir],
            ['src-base', this.suite],
            ['build-base', this.buildBase],
            ['sysroot-base', sysroot],
            ['rust-src-base', external_node_path_.join(sysroot, 'lib/rustlib/src/rust')],
            ['target', host],
            ['target-linker', ''],
        ]);
        return value.replace(/\{\{([\w-]+)\}\}/g, (whole, name) => values.get(name) ?? whole);
    }
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/ui-test.js
// Runs one revision of a test of Clippy's suite, and judges it as ui_test does with Clippy's settings.












const ui_test_ALWAYS = [
    '--error-format=json',
    '--emit=metadata',
    '-Aunused',
    '-Ainternal_features',
    '-Zui-testing',
    '-Zdeduplicate-diagnostics=no',
    '-Dwarnings',
];
function flagsFor(source, { flags }) {
    const edition = flags.some((flag) => flag.startsWith('--edition')) ? [] : ['--edition=2021'];
    return [...ui_test_ALWAYS, ...crateType(source), ...flags, ...edition];
}
function crateType(source) {
    if (/#\[proc_macro(?:_derive|_attribute)?[\](]/.test(source))
        return ['--crate-type=proc-macro'];
    if (source.includes('#[test]'))
        return ['--test'];
    return /fn main|#\[start\]/.test(source) ? [] : ['--crate-type=lib'];
}
async function runLikeUiTest(revision, plan) {
    const { harness, compiler, file, name } = revision;
    const { mode } = plan;
    const line = mode?.line ?? 1;
    const libraries = await buildAuxiliaries(revision, plan, {
        alwaysExtern: true,
        folderFor: (auxiliary) => external_node_path_.dirname(auxiliary),
        flags: (source) => [...flagsFor(source.text, source.plan), '--emit=link'],
    });
    const args = [
        ...flagsFor((0,bytes/* toText */.fE)(harness.source), plan),
        ...(name ? [`--cfg=${name}`] : []),
        ...['--out-dir', revision.folder(), ...libraries],
    ];
    harness.test.moveTo(line);
    const ran = await compiler.compile(file, mode?.name === 'run' ? [...args, '--emit=link'] : args, plan.compilerEnv);
    // Without a mode either status is right, and the expected output says which.
    if (ran.exit.code !== 0 && (mode || ran.exit.code !== 1))
        throw compiler.exitError(ran, `, but the test expects ${mode ? '0' : '0 or 1'}`);
    if (ran.exit.code !== 0 && ran.messages.length === 0)
        throw compiler.exitError(ran, ', but printed no diagnostic');
    for (const hint of missingCrateHints(ran.messages))
        harness.hint(hint);
    const annotations = [
        ...revision.comments.annotations.filter(revision.applies),
        ...plan.patterns.map((pattern) => ({ line: pattern.line, ...(0,rust_comments/* textOrPattern */.nU)(pattern.value) })),
    ];
    await checkAnnotations(revision, annotations, ran.messages.flatMap((message) => uiTestRemarks(message, file)), []);
    const width = plan.switches.has('stderr-per-bitwidth') ? `${(await compiler.toolchain()).bits}bit.` : '';
    await revision.expectOutput(plan, 'stderr', `${width}stderr`, tidyLikeUiTest(revision, ran.rendered));
    await revision.expectOutput(plan, 'stdout', `${width}stdout`, tidyLikeUiTest(revision, ran.stdout));
    if (mode?.name === 'run')
        await execute(revision, plan, line);
    await checkFixes(revision, plan, ran, args, width);
}
async function execute(revision, plan, line) {
    const { output, file } = revision;
    const program = external_node_path_.join(output, external_node_path_.parse(file).name + (platform/* WINDOWS */.C ? '.exe' : ''));
    const ran = await revision.compiler.execute([program], plan.compilerEnv, external_node_path_.join(output, 'auxiliary'));
    const { status = 0 } = plan;
    if (ran.exit.code !== status) {
        revision.fail(line, (0,exit_status/* unexpectedExit */.S)(ran, `, but run expects ${status}`, { role: 'program' }).diagnostic);
        return;
    }
    for (const stream of ['stderr', 'stdout'])
        await revision.expectOutput(plan, stream, `run.${stream}`, tidyLikeUiTest(revision, ran[stream]));
}
/** Diagnostics with several solutions give `a.1.fixed`, `a.2.fixed` and so on. The others give each their first. */
async function checkFixes(revision, plan, { messages }, args, width) {
    const { harness, compiler, file } = revision;
    const suggestions = plan.mode || plan.switches.has('no-rustfix') ? [] : suggestionsOf(messages);
    const count = suggestions.reduce((most, { length }) => Math.max(most, length), 0);
    if (count !== 1)
        await revision.expectFixed(`${width}fixed`, bytes/* EMPTY */.wg);
    const source = await (0,files/* readFile */.TA)(file, external_node_path_.basename(file));
    for (let index = 0; index < count; index++) {
        const spans = suggestions.flatMap((solutions) => solutions[index] ?? solutions[0] ?? []);
        const extension = count === 1 ? 'fixed' : `${index + 1}.fixed`;
        const input = await revision.expectFixed(width + extension, applyFixes(source, file, spans));
        if (harness.test.log.hasFailure)
            continue;
        const crate = `__${external_node_path_.parse(file).name.replace(/\W/g, '_')}_${index + 1}`;
        harness.test.moveTo(1);
        const ran = await compiler.compile(input, [...args, `--crate-name=${crate}`], plan.compilerEnv);
        if (ran.exit.code !== 0) {
            const hint = 'if the suggestions are not meant to compile, say //@no-rustfix';
            revision.fail(1, compiler.exitError(ran, ' for the fixed source', hint).diagnostic);
        }
    }
}

;// CONCATENATED MODULE: ./build/formats/ui/rust/index.js
// The presets `rustc` and `clippy`: UI tests as those projects' own runners read them.










/** Other ways to run rustc's suite, which have expected files of their own. */
const COMPARE_MODES = ['polonius', 'next-solver', 'next-solver-coherence'];
async function runRustTest(harness, preset) {
    const { test } = harness;
    const refuse = (...args) => harness.syntaxError(...args);
    const comments = (0,rust_comments.parseRustComments)(harness.lines, preset, refuse);
    const file = await harness.testFile();
    const compiler = new RustCompiler(harness, preset);
    // The first lets a released compiler take -Z flags and #![feature].
    const defaults = [
        ['RUSTC_BOOTSTRAP', '1'],
        ['RUSTC_ICE', '0'],
    ];
    // The hashes of crates, which some tests print, then do not depend on the compiler's version.
    if (preset === 'rustc')
        defaults.push(['RUSTC_FORCE_RUSTC_VERSION', 'compiletest']);
    else
        defaults.push(['CLIPPY_CONF_DIR', external_node_path_.dirname(file)], ['CLIPPY_DISABLE_DOCS_LINKS', '1']);
    compiler.setVariables(defaults.filter(([name]) => test.env.get(name) === undefined), true);
    const names = comments.revisions.length > 0 ? comments.revisions : [''];
    const skipped = new Map();
    for (const name of names) {
        const revision = new RustRevision(compiler, comments, file, name);
        if (name)
            test.log.phase(`revision ${name}`);
        test.moveTo(1);
        const reason = await reasonToSkip(compiler, comments.directives.filter(revision.applies));
        if (reason !== undefined) {
            skipped.set(name, reason);
            if (name)
                test.log.note(`skipped: ${reason}`);
            continue;
        }
        const plan = await revision.plan(comments.directives, refuse);
        await (preset === 'rustc' ? new CompiletestRun(revision, plan).run() : runLikeUiTest(revision, plan));
    }
    if (skipped.size === names.length)
        test.skip([...new Set(skipped.values())].join('; '));
    for (const { line, message } of comments.ignored)
        test.warn({ code: 'never-runs', message }, line);
    if (!test.log.hasFailure)
        warnOfUnread(harness, [...skipped.keys()]);
}
/** A file of expected output that no revision has compared would go stale unnoticed. */
function warnOfUnread(harness, skipped) {
    const { test } = harness;
    const { dir, base } = external_node_path_.parse((0,expected_file/* expectedPath */.MO)(harness, '{}', '.stderr'));
    if (!(0,files/* statFile */.T1)(dir)?.isDirectory())
        return;
    const stem = base.slice(0, -'stderr'.length);
    const names = (0,files/* withCause */.wD)(`cannot list ${dir}`, () => external_node_fs_.readdirSync(dir)).filter((name) => name.startsWith(stem));
    const otherTests = names.filter((name) => name.endsWith('.rs') && name !== `${stem}rs`);
    const notOurs = [
        ...otherTests.map((name) => name.slice(0, -'rs'.length)),
        ...[...skipped, ...COMPARE_MODES].map((name) => `${stem}${name}.`),
    ];
    const read = [...test.updates.read.keys()].map((file) => external_node_path_.basename(file));
    const anyWidth = (name) => name.replace(/\.\d+bit\./, '.Nbit.');
    for (const name of names) {
        if (!/\.(?:stderr|stdout|fixed)$/.test(name) || notOurs.some((start) => name.startsWith(start)))
            continue;
        if (read.some((one) => anyWidth(one) === anyWidth(name)))
            continue;
        test.warn({ code: 'unused-input', message: `nothing is compared with ${name}` }, 1);
    }
}


/***/ })

};
