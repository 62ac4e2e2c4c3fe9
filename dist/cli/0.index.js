"use strict";
exports.id = 0;
exports.ids = [0,7581];
exports.modules = {

/***/ 5815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3763);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2187);
// What the two lits share: directives on the lines of a source file, and the ways in which those test nothing.


/** In a comment, with a space or a semicolon where the colon belongs. */
const MISTYPED = /^\s*[/#;*%!-]+\s*(RUN|CHECK(?:-[A-Z]+)?)(?:[ \t]+:|;)/;
/** bash's words. An undefined `%name` is a job to it. */
const NEVER_STARTED = /^(?:bash|.*\.script): (?:eval: )?(?:line \d+: )?([^:\n]+: (?:command not found|no job control|No such file or directory|Permission denied))$/m;
/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan(lines, marker) {
    return lines.flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
function noRunLine() {
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC('the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ state }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        state.warn(`this line is ignored, because no colon comes directly after ${keyword}`, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ state }, line, stderr) {
    const [, complaint] = NEVER_STARTED.exec((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? 'no substitution replaced its %name' : complaint;
    state.warn(`a program on this line never started: ${cause}`, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    return harness.state.skip(`expected failure: line ${line} ${what}`);
}


/***/ }),

/***/ 0:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  llvmLit: () => (/* binding */ llvmLit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(6436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/directives/directive.js
var directives_directive = __webpack_require__(5815);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(5307);
;// CONCATENATED MODULE: ./build/formats/directives/filecheck.js
// Finds FileCheck's errors in a failed command's stderr, and puts each on the line of its check.



const ERROR = /^(.{1,4096}?):(\d+):\d+: error: (.*)$/gm;
/** The program under test may write its own errors about the file in the same form. */
const OF_FILECHECK = /^(?:[\w{}-]+: (?:(?:expected|excluded) string|is (?:not )?on the )|found (?:non-)?empty check string|found '.*' without previous|invalid regex: |unsupported -NOT combo|misspelled directive)/;
const MAX_CHECKS = 20;
function reportChecks(harness, file, stderr) {
    const { state, lines } = harness;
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
        harness.fail(line, { message, evidence: [(0,excerpt/* outputBox */.hG)(state, 'FileCheck', (0,bytes/* toBytes */.ZJ)(notes))] });
        if (reported.add(line).size === MAX_CHECKS)
            return;
    }
}

// EXTERNAL MODULE: ./build/script/regexp.js
var regexp = __webpack_require__(7581);
// EXTERNAL MODULE: ./build/script/words.js
var words = __webpack_require__(1671);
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
        .map((piece, at) => (at % 2 ? `(?:${piece})` : (0,words/* quotePattern */.zc)(piece)));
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
    const lines = linesBeforeEnd(harness);
    (0,directives_directive/* warnOfMistyped */.J8)(harness, lines);
    for (const directive of (0,directives_directive/* scan */.SQ)(lines, MARKER)) {
        const { keyword, text } = directive;
        harness.reading(directive.line, () => {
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
        harness.reading(directive.line, () => {
            if (isOpen(directive))
                throw new errors/* ScriptError */.mC(`${keyword} ends in \\, but no ${keyword} line continues it`);
            // A malformed one must not hide behind another that decides first.
            if (!/RUN|DEFINE/.test(keyword) && (keyword !== 'XFAIL' || text !== '*'))
                holds(text, []);
        });
    }
    return { script, conditions, retries: retries ?? 0 };
}
function linesBeforeEnd({ state, lines }) {
    const directives = (0,directives_directive/* scan */.SQ)(lines, MARKER);
    const end = directives.find(({ keyword, text }) => keyword === 'END' && text.trim() === '');
    if (!end)
        return lines;
    const lost = directives.find(({ line, keyword }) => line > end.line && keyword === 'RUN');
    // lit looks for no word boundary, so a sentence that ends in BACKEND. is one.
    if (lost && /\wEND\.$/.test(end.source))
        state.warn(`this line is not run, because line ${end.line} ends in END.`, lost.line);
    return lines.slice(0, end.line - 1);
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
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/formats/spelling.js
var spelling = __webpack_require__(4149);
;// CONCATENATED MODULE: ./build/formats/directives/llvm-shell.js
// Runs LLVM lit's commands in one bash, and gives each its own status and streams in the log.





/** Copies of stdout and stderr, which take the marks even after a command such as `exec >log`. */
const [OUT, ERR] = [201, 202];
async function runTogether(harness, commands, scriptFile) {
    const { state } = harness;
    const mark = (0,external_node_crypto_.randomUUID)();
    await harness.write(scriptFile, (0,bytes/* toBytes */.ZJ)(scriptOf(commands, mark)));
    const forget = state.log.checkpoint();
    harness.step(commands[0]?.line ?? 1, 'bash');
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
    const { stdout, stderr } = state;
    return { command, ran: { exit: ran.exit, stdout, stderr }, stderrs: piecesOf(ran.stderr, mark) };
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
        const run = `eval ${(0,spelling/* shellWord */.r7)(`{ ${text}; }`)} ${OUT}>&- ${ERR}>&-`;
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
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(1993);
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
    constructor({ substitutions, features }, places) {
        this.list = [...substitutions, ...builtIn(places)];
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
function builtIn({ file, folder, outputBase }) {
    const temp = `${outputBase}.tmp`;
    const pairs = [
        ['%{pathsep}', external_node_path_.delimiter],
        ['%basename_t', external_node_path_.basename(outputBase)],
        ['%{fs-src-root}', external_node_path_.parse(file).root],
        ['%{fs-tmp-root}', external_node_path_.parse(temp).root],
        ['%{fs-sep}', external_node_path_.sep],
        ['%/et', (0,spelling/* withSlashes */.sq)(temp)],
    ];
    const places = { s: file, S: folder, p: folder, t: temp, T: external_node_path_.dirname(temp) };
    for (const [letter, native] of Object.entries(places)) {
        const [place, real] = [(0,spelling/* withSlashes */.sq)(native), realPath(native)];
        pairs.push([`%${letter}`, place], [`%/${letter}`, place], [`%{${letter}:real}`, real], [`%{/${letter}:real}`, (0,spelling/* withSlashes */.sq)(real)], [`%{/${letter}:regex_replacement}`, place.replace(/[@&]/g, '\\$&')], [`%:${letter}`, place.replace(/^\/|(?<=^.):/, '')]);
    }
    return pairs.map(([name, value]) => ({ name, value }));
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
    const { state, options, task } = harness;
    const { script, conditions, retries } = parseTest(harness);
    const first = (keyword, value) => conditions.find((each) => each.keyword === keyword && (each.text === '*' || holds(each.text, options.features)) === value);
    const obstacle = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
    if (obstacle)
        state.skip(`${obstacle.keyword}: ${obstacle.text}`);
    const file = await harness.testFile();
    const outputBase = external_node_path_.join(state.dir, 'Output', external_node_path_.basename(file));
    const substitutions = new Substitutions(options, { file, folder: external_node_path_.dirname(task.path), outputBase });
    const commands = expand(harness, script, substitutions);
    const run = () => runTogether(harness, commands, `${outputBase}.script`);
    let last = await run();
    let tries = 1;
    for (; last.ran.exit.code !== 0 && tries <= retries; tries++)
        last = await run();
    const { command, ran, stderrs } = last;
    const xfail = first('XFAIL', true);
    const hasFailed = ran.exit.code !== 0;
    if (hasFailed && !xfail) {
        harness.fail(command.line, (0,ending/* wrongEnd */.Rv)(harness, ran).explain());
        reportChecks(harness, file, ran.stderr);
        return;
    }
    for (const [index, { line }] of commands.entries())
        (0,directives_directive/* warnOfUnstarted */.cV)(harness, line, stderrs[index] ?? bytes/* EMPTY */.wg);
    if (hasFailed)
        (0,directives_directive/* skipAsExpected */.yj)(harness, command.line, (0,ending/* describeExit */.KE)(ran.exit));
    const next = commands[commands.indexOf(command) + 1];
    if (next)
        throw new errors/* ScriptError */.mC(`the shell ended here, so line ${next.line} did not run`);
    if (xfail)
        throw harness.refusal(xfail.line, `the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`);
    if (tries > 1)
        state.warn(`the test passed only on try ${tries}`);
    if (commands.some(({ text }) => callsChecker(text.replaceAll(outputBase, '').replaceAll(file, ''))))
        return;
    const [unread] = (0,directives_directive/* scan */.SQ)(harness.lines, /\b(CHECK)(?:-[A-Z]+)?:/);
    if (unread)
        state.warn('no RUN line calls FileCheck, so nothing reads this check', unread.line);
});
/** Wrappers of FileCheck have many names, but a folder, a flag or a subcommand is none of them. */
function callsChecker(command) {
    return command
        .split(/[\s|;&()'"]+/)
        .some((word) => word !== 'check' && !word.startsWith('-') && /check/i.test(external_node_path_.basename(word)));
}
/** The RUN lines that are left with a command. */
function expand(harness, script, substitutions) {
    const commands = [];
    for (const directive of script) {
        harness.reading(directive.line, () => {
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
        harness.state.skip('%if leaves no RUN line with a command');
    throw new errors/* ScriptError */.mC('no RUN line has a command');
}


/***/ }),

/***/ 6436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ shellTrouble),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Rv: () => (/* binding */ wrongEnd)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5307);
// Words how a program ended.



const CRASHES = [
    'SIGILL',
    'SIGTRAP',
    'SIGABRT',
    'SIGBUS',
    'SIGFPE',
    'SIGKILL',
    'SIGSEGV',
    'SIGTERM',
];
function describeExit({ code, signal }) {
    return signal ? `died of ${signal}` : `exited with status ${String(code)}`;
}
/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
function shellTrouble({ code }) {
    if (code === 126 || code === 127)
        return 'cannot start';
    const signal = CRASHES.find((name) => code === 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]);
    return signal && `died of ${signal}`;
}
/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function wrongEnd({ state }, ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const trouble = shellTrouble(exit);
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the ${role} ${describeExit(exit)}${exit.signal ? '' : rest}`, {
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse(),
        hints: exit.signal
            ? []
            : [...(trouble ? [`a shell gives that status for a program that ${trouble}`] : []), ...hints],
    });
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6064);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2187);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4148);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9300);
/* harmony import */ var _revision_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4154);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.









/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_7__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            const [failure] = task.log.failures;
            if (failure)
                for (const slip of harness?.slips ?? [])
                    (failure.hints ??= []).push(task.log.cleanLine(slip));
            return { skipped, cutShort, atFailure, ...harness?.revision.outcome(harness.lines) };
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
    lines;
    options;
    revision;
    /** Likely slips in the options. They are legal, so only the first failure mentions them. */
    slips = new Set();
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(source));
        this.options = settings.options;
        this.revision = new _revision_js__WEBPACK_IMPORTED_MODULE_8__/* .Revision */ .A(task.companions);
    }
    /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
    step(line, source = this.lines[line - 1]?.trim()) {
        this.state.line = line;
        this.state.log.step(line, source || (line === 1 ? node_path__WEBPACK_IMPORTED_MODULE_0__.basename(this.task.path) : ''));
    }
    /** To be thrown for a line that is not understood. */
    refusal(line, message, ...hints) {
        this.step(line);
        return new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(message, { hints });
    }
    /** Puts what `read` throws on that line. */
    reading(line, read) {
        try {
            return read();
        }
        catch (error) {
            this.step(line);
            throw error;
        }
    }
    /**
     * Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line.
     * With `killAtOnce`, a time-out gives it no grace.
     */
    async run(argv, { stdin, killAtOnce } = {}) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        state.stdout = state.stderr = _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg;
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        const stop = () => {
            if (killAtOnce)
                job.signal('SIGKILL');
            job.stop();
        };
        await state.jobs.finish({
            job: { ...job, done, stop },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        if (line !== this.state.line)
            this.step(line);
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /**
     * Under `update` makes the change, after which the test is run again before anything is written. Otherwise
     * fails. A string in its place is why there can be none. Resolves to whether it was made.
     */
    async acceptOrFail(mismatches, change) {
        const obstacle = typeof change === 'string' ? change : this.obstacleTo(change);
        if (this.state.update && !obstacle && typeof change !== 'string') {
            await this.revision.add(change);
            return true;
        }
        const hints = obstacle ? [`update cannot accept this output: ${obstacle}`] : [];
        for (const { line, why } of mismatches)
            this.fail(line, { ...why, hints: [...(why.hints ?? []), ...hints], updatable: !obstacle || undefined });
        return false;
    }
    /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
    async difference(expectedText, actualText, expectedName, actualName) {
        const bytesOf = (text) => (Array.isArray(text) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(text) : text);
        const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
        const { evidence, hints } = await (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .diffEvidence */ .pt)(this.state, [expected, expectedName], [actual, actualName]);
        return { evidence, hints: [...(0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false), ...hints] };
    }
    holdsSecret(bytes) {
        return this.state.log.settings.redactor.bytes(bytes) !== bytes;
    }
    /** The absolute path of a file below the work directory, whose folder is made. */
    place(name) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withCause */ .wD)(`cannot make the directory for ${name}`, () => (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)));
        return file;
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.place(name);
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
    async testFile() {
        const { path: file } = this.task;
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file);
        const onDisk = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.isFile() ? await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, name) : undefined;
        if (onDisk && (0,_revision_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeIfText */ .r)(onDisk).clean.equals(this.source))
            return file;
        return this.write(name.replace(/[<>]/g, ''), this.source);
    }
    obstacleTo(change) {
        const text = Array.isArray(change) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(change.flatMap(({ lines }) => lines)) : change.text;
        if (text && this.holdsSecret(text))
            return 'it holds a secret';
        // The next run has another.
        return text?.includes(this.state.workDir) ? 'it names the work directory; write a pattern' : undefined;
    }
}


/***/ }),

/***/ 4148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   cT: () => (/* binding */ joinLines)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2187);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.map((line) => `${line}\n`).join(''));
}
function hasText(line) {
    return line.trim() !== '';
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return bytes.includes('\r\n') ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes).replaceAll('\r\n', '\n')) : bytes;
}
/** The number of the first line in which two texts differ. */
async function differingLine(a, b) {
    const { firstDifference } = await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 779));
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 4154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1993);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4311);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4148);
// A test's own file and those beside it, and the changes that `update` would make to them.




class Revision {
    companions;
    edits = [];
    revisedCompanions = new Map();
    constructor(companions) {
        this.companions = companions;
    }
    /** The bytes of a file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
    async read(file) {
        if (this.companions.has(file))
            return this.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
    async add(change) {
        if (Array.isArray(change)) {
            this.edits = this.edits.concat(change);
            return;
        }
        const { file, text } = change;
        const old = await this.read(file);
        // The file keeps its encoding and line ends, unless the text brings its own.
        const isPlain = text && decodeIfText(text).clean.equals(text);
        this.revisedCompanions.set(file, isPlain && old ? decodeIfText(old).restore(text) : text);
    }
    /** `lines` are those of the test's file. */
    outcome(lines) {
        const { revisedCompanions } = this;
        if (this.edits.length === 0)
            return { revisedCompanions };
        const parts = [];
        let kept = 0;
        for (const edit of this.edits.toSorted((a, b) => a.line - b.line)) {
            parts.push(lines.slice(kept, edit.line - 1), edit.lines);
            kept = Math.max(kept, edit.line - 1 + edit.count);
        }
        return { revised: (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLines */ .cT)([...parts, lines.slice(kept)].flat()), revisedCompanions };
    }
}
/** A program may print any bytes, so a file of expected output is never refused. */
function decodeIfText(bytes) {
    try {
        return (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes);
    }
    catch {
        return { clean: bytes, restore: (clean) => clean };
    }
}


/***/ }),

/***/ 4149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   s: () => (/* binding */ asOperand),
/* harmony export */   sq: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
// Spells paths and words for messages, stored files and commands.

function withSlashes(file) {
    return file.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** The same on every system. */
function relativePath(folder, file) {
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file));
}
/** A file's name that no program takes for a flag. */
function asOperand(name) {
    return name.startsWith('-') ? `./${name}` : name;
}
/** One word of a POSIX shell. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 7581:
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
;