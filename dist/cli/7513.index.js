"use strict";
exports.id = 7513;
exports.ids = [7513];
exports.modules = {

/***/ 7498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   Tk: () => (/* binding */ pipeline),
/* harmony export */   W: () => (/* binding */ usedNames),
/* harmony export */   Xz: () => (/* binding */ capturedNames),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   sH: () => (/* binding */ atrExpectedLine)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4478);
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
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', 'the command lacks a program');
        return [program, ...args];
    });
}
function rawWords(text) {
    return [...text.matchAll(WORD)].map(([word, stray]) => {
        if (stray)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`);
        return word;
    });
}
function unquote(word) {
    return word.replace(QUOTED, (_, single, double, escaped) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '');
}


/***/ }),

/***/ 1886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseAtr)
/* harmony export */ });
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1325);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7498);


/** The expected lines read and write `captures` as they are matched. */
async function parseAtr(harness, captures) {
    const lines = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .textLines */ .Fy)(harness.source);
    const commands = [];
    const known = new Set();
    await (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .eachIndex */ .c3)(0, lines.length, harness.test.signal, (index) => {
        const line = index + 1;
        const source = lines.at(index) ?? '';
        const { text, bare } = formsOf(source);
        if (bare === '' && source !== '')
            return true;
        const command = commands.at(-1);
        const unknown = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .usedNames */ .W)(text).find((name) => !known.has(name));
        if (unknown)
            throw harness.syntaxError(line, `no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            harness.reading(line, () => (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .pipeline */ .Tk)(text.slice(2), captures));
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
            const names = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .capturedNames */ .Xz)(text);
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
        expected: (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .lineList */ .XA)(count - command.blanks, (at) => {
            const line = at + (runs.findLast(({ from }) => from <= at)?.offset ?? 0);
            const source = lines.at(line - 1) ?? '';
            const { text, bare } = formsOf(source);
            return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .atrExpectedLine */ .sH)(line, source, text === bare ? [text] : [text, bare], captures);
        }),
    }));
}
function formsOf(source) {
    const text = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .fx)(source);
    // The spaces before a comment at the end need not be output.
    return { text, bare: text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text };
}


/***/ }),

/***/ 2006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseJqFile),
/* harmony export */   s: () => (/* binding */ strictJson)
/* harmony export */ });
// Reads a jq test file into its cases, and its values into strict JSON.
const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;
function parseJqFile(source) {
    // A file with mixed line endings still has its CRs, and no case can need one.
    const lines = source.map((line) => line.replace(/\r$/, ''));
    const cases = [];
    let at = 0;
    const takeWhile = (fits) => {
        const from = at;
        while (at < lines.length && fits(lines[at] ?? '', at - from))
            at++;
        return lines.slice(from, at);
    };
    const skipSeparators = () => takeWhile((text) => SEPARATOR.test(text));
    for (skipSeparators(); at < lines.length; skipSeparators()) {
        const line = at + 1;
        const first = lines[at++] ?? '';
        if (first.startsWith('%%FAIL')) {
            skipSeparators();
            const program = lines[at++];
            cases.push({
                firstLine: line,
                line: program === undefined ? line : at,
                program,
                directive: first,
                expected: takeWhile((text, index) => !SEPARATOR.test(text) && (index === 0 || EXCERPT.test(text))),
            });
        }
        else {
            const input = lines[at++];
            cases.push({
                firstLine: line,
                line,
                program: first,
                input,
                expected: takeWhile((text) => !SEPARATOR.test(text)),
            });
        }
    }
    return cases;
}
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** One value in jq's looser syntax, as JSON with the numbers that jq would print. Undefined if it is not that. */
function strictJson(text) {
    const json = text.replace(/^\ufeff/, '').replace(TOKEN, (token) => {
        if (token.startsWith('"'))
            return token.replace(/[^ -\uffff]/g, (raw) => JSON.stringify(raw).slice(1, -1));
        if (/^[+-]?nan$/i.test(token))
            return 'null';
        const spelt = token.replace(/(?<=^[+-]?)inf(?:inity)?$/i, '9e999');
        if (!NUMBER.test(spelt))
            return token;
        return String(Math.max(-Number.MAX_VALUE, Math.min(Number(spelt), Number.MAX_VALUE)));
    });
    try {
        JSON.parse(json);
        return json;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4478);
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
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('nothing-to-run', 'the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ test }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        test.warn({
            code: 'never-runs',
            message: `this line is ignored, because no colon comes directly after ${keyword}`,
        }, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ test }, line, stderr, unknown = '%name') {
    const [, complaint] = NEVER_STARTED.exec((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? `no substitution replaced its ${unknown}` : complaint;
    test.warn({ code: 'cannot-start', message: `a program on this line never started: ${cause}` }, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    const reason = `expected failure: line ${line} ${what}`;
    harness.test.markXfailed(reason);
    return harness.test.skip(reason);
}


/***/ }),

/***/ 7513:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ outlineOf)
});

// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/formats/detect.js
var detect = __webpack_require__(8416);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var lines = __webpack_require__(5179);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(246);
// EXTERNAL MODULE: ./build/formats/jq/parse.js
var parse = __webpack_require__(2006);
// EXTERNAL MODULE: ./build/formats/whiley/parse.js
var whiley_parse = __webpack_require__(4731);
// EXTERNAL MODULE: ./build/formats/ui/comments.js
var comments = __webpack_require__(758);
;// CONCATENATED MODULE: ./build/formats/outline/reader.js
// Lets an outline use the parsers of a run, without a test for them to report to.

/** The result has only what a parser uses. Its warnings are dropped, and its errors name their line. */
function readerOf({ path, source, lines }) {
    const ignore = () => undefined;
    const reading = {
        source,
        lines,
        task: { path, source },
        test: { signal: new AbortController().signal, warn: ignore },
        hint: ignore,
        step: ignore,
        reading: (_, read) => read(),
        syntaxError: (line, message) => new errors/* TestError */.xA('syntax', `line ${line}: ${message}`),
    };
    return reading;
}
/** This gives the numbers of the lines that match. */
function linesMatching(lines, pattern) {
    return lines.flatMap((text, at) => (pattern.test(text) ? at + 1 : []));
}
function countMatches(text, pattern) {
    return text.match(pattern)?.length ?? 0;
}

;// CONCATENATED MODULE: ./build/formats/outline/companions.js
// Outlines the formats whose expected text is in files beside the test.



/** The names of revisions and of variations come between the test's name and the extension. */
const UI_ENDING = /^(?:\.[\w-]+)*\.(?:stderr|stdout|fixed)$/;
const BASELINE_ENDING = /^(?:\([^/\\]*\))?\.(?:js|errors\.txt)$/;
const UI_SKIP = /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:ignore-|only-|needs-|known-bug|should-fail)/;
/** These directives turn a comparison off. */
const UI_UNCHECKED = /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:dont-(?:check|require)-|no-rustfix|require-annotations-for-level)/;
const UI_PATTERN = /^(.*\/\/@\s*(?:\[[^\]]*\]\s*)?(?:regex-)?error-(?:pattern|in-other-file):)(.*)/;
/** The files are those whose path is the `expected` option, or else the template, and then `ending`. */
function companionsAt({ path: test, options }, template, ending) {
    const { dir, name } = external_node_path_.parse(test);
    // The letter keeps a template's last slash.
    const stem = external_node_path_.resolve(dir, `${(options.expected ?? template).split('{}').join(name)}x`).slice(0, -1);
    return (file) => file !== test && file.startsWith(stem) && ending.test(file.slice(stem.length));
}
function outlinePaired(file) {
    return { isCompanion: companionsAt(file, `../solutions/{}${external_node_path_.extname(file.path)}`, /^$/) };
}
function outlineTypescript(file) {
    const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(file.path)?.[1];
    const template = tests ? `${tests}/baselines/reference/{}` : 'baselines/{}';
    return { isCompanion: companionsAt(file, template, BASELINE_ENDING) };
}
function outlineUi(file) {
    const { lines } = file;
    return {
        isCompanion: companionsAt(file, '{}', UI_ENDING),
        checks: lines.flatMap((text, at) => annotationOn(at + 1, text) ?? []),
        skips: [...linesMatching(lines, UI_SKIP), ...linesMatching(lines, UI_UNCHECKED)],
        wildcardsIn: (text, kind) => kind === 'pattern' && /^\/.*\/$/.test(text) ? countMatches(text, /[*+]/g) : 0,
    };
}
function annotationOn(line, text) {
    const mark = comments/* ANNOTATION */.YX.exec(text);
    const kind = mark && /^(?:\^+|v+|[|?])?\s*(?:[A-Z]+\b:?)?/.exec(text.slice(mark.index + mark[0].length));
    const end = mark && kind ? mark.index + mark[0].length + kind[0].length : UI_PATTERN.exec(text)?.[1]?.length;
    if (end === undefined)
        return undefined;
    const subject = /[A-Z]+(?=:?$)/.exec(text.slice(Math.max(0, end - 20), end))?.[0] ?? 'pattern';
    return { line, form: text.slice(0, end).trim(), pattern: text.slice(end).trim(), subject, strictness: 1 };
}

