export const id = 0;
export const ids = [0,581];
export const modules = {

/***/ 65815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ testPath),
/* harmony export */   K1: () => (/* binding */ ending),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   hF: () => (/* binding */ reading),
/* harmony export */   xq: () => (/* binding */ failedCommand),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85307);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42187);
// What the two lits share: directives on the lines of a source file, and the verdict on a command.





/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan({ source }, marker) {
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(source)
        .split('\n')
        .flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
/** Puts what `read` throws on the directive's line. */
function reading(harness, directive, read) {
    try {
        return read();
    }
    catch (error) {
        harness.step(directive.line, directive.source);
        throw error;
    }
}
function noRunLine() {
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC('the file has no RUN line');
}
/** The path by which commands read the test. One that is not on disk gets a copy. */
async function testPath(harness) {
    const { task, state, source } = harness;
    if ((0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(task.path)?.isFile())
        return task.path;
    return harness.write(node_path__WEBPACK_IMPORTED_MODULE_0__.join(state.workDir, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(task.path).replace(/[<>]/g, '')), source);
}
function ending({ exit }) {
    return exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
}
/** The cause is most often on stderr, so that comes first. */
function failedCommand({ state }, ran) {
    return { message: `the command ${ending(ran)}`, evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse() };
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    return harness.skip(`expected failure: line ${line} ${what}`);
}


/***/ }),

