"use strict";
exports.id = 1342;
exports.ids = [1342];
exports.modules = {

/***/ 2936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ findBlocks),
  X: () => (/* binding */ opensFence)
});

// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(962);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/markdown/transcript.js + 1 modules
var transcript = __webpack_require__(4118);
;// CONCATENATED MODULE: ./build/formats/markdown/unrun.js


/** Languages that are for nothing but transcripts. */
const SESSION = /^(?:\{code(?:-block)?\}|[{. ])*(?:console|trycmd|scrut|(?:ba|z)?sh-?session|shell-?session)\b/i;
/** Languages in which a transcript may start with other text. */
const SHELL = /^(?:(?:ba|z)?sh|shell|terminal)\b/i;
/** These are trycmd's way to skip a block, and the languages in which `$` starts a formula. */
const IGNORED = /^(?:\w+,(?:\w+,)*ignore|math|(?:la)?tex)\b/;
/** A prompt may have an indent, `(venv)` or `ann@host:~` before it. */
const ANY_PROMPT = /^\s*(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[: ][^$]{0,200}|~\S{0,200} ?)?[$❯] /;
/** Outside a shell's languages, this more often starts a comment. */
const CSH_PROMPT = /^% /;
const FENCE = /^([ \t>]*)(`{3,}|~{3,})([^`]*)$/;
const SKIP_COMMENT = /<!--\s*(?:txtest:?\s*skip\b.*|skip\s*)-->\s*$/;
const PRE = /<pre\b[^>]*>([^]*?)<\/pre>/gi;
const COMMENT_OR_GAP = /^\s*(?:#|\/\/|$)/;
/** Commands that show no output are instructions, and claim nothing that a run could check. */
function isTranscript(info, lines) {
    if (IGNORED.test(info))
        return false;
    const prompts = SESSION.test(info) || SHELL.test(info) ? [ANY_PROMPT, CSH_PROMPT] : [ANY_PROMPT];
    const trimmed = lines.map((text) => {
        const prompt = prompts.find((each) => each.test(text));
        return prompt ? text.replace(prompt, () => '$ ') : text;
    });
    // `$ = …` is an assignment in another language.
    const commands = (0,transcript/* readTranscript */.l)(trimmed, 0).filter(({ script }) => /^\s*[^\s=]/.test(script));
    if (SESSION.test(info))
        return commands.length > 0;
    const isAtStart = commands[0]?.line === trimmed.findIndex((text) => !COMMENT_OR_GAP.test(text));
    return ((isAtStart || SHELL.test(info)) &&
        commands.some(({ output }) => output.some((text) => !COMMENT_OR_GAP.test(text))));
}
function warn({ test }, line, because, toRun) {
    const wayOut = toRun ? `; ${toRun} to run it, or put <!-- txtest: skip --> above it` : '';
    test.warn({ code: 'never-runs', message: `this block is not run, because ${because}${wayOut}` }, line);
}
/** This warns if a fenced block of another language than `console` is a transcript. */
function reportFence(harness, line, info, lines) {
    if (isTranscript(info, lines))
        warn(harness, line, 'its fence does not say console', 'change that');
}
/**
 * This warns about the transcripts in a paragraph, an indented block or HTML, where CommonMark sees no fence. A hidden
 * block may span several such nodes, so it reads from the line `from`, and returns the first line that it has not read.
 */
function reportHidden(harness, node, from) {
    const [[start], [last]] = node.sourcepos;
    const first = Math.max(start, from);
    const isHtml = node.type === 'html_block';
    const source = harness.lines.slice(first - 1, last).join('\n');
    // What is commented out is not on the page. Each line stays, for its number.
    const lines = source
        .replace(/<!--[^]*?-->/g, (text) => (SKIP_COMMENT.test(text) ? text : text.replace(/[^\n]/g, '')))
        .split('\n');
    let hasFence = first > start;
    let at = 0;
    for (let previous = ''; at < lines.length; at++) {
        const [, indent = '', fence, rest = ''] = FENCE.exec(lines[at] ?? '') ?? [];
        if (fence) {
            hasFence = true;
            const body = fencedLines(harness.lines, first + at, indent, fence);
            const info = rest.trim();
            const isShown = isTranscript(info, body) || (isHtml && /^console(?!\S)/i.test(info));
            if (isShown && !SKIP_COMMENT.test(previous)) {
                if (isHtml)
                    warn(harness, first + at, 'it is part of the HTML above it: put an empty line between them');
                else
                    warn(harness, first + at, 'its indent hides its fence', 'remove the indent');
            }
            at += body.length + 1;
        }
        if ((0,kit_lines/* hasText */.I3)(lines[at] ?? ''))
            previous = lines[at] ?? '';
    }
    if (hasFence || node.type === 'paragraph')
        return first > last ? first : first + at;
    const texts = isHtml
        ? [...lines.join('\n').matchAll(PRE)].map(([, text = '']) => text.replace(/<[^<>]*>/g, ''))
        : [node.literal ?? ''];
    if (texts.some((text) => isTranscript('', (0,kit_lines/* linesOf */.Dx)(text))))
        warn(harness, first, 'it has no fence', 'give it a console fence');
    return last + 1;
}
/** The lines from the index `start` to the closing fence, which may be beyond the paragraph or the HTML. */
function fencedLines(page, start, indent, fence) {
    const body = [];
    for (let text; (text = page[start + body.length]) !== undefined && !FENCE.exec(text)?.[2]?.startsWith(fence);)
        body.push(text.startsWith(indent) ? text.slice(indent.length) : text.replace(/^[ \t>]+/, ''));
    return body;
}

;// CONCATENATED MODULE: ./build/formats/markdown/blocks.js
// Finds the parts of a Markdown file that take part in its test: console blocks, files and set-up comments.




/** CommonMark ends a line at a CR alone, but diffs and annotations do not. No decoded text has this stand-in. */
const LONE_CR = '\udc0d';
const COMMENT = /<!--([^]*?)(-->|$)/g;
/** Without the colon, a sentence that starts with the word txtest is an ordinary comment. */
const DIRECTIVE = /^\s*txtest(?::\s*|\s+(?=(?:skip|setup)\b|\S+\s*$))([\w-]*)([^]*)/i;
/** Other tools skip a block that follows this comment, or whose heading has it. */
const PLAIN_SKIP = /^<!--\s*skip\s*-->$/;
const CONSOLE_FENCE = /^[ \t]*(?:`{3,}|~{3,})[ \t]*console(?!\S)/im;
const FILE_ATTRIBUTE = /(?:^|\s)file=(?:"([^"]*)"|'([^']*)'|(\S*))/;
function findBlocks(harness) {
    const text = (0,bytes/* toText */.fE)(harness.source).replace(/\r(?!\n)/g, LONE_CR);
    const walker = new lib/* Parser */.iX().parse(text).walker();
    const nodes = [];
    for (let event; (event = walker.next());)
        if (event.entering)
            nodes.push(event.node);
    // Beside console blocks, which are the page's tests, another fence may never have been meant to run.
    const language = nodes.some((node) => languageOf(node) === 'console') ? 'console' : 'trycmd';
    const blocks = [];
    const skipped = new Set();
    let isUnderSkip = false;
    let unread = 1;
    for (const node of nodes) {
        if (node.type === 'heading')
            isUnderSkip = false;
        else if (node.type === 'html_inline') {
            refuseInline(harness, node);
            if (node.parent?.type === 'heading' && PLAIN_SKIP.test(literalOf(node)))
                isUnderSkip = true;
        }
        else if (isFence(node)) {
            const isSkipped = skipped.has(node) || (isUnderSkip && !FILE_ATTRIBUTE.test(node.info ?? ''));
            blocks.push(...readFence(harness, node, isSkipped, language));
        }
        else if (['html_block', 'code_block', 'paragraph'].includes(node.type)) {
            if (node.type === 'html_block')
                blocks.push(...readComments(harness, node, skipped));
            if (!skipped.has(node) && !isUnderSkip)
                unread = reportHidden(harness, node, unread);
        }
    }
    return blocks;
}
function languageOf(node) {
    return isFence(node) ? /^\S*/.exec(node.info ?? '')?.[0].toLowerCase() : undefined;
}
function isFence(node) {
    return node.type === 'code_block' && node.info !== null;
}
function isCode(node) {
    return node?.type === 'code_block' || (node?.type === 'html_block' && /<pre\b/i.test(node.literal ?? ''));
}
function literalOf(node) {
    return (node.literal ?? '').replaceAll(LONE_CR, '\r');
}
function readFence(harness, node, isSkipped, language) {
    const info = node.info ?? '';
    const attribute = FILE_ATTRIBUTE.exec(info);
    const [[line], [endLine]] = node.sourcepos;
    const lines = (0,kit_lines/* linesOf */.Dx)(literalOf(node));
    const [, before = '', fence = ''] = /^(.*?)(`{3,}|~{3,})/.exec(harness.lines[line - 1] ?? '') ?? [];
    if (isSkipped || !(attribute ?? languageOf(node) === language)) {
        const lost = lines.findIndex((text) => opensFence(text, fence) && CONSOLE_FENCE.test(text));
        const message = `this block is not run, because it is inside the one that line ${line} opens`;
        if (lost >= 0)
            harness.test.warn({ code: 'never-runs', message }, line + 1 + lost);
        else if (!isSkipped)
            reportFence(harness, line, info, lines);
        return [];
    }
    // Otherwise the prose that follows would be expected output, and an update would remove it.
    if (endLine !== line + lines.length + 1)
        throw harness.syntaxError(line, 'this block is not closed');
    const inner = attribute ? -1 : lines.findIndex((text) => opensFence(text, fence));
    if (inner >= 0)
        throw harness.syntaxError(line, `this block is not closed before the next, on line ${line + 1 + inner}`, 'if that line is output, give this block a longer fence');
    // A list's marker is written only once, and a quote's takes a space after it.
    const prefix = before.replace(/>(?!\s)/g, '> ').replace(/[^>\s]/g, ' ');
    if (!attribute)
        return [{ kind: 'console', line, lines, prefix, fence, language }];
    const file = attribute[1] ?? attribute[2] ?? attribute[3] ?? '';
    if (file.split('/').some((part) => part === '' || part === '..'))
        throw harness.syntaxError(line, `file="${file}" is not the name of a file below the current folder`);
    return [{ kind: 'file', line, lines, prefix, fence, file }];
}
/** Whether a line starts with a fence as long as this one. */
function opensFence(text, fence) {
    return text.replace(/^[ \t]{1,3}/, '').startsWith(fence);
}
/** Adds to `skipped` the fence that a comment skips. */
function readComments(harness, node, skipped) {
    const html = literalOf(node);
    const lineAt = (offset) => node.sourcepos[0][0] + html.slice(0, offset).split('\n').length - 1;
    const blocks = [];
    for (const { 0: whole, 1: comment = '', 2: end, index } of html.matchAll(COMMENT)) {
        const [, word, rest = ''] = DIRECTIVE.exec(comment) ?? [];
        const isLast = () => html.slice(index + whole.length).trim() === '';
        if (PLAIN_SKIP.test(whole) && node.next && isLast() && !FILE_ATTRIBUTE.test(node.next.info ?? ''))
            skipped.add(node.next);
        if (word === undefined && (end || !CONSOLE_FENCE.test(comment)))
            continue;
        const line = lineAt(index);
        if (!end)
            throw harness.syntaxError(line, 'this comment is not closed');
        if (word === 'skip') {
            if (!isCode(node.next) || !isLast())
                throw harness.syntaxError(line, 'no fenced block comes directly after this skip comment');
            skipped.add(node.next);
        }
        else if (word === 'setup') {
            const [first = '', ...lines] = rest.trimEnd().split('\n');
            if (first.trim() !== '' || lines.length === 0)
                throw harness.syntaxError(line, 'the commands of a setup comment go on the lines below it, after $');
            const indent = /^[ \t]*/.exec(lines.find((text) => text.trim() !== '') ?? '')?.[0] ?? '';
            blocks.push({
                kind: 'setup',
                line: lineAt(index + '<!--'.length + comment.length - rest.length),
                lines: lines.map((text) => (text.startsWith(indent) ? text.slice(indent.length) : text)),
                prefix: '',
                fence: '',
            });
        }
        else
            throw harness.syntaxError(line, `unknown comment "txtest: ${word ?? ''}"; want skip or setup`);
    }
    return blocks;
}
/** To pass over a comment in a paragraph would run the block that it was meant to skip. */
function refuseInline(harness, node) {
    const html = literalOf(node);
    if (!html.startsWith('<!--') || !DIRECTIVE.test(html.slice('<!--'.length, -'-->'.length)))
        return;
    let block = node;
    while (block.parent && block.type !== 'paragraph' && block.type !== 'heading')
        block = block.parent;
    const [[from], [to]] = block.sourcepos;
    const [start = ''] = html.split('\n');
    const offset = harness.lines.slice(from - 1, to).findIndex((text) => text.includes(start));
    throw harness.syntaxError(from + Math.max(0, offset), 'a comment for txtest must start its line');
}