;// CONCATENATED MODULE: ./build/formats/outline/cases.js
// Outlines the formats whose file has an input for one command, and the text that it must give.








function wholeCheck(line, form, strictness = 1) {
    return { line, form, subject: form, strictness };
}
function outlineJq({ lines }) {
    const cases = (0,parse/* parseJqFile */.T)(lines).map((one) => ({
        ...one,
        name: `${one.program ?? ''}\n${one.input ?? ''}`,
    }));
    return {
        cases: cases.map(({ line, program = '' }) => ({ line, name: program })),
        checks: cases.map(({ line, name, directive }) => wholeCheck(line, name, directive === '%%FAIL IGNORE MSG' ? 0 : 1)),
        expected: cases.map(({ line, name, directive, expected }) => ({
            name,
            owner: line,
            line: line + (directive ? 1 : 2),
            count: expected.length,
        })),
    };
}
function outlineTxtartesting({ source }) {
    const sections = (0,archive/* parse */.qg)(source).sections.filter(({ name }) => name === 'output' || name === 'error');
    return {
        checks: sections.map(({ line, name }) => wholeCheck(line, name)),
        expected: sections.map(({ name, line, data }) => ({
            name,
            owner: line,
            line: line + 1,
            count: (0,bytes/* countNewlines */.Dn)(data),
        })),
    };
}
function outlineWhiley(file) {
    const { config, frames } = (0,whiley_parse/* parseWhileyFile */.A)(readerOf(file));
    return {
        checks: frames.map(({ line }) => wholeCheck(line, 'frame')),
        expected: frames.map(({ line, end, markers }) => ({
            name: 'frame',
            owner: line,
            line: end - markers.length,
            count: markers.length,
        })),
        skips: [...config].flatMap(([key, { line, value }]) => key.endsWith('.ignore') && value === 'true' ? line : []),
    };
}
/** The test is either the snapshot, or an input whose snapshot is beside it. */
function outlineInsta(file) {
    if (external_node_path_.extname(file.path).toLowerCase() !== '.snap')
        return { isCompanion: companionsAt(file, 'snapshots/{}.snap', /^$/) };
    const { lines } = file;
    const closing = lines[0]?.trimEnd() === '---' ? '---' : '';
    const header = lines.findIndex((text, at) => at > 0 && text.trimEnd() === closing) + 1;
    if (header === 0)
        throw new errors/* TestError */.xA('syntax', 'a snapshot starts with a header between two --- lines');
    return { expected: [{ name: 'snapshot', owner: header, line: header + 1, count: lines.length - header }] };
}

// EXTERNAL MODULE: ./build/formats/kit/lit-directives.js
var lit_directives = __webpack_require__(6628);
;// CONCATENATED MODULE: ./build/formats/outline/lit.js
// Outlines a test of either lit. Its expected text is the patterns of its check lines, which no update rewrites.


const PREFIXES = /-check-prefix(?:es)?[= ]+["']?([\w,-]+)/g;
const KINDS = String.raw `(?:-(?:NEXT|SAME|EMPTY|NOT|DAG|LABEL|COUNT-\d+))?(?:\{LITERAL\})?`;
/** These fix the place of what they match, or how often it comes. */
const PLACED = /-(?:NEXT|SAME|EMPTY|COUNT-\d+)/;
function outlineLit({ lines }) {
    const runs = (0,lit_directives/* scan */.SQ)(lines, /(?<![\w-])(RUN):/);
    const named = runs.flatMap(({ text }) => [...text.matchAll(PREFIXES)].flatMap(([, list = '']) => list.split(',')));
    const prefixes = [...new Set(['CHECK', ...named.filter(Boolean)])].join('|');
    const runLines = new Set(runs.map(({ line }) => line));
    const patterns = (0,lit_directives/* scan */.SQ)(lines, new RegExp(`(?<![\\w-])((?:${prefixes})${KINDS}):`))
        .filter(({ line }) => !runLines.has(line))
        .map(({ line, keyword, text, source }) => {
        const pattern = text.trim();
        return {
            line,
            form: source.slice(0, source.length - pattern.length).trimEnd(),
            pattern,
            subject: keyword.endsWith('-NOT') ? 'absent' : 'present',
            isNegated: keyword.endsWith('-NOT'),
            strictness: PLACED.test(keyword) ? 2 : keyword.endsWith('-DAG') ? 0 : 1,
        };
    });
    const commands = runs.map(({ line, text }) => ({
        line,
        form: text.trim(),
        subject: 'RUN',
        strictness: 1,
    }));
    const isComment = ({ line }) => /(?<![\w-])COM:/.test(lines[line - 1] ?? '');
    return {
        checks: [...commands, ...patterns.filter((check) => !isComment(check))].sort((a, b) => a.line - b.line),
        skips: linesMatching(lines, /(?:REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES):|END\.\s*$/),
        wildcardsIn: (text) => countMatches(text, /\{\{.*?\}\}|\[\[[^\]]*:.*?\]\]/g),
    };
}

// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(41);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 11 modules
var vocabulary = __webpack_require__(7063);
// EXTERNAL MODULE: ./build/script/commands/compare.js + 1 modules
var compare = __webpack_require__(3715);
// EXTERNAL MODULE: ./build/script/syntax/statement.js
var statement = __webpack_require__(6381);
;// CONCATENATED MODULE: ./build/formats/outline/script-lines.js
// Reads a line of script without the values of its variables, and says which files it takes for expected text.





/** This stands for the value of a variable that only a run knows. */
const UNKNOWN = '\0';
const COMPARISONS = new Set([compare/* cmp */.r2, compare/* cmpenv */.Mm, compare/* cmpjson */.XL, compare/* match */.YW]);
/** Commands of the configuration may call each other without end. */
const MAX_DEPTH = 8;
/** This gives no words for a line that has a quote left open. */
function wordsOf(source) {
    return unlessWrong(() => (0,syntax_words/* splitWords */.yM)(source, { spans: true })) ?? [];
}
/** The statement of a line such as `eventually cmp a b` is the one that it wraps, with the prefixes of both. */
function statementOf(words, lookup) {
    const outer = unlessWrong(() => (0,statement/* parseStatement */.B)(words, lookup));
    const command = outer && vocabulary/* BUILT_IN_COMMANDS */.GX.get(outer.name);
    if (!command || !('wraps' in command) || !command.wraps)
        return outer;
    const start = command.wraps(outer.args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, lookup)));
    const inner = statementOf(outer.args.slice(start), lookup);
    if (!inner)
        return outer;
    const expect = outer.expect === 'success' ? inner.expect : outer.expect;
    return { ...inner, expect, conditions: [...outer.conditions, ...inner.conditions] };
}
/** This gives the statement, or for a command of the configuration those of its lines, with their words expanded. */
function* callsOf(statement, lookup, commands, depth = 0) {
    const { name, expect } = statement;
    const args = statement.args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, lookup));
    const body = commands.get(name);
    if (!body) {
        yield { name, args, isComparison: expect === 'success' && COMPARISONS.has(vocabulary/* BUILT_IN_COMMANDS */.GX.get(name)) };
        return;
    }
    if (depth === MAX_DEPTH)
        return;
    const inner = (key) => key === '@' ? args.join(' ') : /^[1-9]\d*$/.test(key) ? (args[Number(key) - 1] ?? '') : lookup(key);
    // In its own lines, a command's name is that of the command that it replaced.
    const others = new Map([...commands].filter(([other]) => other !== name));
    for (const { source } of body.lines) {
        const words = wordsOf(source).flatMap((word) => (0,syntax_words/* bareText */.Op)(word) === '$@' ? args.map(syntax_words/* literalWord */.CK) : [word]);
        const line = statementOf(words, inner);
        if (line)
            yield* callsOf(expect === 'success' ? line : { ...line, expect }, inner, others, depth + 1);
    }
}
function unlessWrong(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof errors/* TestError */.xA)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/formats/outline/script.js
// Outlines a txtar script. Its expected text is the sections that comparisons name second.