/***/ 90000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  llvmLit: () => (/* binding */ llvmLit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/directives/directive.js
var directives_directive = __webpack_require__(65815);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
;// CONCATENATED MODULE: ./build/formats/directives/filecheck.js
// Finds FileCheck's errors in a failed command's stderr, and puts each on the line of its check.



const ERROR = /^(.{1,4096}?):(\d+):\d+: error: (.*)$/gm;
/** The program under test may write its own errors about the file in the same form. */
const OF_FILECHECK = /^(?:[\w{}-]+: (?:(?:expected|excluded) string|is (?:not )?on the )|found (?:non-)?empty check string|found '.*' without previous|invalid regex: |unsupported -NOT combo|misspelled directive)/;
const MAX_CHECKS = 20;
function reportChecks(harness, file, stderr) {
    const { state } = harness;
    const lines = (0,bytes/* toText */.fE)(harness.source).split('\n');
    // Redacted before it is cut.
    const text = (0,bytes/* toText */.fE)(state.log.settings.redactor.bytes(stderr));
    const errors = [...text.matchAll(ERROR)];
    const reported = new Set();
    for (const [index, error] of errors.entries()) {
        const [, name = '', number, message = ''] = error;
        const line = Number(number);
        const source = lines[line - 1];
        if (source === undefined || reported.has(line) || external_node_path_.resolve(state.dir, name) !== file)
            continue;
        const isOfVariable = message.startsWith('undefined variable: ') && source.includes('[[');
        if (!isOfVariable && !OF_FILECHECK.test(message))
            continue;
        // The dump of the whole input is in the RUN line's failure.
        const [notes = ''] = text.slice(error.index, errors[index + 1]?.index).split('\nInput file: ', 1);
        harness.step(line, source.trim());
        harness.fail(line, { message, evidence: [(0,excerpt/* outputBox */.hG)(state, 'FileCheck', (0,bytes/* toBytes */.ZJ)(notes))] });
        if (reported.add(line).size === MAX_CHECKS)
            return;
    }
}

// EXTERNAL MODULE: ./build/script/regexp.js
var regexp = __webpack_require__(97581);
;// CONCATENATED MODULE: ./build/formats/directives/llvm-conditions.js
// Evaluates LLVM lit's expressions over features.


const TOKEN = /&&|\|\||(?:[-+=.\w]|\{\{.+?\}\})+|\S/g;
const NAME = /^(?:[-+=.\w]|\{\{)/;
/** Throws if any part is malformed, whether or not the value depends on it. */
function holds(expression, features) {
    const tokens = expression.match(TOKEN) ?? [];
    let at = 0;
    const accept = (token) => tokens[at] === token && ++at > 0;
    const malformed = (why) => new errors/* ScriptError */.mC(`invalid condition \`${expression.trim()}\`: ${why}`);
    const wanted = (what) => malformed(`expected ${what}, found ${tokens[at] ?? 'the end'}`);
    function either() {
        let value = both();
        while (accept('||'))
            value = both() || value;
        return value;
    }
    function both() {
        let value = operand();
        while (accept('&&'))
            value = operand() && value;
        return value;
    }
    function operand() {
        if (accept('!'))
            return !operand();
        if (accept('(')) {
            const value = either();
            if (!accept(')'))
                throw wanted(')');
            return value;
        }
        const name = tokens[at] ?? '';
        if (!NAME.test(name))
            throw wanted('a feature');
        at++;
        try {
            return isAmong(name, ['true', ...features]);
        }
        catch (error) {
            throw error instanceof SyntaxError ? malformed(error.message) : error;
        }
    }
    const value = either();
    if (at < tokens.length)
        throw wanted('&& or ||');
    return value;
}
function isAmong(name, features) {
    if (!name.includes('{{'))
        return features.includes(name);
    const pieces = name
        .split(/\{\{(.+?)\}\}/)
        .map((piece, at) => (at % 2 ? `(?:${piece})` : piece.replace(/[+.]/g, '\\$&')));
    const pattern = (0,regexp.compile)(pieces.join(''));
    return features.some((feature) => pattern.matches(feature));
}

;// CONCATENATED MODULE: ./build/formats/directives/llvm-parse.js
// Reads the directives of an LLVM lit test, and joins those that are continued.



const MARKER = /(RUN|DEFINE|REDEFINE|REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES|END(?=\.))(?:(?<=END)\.|:)/;
function parseTest(harness) {
    const script = [];
    const conditions = [];
    let retries;
    for (const directive of (0,directives_directive/* scan */.SQ)(harness, MARKER)) {
        const { keyword, text } = directive;
        if (keyword === 'END' && text.trim() === '')
            break;
        (0,directives_directive/* reading */.hF)(harness, directive, () => {
            if (keyword === 'ALLOW_RETRIES')
                retries = parseRetries(text, retries);
            else if (keyword === 'RUN' || keyword.endsWith('DEFINE'))
                addToScript(script, directive);
            else if (keyword !== 'END')
                addConditions(conditions, directive);
        });
    }
    if (!script.some(({ keyword }) => keyword === 'RUN'))
        throw (0,directives_directive/* noRunLine */.Zq)();
    for (const directive of [...script, ...conditions]) {
        const { keyword, text } = directive;
        (0,directives_directive/* reading */.hF)(harness, directive, () => {
            if (isOpen(directive))
                throw new errors/* ScriptError */.mC(`${keyword} ends in \\, but no ${keyword} line continues it`);
            // A malformed one must not hide behind another that decides first.
            if (!/RUN|DEFINE/.test(keyword) && (keyword !== 'XFAIL' || text !== '*'))
                holds(text, []);
        });
    }
    return { script, conditions, retries: retries ?? 0 };
}
function isOpen({ text }) {
    return text.endsWith('\\');
}
function addToScript(script, directive) {
    const { keyword, line } = directive;
    const text = directive.text
        .trimEnd()
        .replace(/%\(line(?: *([+-]) *(\d+))?\)/g, (_, sign = '+', offset = '0') => String(line + Number(sign + offset)));
    const last = script.at(-1);
    if (last?.keyword !== keyword || !isOpen(last)) {
        script.push({ ...directive, text });
        return;
    }
    if (keyword !== 'RUN' && text === '')
        throw new errors/* ScriptError */.mC(`the continuation of ${keyword} is empty`);
    const start = last.text.slice(0, -1);
    last.text = keyword === 'RUN' ? start + text : `${start.trimEnd()} ${text.trimStart()}`;
    last.source = `${last.source.slice(0, -1).trimEnd()} ${directive.text.trim()}`;
}
function addConditions(conditions, directive) {
    for (const item of directive.text.split(',')) {
        const text = item.trim();
        if (text === '')
            continue;
        const last = conditions.findLast(({ keyword }) => keyword === directive.keyword);
        if (last && last.line < directive.line && isOpen(last))
            last.text = last.text.slice(0, -1) + text;
        else
            conditions.push({ ...directive, text });
    }
}
function parseRetries(text, earlier) {
    if (earlier !== undefined)
        throw new errors/* ScriptError */.mC('a test may have only one ALLOW_RETRIES');
    if (!/^\d+$/.test(text.trim()))
        throw new errors/* ScriptError */.mC('ALLOW_RETRIES needs a whole number');
    return Number(text);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/formats/directives/llvm-shell.js
// Runs LLVM lit's commands in one bash, and gives each its own status and streams in the log.




/** Copies of stdout and stderr, which take the marks even after a command such as `exec >log`. */
const [OUT, ERR] = [201, 202];
/** Resolves to the last command that started. All before it succeeded. */
async function runTogether(harness, commands, scriptFile) {
    const { state } = harness;
    const mark = (0,external_node_crypto_.randomUUID)();
    await harness.write(scriptFile, (0,bytes/* toBytes */.ZJ)(scriptOf(commands, mark)));
    const forget = state.log.checkpoint();
    harness.step(commands[0]?.line ?? 1, 'bash');
    Object.assign(state, { stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg });
    let ran;
    let command;
    try {
        ran = await harness.run(['bash', scriptFile]);
    }
    finally {
        // Also after a time-out, which belongs on the line that was running.
        if (state.stdout.includes(mark)) {
            forget();
            command = logEach(harness, commands, mark);
        }
    }
    if (!command)
        throw new errors/* ScriptError */.mC('bash ended before the first command');
    return { command, ran: { exit: ran.exit, stdout: state.stdout, stderr: state.stderr } };
}
/** Each command is on the line that it has in the test, for the sake of bash's messages. */
function scriptOf(commands, mark) {
    // The quotes keep a command that prints this script from printing the mark.
    const print = `builtin printf ${mark.replace('-', "''-")}`;
    // Hidden from `set -x`.
    const announce = `{ ${print} >&${OUT}; ${print} >&${ERR}; } 2>/dev/null`;
    let script = `set -o pipefail; exec ${OUT}>&1 ${ERR}>&2; `;
    let reached = 1;
    for (const [index, { line, text }] of commands.entries()) {
        // The braces are lit's, and refuse a final `&` or a comment. eval keeps a syntax error to its own line.
        const run = `eval '{ ${text.replaceAll("'", "'\\''")}; }' ${OUT}>&- ${ERR}>&-`;
        script += `${index > 0 ? ' && ' : ''}${'\n'.repeat(line - reached)}${announce} && ${run}`;
        reached = line;
    }
    return `${script}\n`;
}
/** Leaves the state at the last command that started, and returns that. */
function logEach(harness, commands, mark) {
    const { state } = harness;
    const [outs, errs] = [piecesOf(state.stdout, mark), piecesOf(state.stderr, mark)];
    const started = commands.slice(0, outs.length);
    for (const [index, { line, source, text }] of started.entries()) {
        harness.step(line, source);
        state.log.shell(state.abbreviate(state.log.settings.redactor.text(text)));
        state.lastProgram = { line, words: [] };
        state.stdout = outs[index] ?? bytes/* EMPTY */.wg;
        state.stderr = errs[index] ?? bytes/* EMPTY */.wg;
        const exit = index === started.length - 1 ? state.exit : undefined;
        const ending = exit?.signal ? `signal ${exit.signal}` : `exit ${exit?.code ?? 0}`;
        (0,excerpt/* logOutput */.Qf)(state, { stdout: state.stdout, stderr: state.stderr, ending });
    }
    return started.at(-1);
}
/** What follows each mark. */
function piecesOf(output, mark) {
    const pieces = [];
    for (let at = output.indexOf(mark); at >= 0;) {
        const start = at + mark.length;
        at = output.indexOf(mark, start);
        pieces.push(output.subarray(start, at < 0 ? undefined : at));
    }
    return pieces;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(61993);
;// CONCATENATED MODULE: ./build/formats/directives/llvm-substitutions.js
// Turns the text of an LLVM lit RUN line into a command.





/** Stands for `%%` until the end. No command can hold it. */
const PERCENT = '\0';
/** Definitions that each use the last twice would otherwise fill the memory. */
const MAX_COMMAND = 1024 * 1024;
class Substitutions {
    /** In the order of use. Each is applied once, to what the earlier ones left. */
    list;
    features;
    /** `outputBase` is `%t` without its ending. */
    constructor({ substitutions, features }, file, outputBase) {
        this.list = [...substitutions, ...builtIn(file, outputBase)];
        this.features = features;
    }
    define({ keyword, text }) {
        const equals = text.indexOf('=');
        if (equals < 0)
            throw new errors/* ScriptError */.mC(`${keyword} needs the form %{name} = value`);
        const [name, value] = [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
        if (!/^%\{[A-Za-z_][-:\w]*\}$/.test(name)) {
            throw new errors/* ScriptError */.mC(`invalid name \`${name}\``, {
                hints: ['between %{ and } comes a letter or _, and then letters, digits, -, _ and :'],
            });
        }
        const [existing, another] = this.list.filter((each) => each.name.includes(name));
        if (another)
            throw new errors/* ScriptError */.mC(`${name} is in the names of several substitutions`);
        if (existing && existing.name !== name)
            throw new errors/* ScriptError */.mC(`${name} is part of the substitution ${existing.name}`);
        if (keyword === 'DEFINE') {
            if (existing)
                throw new errors/* ScriptError */.mC(`${name} is already defined`, { hints: ['change it with REDEFINE'] });
            this.list.unshift({ name, value });
        }
        else {
            if (!existing)
                throw new errors/* ScriptError */.mC(`${name} is not defined`, { hints: ['introduce it with DEFINE'] });
            this.list[this.list.indexOf(existing)] = { name, value };
        }
    }
    apply(text) {
        if (text.includes(PERCENT))
            throw new errors/* ScriptError */.mC('the command holds a NUL byte');
        let command = chooseBranches(text.replaceAll('%%', PERCENT), this.features);
        for (const { name, value } of this.list) {
            const pieces = command.replaceAll('%%', PERCENT).split(name);
            if (command.length + (pieces.length - 1) * value.length > MAX_COMMAND)
                throw new errors/* ScriptError */.mC('substitutions make the command longer than 1 MiB');
            command = pieces.join(value);
        }
        return command.trim().replaceAll(PERCENT, '%');
    }
}
/** Resolves each `%if condition %{ … %} %else %{ … %}`. */
function chooseBranches(text, features) {
    let rest = text;
    const take = (pattern) => {
        const found = pattern.exec(rest);
        if (!found)
            return undefined;
        const before = rest.slice(0, found.index);
        rest = rest.slice(found.index + found[0].length);
        return before;
    };
    /** Reads to the end of the text, or of the branch of `keyword`. */
    function read(keyword) {
        let result = '';
        for (;;) {
            result += take(keyword ? /(?=%if |%\}|$)/ : /(?=%if |$)/) ?? '';
            if (take(/^%if /) === undefined)
                break;
            const condition = take(/%\{/);
            if (condition === undefined)
                throw new errors/* ScriptError */.mC('%if has no %{');
            const [then, otherwise] = [read('%if'), readElse()];
            result += holds(condition, features) ? then : otherwise;
        }
        if (keyword && take(/^%\}/) === undefined)
            throw new errors/* ScriptError */.mC(`${keyword} has no %}`);
        return result;
    }
    function readElse() {
        if (take(/^\s*%else/) === undefined)
            return '';
        if (take(/^\s*%\{/) === undefined)
            throw new errors/* ScriptError */.mC('%else has no %{');
        return read('%else');
    }
    return read();
}
function builtIn(file, outputBase) {
    const [folder, temp] = [external_node_path_.dirname(file), `${outputBase}.tmp`];
    const pairs = [
        ['%{pathsep}', external_node_path_.delimiter],
        ['%basename_t', external_node_path_.basename(outputBase)],
        ['%{fs-src-root}', external_node_path_.parse(file).root],
        ['%{fs-tmp-root}', external_node_path_.parse(temp).root],
        ['%{fs-sep}', external_node_path_.sep],
        ['%/et', forward(temp)],
    ];
    const places = { s: file, S: folder, p: folder, t: temp, T: external_node_path_.dirname(temp) };
    for (const [letter, native] of Object.entries(places)) {
        const [place, real] = [forward(native), realPath(native)];
        pairs.push([`%${letter}`, place], [`%/${letter}`, place], [`%{${letter}:real}`, real], [`%{/${letter}:real}`, forward(real)], [`%{/${letter}:regex_replacement}`, place.replace(/[@&]/g, '\\$&')], [`%:${letter}`, place.replace(/^\/|(?<=^.):/, '')]);
    }
    return pairs.map(([name, value]) => ({ name, value }));
}
function forward(file) {
    return file.replaceAll(external_node_path_.sep, '/');
}
/** Its last parts need not exist. */
function realPath(file) {
    return (0,files/* statFile */.T1)(file)
        ? external_node_fs_.realpathSync(file)
        : external_node_path_.join(realPath(external_node_path_.dirname(file)), external_node_path_.basename(file));
}

;// CONCATENATED MODULE: ./build/formats/directives/llvm-lit.js
// LLVM lit's shell tests: decides whether one runs, runs it, and judges the outcome.









const llvmLit = (0,harness/* harnessed */.i)(async (harness) => {
    const { state, options } = harness;
    const { script, conditions, retries } = parseTest(harness);
    const first = (keyword, value) => conditions.find((each) => each.keyword === keyword && (each.text === '*' || holds(each.text, options.features)) === value);
    const obstacle = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
    if (obstacle)
        harness.skip(`${obstacle.keyword}: ${obstacle.text}`);
    const file = await (0,directives_directive/* testPath */.Ae)(harness);
    const outputBase = external_node_path_.join(state.dir, 'Output', external_node_path_.basename(file));
    const commands = expand(harness, script, new Substitutions(options, file, outputBase));
    const run = () => runTogether(harness, commands, `${outputBase}.script`);
    let last = await run();
    let tries = 1;
    for (; last.ran.exit.code !== 0 && tries <= retries; tries++)
        last = await run();
    const { command, ran } = last;
    const xfail = first('XFAIL', true);
    if (ran.exit.code !== 0) {
        if (xfail)
            (0,directives_directive/* skipAsExpected */.yj)(harness, command.line, (0,directives_directive/* ending */.K1)(ran));
        harness.fail(command.line, (0,directives_directive/* failedCommand */.xq)(harness, ran));
        reportChecks(harness, file, ran.stderr);
        return;
    }
    const next = commands[commands.indexOf(command) + 1];
    if (next)
        throw new errors/* ScriptError */.mC(`the shell ended here, so line ${next.line} did not run`);
    if (xfail) {
        harness.step(xfail.line, xfail.source);
        throw new errors/* ScriptError */.mC(`the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`);
    }
    if (tries > 1)
        state.warn(`the test passed only on try ${tries}`);
    // Wrappers of FileCheck have many names.
    if (commands.some(({ text }) => /check/i.test(text.replaceAll(file, '').replaceAll(outputBase, ''))))
        return;
    const [unread] = (0,directives_directive/* scan */.SQ)(harness, /\b(CHECK)(?:-[A-Z]+)?:/);
    if (unread)
        state.warn('no RUN line calls FileCheck, so nothing reads this check', unread.line);
});
/** The RUN lines that are left with a command. */
function expand(harness, script, substitutions) {
    const commands = [];
    for (const directive of script) {
        (0,directives_directive/* reading */.hF)(harness, directive, () => {
            if (directive.keyword !== 'RUN') {
                substitutions.define(directive);
                return;
            }
            const text = substitutions.apply(directive.text);
            if (text !== '')
                commands.push({ ...directive, text });
        });
    }
    if (commands.length > 0)
        return commands;
    if (script.some(({ keyword, text }) => keyword === 'RUN' && text.includes('%if ')))
        harness.skip('%if leaves no RUN line with a command');
    throw new errors/* ScriptError */.mC('no RUN line has a command');
}


/***/ }),

/***/ 41959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46064);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79300);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.







/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_6__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            return {
                skipped,
                cutShort,
                atFailure,
                revised: harness?.revised,
                revisedCompanions: harness?.revisedCompanions,
            };
        },
    };
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    state;
    source;
    task;
    settings;
    hasRun = false;
    revised;
    revisedCompanions = new Map();
    options;
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.options = settings.options;
    }
    /** Moves on to a line of the file, and starts its entry in the log. */
    step(line, source) {
        this.state.line = line;
        this.state.log.step(line, source);
    }
    /** Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line. */
    async run(argv, stdin) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        await state.jobs.finish({
            job: { ...job, done },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /** Ends the test as skipped. */
    skip(reason) {
        this.state.ending = { kind: 'skip', reason };
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Ended */ .lj();
    }
    /** The diff of two texts, with a hint if the eye would miss the difference. */
    async difference(expected, actual, expectedName, actualName) {
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
        const { redactor } = this.state.log.settings;
        const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
        if (before.equals(after))
            return { hints: ['they differ only in a secret, which is hidden'] };
        const title = `- expected (${expectedName})  + actual (${actualName})`;
        return {
            evidence: [{ kind: 'diff', title, text: diffText(before, after) }],
            hints: (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false),
        };
    }
    /** Whether new expected text may be stored: it names no secret, and not the work directory, which will not be there again. */
    canStore(text) {
        return this.state.log.settings.redactor.bytes(text) === text && !text.includes(this.state.workDir);
    }
    /** Under `update`: the test's own file should read thus. It is run again before anything is written. */
    revise(source) {
        this.revised = source;
    }
    /** A file beside the test, with LF line ends. Undefined if there is none. */
    async companion(file) {
        const bytes = await this.rawCompanion(file);
        return bytes && (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).clean;
    }
    /** Under `update`: that file should read thus, or not exist. It keeps its encoding and line ends. */
    async reviseCompanion(file, text) {
        const bytes = await this.rawCompanion(file);
        this.revisedCompanions.set(file, text && bytes ? (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).restore(text) : text);
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file));
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    async rawCompanion(file) {
        if (this.task.companions.has(file))
            return this.task.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
}


/***/ }),

