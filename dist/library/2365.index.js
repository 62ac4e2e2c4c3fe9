export const id = 2365;
export const ids = [2365];
export const modules = {

/***/ 2365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  atr: () => (/* binding */ atr)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/match/rewrite.js
var rewrite = __webpack_require__(1574);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
// EXTERNAL MODULE: ./build/runtime/exit.js
var runtime_exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(3454);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(153);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var util_files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var kit_harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
// EXTERNAL MODULE: ./build/formats/kit/transcript.js
var transcript = __webpack_require__(4176);
;// CONCATENATED MODULE: ./build/formats/atr/lines.js
// The syntax within a line of an ATR transcript: comments, wildcards, captures, and the words of a command.

const USE = /<!([A-Za-z_]+)!>/g;
const CAPTURE = /<\?([A-Za-z_]+)\?>/g;
const WILDCARD = /<\.skip\.>|<\?([A-Za-z_]+)\?>/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A word, or else the quote or backslash that keeps the text from being one. */
const WORD = /(?:[^ \t'"\\]|'[^']*'|"(?:[^"\\]|\\.)*"|\\.)+|(['"\\])/gs;
const namesIn = (text, syntax) => text.includes('<') ? [...text.matchAll(syntax)].map(([, name = '']) => name) : [];
const usedNames = (text) => namesIn(text, USE);
const capturedNames = (text) => namesIn(text, CAPTURE);
function withoutComments(line) {
    let kept = '';
    for (let at = 0;;) {
        const start = line.indexOf('<#', at);
        const end = start < 0 ? -1 : line.indexOf('#>', start + 2);
        if (end < 0)
            return kept + line.slice(at);
        kept += line.slice(at, start);
        at = end + 2;
    }
}
/** Whether a line of output, put in the file as it is, would expect itself and nothing else. */
function isPlain(line) {
    const hasSyntax = /^[$!*] |^<\.(?:etc|exit)\.>$/.test(line) || WILDCARD.test(line);
    return !hasSyntax && usedNames(line).length === 0 && withoutComments(line) === line;
}
/** `forms` are the ways to read the line. */
function atrExpectedLine(line, text, forms, captures) {
    return {
        line,
        text,
        captures: forms.some((form) => capturedNames(form).length > 0),
        pattern: () => ({ text, syntax: /<\.skip\.>|<![A-Za-z_]+!>|<#.*?#>/g, quote: (plain) => plain }),
        matches: (actual) => forms.some((form) => match(form, actual, captures)),
    };
}
/** Each wildcard takes the shortest run, so the first place at which the next text fits is the right one. */
function match(form, actual, captures) {
    if (!form.includes('<'))
        return form === actual;
    // Texts at even indexes, and between them a capture's name or nothing.
    const parts = form.split(WILDCARD);
    const textAt = (index) => substitute(parts[index] ?? '', captures);
    if (parts.length === 1)
        return textAt(0) === actual;
    if (!actual.startsWith(textAt(0)))
        return false;
    const found = [];
    for (let index = 1, at = textAt(0).length; index < parts.length; index += 2) {
        const [name, text] = [parts[index], textAt(index + 1)];
        const start = index + 2 === parts.length ? actual.length - text.length : actual.indexOf(text, at);
        if (start < at || !actual.startsWith(text, start))
            return false;
        if (name)
            found.push([name, actual.slice(at, start)]);
        at = start + text.length;
    }
    for (const [name, value] of found)
        captures.set(name, value);
    return true;
}
function substitute(text, captures) {
    return text.replace(USE, (use, name) => captures.get(name) ?? use);
}
/** The words of each program of a pipeline. A captured value is split as if typed, but never makes a pipe. */
function pipeline(command, captures) {
    const stages = [[]];
    for (const word of rawWords(command)) {
        if (word === '|')
            stages.push([]);
        else
            stages.at(-1)?.push(word);
    }
    return stages.map((words) => {
        const [program, ...args] = rawWords(substitute(words.join(' '), captures)).map(unquote);
        if (!program)
            throw new errors/* TestError */.xA('syntax', 'the command lacks a program');
        return [program, ...args];
    });
}
function rawWords(text) {
    return [...text.matchAll(WORD)].map(([word, stray]) => {
        if (stray)
            throw new errors/* TestError */.xA('syntax', stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`);
        return word;
    });
}
function unquote(word) {
    return word.replace(QUOTED, (_, single, double, escaped) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '');
}

;// CONCATENATED MODULE: ./build/formats/atr/parse.js


/** The expected lines read and write `captures` as they are matched. */
async function parseAtr(harness, captures) {
    const lines = (0,line_list/* textLines */.Fy)(harness.source);
    const commands = [];
    const known = new Set();
    await (0,line_list/* eachIndex */.c3)(0, lines.length, harness.test.signal, (index) => {
        const line = index + 1;
        const source = lines.at(index) ?? '';
        const { text, bare } = formsOf(source);
        if (bare === '' && source !== '')
            return true;
        const command = commands.at(-1);
        const unknown = usedNames(text).find((name) => !known.has(name));
        if (unknown)
            throw harness.syntaxError(line, `no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            harness.reading(line, () => pipeline(text.slice(2), captures));
            const prefix = text.charAt(0);
            commands.push({
                line,
                lastLine: line,
                prefix,
                text: text.slice(2),
                count: 0,
                runs: [],
                blanks: 0,
                isOpen: false,
            });
        }
        else if (bare === '<.etc.>' || bare === '<.exit.>') {
            if (command)
                command.isOpen = true;
            if (bare === '<.exit.>')
                return false;
        }
        else if (command && !command.isOpen) {
            const names = capturedNames(text);
            if (names.length > 1 && new Set(names).size < names.length)
                throw harness.syntaxError(line, 'the line captures one name twice');
            for (const name of names)
                known.add(name);
            const offset = line - command.count;
            if (command.runs.at(-1)?.offset !== offset)
                command.runs.push({ from: command.count, offset });
            command.count++;
            command.blanks = text === '' ? command.blanks + 1 : 0;
        }
        else if (text !== '') {
            throw harness.syntaxError(line, command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command', 'a comment is written <# so #>');
        }
        return true;
    });
    return commands.map(({ count, runs, ...command }) => ({
        ...command,
        expected: (0,line_list/* lineList */.XA)(count - command.blanks, (at) => {
            const line = at + (runs.findLast(({ from }) => from <= at)?.offset ?? 0);
            const source = lines.at(line - 1) ?? '';
            const { text, bare } = formsOf(source);
            return atrExpectedLine(line, source, text === bare ? [text] : [text, bare], captures);
        }),
    }));
}
function formsOf(source) {
    const text = withoutComments(source);
    // The spaces before a comment at the end need not be output.
    return { text, bare: text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text };
}

;// CONCATENATED MODULE: ./build/formats/atr/index.js
// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.


















const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';
const atr = (0,kit_harness/* harnessed */.ij)(async (harness) => {
    const captures = new Map();
    const commands = await parseAtr(harness, captures);
    await prepare(harness);
    for (const command of commands) {
        harness.step(command.line);
        const stages = pipeline(command.text, captures);
        const ran = await runPipeline(harness, stages);
        checkExit(harness, command, ran, stages.length > 1);
        const cause = ran.exit.signal ? (0,program/* describeExit */.KE)(ran.exit) : ((0,runtime_exit/* shellError */.d)(ran.exit) ?? ran.earlierError);
        const passed = await (0,transcript/* checkReply */.x)(harness, command, {
            streams: [ran.stdout, ran.stderr],
            render: (streams) => render(command, streams),
            spell: (line) => (isPlain(line) ? line : undefined),
            explain: (actual, at) => explain(command.expected.at(at)?.text, actual.at(at), captures),
            refusal: cause && `a program on line ${command.line} ${cause}`,
        });
        for (const stream of [ran.stdout, ran.stderr])
            (0,rewrite/* followCuts */.pI)(stream, captures.values(), harness.test);
        if (passed)
            continue;
        if (command !== commands.at(-1))
            harness.test.updates.rest = 'unknown';
        break;
    }
}, checkAtr);
async function checkAtr(harness) {
    if ((await parseAtr(harness, new Map())).length === 0)
        throw (0,kit_harness/* nothingToRun */.WK)();
}
async function prepare({ test, task }) {
    // Keeps ATR's own client away from the settings of whoever runs the tests.
    const config = external_node_path_.join(test.tempDir, 'atr.yaml');
    test.env.set(CONFIG_VARIABLE, test.env.get(CONFIG_VARIABLE) ?? config);
    const files = external_node_path_.join(external_node_path_.dirname(task.path), 'files');
    if (!(0,util_files/* statFile */.T1)(files)?.isDirectory())
        return;
    // Links are followed, so that a test cannot write through one to the original.
    await external_node_fs_.promises.cp(files, test.dir, { recursive: true, dereference: true }).catch((error) => {
        throw (0,errors/* fromSystem */.iY)(error, 'cannot copy the folder files');
    });
}
/** `earlierError` says that a program before the last crashed or did not start, which the status does not show. */
async function runPipeline(harness, stages) {
    const { searchPath, dir, tempDir, workDir, log } = harness.test;
    const [first] = stages;
    if (first && stages.length === 1)
        return harness.run(first);
    // To the shell a missing program is only a status, which ! or a later program would hide.
    const missing = stages.find(([program]) => (0,lookup/* findProgram */.Kp)(program, searchPath, dir) === undefined);
    if (missing)
        return harness.run(missing);
    const statusFile = external_node_path_.join(tempDir, (0,external_node_crypto_.randomUUID)());
    const commands = stages.map((words) => `exec ${words.map(shell_quote/* singleQuote */.nI).join(' ')}`);
    const watched = commands.map((command, at) => at === commands.length - 1 ? command : `{ (${command}) || echo $? >>${(0,shell_quote/* singleQuote */.nI)(statusFile)}; }`);
    // The log has the pipeline as a user would run it.
    const ran = await harness
        .run(['sh', '-c', watched.join(' | ')])
        .finally(() => log.shell((0,shell/* shellLine */.T)(workDir, ['sh', '-c', commands.join(' | ')])));
    if (!(0,util_files/* statFile */.T1)(statusFile))
        return ran;
    const statuses = external_node_fs_.readFileSync(statusFile, 'latin1').split('\n');
    external_node_fs_.rmSync(statusFile);
    return { ...ran, earlierError: statuses.map((code) => (0,runtime_exit/* shellError */.d)({ code: Number(code) })).find(Boolean) };
}
function checkExit(harness, { prefix }, ran, isPiped) {
    const { exit } = ran;
    // Behind a pipe, the shell turns a crash into a status.
    const cause = exit.signal ? (0,program/* describeExit */.KE)(exit) : isPiped ? (0,runtime_exit/* shellError */.d)(exit) : undefined;
    if (prefix === '*') {
        if (cause)
            harness.test.warn({ code: 'crash', message: `the line passes although its program ${cause}` });
    }
    else if (prefix === '!' && exit.code === 0) {
        throw (0,exit_status/* unexpectedExit */.S)(ran, ', but ! says that it must fail');
    }
    else if (cause || (prefix === '$' && exit.code !== 0)) {
        throw (0,exit_status/* unexpectedExit */.S)(ran);
    }
}
function explain(expected, actual, captures) {
    if (expected === undefined)
        return actual === STDERR ? `the command wrote to stderr, and has no ${STDERR}` : undefined;
    const values = usedNames(expected).map((name) => `${name} is \`${captures.get(name) ?? ''}\``);
    return actual !== undefined && values.length > 0
        ? `the output differs from this line, in which ${values.join(' and ')}`
        : undefined;
}
/** The lines that the command's expected lines must account for. */
function render({ expected, blanks, isOpen }, [stdout = bytes/* EMPTY */.wg, stderr = bytes/* EMPTY */.wg]) {
    const all = (0,line_list/* concatLists */.su)(linesIn(stdout), stderr.length > 0 ? [STDERR] : [], linesIn(stderr));
    let length = isOpen ? Math.min(all.length, expected.length + blanks) : all.length;
    for (let spare = blanks; spare > 0 && length > expected.length && all.at(length - 1) === ''; spare--)
        length--;
    return (0,line_list/* lineList */.XA)(length, (at) => all.at(at));
}
function linesIn(output) {
    return (0,line_list/* outputLines */.jE)(output, (start, lineEnd) => {
        let end = lineEnd;
        while (end > start && (output[end - 1] === bytes.LF || output[end - 1] === bytes.CR))
            end--;
        return (0,line_list/* textBetween */.Ie)(output, start, end);
    });
}


/***/ }),

/***/ 4813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ unexpectedExit)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
// Explains an exit status that a test did not expect.




/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function unexpectedExit(ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const cause = (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__/* .shellError */ .d)(exit);
    return _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA.from({
        ...(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .exitDetails */ .vx)(exit),
        message: `the ${role} ${(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(exit)}${exit.signal ? '' : rest}`,
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBoxes */ .Xt)(ran).reverse(),
        hints: exit.signal
            ? []
            : [...(cause ? [`a shell gives that status for a program that ${cause}`] : []), ...hints],
    });
}


/***/ })

};