const SKIPS = ['skip', 'stop', 'xfail'];
/** Any other check is 1, or 2 with a count, and a line after `?` or a file compared with itself is 0. */
const STRICTNESS = { cmp: 5, cmpenv: 4, cmpjson: 4, match: 3 };
/** These test the program although they have not the role of checks. Unknown words are programs or plugins. */
const TESTING = ['exec', 'wait', 'await', 'http'];
function outlineScript({ source, lines, options }) {
    const { comment, sections } = (0,archive/* parse */.qg)(source);
    const commands = new Map(options.commands);
    const variables = new Map([
        ['WORK', '/'],
        ['/', '/'],
    ]);
    const lookup = (name) => variables.get(name) ?? UNKNOWN;
    const sectionAt = sectionFinder(sections, lookup, comment.toString());
    const compared = new Set();
    const [checks, skips] = [[], []];
    let folder = '/';
    for (const [index, text] of lines.slice(0, (0,bytes/* countNewlines */.Dn)(comment)).entries()) {
        const statement = (0,syntax_words/* isBlank */.z3)(text) ? undefined : statementOf(wordsOf(text), lookup);
        if (!statement)
            continue;
        const calls = [...callsOf(statement, lookup, commands)];
        for (const { name, args, isComparison } of calls) {
            const last = args.at(-1) ?? '';
            if (name === 'cd')
                folder = external_node_path_.posix.resolve(folder, last);
            if (name === 'env')
                for (const [, key = '', value = ''] of args.map((arg) => /^(\w+)=(.*)/s.exec(arg) ?? []))
                    variables.set(key, value);
            if (isComparison)
                for (const section of sectionAt(folder, last))
                    compared.add(section);
        }
        if (calls.some(({ name }) => SKIPS.includes(name)))
            skips.push(index + 1);
        const check = checkOn(index + 1, text, statement, commands.has(statement.name));
        if (check)
            checks.push(check);
    }
    return {
        checks,
        skips,
        expected: [...compared].map(({ name, line, data }) => ({
            name,
            owner: line,
            line: line + 1,
            count: (0,bytes/* countNewlines */.Dn)(data),
        })),
        wildcardsIn: (text, kind) => kind === 'pattern'
            ? countMatches(text.replace(/\\[^dDsSwW]|\(\?[a-hj-zA-Z]*[:)]/g, ''), /[*+?|]|\[[^\]]*\w-\w[^\]]*\]|\\[dDsSwW]|\{\d*,\d*\}/g)
            : checks.some(({ strictness }) => strictness === STRICTNESS.match) || commands.size > 0
                ? countMatches(text, /\[\.\.\]|^\.\.\.$/g)
                : 0,
    };
}
/** Where the folder is not known, as after a conditional `cd`, a name stands for each section that ends in it. */
function sectionFinder(sections, lookup, script) {
    const byBase = new Map();
    for (const section of sections) {
        const file = external_node_path_.posix.resolve('/', (0,syntax_words/* expandWord */.Vo)([{ text: section.name, quoted: false }], lookup));
        const base = external_node_path_.posix.basename(file);
        if (!byBase.get(base)?.push({ file, section }))
            byBase.set(base, [{ file, section }]);
    }
    return (folder, name) => {
        const wanted = external_node_path_.posix.resolve(folder, name);
        const [start = '', end, ...more] = external_node_path_.posix.basename(wanted).split(UNKNOWN);
        // A name such as `want-$VARIANT` stands for the sections that fit it, unless a line has another use for them.
        if (end !== undefined && more.length === 0 && start + end !== '')
            return [...byBase]
                .filter(([base]) => base.startsWith(start) && base.endsWith(end) && !script.includes(base))
                .flatMap(([, named]) => named.map(({ section }) => section));
        const named = byBase.get(external_node_path_.posix.basename(wanted)) ?? [];
        const exact = named.filter(({ file }) => file === wanted);
        const ending = external_node_path_.posix.resolve('/', name.slice(name.lastIndexOf(UNKNOWN) + 1));
        const found = exact.length > 0 ? exact : named.filter(({ file }) => file.endsWith(ending));
        return found.map(({ section }) => section);
    };
}
function checkOn(line, text, statement, isProjects) {
    const { name, args, expect } = statement;
    const command = isProjects ? undefined : vocabulary/* BUILT_IN_COMMANDS */.GX.get(name);
    if (command && command.role !== 'checks' && !TESTING.includes(name) && expect !== 'failure')
        return undefined;
    const words = args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, (key) => `$${key}`));
    const at = command?.patternAt?.(args.length);
    const [start = 0, end = 0] = (at === undefined ? undefined : (0,syntax_words/* spanOf */.ee)(args[at])) ?? [];
    const pattern = at === undefined ? undefined : words[at];
    const isComparison = command !== undefined && name in STRICTNESS;
    // A pattern comes before its file, and the actual text before the expected.
    const subject = isComparison
        ? words.at(-2)
        : at === undefined
            ? [name, ...words].join(' ')
            : (words[at + 1] ?? name);
    const strictness = isComparison ? (STRICTNESS[name] ?? 0) : words[0]?.startsWith('-count=') ? 2 : 1;
    return {
        line,
        form: (text.slice(0, start) + text.slice(end)).trim(),
        pattern,
        subject: subject ?? name,
        strictness: expect === 'either' || (isComparison && words.at(-1) === words.at(-2)) ? 0 : strictness,
        isNegated: expect === 'failure',
        conditions: statement.conditions.map(({ name: condition, wanted }) => (wanted ? '' : '!') + condition),
    };
}