/***/ }),

/***/ 1342:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ SKIPPED),
/* harmony export */   $t: () => (/* binding */ isStatusLine),
/* harmony export */   ET: () => (/* binding */ renderLines),
/* harmony export */   FC: () => (/* binding */ NO_EOL),
/* harmony export */   Jr: () => (/* binding */ spellLine),
/* harmony export */   KA: () => (/* binding */ expectedLines),
/* harmony export */   fB: () => (/* binding */ ANY_LINES)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _match_wildcards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8774);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5834);
/* harmony import */ var _cram_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8412);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1325);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2936);
// How a console block writes a line of output, and what its lines match: cram's forms, `[..]` and `[EXE]`.






/** Among lines of output, this stands for those that a `...` takes. */
const ANY_LINES = '...';
/** So a line that really is three dots is rendered thus. */
const THREE_DOTS = '\\x2e.. (esc)';
const ESC = ' (esc)';
const NO_EOL = ' (no-eol)';
/** trycmd's suffix of a program's name, which is empty wherever there is a `/bin/sh`. */
const EXE = '[EXE]';
/** trycmd's status for a command that is not to run. */
const SKIPPED = '? skipped';
const UNPRINTABLE = /[^\P{Cc}\t]/u;
/** A page is for people to read, so tabs and UTF-8 stay as they are. */
function renderLines(output) {
    const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(output);
    return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_4__/* .outputLines */ .jE)(output, (start, lineEnd) => {
        const end = output[lineEnd - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__.LF ? lineEnd - 1 : lineEnd;
        const text = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_4__/* .textBetween */ .Ie)(output, start, end);
        if (UNPRINTABLE.test(text) || !(isText || text.isWellFormed()))
            return (0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .renderOutput */ .C8)(output.subarray(start, lineEnd)).at(0) ?? '';
        if (end === lineEnd)
            return text + NO_EOL;
        return text === ANY_LINES ? THREE_DOTS : text;
    });
}
/** The line of the file that expects a rendered line, and is read as nothing else. */
function spellLine(actual, { prefix, fence }) {
    if (actual === '')
        return prefix.trimEnd();
    const text = (0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .spellOutput */ .gp)(actual);
    const startsAsSyntax = text === '$' || text === '>' || text.trimEnd() === SKIPPED || (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .opensFence */ .X)(text, fence);
    if (!startsAsSyntax && !text.includes('[..]'))
        return prefix + text;
    const escaped = (text.endsWith(ESC) ? text : text.replaceAll('\\', '\\\\') + ESC).replaceAll('[..]', '\\x5b..]');
    return prefix + (startsAsSyntax ? escaped.replace(/[$>?`~]/, hexEscape) : escaped);
}
function hexEscape(char) {
    return `\\x${char.charCodeAt(0).toString(16)}`;
}
/** Whether it is written for an exit status, as `[1]` and `\[\d+\] (re)` are. */
function isStatusLine(text) {
    return /^\[\d+\]$/.test(text) || ((0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(text) && /^\\?\[.*\] \(\w+\)$/.test(text));
}
/** `statusLine` is the rendered exit status. No wildcard stands for it, or a failure would pass as output. */
function expectedLines({ lastLine, output }, signal, statusLine) {
    // Only patterns are kept, because they remember their errors.
    const patterns = new Map();
    return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_4__/* .lineList */ .XA)(output.length, (at) => {
        const text = output[at] ?? '';
        const expected = patterns.get(at) ?? expectedLine(lastLine + 1 + at, text, signal, statusLine);
        if ((0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(text))
            patterns.set(at, expected);
        return expected;
    });
}
function expectedLine(line, text, signal, statusLine) {
    if (text === ANY_LINES)
        return { line, text, matches: (actual) => actual === ANY_LINES };
    const whole = (fits) => (actual) => actual !== ANY_LINES &&
        (actual !== statusLine || actual === text || isStatusLine(text)) &&
        fits(actual === THREE_DOTS ? ANY_LINES : actual);
    const isRegular = (0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(text);
    if (!isRegular && !text.endsWith(ESC)) {
        const fits = (actual) => (0,_match_wildcards_js__WEBPACK_IMPORTED_MODULE_1__.fitsLine)(text, actual) || (text.includes(EXE) && (0,_match_wildcards_js__WEBPACK_IMPORTED_MODULE_1__.fitsLine)(text.replaceAll(EXE, ''), actual));
        const pattern = () => ({ ...(0,_match_wildcards_js__WEBPACK_IMPORTED_MODULE_1__.wildcardPattern)(text), syntax: /\[EXE\]()|\[\.\.\]/g });
        return { line, text, pattern, matches: whole(fits) };
    }
    const expected = (0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .cramExpectedLine */ .OE)(line, text, signal);
    const asInCram = expected.matches.bind(expected);
    const fits = async (actual) => (!isRegular && (0,_match_wildcards_js__WEBPACK_IMPORTED_MODULE_1__.fitsLine)(text, actual)) || asInCram(actual);
    // The line may be written for the escapes that cram would give a tab or a letter.
    expected.matches = whole(async (actual) => (await fits(actual)) ||
        (/[^ -~]/.test(actual) && fits((0,_cram_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .renderOutput */ .C8)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(`${actual}\n`)).at(0) ?? '')));
    return expected;
}


/***/ }),

/***/ 4118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ readTranscript)
});

;// CONCATENATED MODULE: ./build/formats/markdown/here-document.js
// Follows shell text just far enough to tell where its here-documents end.
/** `<<`, and a word that may have quoted parts. */
const OPERATOR = /<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s'"\\<>|&;()])+)/y;
const QUOTING = /'([^']*)'|"([^"]*)"|\\(.)/g;
/** A reader takes the lines of one command in turn. */
class HereDocuments {
    /** What closes each quote and bracket that is open. The two brackets of `((` are both `]`. */
    #closers = [];
    #pending = [];
    #isInside = false;
    /** Whether the next line is the text of a here-document, or the word that ends it. */
    get isInside() {
        return this.#isInside;
    }
    /** Whether the command needs another line, as it does after the here-document of `"$(cat <<END`. */
    get isOpen() {
        return this.#pending.length > 0 || this.#closers.length > 0;
    }
    /** This is the word that ends the next here-document. */
    get word() {
        return this.#pending[0]?.word;
    }
    read(line) {
        const [next] = this.#pending;
        if (!this.#isInside || !next)
            this.#isInside = this.#scan(line) && this.#pending.length > 0;
        else if ((next.stripsTabs ? line.replace(/^\t+/, '') : line) === next.word) {
            this.#pending.shift();
            this.#isInside = this.#pending.length > 0;
        }
    }
    /** Returns whether the shell sees a newline after it that is neither quoted nor escaped. */
    #scan(line) {
        const closers = this.#closers;
        for (let at = 0; at < line.length; at++) {
            const [char = '', closer] = [line[at], closers.at(-1)];
            if (char === (closer === ']' ? ')' : closer))
                closers.pop();
            else if (closer === "'")
                continue;
            else if (char === '\\') {
                if (++at === line.length)
                    return false;
            }
            else if (char === '(' && (closer !== '"' || line[at - 1] === '$'))
                closers.push(closer === ']' || line[at + 1] === '(' ? ']' : ')');
            else if (closer === '"' || closer === ']')
                continue;
            else if (char === '"' || char === "'")
                closers.push(char);
            else if (char === '#' && /^[\s;&|(]?$/.test(line[at - 1] ?? ''))
                break;
            else if (char === '<' && line[at - 1] !== '<')
                at += this.#readOperator(line, at);
        }
        return !/['"]/.test(closers.at(-1) ?? '');
    }
    /** Returns how many more characters belong to a here-document's operator, if one starts there. */
    #readOperator(line, at) {
        OPERATOR.lastIndex = at;
        const [whole, dash, word] = OPERATOR.exec(line) ?? [];
        if (!whole || !word)
            return 0;
        this.#pending.push({ word: word.replace(QUOTING, '$1$2$3'), stripsTabs: dash === '-' });
        return whole.length - 1;
    }
}

;// CONCATENATED MODULE: ./build/formats/markdown/transcript.js
// Splits the lines of a block into commands and their output.

/** Editors remove the space after a prompt that stands alone. */
const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
/** An odd number of backslashes. */
const CONTINUED = /(?<!\\)\\(?:\\\\)*$/;
/** This reads lines of which the first has the number `firstLine`. It passes over any before the first prompt. */
function readTranscript(lines, firstLine) {
    const commands = [];
    for (let at = 0; at < lines.length;) {
        const text = lines[at] ?? '';
        if (!PROMPT.test(text)) {
            commands.at(-1)?.output.push(text);
            at++;
            continue;
        }
        const prompted = promptedLines(lines, at);
        const script = prompted.some((part) => part.includes('<<')) ? typedLines(lines, at, prompted) : prompted;
        const { length } = script ?? prompted;
        commands.push({
            line: firstLine + at,
            lastLine: firstLine + at + length - 1,
            script: (script ?? prompted).join('\n'),
            output: [],
            blanks: 0,
            isUnfinished: !script,
        });
        at += length;
    }
    for (const command of commands) {
        const length = command.output.findLastIndex((text) => text !== '') + 1;
        command.blanks = command.output.splice(length).length;
    }
    return commands;
}
/** The command at `start`, as far as `> ` and backslashes continue it. */
function promptedLines(lines, start) {
    const script = [(lines[start] ?? '').replace(PROMPT, '')];
    for (let text; (text = lines[start + script.length]) !== undefined && !PROMPT.test(text);) {
        if (!CONTINUATION.test(text) && !CONTINUED.test(script.at(-1) ?? ''))
            break;
        script.push(text.replace(CONTINUATION, ''));
    }
    return script;
}
/** The command with a here-document that is shown as it is typed, with no prompts. Undefined if that has no end. */
function typedLines(lines, start, prompted) {
    const whole = new HereDocuments();
    // From here on, a "> " is the document's own text.
    let plainFrom = 0;
    for (const [at, text] of prompted.entries()) {
        if (!whole.isInside)
            plainFrom = at + 1;
        whole.read(text);
    }
    if (!whole.isInside)
        return prompted;
    const script = prompted.slice(0, plainFrom);
    const reader = new HereDocuments();
    for (const text of script)
        reader.read(text);
    while (reader.isOpen) {
        const text = lines[start + script.length];
        if (text === undefined || (reader.isInside && startsDocument(text, reader.word)))
            return undefined;
        reader.read(text);
        script.push(text);
    }
    return script;
}
/** No document can quote a command whose own document ends in the same word, so the next such word is that command's. */
function startsDocument(text, word) {
    if (!PROMPT.test(text))
        return false;
    const inner = new HereDocuments();
    inner.read(text);
    return inner.word === word;
}


/***/ }),

/***/ 8774:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fitsLine: () => (/* binding */ fitsLine),
/* harmony export */   refit: () => (/* binding */ refit),
/* harmony export */   wildcardPattern: () => (/* binding */ wildcardPattern)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1318);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _keep_wildcards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5995);
// Expected text in which `[..]` stands for anything within a line, and a line of `...` for any lines.
// A line is known by the offset at which it starts, because a string for each would cost many times the text.



const ANY_LINES = '...';
const ANY_TEXT = '[..]';
const MAX_EDITS = 1000;
/** Undefined if `actual` fits. Otherwise, `actual` with every wildcard of `expected` that still matches. */
function refit(expected, actual) {
    // Each side gets a further newline, so that every line ends in one.
    const patterns = `${expected.toString('latin1')}\n`;
    let lines = `${actual.toString('latin1')}\n`;
    // A last `...` takes a last line without a newline too.
    const isOpen = patterns === `${ANY_LINES}\n\n` || patterns.endsWith(`\n${ANY_LINES}\n\n`);
    if (isOpen && actual.length > 0 && actual.at(-1) !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        lines += '\n';
    if (fits(patterns, lines))
        return undefined;
    const refitted = align(patterns, lines);
    return refitted !== undefined && fits(refitted, lines)
        ? Buffer.from(refitted.slice(0, -1), 'latin1')
        : actual;
}
function next(text, start) {
    return text.indexOf('\n', start) + 1;
}
function lineAt(text, start) {
    return text.slice(start, next(text, start) - 1);
}
function countLines(text) {
    let count = 0;
    for (let at = 0; at < text.length; at = next(text, at))
        count++;
    return count;
}
/** `diffArrays` slices its input several times, and here that copies nothing. */
class Offsets extends Uint32Array {
    slice(start, end) {
        return this.subarray(start, end);
    }
}
function lineStarts(text, count) {
    const starts = new Offsets(count);
    for (let line = 0, at = 0; line < count; at = next(text, at))
        starts[line++] = at;
    return starts;
}
function fitsLine(pattern, line) {
    if (!pattern.includes(ANY_TEXT))
        return pattern === line;
    const [first = '', ...rest] = pattern.split(ANY_TEXT);
    const last = rest.pop() ?? '';
    let at = first.length;
    for (const piece of rest) {
        const found = line.indexOf(piece, at);
        if (found < 0)
            return false;
        at = found + piece.length;
    }
    return line.startsWith(first) && line.endsWith(last) && at <= line.length - last.length;
}
/** On a mismatch, the latest `...` takes one more line. No earlier one need ever give way. */
function fits(patterns, lines) {
    let p = 0;
    let retry;
    for (let l = 0; l < lines.length;) {
        const pattern = p < patterns.length ? lineAt(patterns, p) : undefined;
        if (pattern === ANY_LINES)
            retry = { p: (p = next(patterns, p)), l };
        else if (pattern !== undefined && fitsLine(pattern, lineAt(lines, l))) {
            p += pattern.length + 1;
            l = next(lines, l);
        }
        else if (retry) {
            p = retry.p;
            l = retry.l = next(lines, retry.l);
        }
        else
            return false;
    }
    while (patterns.startsWith(`${ANY_LINES}\n`, p))
        p = next(patterns, p);
    return p === patterns.length;
}
/** Keeps the patterns that fit, in order, and fills each gap between them. */
function align(patterns, lines) {
    const [patternCount, lineCount] = [countLines(patterns), countLines(lines)];
    if (Math.abs(patternCount - lineCount) > MAX_EDITS)
        return undefined;
    const [left, right] = [lineStarts(patterns, patternCount), lineStarts(lines, lineCount)];
    const comparator = (p, l) => {
        const pattern = lineAt(patterns, p);
        return pattern !== ANY_LINES && fitsLine(pattern, lineAt(lines, l));
    };
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(left, right, { comparator, maxEditLength: MAX_EDITS });
    if (!changes)
        return undefined;
    let refitted = '';
    let [p, l, gapP, gapL] = [0, 0, 0, 0];
    for (const { added, removed, count } of [...changes, { added: false, removed: false, count: 0 }]) {
        if (!added && !removed) {
            const unmet = Array.from(left.slice(gapP, p), (start) => lineAt(patterns, start));
            const gap = keepWildcards(unmet, fillGap(unmet, Array.from(right.slice(gapL, l), (start) => lineAt(lines, start))));
            refitted += gap.map((line) => `${line}\n`).join('');
            refitted += patterns.slice(left[p] ?? patterns.length, left[p + count]);
            [gapP, gapL] = [p + count, l + count];
        }
        if (!added)
            p += count;
        if (!removed)
            l += count;
    }
    return refitted;
}
/** A changed line beside a `...` is spelled out again, rather than left for the `...` to swallow. */
function fillGap(patterns, lines) {
    const first = patterns.indexOf(ANY_LINES);
    if (first < 0)
        return lines;
    const head = lines.slice(0, first);
    const tail = lines.slice(Math.max(head.length, lines.length - (patterns.length - 1 - patterns.lastIndexOf(ANY_LINES))));
    const inner = patterns
        .slice(first, patterns.lastIndexOf(ANY_LINES))
        .some((pattern) => pattern !== ANY_LINES);
    // Between two, there is no telling which line took the place of the one that was expected.
    return inner ? lines : [...head, ANY_LINES, ...tail];
}
/** This describes a line in which `[..]` is the only syntax. */
function wildcardPattern(text) {
    return { text, syntax: /\[\.\.\]/g, quote: (plain) => plain };
}
function keepWildcards(patterns, lines) {
    const unmet = patterns.filter((pattern) => pattern.includes(ANY_TEXT));
    if (unmet.length === 0)
        return lines;
    const decoded = (bytes) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(Buffer.from(bytes, 'latin1'));
    const keeper = new _keep_wildcards_js__WEBPACK_IMPORTED_MODULE_1__/* .WildcardKeeper */ .$();
    for (const pattern of unmet)
        keeper.add(wildcardPattern(decoded(pattern)));
    return lines.map((line) => {
        const kept = line === ANY_LINES ? undefined : keeper.respell(decoded(line));
        return kept === undefined ? line : (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(kept).toString('latin1');
    });
}


/***/ })

};
;