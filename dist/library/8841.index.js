export const id = 8841;
export const ids = [8841];
export const modules = {

/***/ 8841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdown: () => (/* binding */ markdown)
});

// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(5362);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(3454);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/formats/cram/check.js
var check = __webpack_require__(7763);
// EXTERNAL MODULE: ./build/formats/cram/shell.js
var shell = __webpack_require__(6545);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(1598);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/match/wildcards.js
var wildcards = __webpack_require__(8774);
// EXTERNAL MODULE: ./build/formats/cram/lines.js
var lines = __webpack_require__(8412);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(962);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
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
    const commands = readTranscript(trimmed, 0).filter(({ script }) => /^\s*[^\s=]/.test(script));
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
    const text = (0,util_bytes/* toText */.fE)(harness.source).replace(/\r(?!\n)/g, LONE_CR);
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

;// CONCATENATED MODULE: ./build/formats/markdown/lines.js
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
    const isText = (0,external_node_buffer_.isUtf8)(output);
    return (0,line_list/* outputLines */.jE)(output, (start, lineEnd) => {
        const end = output[lineEnd - 1] === util_bytes.LF ? lineEnd - 1 : lineEnd;
        const text = (0,line_list/* textBetween */.Ie)(output, start, end);
        if (UNPRINTABLE.test(text) || !(isText || text.isWellFormed()))
            return (0,lines/* renderOutput */.C8)(output.subarray(start, lineEnd)).at(0) ?? '';
        if (end === lineEnd)
            return text + NO_EOL;
        return text === ANY_LINES ? THREE_DOTS : text;
    });
}
/** The line of the file that expects a rendered line, and is read as nothing else. */
function spellLine(actual, { prefix, fence }) {
    if (actual === '')
        return prefix.trimEnd();
    const text = (0,lines/* spellOutput */.gp)(actual);
    const startsAsSyntax = text === '$' || text === '>' || text.trimEnd() === SKIPPED || opensFence(text, fence);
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
    return /^\[\d+\]$/.test(text) || ((0,lines/* isPattern */.Pt)(text) && /^\\?\[.*\] \(\w+\)$/.test(text));
}
/** `statusLine` is the rendered exit status. No wildcard stands for it, or a failure would pass as output. */
function expectedLines({ lastLine, output }, signal, statusLine) {
    // Only patterns are kept, because they remember their errors.
    const patterns = new Map();
    return (0,line_list/* lineList */.XA)(output.length, (at) => {
        const text = output[at] ?? '';
        const expected = patterns.get(at) ?? expectedLine(lastLine + 1 + at, text, signal, statusLine);
        if ((0,lines/* isPattern */.Pt)(text))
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
    const isRegular = (0,lines/* isPattern */.Pt)(text);
    if (!isRegular && !text.endsWith(ESC)) {
        const fits = (actual) => (0,wildcards.fitsLine)(text, actual) || (text.includes(EXE) && (0,wildcards.fitsLine)(text.replaceAll(EXE, ''), actual));
        const pattern = () => ({ ...(0,wildcards.wildcardPattern)(text), syntax: /\[EXE\]()|\[\.\.\]/g });
        return { line, text, pattern, matches: whole(fits) };
    }
    const expected = (0,lines/* cramExpectedLine */.OE)(line, text, signal);
    const asInCram = expected.matches.bind(expected);
    const fits = async (actual) => (!isRegular && (0,wildcards.fitsLine)(text, actual)) || asInCram(actual);
    // The line may be written for the escapes that cram would give a tab or a letter.
    expected.matches = whole(async (actual) => (await fits(actual)) ||
        (/[^ -~]/.test(actual) && fits((0,lines/* renderOutput */.C8)((0,util_bytes/* toBytes */.ZJ)(`${actual}\n`)).at(0) ?? '')));
    return expected;
}

// EXTERNAL MODULE: ./build/runtime/exit.js
var exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/formats/kit/align.js
var align = __webpack_require__(5185);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(1371);
// EXTERNAL MODULE: ./build/formats/kit/transcript.js
var transcript = __webpack_require__(4176);
;// CONCATENATED MODULE: ./build/formats/markdown/elide.js


/**
 * One for each `...`, in order. If the output fits at all, it fits with these. If not, they leave in view the lines
 * that have most likely changed, for the diff and for an update.
 */
async function findElisions(expected, actual, signal) {
    const runs = [[]];
    for (let at = 0, line; (line = expected.at(at)); at++) {
        if (line.text === ANY_LINES)
            runs.push([]);
        else
            runs.at(-1)?.push(line);
    }
    if (runs.length === 1)
        return [];
    let from = Math.min(runs[0]?.length ?? 0, actual.length);
    const end = Math.max(from, actual.length - (runs.at(-1)?.length ?? 0));
    const elisions = [];
    // Around lines that are nowhere, there is no telling which took their place, so none is hidden.
    let isLost = false;
    for (const run of runs.slice(1, -1)) {
        const at = await locate(run, actual, { from, to: end }, signal);
        elisions.push(at === undefined ? { from, to: from } : { from: isLost ? at : from, to: at });
        isLost = at === undefined;
        if (at !== undefined)
            from = at + run.length;
    }
    return [...elisions, { from: isLost ? end : from, to: end }];
}
/** The first place at which all of the run matches, or else the first at which most of it does. */
async function locate(run, actual, { from, to }, signal) {
    const stop = to - run.length + 1;
    const fitsAt = (start, offset) => run[offset]?.matches(actual.at(start + offset) ?? '') ?? false;
    const whole = await (0,line_list/* eachIndex */.c3)(from, stop, signal, async (start) => {
        return (await (0,line_list/* eachIndex */.c3)(0, run.length, signal, (offset) => fitsAt(start, offset))) < run.length;
    });
    if (whole < stop)
        return whole;
    let best = { count: 0 };
    await (0,line_list/* eachIndex */.c3)(from, run.length > 1 ? stop : from, signal, async (start) => {
        let count = 0;
        for (let offset = 0; offset < run.length; offset++)
            if (await fitsAt(start, offset))
                count++;
        if (count > best.count)
            best = { start, count };
    });
    return best.start;
}
/** The output, with one `ANY_LINES` in the place of each elision. */
function elide(actual, elisions) {
    const hidden = elisions.reduce((sum, { from, to }) => sum + to - from - 1, 0);
    return (0,line_list/* lineList */.XA)(Math.max(0, actual.length - hidden), (index) => {
        let at = index;
        for (const { from, to } of elisions) {
            if (at < from)
                break;
            if (at === from)
                return ANY_LINES;
            at += to - from - 1;
        }
        return actual.at(at);
    });
}

;// CONCATENATED MODULE: ./build/formats/markdown/status.js
// Finds the line under a command that gives its exit status: cram's `[N]`, or the `? N` of trycmd and tryscript.


const QUESTION = /^\? +(\d+|success|failed|interrupted)\s*$/;
/** A shell gives 128 and the number of the signal. */
const isSignal = (status) => status > 128 && status <= 128 + 64;
/** This tells whether a page was written for trycmd, which has its own way to write a status and a last newline. */
function isForTrycmd(commands) {
    return commands.some(({ block, output }) => block.language === 'trycmd' ||
        (output.length > 1 && QUESTION.test(output[0] ?? '')) ||
        output[0] === '? failed' ||
        output.some((text) => text.includes('[EXE]')));
}
/** This chooses the form for one command. A `? 3` that the command printed in that very place is output. */
function statusForm({ output }, printed, status, isTrycmd) {
    let end = printed.length - 1;
    while (end > 0 && printed.at(end) === '')
        end--;
    const places = [
        { isFirst: true, text: output[0] ?? '', actual: printed.at(0) },
        {
            isFirst: false,
            text: output.length > 1 ? (output.at(-1) ?? '') : '',
            actual: printed.at(Math.max(0, end)),
        },
    ].filter(({ text }) => QUESTION.test(text));
    const hasBrackets = isStatusLine(output.at(-1) ?? '');
    const place = places.find(({ text, actual }) => text !== actual) ??
        (status === 0 || hasBrackets ? undefined : places.at(-1));
    if (!place) {
        const isFirst = isTrycmd && !hasBrackets;
        return { isFirst, text: status === 0 ? undefined : isFirst ? `? ${status}` : `[${status}]` };
    }
    const { isFirst, text } = place;
    const wanted = text.slice(1).trim();
    const fits = statusFits(wanted, status);
    return { isFirst, wanted, fits, text: fits ? text : isFirst && status === 0 ? undefined : `? ${status}` };
}
function statusFits(wanted, status) {
    if (wanted === 'interrupted')
        return isSignal(status);
    if (wanted === 'failed')
        return status !== 0 && !isSignal(status) && !(0,exit/* shellError */.d)({ code: status });
    return status === (wanted === 'success' ? 0 : Number(wanted));
}
/** This words a status that does not fit what follows the page's `?`. */
function wrongStatus(wanted, status) {
    const start = `the command exited with status ${status}`;
    if (wanted === 'interrupted')
        return `${start}, but "? interrupted" expects a signal to end it`;
    if (wanted !== 'failed')
        return `${start}, not ${wanted === 'success' ? 0 : wanted}`;
    return status === 0
        ? `${start}, but "? failed" expects it to fail`
        : `${start}, which a shell gives for a program that ${(0,exit/* shellError */.d)({ code: status }) ?? 'died of a signal'}; "? failed" does not accept that`;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/runtime/crash-reports.js
var crash_reports = __webpack_require__(950);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
;// CONCATENATED MODULE: ./build/formats/markdown/trouble.js
// Recognises the signs that a command did not do what its page shows, whatever the comparison says.







/** The words of dash, bash and zsh about the text that `eval` was given. */
const SYNTAX_ERROR = /^\S*(?:sh: .*\beval\b|\(eval\)).*(syntax error|unexpected EOF|parse error|unmatched)/im;
const NO_FILE = /no such file|not found|not exist|cannot (?:open|find)|can't open/i;
/** A shell's complaint comes at the start of the output or at its end. */
const MAX_READ = 16 * 1024;
function endsOf(output) {
    if (output.length <= 2 * MAX_READ)
        return (0,util_bytes/* toText */.fE)(output);
    return `${(0,util_bytes/* toText */.fE)(output.subarray(0, MAX_READ))}\n${(0,util_bytes/* toText */.fE)(output.subarray(-MAX_READ))}`;
}
/** This gives the reason why an update must leave the lines under a command, if they may be the rest of it. */
function unfinishedRefusal(command, output) {
    if (command.isUnfinished)
        return `no line of the block ends the here-document that line ${command.line} starts`;
    const words = SYNTAX_ERROR.exec(endsOf(output))?.[1];
    if (words && !command.output.some((text) => text.includes(words)))
        return `the shell cannot parse the command on line ${command.line}; if it goes on, start its other lines with "> "`;
    if (/\\[ \t]+$/.test(command.script.slice(-80)) && command.output.length > 0)
        return `a space follows the backslash on line ${command.lastLine}, so the command does not go on`;
    return undefined;
}
/** This finds a file that the command names, which is beside the page and not where the commands start. */
function fileBesidePage({ task, test }, command, output) {
    const folder = external_node_path_.dirname(task.path);
    const names = (command.script.slice(0, MAX_READ).match(/[^\s'"<>|&;()=]+/g) ?? []).filter((name) => /^[\p{L}\d_.][^\p{Cc}$]{0,200}$/u.test(name) &&
        (0,files/* statFile */.T1)(external_node_path_.join(folder, name)) &&
        !(0,files/* statFile */.T1)(external_node_path_.join(test.dir, name)));
    const complaints = endsOf(output)
        .split('\n')
        .filter((line) => NO_FILE.test(line) && !command.output.includes(line));
    const missed = names.find((name) => complaints.some((line) => line.includes(name)));
    // A bare word, such as "test", is too often a folder by chance, and a page that names $TESTDIR may have moved there.
    const name = missed ?? names.find((word) => /[./]/.test(word) && !task.source.includes('TESTDIR'));
    if (!name || command.script.includes('TESTDIR'))
        return undefined;
    return {
        hint: `${name} is beside the page, but commands start in an empty folder: write "$TESTDIR/${name}", or run cd "$TESTDIR" in a setup comment`,
        isMissed: missed !== undefined && !command.output.some((text) => NO_FILE.test(text)),
    };
}
/** In a pipe, a command passes although its program never ran, if a wildcard takes the shell's message. */
function warnOfHiddenComplaint({ test }, command, output) {
    const { script, line } = command;
    if (!output.includes('not found') || [script, ...command.output].some((text) => text.includes('not found')))
        return;
    for (const text of endsOf(output).split('\n')) {
        const said = text.includes('not found') ? (0,crash_reports/* crashReportAt */.Z)(text)?.marker : undefined;
        const program = said?.split(': ').find((part) => !part.endsWith('not found'));
        // Otherwise it may be a log that the command only shows.
        if (!program || !(script.includes(program) || text.includes(': eval: ')))
            continue;
        const message = `the shell did not find ${program}, so that never ran`;
        const hints = ["a wildcard hides the shell's message; if it is meant, write it under the command"];
        test.warn({ code: 'cannot-start', message, hints, fields: { program } }, line);
        return;
    }
}
/** This warns if a command passes although its program crashed, because a wildcard takes the whole report. */
function warnOfHiddenCrash({ test }, { script, line, output: expected }, output, status) {
    // Without a failure or a pipe that hides one, the report is in a log that the command shows.
    if (status === 0 && !/^(?!cat |grep |head |tail ).*\|/.test(script))
        return;
    // As in a script, a status that is no ordinary error's shows that the crash is meant.
    if (status > 2 && !expected.some((text) => text.trimEnd() === '? failed'))
        return;
    const report = (0,crash_reports/* crashReportsIn */.u)(output).find(({ by }) => by !== 'shell');
    if (!report)
        return;
    const at = output.indexOf(report.marker);
    const isLastLine = (0,util_bytes/* lineEnd */.kd)(output, at) >= output.length - 1;
    // Node's report ends with its marker, and the others start with theirs.
    const said = output.subarray(isLastLine ? 0 : (0,util_bytes/* lineStart */.PT)(output, at));
    const isShown = (text) => (0,lines/* isPattern */.Pt)(text) ||
        text
            .split(/\[(?:\.\.|EXE)\]| \((?:no-eol|esc)\)$/)
            .some((part) => /\p{L}/u.test(part) && said.includes(part));
    if (expected.some((text) => !isStatusLine(text) && isShown(text)))
        return;
    test.warn({
        code: report.by === 'loader' ? 'cannot-start' : 'unchecked',
        message: `the program ${report.what}, and a wildcard hides that; if it is meant, show a line of the report`,
        evidence: [(0,runtime_output/* outputBox */.hG)('its report', output)],
    }, line);
}

;// CONCATENATED MODULE: ./build/formats/markdown/writing.js
// Tells what a person wrote under a command from output that has gone stale. Both are read as output, but an update
// may remove only the second. The rule: a line that reads as a person's goes only if a line like it takes its place.

const AS_COMMENT = 'if it is a comment, start it with "$ #"';
/** What may come before the sign of a prompt, such as `(venv) `, `[ann@host src]`, `ann@host:~`, `~/src ` or `sql`. */
const PLACE = String.raw `(?:\([\w.-]+\) ?)?(?:\[[^\]]*@[^\]]*\]|[\w.-]+@\S+?(?: \S+ )?|[\w~/][^\s<=]*? ?(?=[$❯])|PS [^>]*|[a-z][\w:\\.()]*=?(?=[>#] ))?`;
const SHAPES = [
    {
        pattern: /^\s*(&&|\|\||\|(?!.*\|$)|(?<=\s)(?:\d?>|-(?=-?[a-z])))/,
        advice: 'if it is the rest of the command, end the line above with a backslash',
        isFirst: true,
    },
    { pattern: /(?:^|\s)(#+|\/\/|<--?|←)(?:\s|$)|^\s*(#|\/\/|\/\*|<!--|;+ |-- )/, advice: AS_COMMENT },
    {
        pattern: new RegExp(String.raw `^\s*(?:${PLACE}((?<!\d)%|[$>#❯➜»λ])[\s>]|(\$)[a-z./])`, 'i'),
        advice: 'if it is a command, start it with "$ "',
    },
    { pattern: /(\^[CD])$/, advice: 'if it is typed input, give the command a here-document' },
];
/** A sentence of four words or more, a remark in brackets, or a labelled note. */
const SENTENCE = /^\s*(?:\p{Lu}\S*(?: \S+){3,}[.!:]|\(\p{L}+(?: \S+)+\)|(?:Note|Tip|NB|TODO|Important):(?: \S+){2,})$/u;
/** Three words in a row, the end of a sentence, a script that has no spaces, a list's item, or a word between commands. */
const PROSE = /\p{L}\S* \S*\p{L}\S* \S*\p{L}|\p{L}[.!?。]$|\p{Lo}{4}|^[-*] \p{L}+ \p{L}|^(?:or|and|then):?$/iu;
/** A wildcard or a status matches whatever stands above it. */
const SAYS_NOTHING = /^(?:\.{3}|\[(?:\d+|\.\.)\]|\? \w+)$/;
/** A shape shows early, and a line of output may be huge. */
const writing_MAX_READ = 400;
/** This gives the reason why no update may turn the expected lines into the actual ones, if it would lose writing. */
async function writingRefusal(expected, actual, signal) {
    if (expected.length === 0)
        return undefined;
    const removed = [];
    const added = [];
    await (0,align/* align */.M)(expected, actual, signal, (wanted, at) => {
        if (wanted && at === undefined)
            removed.push(wanted);
        // No more can take the place of the expected lines, and output may have millions.
        else if (!wanted && added.length < 1000 + expected.length)
            added.push(startOf(actual.at(at ?? 0)));
    });
    const newWords = new Set(added.flatMap(wordsOf));
    const gone = removed.filter(({ text }) => !isReworded(text, newWords));
    const lost = lostShape(removed, added, expected.at(0)) ??
        lostParagraph(expected, new Set(gone.map(({ line }) => line))) ??
        (countOutput(removed.map(({ text }) => text)) > countOutput(added) ? lostSentence(gone) : undefined);
    return lost && `line ${lost.line} is read as output; ${lost.advice}, and if not, remove it`;
}
function countOutput(lines) {
    return lines.filter((text) => !SAYS_NOTHING.test(text)).length;
}
function startOf(text = '') {
    return text.slice(0, writing_MAX_READ);
}
/** A program may print `# v1` and later `# v2`, so each new line with a mark can replace one old line with it. */
function lostShape(removed, added, first) {
    for (const { pattern, advice, isFirst } of SHAPES) {
        const markOf = (text) => pattern.exec(startOf(text))?.slice(1).join('');
        const spare = new Map();
        for (const mark of added.map(markOf))
            spare.set(mark, (spare.get(mark) ?? 0) + 1);
        for (const { line, text } of removed) {
            const mark = isFirst && line !== first?.line ? undefined : markOf(text);
            if (mark === undefined)
                continue;
            const count = spare.get(mark) ?? 0;
            if (count === 0)
                return { line, advice };
            spare.set(mark, count - 1);
        }
    }
    return undefined;
}
/** Prose after an empty line is known to be output only if its paragraph, or a later one, is still printed. */
function lostParagraph(expected, gone) {
    let lost;
    let prose;
    for (let at = expected.length - 1, wanted; at >= 0 && (wanted = expected.at(at)); at--) {
        const { line, text } = wanted;
        if (text.trim() === '') {
            if (prose)
                lost = { line: prose, advice: 'if it is prose, close the block above it' };
        }
        else if (gone.has(line)) {
            if (PROSE.test(startOf(text)))
                prose = line;
        }
        else if (!SAYS_NOTHING.test(text))
            break;
    }
    return lost;
}
function lostSentence(gone) {
    const lost = gone.find(({ text }) => SENTENCE.test(startOf(text)));
    return lost && { line: lost.line, advice: 'if it is an explanation, start it with "$ #"' };
}
/** Whether most of a line's words are in the new output. */
function isReworded(text, newWords) {
    const words = wordsOf(text);
    return 2 * words.filter((word) => newWords.has(word)).length > words.length;
}
function wordsOf(text) {
    return startOf(text).match(/[\p{L}\d]+/gu) ?? [];
}

;// CONCATENATED MODULE: ./build/formats/markdown/output.js
// Compares what one command printed, and its status, with the lines under it.











/** What dash adds to the output of a program that a signal ended. trycmd has no shell, so its pages lack it. */
const SIGNAL_NOTICE = /^(?:Terminated|Killed|Hangup|Quit|Aborted|Segmentation fault)(?: \(core dumped\))?$/;
/** This records a failure, or proposes new lines, unless the command did what the page shows. */
async function checkOutput(harness, command, { output, status }, isTrycmd) {
    const { signal } = harness.test;
    const printed = renderLines(await (0,normalize/* applyRules */.I)(harness, output));
    const form = statusForm(command, printed, status, isTrycmd);
    const expected = expectedLines(command, signal, form.text);
    const statusLines = form.text === undefined ? [] : [form.text];
    const last = expected.at(Math.max(0, expected.length - 1));
    const brackets = !form.wanted && last && isStatusLine(last.text) ? last : undefined;
    const tidy = (lines) => asShown(lines, command, form, isTrycmd);
    const lines = tidy(printed);
    // A program may well print `[1]`.
    const isPrinted = status === 0 && (await brackets?.matches(lines.at(Math.max(0, lines.length - 1)) ?? ''));
    const body = form.wanted || (brackets && !isPrinted) ? withoutStatus(expected, form) : expected;
    const elisions = command.output.includes(ANY_LINES) ? await findElisions(body, lines, signal) : [];
    const complete = (own) => form.isFirst
        ? (0,line_list/* concatLists */.su)(statusLines, elide(own, elisions))
        : (0,line_list/* concatLists */.su)(elide(own, elisions), statusLines);
    const actual = complete(lines);
    const cause = (0,exit/* shellError */.d)({ code: status });
    const isMeant = cause !== undefined && (form.fits ?? (await brackets?.matches(`[${status}]`)));
    const isMet = actual.length === expected.length && (await (0,align/* matchingPrefix */.k)(expected, actual, signal)) === actual.length;
    if (isMet && !isMeant)
        warnOfHiddenComplaint(harness, command, output);
    if (isMet) {
        warnOfHiddenCrash(harness, command, output, status);
        return;
    }
    const beside = fileBesidePage(harness, command, output);
    if (beside && (beside.isMissed || status !== 0))
        harness.hint(beside.hint);
    const refusal = cause && !isMeant
        ? `a shell gives status ${status} for a program that ${cause}; if that is meant, write ${form.text ?? ''} under the command`
        : (unfinishedRefusal(command, output) ??
            (beside?.isMissed
                ? 'the command did not find a file that is in $TESTDIR, beside the page'
                : await writingRefusal(expected, actual, signal)));
    await (0,transcript/* checkReply */.x)(harness, { ...command, expected }, {
        streams: [output],
        render: ([bytes = util_bytes/* EMPTY */.wg]) => complete(tidy(renderLines(bytes))),
        spell: (line) => spellLine(line, command.block),
        refusal,
        expectsComplaint: isMeant,
        explain({ length }, at) {
            if (form.wanted)
                return form.fits ? undefined : wrongStatus(form.wanted, status);
            const wanted = expected.at(at)?.text ?? '[0]';
            if (at === length - statusLines.length && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`)
                return wrongStatus(wanted.slice(1, -1), status);
            if (status === 0 || brackets)
                return undefined;
            return form.isFirst
                ? wrongStatus('0', status)
                : `the command exited with status ${status}, and its output differs`;
        },
    });
}
function withoutStatus(expected, { isFirst }) {
    return (0,line_list/* lineList */.XA)(expected.length - 1, (at) => expected.at(isFirst ? at + 1 : at));
}
/** The lines of output, without the differences at their end that a page need not show. */
function asShown(lines, command, form, isTrycmd) {
    const { output, blanks } = command;
    let { length } = lines;
    const last = lines.at(Math.max(0, length - 1)) ?? '';
    const shownLast = output.at(form.wanted && !form.isFirst ? -2 : -1) ?? '';
    if (form.wanted === 'interrupted' && SIGNAL_NOTICE.test(last) && last !== shownLast)
        length--;
    // trycmd shows a last newline as an empty line, and the lack of one as nothing.
    else if (isTrycmd &&
        blanks === 0 &&
        last.endsWith(NO_EOL) &&
        (form.isFirst || !form.text) &&
        !/no-eol|\((?:re|glob|esc)\)$/.test(shownLast))
        return (0,line_list/* lineList */.XA)(length, (at) => (at === length - 1 ? last.slice(0, -NO_EOL.length) : lines.at(at)));
    // The empty lines after the command stand for those at the end of its output, unless a status comes between.
    if (form.isFirst || !form.text) {
        const needed = output.filter((text) => text !== ANY_LINES).length - (form.wanted ? 1 : 0);
        const least = Math.max(needed, length - blanks);
        while (length > least && lines.at(length - 1) === '')
            length--;
    }
    return (0,line_list/* lineList */.XA)(length, (at) => lines.at(at));
}

;// CONCATENATED MODULE: ./build/formats/markdown/parse.js
// Reads the blocks of a Markdown file into commands, each with the lines that it must print.





function parseMarkdown(harness) {
    const commands = findBlocks(harness).flatMap((block) => block.kind === 'file'
        ? { block, line: block.line, lastLine: block.line, script: '', output: [], blanks: 0 }
        : parseBlock(harness, block));
    if (commands.some(({ block, script }) => block.kind === 'console' && /^\s*[^\s#]/m.test(script)))
        return commands;
    harness.step(1);
    throw new errors/* TestError */.xA('nothing-to-run', 'the file has no console block to run', {
        hints: ['a block runs if its fence says console, and its commands start with "$ "'],
    });
}
function parseBlock(harness, block) {
    const firstLine = block.line + 1;
    const commands = readTranscript(block.lines, firstLine).map((command) => ({ ...command, block }));
    const before = block.lines.slice(0, (commands[0]?.line ?? Infinity) - firstLine);
    const strayAt = before.findIndex((text) => !/^\s*(?:#|$)/.test(text));
    const stray = strayAt < 0 ? undefined : firstLine + strayAt;
    if (block.kind === 'setup') {
        const shown = commands.find(({ output }) => output.some(kit_lines/* hasText */.I3));
        const line = stray ?? (shown && shown.lastLine + 1 + shown.output.findIndex(kit_lines/* hasText */.I3));
        if (line)
            throw harness.syntaxError(line, 'a setup comment has only commands, which start with "$ " and go on with "> "');
    }
    const warn = (line, message) => harness.test.warn({ code: 'never-runs', message }, line);
    if (commands.length === 0)
        warn(block.line, 'nothing in this block is run, because no line starts with "$ "; if that is meant, put <!-- txtest: skip --> above it');
    else if (stray)
        warn(stray, 'this line is neither run nor checked, because no command comes before it');
    return commands.filter((command) => !isSkipped(command));
}
/** trycmd does not run a command with this status. One that contains that line may well print it. */
function isSkipped({ script, output }) {
    return output[0]?.trimEnd() === SKIPPED && !script.includes(SKIPPED);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
;// CONCATENATED MODULE: ./build/formats/markdown/shell.js
// Turns the commands of a Markdown file into what the one shell reads.



/** The line that parts two commands sets `$?`, so this variable carries it over. */
const STATUS = '_txtest_status';
function shellScripts(test, commands) {
    const readsStatus = (at) => /\$\{?\?/.test(commands[at]?.script ?? '');
    const restore = `(exit "\${${STATUS}-0}")`;
    return commands.map(({ block, script }, at) => {
        // The shell's own input is the rest of the script, which no open quote and no program may take.
        const own = block.kind === 'file' ? creation(test, block) : `eval ${(0,shell_quote/* singleQuote */.nI)(script)} </dev/null`;
        return [
            readsStatus(at) ? `${restore} && :; ` : '',
            own,
            // What follows could do harm in the wrong folder.
            block.kind === 'console' ? '' : ' || exit',
            readsStatus(at + 1) ? `; ${STATUS}=$?; ${restore} && :` : '',
            '\n',
        ].join('');
    });
}
/** The shell does it, since only it knows its folder. After a `cd` to the project, it could overwrite a real file. */
function creation(test, { file = '', lines }) {
    const inside = [test.workDir, test.env.get('CRAMTMP') ?? test.workDir]
        .map((folder) => `${(0,shell_quote/* singleQuote */.nI)(external_node_fs_.realpathSync(folder))}/*`)
        .join('|');
    const text = lines.map((line) => `${line}\n`).join('');
    const folder = (0,shell_quote/* singleQuote */.nI)(external_node_path_.posix.dirname(file));
    const write = `command -p mkdir -p -- ${folder} && printf %s ${(0,shell_quote/* singleQuote */.nI)(text)} >| ${(0,shell_quote/* singleQuote */.nI)(file)}`;
    const refuse = `echo "the shell is in $PWD, outside the test's own folder"; false`;
    return `case $(pwd -P)/ in ${inside}) ${write};; *) ${refuse};; esac`;
}

;// CONCATENATED MODULE: ./build/formats/markdown/index.js
// Markdown: the console blocks of a file are one shell session, each command followed by its output.













const SKIP_STATUS = 80;
const markdown = { ...(0,harness/* harnessed */.ij)(runSession, checkPage), layout: shell/* cramLayout */.c3 };
async function checkPage(harness) {
    for (const command of parseMarkdown(harness))
        await (0,check/* vetPatterns */.j)(harness, expectedLines(command, harness.test.signal));
}
async function runSession(harness) {
    const { test } = harness;
    const commands = parseMarkdown(harness);
    const isTrycmd = isForTrycmd(commands);
    (0,shell/* enterCramDirectory */.Fo)(harness);
    const session = await (0,shell/* runShell */.E5)(harness, shellScripts(test, commands), commands);
    const { replies, epilogue, exit, stopped } = session;
    if (!stopped)
        (0,shell/* checkStarted */.sx)(harness, session);
    for (const [index, command] of commands.entries()) {
        const isLast = index === commands.length - 1;
        const { output: own = util_bytes/* EMPTY */.wg, status: reported } = replies[index] ?? {};
        const output = isLast && epilogue.length > 0 ? Buffer.concat([own, epilogue]) : own;
        // Commands that passed are left out of the log: the file says what they printed.
        if (!stopped)
            test.log.phase('');
        harness.step(command.line, command.block.kind === 'file' ? undefined : `$ ${command.script.split('\n')[0] ?? ''}`);
        test.showOutput({ stdout: output, stderr: util_bytes/* EMPTY */.wg });
        // The time is up, so nothing is compared.
        if (stopped && index >= replies.length - 1)
            throw stopped.error;
        if (stopped)
            continue;
        if (reported === undefined && exit?.code === SKIP_STATUS)
            test.skip(`the shell exited with status ${SKIP_STATUS} on line ${command.line}`);
        const status = reported ?? (isLast && command.block.kind === 'console' ? exit?.code : undefined);
        if (status === undefined) {
            const beside = fileBesidePage(harness, command, output);
            if (beside?.isMissed)
                harness.hint(beside.hint);
            throw shellEnded(command, output, session);
        }
        if (command.block.kind === 'console')
            await checkOutput(harness, command, { output, status }, isTrycmd);
    }
}
function shellEnded({ block }, output, { exit }) {
    const how = exit ? (0,program/* describeExit */.KE)(exit) : 'ended';
    const evidence = output.length > 0 ? [(0,runtime_output/* outputBox */.hG)('output', output)] : [];
    if (block.kind === 'file')
        return new errors/* TestError */.xA('file-error', `cannot create the file ${block.file ?? ''}`, { evidence });
    if (block.kind === 'setup')
        return new errors/* TestError */.xA('exit-status', `this set-up command ${how}, so nothing after it ran`, { evidence });
    return new errors/* TestError */.xA('exit-status', `the shell ${how} at this command, so nothing after it ran`, {
        evidence,
        hints: [
            'look for exit, exec, set -e or a syntax error; a command goes on in lines that start with "> "',
            'if the block is not meant to run, put <!-- txtest: skip --> above it',
        ],
    });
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