// EXTERNAL MODULE: ./build/formats/atr/parse.js
var atr_parse = __webpack_require__(1886);
// EXTERNAL MODULE: ./build/formats/cram/lines.js
var cram_lines = __webpack_require__(8412);
// EXTERNAL MODULE: ./build/formats/cram/parse.js
var cram_parse = __webpack_require__(5320);
// EXTERNAL MODULE: ./build/formats/markdown/blocks.js + 1 modules
var blocks = __webpack_require__(2936);
// EXTERNAL MODULE: ./build/formats/markdown/lines.js
var markdown_lines = __webpack_require__(1342);
// EXTERNAL MODULE: ./build/formats/markdown/transcript.js + 1 modules
var transcript = __webpack_require__(4118);
;// CONCATENATED MODULE: ./build/formats/outline/transcripts.js
// Outlines the formats in which each command is followed by its output.








/** A shell that exits with this status skips the test. */
const SKIPPING = /\bexit 80\b/;
const REGEXP_WILDCARD = /[*+?]|\{\d*,\d*\}/g;
async function outlineCram(file) {
    const commands = await (0,cram_parse/* parseCram */.L)(readerOf(file), (0,cram_parse/* indentOf */._)(file.source));
    const exchanges = commands.map((command) => ({ ...command, count: command.expected.length }));
    return { ...partsOf(exchanges), skips: exitsOf(file, exchanges), wildcardsIn: cramWildcards };
}
function outlineMarkdown(file) {
    const commands = (0,blocks/* findBlocks */.y)(readerOf(file)).flatMap((block) => block.kind === 'file'
        ? []
        : (0,transcript/* readTranscript */.l)(block.lines, block.line + 1).map((command) => ({
            ...command,
            count: command.output.length + command.blanks,
            isSetup: block.kind === 'setup',
            isSkipped: command.output[0]?.trimEnd() === markdown_lines/* SKIPPED */.$O && !command.script.includes(markdown_lines/* SKIPPED */.$O),
        })));
    if (commands.length === 0 && !/<!--[^>]*skip/.test(file.source.toString('latin1')))
        throw new errors/* TestError */.xA('nothing-to-run', 'the file has no console block to run');
    return {
        ...partsOf(commands.filter(({ isSetup, isSkipped }) => !isSetup && !isSkipped)),
        skips: [
            ...exitsOf(file, commands),
            ...commands.filter(({ isSkipped }) => isSkipped).map(({ lastLine }) => lastLine + 1),
            ...linesMatching(file.lines, /<!--\s*(?:txtest:?\s*)?skip\b/i),
        ],
        wildcardsIn: (text) => cramWildcards(text) + countMatches(text, /\[\.\.\]|^[\s>]*(?:\.\.\.|\? failed)\s*$/g),
    };
}
async function outlineAtr(file) {
    const commands = await (0,atr_parse/* parseAtr */.d)(readerOf(file), new Map());
    const exchanges = commands.map(({ line, text, prefix, expected, blanks }) => ({
        line,
        lastLine: line,
        script: text,
        count: (expected.at(expected.length - 1)?.line ?? line) - line + blanks,
        strictness: prefix === '*' ? 0 : 1,
    }));
    return {
        ...partsOf(exchanges),
        skips: linesMatching(file.lines, /^<\.(?:etc|exit)\.>/),
        wildcardsIn: (text) => countMatches(text, /<\.skip\.>|<\?[A-Za-z_]+\?>/g),
    };
}
function partsOf(exchanges) {
    return {
        expected: exchanges.map(({ line, lastLine, script, count }) => ({
            name: script,
            owner: line,
            line: lastLine + 1,
            count,
        })),
        checks: exchanges.map(({ line, script, strictness = 1 }) => ({
            line,
            form: script,
            subject: script,
            strictness,
        })),
    };
}
function exitsOf({ lines }, commands) {
    return commands.flatMap(({ line, lastLine }) => linesMatching(lines.slice(line - 1, lastLine), SKIPPING).map((at) => line - 1 + at));
}
function cramWildcards(text) {
    return (0,cram_lines/* isPattern */.Pt)(text) ? 1 + countMatches(text.replace(/\\./g, ''), REGEXP_WILDCARD) : 0;
}

