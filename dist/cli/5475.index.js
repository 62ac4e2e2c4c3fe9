"use strict";
exports.id = 5475;
exports.ids = [5475];
exports.modules = {

/***/ 5475:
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
// EXTERNAL MODULE: ./build/formats/markdown/lines.js
var markdown_lines = __webpack_require__(1342);
// EXTERNAL MODULE: ./build/runtime/exit.js
var exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/formats/kit/align.js
var align = __webpack_require__(5185);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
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
        if (line.text === markdown_lines/* ANY_LINES */.fB)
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
                return markdown_lines/* ANY_LINES */.fB;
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
    const hasBrackets = (0,markdown_lines/* isStatusLine */.$t)(output.at(-1) ?? '');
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
// EXTERNAL MODULE: ./build/formats/cram/lines.js
var lines = __webpack_require__(8412);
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
    if (expected.some((text) => !(0,markdown_lines/* isStatusLine */.$t)(text) && isShown(text)))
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
    const printed = (0,markdown_lines/* renderLines */.ET)(await (0,normalize/* applyRules */.I)(harness, output));
    const form = statusForm(command, printed, status, isTrycmd);
    const expected = (0,markdown_lines/* expectedLines */.KA)(command, signal, form.text);
    const statusLines = form.text === undefined ? [] : [form.text];
    const last = expected.at(Math.max(0, expected.length - 1));
    const brackets = !form.wanted && last && (0,markdown_lines/* isStatusLine */.$t)(last.text) ? last : undefined;
    const tidy = (lines) => asShown(lines, command, form, isTrycmd);
    const lines = tidy(printed);
    // A program may well print `[1]`.
    const isPrinted = status === 0 && (await brackets?.matches(lines.at(Math.max(0, lines.length - 1)) ?? ''));
    const body = form.wanted || (brackets && !isPrinted) ? withoutStatus(expected, form) : expected;
    const elisions = command.output.includes(markdown_lines/* ANY_LINES */.fB) ? await findElisions(body, lines, signal) : [];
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
        render: ([bytes = util_bytes/* EMPTY */.wg]) => complete(tidy((0,markdown_lines/* renderLines */.ET)(bytes))),
        spell: (line) => (0,markdown_lines/* spellLine */.Jr)(line, command.block),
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
        last.endsWith(markdown_lines/* NO_EOL */.FC) &&
        (form.isFirst || !form.text) &&
        !/no-eol|\((?:re|glob|esc)\)$/.test(shownLast))
        return (0,line_list/* lineList */.XA)(length, (at) => (at === length - 1 ? last.slice(0, -markdown_lines/* NO_EOL */.FC.length) : lines.at(at)));
    // The empty lines after the command stand for those at the end of its output, unless a status comes between.
    if (form.isFirst || !form.text) {
        const needed = output.filter((text) => text !== markdown_lines/* ANY_LINES */.fB).length - (form.wanted ? 1 : 0);
        const least = Math.max(needed, length - blanks);
        while (length > least && lines.at(length - 1) === '')
            length--;
    }
    return (0,line_list/* lineList */.XA)(length, (at) => lines.at(at));
}

// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/markdown/blocks.js + 1 modules
var blocks = __webpack_require__(2936);
// EXTERNAL MODULE: ./build/formats/markdown/transcript.js + 1 modules
var markdown_transcript = __webpack_require__(4118);
;// CONCATENATED MODULE: ./build/formats/markdown/parse.js
// Reads the blocks of a Markdown file into commands, each with the lines that it must print.





function parseMarkdown(harness) {
    const commands = (0,blocks/* findBlocks */.y)(harness).flatMap((block) => block.kind === 'file'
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
    const commands = (0,markdown_transcript/* readTranscript */.l)(block.lines, firstLine).map((command) => ({ ...command, block }));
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
    return output[0]?.trimEnd() === markdown_lines/* SKIPPED */.$O && !script.includes(markdown_lines/* SKIPPED */.$O);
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
        await (0,check/* vetPatterns */.j)(harness, (0,markdown_lines/* expectedLines */.KA)(command, harness.test.signal));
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


/***/ })

};
;