/***/ 97581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   capture: () => (/* binding */ capture),
/* harmony export */   compile: () => (/* binding */ compile),
/* harmony export */   locate: () => (/* binding */ locate),
/* harmony export */   replaceAll: () => (/* binding */ replaceAll),
/* harmony export */   search: () => (/* binding */ search)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2856);
// Go's regular expressions, on bytes. Loaded only when a search is not simple.

const SHORT_TEXT = 1024;
const MAX_CACHED = 256;
const cache = new Map();
/** Throws a `SyntaxError` in Go's words. `^` and `$` match at every line. */
function compile(pattern) {
    let compiled = cache.get(pattern);
    if (compiled)
        return compiled;
    if (!pattern.isWellFormed())
        throw new SyntaxError('invalid UTF-8');
    try {
        compiled = re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.compile(pattern, re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.MULTILINE);
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JSSyntaxException */ .pB))
            throw error;
        // Go lets groups share a name. Only the last keeps it.
        const unnamed = pattern.replace(/\(\?P?<\w+>/, '(');
        if (error.message.includes('duplicate capture') && unnamed !== pattern)
            return compile(unnamed);
        throw new SyntaxError(error.message.replace(/^error parsing regexp: /, '').replace('(?m)', ''), {
            cause: error,
        });
    }
    if (cache.size === MAX_CACHED)
        cache.clear();
    cache.set(pattern, compiled);
    return compiled;
}
function search(bytes, pattern, question) {
    const compiled = compile(pattern);
    // `test` builds an automaton, which is much faster on a long text and does not pay on a short one.
    if (bytes.length > SHORT_TEXT) {
        if (!compiled.test(bytes))
            return { count: 0 };
        if (question === 'any')
            return { count: 1 };
    }
    const matcher = compiled.matcher(bytes);
    const matches = { count: 0 };
    let lastEnd = -1;
    while (matcher.find()) {
        matches.start ??= matcher.start();
        // Go does not count an empty match that touches the match before it.
        if (matcher.end() !== lastEnd)
            matches.count++;
        lastEnd = matcher.end();
        if (question !== 'all')
            break;
    }
    return matches;
}
/** Where the first match's first group is, or the whole match if the pattern has no group. */
function capture(bytes, pattern) {
    const matcher = compile(pattern).matcher(bytes);
    if (!matcher.find())
        return undefined;
    const group = Math.min(1, matcher.groupCount());
    // A group that took no part in the match is at -1, and is empty.
    return [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
}
/** Where the first match or each match is, and its named groups, which are empty if they took no part. */
function locate(bytes, pattern, question) {
    const compiled = compile(pattern);
    const matcher = compiled.matcher(bytes);
    const span = (group) => [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
    const groups = Object.entries(compiled.namedGroups());
    const found = [];
    while ((question === 'all' || found.length === 0) && matcher.find()) {
        found.push({ whole: span(0), groups: new Map(groups.map(([name, group]) => [name, span(group)])) });
    }
    return found;
}
/** `$1` in the replacement is the first group. */
function replaceAll(bytes, pattern, replacement) {
    const matcher = compile(pattern).matcher(bytes);
    const parts = [];
    const group = (number) => number <= matcher.groupCount() && matcher.start(number) >= 0
        ? bytes.subarray(matcher.start(number), matcher.end(number))
        : Buffer.alloc(0);
    const pieces = replacement.split(/\$(\d)/);
    let kept = 0;
    while (matcher.find()) {
        parts.push(bytes.subarray(kept, matcher.start()), ...pieces.map((piece, at) => (at % 2 ? group(Number(piece)) : Buffer.from(piece))));
        kept = matcher.end();
    }
    return Buffer.concat([...parts, bytes.subarray(kept)]);
}


/***/ })

};