;// CONCATENATED MODULE: ./build/formats/outline/index.js
// Outlines a test in any format: its cases, its checks and its expected text. Nothing runs, and nothing is written.










const OUTLINERS = {
    agreement: () => ({}),
    atr: outlineAtr,
    cram: outlineCram,
    insta: outlineInsta,
    jq: outlineJq,
    'llvm-lit': outlineLit,
    markdown: outlineMarkdown,
    paired: outlinePaired,
    'rust-lit': outlineLit,
    txtar: outlineScript,
    txtartesting: outlineTxtartesting,
    typescript: outlineTypescript,
    ui: outlineUi,
    whiley: outlineWhiley,
};
/** `file` is absolute, and `stored` its bytes in any encoding. A file that is not understood gives an `error`. */
async function outlineOf(file, stored, options) {
    const source = (0,encoding/* decodeIfText */.r)(stored).clean;
    let { format } = options;
    try {
        format ??= (0,detect/* detectFormat */.T)(file, source, options);
        const parts = await OUTLINERS[format]({ path: file, source, lines: (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source)), options });
        return { format, ...completed(parts) };
    }
    catch (error) {
        if (!(error instanceof errors/* TestError */.xA))
            throw error;
        return { format, error: error.message, ...completed({}) };
    }
}
function completed(parts) {
    const expected = (parts.expected ?? []).toSorted((a, b) => a.line - b.line);
    /** The line after the last expected text that starts at or before `line`. */
    const endBefore = (line) => {
        let [low, high] = [0, expected.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((expected[middle]?.line ?? 0) <= line)
                low = middle + 1;
            else
                high = middle;
        }
        const found = expected[low - 1];
        return found ? found.line + found.count : -Infinity;
    };
    return {
        checks: [],
        skips: [],
        cases: [],
        wildcardsIn: () => 0,
        isCompanion: () => false,
        ...parts,
        expected,
        isExpected: (line) => line < endBefore(line),
        mayInsertAt: (line) => line <= endBefore(line),
    };
}


/***/ }),

/***/ 758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   YX: () => (/* binding */ ANNOTATION),
/* harmony export */   sS: () => (/* binding */ parseComments),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
const AFTER_MARK = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is;
const MISTYPED = /\/\/ +~[\^v|?]* *(?:ERROR|WARN|NOTE|HELP)/;
function parseComments(harness) {
    const directives = [];
    const annotations = [];
    for (const [index, text] of harness.lines.entries()) {
        const line = index + 1;
        const mark = ANNOTATION.exec(text);
        const rest = mark ? text.slice(mark.index + mark[0].length) : '';
        // A directive's value may contain the mark, as in a rule that removes it.
        const isAnnotated = mark && (!DIRECTIVE.test(text) || AFTER_MARK.test(rest));
        const directive = DIRECTIVE.exec(isAnnotated ? text.slice(0, mark.index) : text)?.[1]?.trim();
        if (directive !== undefined) {
            const [, only, name, value = ''] = /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
            if (!name)
                throw harness.syntaxError(line, 'a directive is //@ name, or //@ name: value');
            directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
        }
        if (isAnnotated) {
            const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
            annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
        }
        else if (MISTYPED.test(text)) {
            harness.test.warn({ code: 'never-runs', message: 'this annotation is ignored, because a space comes between // and ~' }, line);
        }
    }
    const revisions = [];
    for (const { line, name, value } of directives) {
        if (name !== 'revisions')
            continue;
        if (!/^[\w\s-]+$/.test(value))
            throw harness.syntaxError(line, 'revisions needs names, with spaces between');
        revisions.push(...value.split(/\s+/));
    }
    for (const comment of [...directives, ...annotations]) {
        const unknown = comment.revisions?.find((name) => !revisions.includes(name));
        if (unknown !== undefined)
            throw harness.syntaxError(comment.line, `there is no revision [${unknown}]`);
    }
    return { revisions: [...new Set(revisions)], directives, annotations };
}
function parseAnnotation(harness, line, rest, previous) {
    const [, arrow = '', kind, text = ''] = AFTER_MARK.exec(rest) ?? [];
    if (!kind)
        throw harness.syntaxError(line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
    if (arrow === '|' && !previous)
        throw harness.syntaxError(line, 'no annotation comes before this //~|');
    const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
    if (target !== undefined && (target < 1 || target > harness.lines.length))
        throw harness.syntaxError(line, 'the annotation points outside the file');
    return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}
/** A level that is not known counts as an error, so that it cannot go unnoticed. */
function kindOf(level) {
    if (level.startsWith('warn'))
        return 'warning';
    if (level === 'info' || level === 'remark')
        return 'note';
    return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}
function namesIn(list) {
    return list?.split(',').map((name) => name.trim());
}


/***/ }),

/***/ 4731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseWhileyFile),
/* harmony export */   d: () => (/* binding */ formatPlace)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);
/* harmony import */ var _kit_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5179);
// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.


function parseWhileyFile(harness) {
    const lines = harness.lines.map((text, at) => ({ line: at + 1, text }));
    const { before, groups } = splitAt(lines, /^===/);
    const config = new Map();
    for (const entry of before.filter(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text))) {
        const [, key, bare, quoted] = /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
        if (!key)
            throw harness.syntaxError(entry.line, 'expected === or key=value, where the value is an integer, true, false or "text"');
        config.set(key, { ...entry, value: bare ?? quoted ?? '' });
    }
    // A last line of === only closes the frame before it.
    if (groups.at(-1)?.body.length === 0)
        groups.pop();
    const files = new Map();
    const frames = groups.map(({ head, body }) => {
        const rule = body.findIndex(({ text }) => text.startsWith('---'));
        const { before: stray, groups: actions } = splitAt(rule < 0 ? body : body.slice(0, rule), /^(?:>>>|<<<)/);
        if (stray[0])
            throw harness.syntaxError(stray[0].line, 'expected >>>, <<< or --- at the start of a frame');
        for (const action of actions)
            apply(harness, files, action);
        const markers = rule < 0 ? [] : body.slice(rule + 1).map((line) => parseMarker(harness, line));
        return { ...head, files: new Map(files), markers, hasRule: rule >= 0, end: head.line + body.length + 1 };
    });
    return { config, frames };
}
function formatPlace({ file, row, from, to }) {
    return `${file} ${row},${from}${to === from ? '' : `:${to}`}`;
}
function splitAt(lines, opener) {
    const before = [];
    const groups = [];
    for (const line of lines) {
        if (opener.test(line.text))
            groups.push({ head: line, body: [] });
        else
            (groups.at(-1)?.body ?? before).push(line);
    }
    return { before, groups };
}
function apply(harness, files, { head, body }) {
    const [, kind, name, first, last = first] = /^(>>>|<<<) (\S+)(?: (\d+)(?::(\d+))?)?$/.exec(head.text.trimEnd()) ?? [];
    if (!name || (kind === '<<<' && first))
        throw harness.syntaxError(head.line, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
    if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
        throw harness.syntaxError(head.line, `${name} is not a plain relative path`);
    if (kind === '>>>' && !first) {
        files.set(name, body);
        return;
    }
    const old = files.get(name);
    if (!old)
        throw harness.syntaxError(head.line, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
    if (!first) {
        const stray = body.find(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text));
        if (stray)
            throw harness.syntaxError(stray.line, 'a deletion takes no text');
        files.delete(name);
        return;
    }
    // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
    const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
    const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
    if (from < 1 || to < from || to > old.length + 1)
        throw harness.syntaxError(head.line, `the range ${first}:${last ?? ''} does not fit ${name}, which has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(old.length, 'line')}`);
    files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}
function parseMarker(harness, line) {
    const [, code, file, row, from, to = from] = /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
    if (!file)
        throw harness.syntaxError(line.line, 'expected a marker, such as E400 main.whiley 2,12:15');
    return {
        ...line,
        code: Number(code),
        place: { file, row: Number(row), from: Number(from), to: Number(to) },
    };
}


/***/ })

};
;