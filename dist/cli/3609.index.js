"use strict";
exports.id = 3609;
exports.ids = [3609];
exports.modules = {

/***/ 3609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  InteractiveReporter: () => (/* binding */ InteractiveReporter)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/interactive/live-area.js
// The rows at the bottom of the terminal that are drawn again and again, below all else that the process prints.
// In two parts, because tmux takes an erasure from the top left corner for `clear`, and keeps the screen in its history.
const ERASE_DOWN = '\r\x1b[K\x1b[B\x1b[J\x1b[A';
// With wrapping off, a row cannot spill onto another and so upset the count of rows.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
class LiveArea {
    #write = process.stdout.write.bind(process.stdout);
    #originals = new Map();
    #isDrawn = false;
    #isMidLine = false;
    /** Until `close`, whatever is printed, by a plugin too, first erases the area. */
    constructor() {
        for (const stream of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
            const original = stream.write.bind(stream);
            this.#originals.set(stream, original);
            stream.write = (...args) => {
                const [chunk] = args;
                this.#erase();
                if (chunk.length > 0)
                    this.#isMidLine = chunk.at(-1) !== (typeof chunk === 'string' ? '\n' : 10);
                return original(...args);
            };
        }
    }
    /**
     * The cursor is left on an empty row above the others. What the terminal echoes, such as ^C, lands there, and a
     * change of the window's width cannot move the area's start away from it.
     */
    draw(rows) {
        const text = rows.map((row) => `\n${row}\x1b[K`).join('');
        // Each row is overwritten rather than the area erased first, which would flicker.
        this.#write(`${this.#isMidLine ? '\n' : ''}${NO_WRAP}\r\x1b[K${text}\x1b[J\r\x1b[${rows.length}A${WRAP}`);
        this.#isDrawn = true;
        this.#isMidLine = false;
    }
    close() {
        this.#erase();
        for (const [stream, original] of this.#originals)
            stream.write = original;
        this.#originals.clear();
    }
    #erase() {
        if (this.#isDrawn)
            this.#write(ERASE_DOWN);
        this.#isDrawn = false;
    }
}

// EXTERNAL MODULE: ./build/config/rerun.js
var rerun = __webpack_require__(3705);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/cli/invocation.js
var invocation = __webpack_require__(1151);
;// CONCATENATED MODULE: ./build/cli/interactive/next-commands.js




const MAX_NAMED = 10;
class NextCommands {
    #program = (0,invocation/* invocation */.H)();
    #run;
    /** No command can name that test. */
    #readsStdin;
    constructor(run) {
        this.#readsStdin = run?.options.paths.includes('-') ?? false;
        this.#run = this.#readsStdin ? undefined : run;
    }
    accept(test) {
        if (!isAcceptable(test) || this.#readsStdin)
            return undefined;
        return this.#command(['--update', (0,wording/* pathArgument */.dO)(test)]) ?? (0,wording/* updateCommand */.hi)(test, this.#program);
    }
    rerun(test) {
        const isWanted = test.status === 'failed' && !test.setupOnce && !isAcceptable(test);
        return isWanted ? this.#command([(0,wording/* pathArgument */.dO)(test)]) : undefined;
    }
    acceptAll({ tests, shard }) {
        const wanted = tests.filter((test) => (0,verdict/* isFailure */.N6)(test) && isAcceptable(test));
        // `--failed` would also take tests whose output nobody has seen, or is known to be wrong.
        const takesOthers = shard !== undefined ||
            tests.some((test) => test.status === 'not-run' || (test.quarantined && isAcceptable(test)));
        return this.#onAll(wanted, ['--update'], !takesOthers);
    }
    rerunAll({ tests }) {
        return this.#onAll(tests.filter((test) => (0,verdict/* isFailure */.N6)(test) && !test.setupOnce), [], true);
    }
    /** The shorter of two commands: one that names the files, and one with `--failed` and the run's own paths. */
    #onAll(tests, flags, mayUseRecord) {
        if (!this.#run || tests.length === 0)
            return undefined;
        const files = [...new Set(tests.map(wording/* pathArgument */.dO))];
        const paths = this.#given('paths').map((path) => path.replace(/^-/, './-'));
        const [shortest] = [
            ...(files.length <= MAX_NAMED ? [files] : []),
            ...(mayUseRecord && this.#run.isRecorded() ? [['--failed', ...paths]] : []),
        ].sort((a, b) => a.join(' ').length - b.join(' ').length);
        return shortest && this.#command([...flags, ...shortest]);
    }
    #given(name) {
        return this.#run?.options.given?.(name) ?? [];
    }
    #command(words) {
        if (!this.#run)
            return undefined;
        const { options, redact } = this.#run;
        // Without these it would take cases that this run left alone, or fail on a test that is known to.
        const scope = ['filter', 'quarantine'].flatMap((name) => this.#given(name).map((text) => `--${name}=${text}`));
        return (0,wording/* commandLine */.ay)(this.#program, [...words, ...scope, ...((0,rerun/* rerunFlags */.qg)(options, ['update', 'replay']) ?? [])].map(redact));
    }
}
function isAcceptable({ failures }) {
    return failures.some(({ updatable }) => updatable);
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/layout.js + 3 modules
var layout = __webpack_require__(3121);
;// CONCATENATED MODULE: ./build/cli/interactive/progress.js



const MAX_RUNNING = 8;
const BAR_COLUMNS = 20;
/** So many tests must have been timed, in this run or an earlier one, to guess at the others. */
const MIN_SAMPLES = 3;
class Progress {
    #expected;
    #started = performance.now();
    #waiting;
    /** When each began. */
    #running = new Map();
    #total;
    #counts = { done: 0, passed: 0, failed: 0, skipped: 0 };
    /** Of the finished tests that had an earlier duration. Their ratio corrects for a busier machine or a slower build. */
    #pace = { expectedMs: 0, actualMs: 0 };
    #typical = { count: 0, totalMs: 0 };
    #atOnce = 1;
    /** `expected` gives a test's duration in an earlier run. */
    constructor(ids, expected) {
        this.#expected = expected;
        this.#waiting = new Set(ids);
        this.#total = ids.length;
        for (const id of ids)
            this.#sample(expected(id));
    }
    start(id) {
        this.#waiting.delete(id);
        this.#atOnce = Math.max(this.#atOnce, this.#running.set(id, performance.now()).size);
    }
    finish(test) {
        this.#running.delete(test.id);
        if ((0,verdict/* isFailure */.N6)(test))
            this.#counts.failed++;
        if (test.setupOnce)
            return;
        this.#counts.done++;
        if (test.status === 'passed' || test.status === 'skipped')
            this.#counts[test.status]++;
        const expectedMs = this.#expected(test.id);
        if (expectedMs === undefined)
            this.#sample(test.durationMs);
        else if (test.status === 'passed') {
            this.#pace.expectedMs += expectedMs;
            this.#pace.actualMs += test.durationMs;
        }
    }
    /** At most `height` rows, each of which fits the width. */
    rows({ paint, columns }, height) {
        const now = performance.now();
        const limit = Math.max(0, Math.min(MAX_RUNNING, height - 1));
        const running = [...this.#running]
            .slice(0, this.#running.size > limit ? Math.max(0, limit - 1) : limit)
            .map(([id, since]) => {
            const time = now - since < 1000 ? '' : ` ${clock(now - since)}`;
            return ` ${paint.yellow('running')} ${(0,layout/* truncateStart */.fl)((0,util_text/* oneLine */.TN)(id), columns - 10 - time.length)}${paint.dim(time)}`;
        });
        const hidden = this.#running.size - running.length;
        if (hidden > 0 && limit > 0)
            running.push(paint.dim(`         and ${hidden} more`));
        const { done, passed, failed, skipped } = this.#counts;
        const left = this.#msLeft(now);
        const counts = [
            paint.green(`${passed} passed`),
            ...(failed > 0 ? [paint.red(`${failed} failed`)] : []),
            ...(skipped > 0 ? [paint.yellow(`${skipped} skipped`)] : []),
        ];
        const time = clock(now - this.#started) + (left === undefined ? '' : `, about ${clock(left + 999)} left`);
        const text = ` ${done}/${this.#total}  ${counts.join(', ')}  ${paint.dim(time)}`;
        const width = Math.min(BAR_COLUMNS, columns - (0,layout/* widthOf */.qz)(text) - 2);
        const filled = Math.floor((width * done) / Math.max(1, this.#total));
        const bar = width < 5
            ? ''
            : ` ${(failed > 0 ? paint.red : paint.green)('━'.repeat(filled))}${paint.dim('─'.repeat(width - filled))}`;
        return [...running, bar + text];
    }
    /** Undefined while too little is known, and once all that remains is overdue. */
    #msLeft(now) {
        const { count, totalMs } = this.#typical;
        if (count < Math.min(MIN_SAMPLES, this.#total))
            return undefined;
        // The added second keeps a few quick tests from setting the pace.
        const pace = (this.#pace.actualMs + 1000) / (this.#pace.expectedMs + 1000);
        const estimate = (id) => (this.#expected(id) ?? totalMs / count) * pace;
        let [sum, longest] = [0, 0];
        const add = (ms) => {
            sum += ms;
            longest = Math.max(longest, ms);
        };
        for (const id of this.#waiting)
            add(estimate(id));
        for (const [id, since] of this.#running)
            add(Math.max(0, estimate(id) - (now - since)));
        return sum > 0 ? Math.max(sum / this.#atOnce, longest) : undefined;
    }
    #sample(ms) {
        if (ms === undefined)
            return;
        this.#typical.count++;
        this.#typical.totalMs += ms;
    }
}
function clock(ms) {
    const seconds = Math.floor(ms / 1000);
    return seconds < 60
        ? `${seconds}s`
        : `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./build/report/diff-lines.js
// Reads a diff box into lines, and finds the words that changed within them.

/** Beyond this many changed words, marks would cover most of a line anyway. */
const MAX_EDITS = 60;
function diffLines(diff) {
    const lines = diff.split('\n').map(readLine);
    let [removed, added] = [[], []];
    for (const line of [...lines, undefined]) {
        if (line?.kind === 'added')
            added.push(line);
        else if (line?.kind !== 'aside' && added.length > 0) {
            for (const pair of pairs(removed, added))
                markWords(...pair);
            [removed, added] = [[], []];
        }
        if (line?.kind === 'removed')
            removed.push(line);
        else if (line?.kind === 'same')
            removed = [];
    }
    return lines;
}
function readLine(text) {
    const sign = /^[-+ ]/.exec(text)?.[0] ?? '';
    const kind = sign === '-' ? 'removed' : sign === '+' ? 'added' : /^[@…\\]/.test(text) ? 'aside' : 'same';
    return { kind, sign, pieces: [{ text: text.slice(sign.length), isChanged: false }] };
}
/** A spelled-out control character is one word. */
function wordsOf({ pieces }) {
    return pieces[0]?.text.match(/\\x..|\\r|[\p{L}\p{M}\p{N}]+|./gsu) ?? [];
}
/** Each line of the shorter side with the most similar of the other, keeping their order. */
function pairs(removed, added) {
    const [few, many] = removed.length <= added.length ? [removed, added] : [added, removed];
    let next = 0;
    return few.flatMap((line, at) => {
        const own = new Set(wordsOf(line));
        const candidates = many.slice(next, many.length - few.length + at + 1);
        const scores = candidates.map((other) => [...new Set(wordsOf(other))].filter((word) => own.has(word)).join('').length);
        const best = scores.indexOf(Math.max(...scores));
        const partner = candidates[best];
        next += best + 1;
        return partner ? [[line, partner]] : [];
    });
}
function markWords(first, second) {
    const changes = (0,array/* diffArrays */.E)(wordsOf(first), wordsOf(second), { maxEditLength: MAX_EDITS }) ?? [];
    const parts = changes.map(({ value, added, removed }) => ({ text: value.join(''), added, removed }));
    const hasText = (isChanged) => parts.some(({ text, added, removed }) => (added || removed) === isChanged && text.trim() !== '');
    if (parts.length === 0 || (hasText(true) && !hasText(false)))
        return;
    const side = (other) => joinMarks(parts.flatMap((part) => part[other] ? [] : { text: part.text, isChanged: part.added || part.removed }));
    first.pieces = side('added');
    second.pieces = side('removed');
    first.isPaired = second.isPaired = true;
}
/** Changed words with only a space between them read better as one mark. */
function joinMarks(pieces) {
    const joined = [];
    for (const [at, piece] of pieces.entries()) {
        const last = joined.at(-1);
        const isChanged = piece.isChanged || (piece.text === ' ' && !!last?.isChanged && !!pieces[at + 1]?.isChanged);
        if (last?.isChanged === isChanged)
            last.text += piece.text;
        else
            joined.push({ text: piece.text, isChanged });
    }
    return joined;
}

;// CONCATENATED MODULE: ./build/cli/interactive/context.js
function contextOf({ log = [], failures }, failure) {
    const index = failures.indexOf(failure);
    const steps = log.flatMap((phase) => phase.steps);
    const at = steps.findIndex((step) => step.failures?.includes(index));
    const upToFailure = at < 0 ? steps : steps.slice(0, at + 1);
    const last = upToFailure.at(-1);
    const program = upToFailure.findLast((step) => step.shell !== undefined && ownBoxes(step).length > 0);
    // It may be a built-in command, such as `cat`, whose output has then replaced the program's stdout.
    const printer = upToFailure.findLast((step) => ownBoxes(step).some(isOutput));
    const isAfterProgram = printer && (!program || upToFailure.indexOf(printer) > upToFailure.indexOf(program));
    const latest = isAfterProgram ? printer : program;
    const evidence = failure.evidence ?? [];
    const boxes = [...new Set([program, latest, last])].flatMap((step) => {
        if (!step)
            return [];
        const origin = step.line === failure.line ? '' : ` of line ${step.line}`;
        return ownBoxes(step)
            .filter((box) => (isOutput(box) || step === last) && !(step === latest && isCompared(box, evidence)))
            .map((box) => ({ origin, box }));
    });
    return {
        program,
        boxes: [...boxes, ...steps.flatMap(jobOutput)].filter(({ box }) => !isCopy(box, evidence)),
        isSilent: failure.command === undefined && !(last && ownBoxes(last).some(isOutput)),
    };
}
function isOutput({ kind }) {
    return kind !== 'note';
}
function ownBoxes({ boxes }) {
    const end = boxes.findIndex(({ jobLine }) => jobLine !== undefined);
    return end < 0 ? boxes : boxes.slice(0, end);
}
function jobOutput({ boxes }) {
    let line;
    return boxes.flatMap((box) => {
        line = box.jobLine ?? line;
        return line !== undefined && isOutput(box)
            ? { origin: ` of the background job of line ${line}`, box }
            : [];
    });
}
/** A diff stands for the stream that it compares. Other formats than txtar call that the output. */
function isCompared({ title }, evidence) {
    return evidence.some(({ sides }) => title === (sides?.actual.name === 'output' ? 'stdout' : sides?.actual.name));
}
function isCopy(box, evidence) {
    return evidence.some(({ kind, title, text }) => text === box.text && (kind !== 'note' || title === box.title));
}

;// CONCATENATED MODULE: ./build/cli/interactive/same-failure.js
// Tells when two tests failed in the same way, so that the failure is shown once.


/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'unknown-command', 'unknown-condition']);
const keys = new WeakMap();
function failureKeys(test) {
    const keyBy = (changes) => JSON.stringify([
        test.quarantined,
        ...new Set(test.failures.map((failure) => describe(test, failure, changes))),
    ]);
    const own = keys.get(test) ?? { exact: keyBy(wholeLine), similar: keyBy(changedWords) };
    keys.set(test, own);
    return own;
}
function describe(test, failure, changes) {
    const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
    const { boxes: more, isSilent } = contextOf(test, failure);
    const diffs = evidence.filter(({ kind }) => kind === 'diff');
    // What was cut from a diff may differ, and the command that accepts them all would write it.
    if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text)))
        return test.id;
    const boxes = [...evidence, ...more.map(({ box }) => box)].map((box) => essence(box, changes));
    const isExplained = SELF_CONTAINED.has(code) || (boxes.some((text) => text !== '') && !(isSilent && diffs.length > 0));
    // The message of a mismatch names the test's own expected file.
    const texts = [
        code === 'mismatch' && diffs.length > 0 ? '' : message,
        isExplained ? '' : source,
        ...hints,
        ...boxes,
    ];
    return JSON.stringify([code, updatable, texts.map((text) => text.replace(WORK_DIR, ''))]);
}
function essence({ kind, text }, changes) {
    if (kind !== 'diff')
        return text.replace(OF_THE_PROCESS, '');
    const lines = diffLines(text.replace(WORK_DIR, '')).filter(isChange);
    return [...new Set(lines.flatMap(changes))].join('\n');
}
function isChange({ kind, pieces }) {
    return kind !== 'same' && !(kind === 'aside' && pieces[0]?.text.startsWith('@@'));
}
function wholeLine({ sign, pieces }) {
    return [sign + pieces.map(({ text }) => text).join('')];
}
/** Each marked change with the word before it, and what stands between the two. */
function changedWords(line) {
    if (!line.isPaired)
        return wholeLine(line);
    return line.pieces.flatMap(({ text, isChanged }, at) => {
        const before = /\w*\W*$/.exec(line.pieces[at - 1]?.text.slice(-40) ?? '')?.[0] ?? '';
        return isChanged ? `${line.sign}${before}\0${text}` : [];
    });
}

// EXTERNAL MODULE: ./build/report/comparison.js
var comparison = __webpack_require__(182);
;// CONCATENATED MODULE: ./build/cli/interactive/boxes.js
// A program's output, a diff or a note.



const GUTTER = 4;
/** `remark` follows the title of output, as in `stderr of line 2`. */
function boxRows(box, style, remark = '') {
    const { paint, columns } = style;
    if (box.kind === 'note')
        return (0,layout/* paragraph */.FY)('  ', (0,util_text/* oneLine */.TN)(box.title), columns).map(paint.dim);
    if (box.kind === 'diff')
        return [
            ...legend(box, style),
            '',
            ...diffLines((0,util_text/* visible */.RK)(box.text)).flatMap((line) => diffRows(line, style)),
        ];
    const title = (0,util_text/* oneLine */.TN)(box.title + remark + (box.footer ? ` (${box.footer})` : ''));
    const rows = (0,util_text/* visible */.RK)(box.text)
        .split('\n')
        .flatMap((text) => (0,layout/* intoRows */.go)([{ text }], box.isScreen ? Infinity : columns - GUTTER)
        .map(layout/* painted */.C$)
        .map((row, at) => `  ${paint.dim(at === 0 ? '│' : '↳')} ${row}`));
    return [...(0,layout/* paragraph */.FY)('  ', title, columns).map(paint.dim), ...rows];
}
function legend({ title, sides }, { paint, columns }) {
    if (!sides)
        return (0,layout/* paragraph */.FY)('  ', (0,util_text/* oneLine */.TN)(title), columns).map(paint.dim);
    const name = ({ name: own, file, line }) => paint.dim((0,util_text/* oneLine */.TN)(file && line ? `${own}, at ${file}:${line}` : own));
    return [
        `  ${paint.red('- expected')}  ${name(sides.expected)}`,
        `  ${paint.green('+ actual')}    ${name(sides.actual)}`,
    ];
}
function diffRows({ kind, sign, pieces }, { paint, columns }) {
    const colour = kind === 'removed' ? paint.red : kind === 'added' ? paint.green : paint.dim;
    const marked = (text) => colour(paint.inverse(text));
    const spans = pieces.map(({ text, isChanged }) => ({
        text,
        colour: isChanged ? marked : colour,
        isMarked: isChanged,
    }));
    return (0,layout/* intoRows */.go)(spans, columns - GUTTER).flatMap((row, at) => [
        `  ${colour(at === 0 ? sign || ' ' : '↳')} ${(0,layout/* painted */.C$)(row)}`,
        ...(paint.isColorSupported ? [] : carets(row)),
    ]);
}
/** Without colour, a row of its own points at the changed words. */
function carets(row) {
    const under = row.map(({ text, isMarked }) => (isMarked ? '^' : ' ').repeat((0,layout/* widthOf */.qz)(text))).join('');
    return under.includes('^') ? [' '.repeat(GUTTER) + under.trimEnd()] : [];
}

;// CONCATENATED MODULE: ./build/cli/interactive/excerpt.js


const BEFORE = 3;
const AFTER = 1;
const MAX_LENGTH = 400;
/** `source` is the file's text. Where that is missing or was cut short of the line, `fallback` is shown alone. */
function excerpt(source, { line, range }, fallback, { paint, columns }) {
    const lines = linesAround(source, line) ?? new Map(fallback === undefined ? [] : [[line, (0,util_text/* oneLine */.TN)(fallback)]]);
    const digits = String(Math.max(...lines.keys())).length;
    const room = columns - digits - 7;
    const gutter = (number) => `${String(number).padStart(digits)} │ `;
    const rows = [...lines].flatMap(([number, whole]) => {
        const text = (0,util_text/* shorten */.ml)(whole, MAX_LENGTH);
        if (number !== line)
            return `    ${paint.dim(gutter(number))}${(0,layout/* truncate */.xv)(text, room)}`.trimEnd();
        const [from, to] = markedPart(text, line, range);
        const spans = [
            { text: text.slice(0, from), colour: paint.bold },
            { text: text.slice(from, to), colour: (part) => paint.bold(paint.underline(paint.red(part))) },
            { text: text.slice(to), colour: paint.bold },
        ];
        return (0,layout/* intoRows */.go)(spans, room).map((row, at) => (at === 0 ? `  ${paint.red('>')} ${gutter(number)}` : `    ${gutter('')}`) + (0,layout/* painted */.C$)(row));
    });
    return { rows, lines };
}
function linesAround(source, line) {
    const all = source
        ? (0,util_text/* visible */.RK)(source)
            .replace(/\n… the rest of the file is left out …\n$|\n$/, '')
            .split('\n')
        : [];
    if (line < 1 || line > all.length)
        return undefined;
    const isBlank = (number) => !all[number - 1]?.trim();
    let [first, last] = [Math.max(1, line - BEFORE), Math.min(all.length, line + AFTER)];
    while (first < line && isBlank(first))
        first++;
    while (last > line && isBlank(last))
        last--;
    return new Map(all.slice(first - 1, last).map((text, at) => [first + at, text]));
}
/** The word that the failure is about, if that is less than the whole command. */
function markedPart(text, line, range) {
    if (range?.line !== line || range.endLine !== line)
        return [0, 0];
    const [from, to] = [range.column - 1, range.endColumn - 1];
    return text.slice(from, to) === text.trim() ? [0, 0] : [from, to];
}

;// CONCATENATED MODULE: ./build/cli/interactive/test-report.js
// One test, as a person at a terminal reads it: where it failed, the source, the evidence, hints, and what to type next.








/** Of one test, unless it is verbose. */
const MAX_FAILURES = 5;
/** Of output that a failure is not about. */
const [HEAD_LINES, TAIL_LINES] = [4, 8];
function testReport(test, view) {
    const { paint, commands } = view;
    const groups = test.status === 'failed' ? failedTest(test, view) : otherTest(test, view);
    const next = [
        test.earlierTries && !test.flaky && `It failed all ${test.earlierTries.length + 1} tries.`,
        test.workDir && `${paint.dim('Work directory:')} ${(0,util_text/* oneLine */.TN)(test.workDir)}`,
        ...labelled('Accept:', commands.accept(test), view),
        ...labelled('Rerun: ', commands.rerun(test), view),
    ];
    const warnings = test.warnings.flatMap(({ line, message }) => headline(badge('WARN', view), (0,wording/* localPlace */.N$)(test, line), message, view));
    const all = [...groups, next.flatMap((row) => (row ? `  ${row}` : [])), warnings].filter((rows) => rows.length > 0);
    return all.flatMap((rows, at) => (at === 0 ? rows : ['', ...rows]));
}
/** Only the changed lines, so that nothing is accepted unseen. `first` is where the same words changed before. */
function similarFailure(test, first, view) {
    const diffs = test.failures.flatMap(({ evidence = [] }) => evidence.filter(({ kind }) => kind === 'diff'));
    const lines = diffs.flatMap(({ text }) => diffLines((0,util_text/* visible */.RK)(text)).filter(isChange));
    return [
        ...headline(failureBadge(test, view), (0,wording/* localPlace */.N$)(test, test.failures[0]?.line), `the same change as in ${first}`, view),
        ...lines.flatMap((line) => diffRows(line, view)),
    ];
}
/** A command is never wrapped, so that it can be copied. */
function labelled(label, command, { paint }) {
    return command === undefined ? [] : [`${paint.dim(label)} ${paint.cyan((0,util_text/* oneLine */.TN)(command))}`];
}
function badge(word, { paint }) {
    const colour = /FAIL|NOT RUN/.test(word)
        ? paint.red
        : /PASS|UPDATED/.test(word)
            ? paint.green
            : paint.yellow;
    return paint.bold(paint.inverse(colour(` ${word} `)));
}
function failureBadge({ quarantined }, style) {
    return badge(quarantined ? 'QUARANTINED' : 'FAIL', style);
}
function headline(mark, where, text, { columns }) {
    return (0,layout/* paragraph */.FY)(`${mark} ${where}`, text && `  ${(0,util_text/* oneLine */.TN)(text)}`, columns, (0,layout/* widthOf */.qz)(mark) + 1);
}
function otherTest(test, view) {
    const where = (0,wording/* localPlace */.N$)(test);
    const line = (word, text = '') => headline(badge(word, view), where, text, view);
    const tries = (0,wording/* failedTries */.zN)(test).flatMap((earlier) => failedTest({ ...earlier, source: test.source }, view, true));
    // The log of a test that was cancelled shows how far it came.
    const log = wholeLog(test, view);
    if (test.status === 'not-run')
        return [line('NOT RUN', test.reason), log];
    if (test.status === 'skipped')
        return [line('SKIP', test.reason), log];
    if (test.flaky)
        return [line('FLAKY', (0,wording/* flakyNote */.Ag)(test)), ...tries, log];
    if (test.updated)
        return [line('UPDATED'), log];
    if (!test.log && !test.workDir && !test.quarantined)
        return [];
    return [line('PASS', (0,util_text/* formatDuration */.a3)(test.durationMs) + (test.quarantined ? ', quarantined' : '')), log];
}
function failedTest(test, view, isEarlierTry = false) {
    const { paint, verbose } = view;
    const shown = verbose ? test.failures : test.failures.slice(0, MAX_FAILURES);
    const seen = new Set();
    const groups = shown.flatMap((failure, at) => {
        const mark = isEarlierTry ? paint.yellow('  An earlier try failed at') : failureBadge(test, view);
        const where = paint.bold((0,wording/* localPlace */.N$)(test, failure.line));
        return [
            isEarlierTry
                ? (0,layout/* paragraph */.FY)(`${mark} ${where}`, `  ${(0,util_text/* oneLine */.TN)(failure.message)}`, view.columns, 2)
                : headline(mark, where, failure.message, view),
            verbose && at === 0 ? wholeLog(test, view) : [],
            ...explanation(test, failure, view, seen),
        ];
    });
    const more = test.failures.length - shown.length;
    return more > 0
        ? [...groups, [paint.dim(`  … ${(0,util_text/* plural */.LS)(more, 'more failure')} in this test; --verbose shows all`)]]
        : groups;
}
/** `seen` has the output that earlier failures of the test have shown. */
function explanation(test, failure, view, seen) {
    const { paint, columns } = view;
    const source = excerpt(test.source, failure, failure.source, view);
    const { program, boxes } = view.verbose ? { boxes: [] } : contextOf(test, failure);
    const logged = view.verbose
        ? (test.log ?? []).flatMap(({ steps }) => steps.flatMap((step) => step.boxes))
        : [];
    const evidence = (failure.evidence ?? []).filter((box) => !logged.some(({ title, text }) => title === box.title && text === box.text));
    const isNew = (key) => !seen.has(key) && Boolean(seen.add(key));
    const command = program && addsTo(program, source.lines) && isNew(`${program.line} ${program.shell ?? ''}`)
        ? program.shell
        : undefined;
    return [
        isNew(`line ${failure.line}`) ? source.rows : [],
        command ? [`  ${paint.dim('$')} ${(0,util_text/* oneLine */.TN)(command)}`] : [],
        ...evidence
            .filter((box) => box.kind === 'diff' || isNew(`${box.title} ${box.text}`))
            .map((box) => boxRows(seenFromHere(box, test), view)),
        ...boxes
            .filter(({ box }) => isNew(`${box.title} ${box.text}`))
            .map(({ origin, box }) => boxRows(clipped(box), view, origin)),
        (failure.hints ?? [])
            .filter((hint) => isNew(`${failure.line} ${hint}`))
            .flatMap((hint) => (0,layout/* paragraph */.FY)(`  ${paint.yellow('Hint:')} `, (0,util_text/* oneLine */.TN)(hint), columns)),
    ];
}
function clipped(box) {
    const lines = box.text.split('\n');
    if (box.isScreen || lines.length <= HEAD_LINES + TAIL_LINES + 1)
        return box;
    const kept = [...lines.slice(0, HEAD_LINES), '… --verbose shows more …', ...lines.slice(-TAIL_LINES)];
    return { ...box, text: kept.join('\n') };
}
/** Whether the command as it ran says more than the excerpt does. */
function addsTo({ line, shell = '' }, lines) {
    const bare = (text) => text.replace(/['"\\\s]/g, '');
    return !bare(lines.get(line) ?? '').includes(bare(shell));
}
/** A diff names the test's file from the repository's root, and a terminal opens paths from where txtest ran. */
function seenFromHere(box, { file, path = file }) {
    if (box.sides?.expected.file !== file)
        return box;
    return { ...box, sides: { ...box.sides, expected: { ...box.sides.expected, file: path } } };
}
function wholeLog({ log = [] }, view) {
    const { paint } = view;
    const inner = { ...view, columns: view.columns - 2 };
    return log.flatMap(({ title, steps }) => [
        ...(title ? title.split('\n') : []).map((line) => paint.dim(`  # ${(0,util_text/* oneLine */.TN)(line)}`)),
        ...steps.flatMap((step) => [
            ...(step.omittedBefore ? [paint.dim(`  … ${(0,util_text/* plural */.LS)(step.omittedBefore, 'command')} left out …`)] : []),
            `  ${paint.cyan(`line ${step.line}:`)} ${(0,util_text/* oneLine */.TN)(step.source)}`,
            ...(step.shell && addsTo(step, new Map([[step.line, step.source]]))
                ? [`    ${paint.dim('$')} ${(0,util_text/* oneLine */.TN)(step.shell)}`]
                : []),
            ...step.boxes.flatMap((box) => boxRows(box, inner)).map((row) => `  ${row}`),
        ]),
    ]);
}

;// CONCATENATED MODULE: ./build/cli/interactive/summary.js
// The end of a run on a terminal: what failed, the totals, and what to type next.







/** Of each kind. */
const MAX_LISTED = 10;
const summary_MAX_NAMED = 3;
/** `shown` has the ids of the tests whose reports are above, in order. */
function summary(results, view, shown) {
    const { paint, columns, commands } = view;
    const compared = (0,comparison/* comparisonHeadline */.Se)(results);
    const untested = (0,wording/* untestedWarnings */.Eq)(results, MAX_LISTED);
    const failed = results.tests.filter(({ status }) => status === 'failed');
    const isRecapped = compared !== undefined || failed.some(({ id }) => id !== shown.at(-1));
    const listed = [
        ...(compared ? (0,layout/* paragraph */.FY)(' ', compared, columns).map(paint.bold) : []),
        ...(isRecapped ? failureRows(results, view, new Map(shown.map((id, at) => [id, at]))) : []),
        ...notRunRows(results.tests, view),
        ...flakyRows(results.tests, view),
        ...(0,comparison/* changeLines */.Ow)(results).map((line) => ` ${line}`),
        ...untested.flatMap((text) => (0,layout/* paragraph */.FY)(`${badge('WARN', view)} `, (0,util_text/* oneLine */.TN)(text), columns)),
        ...results.problems.flatMap((text) => (0,layout/* paragraph */.FY)(`${badge('FAIL', view)} `, (0,util_text/* oneLine */.TN)(text), columns)),
    ];
    const colour = !(0,verdict/* isGreen */.gf)(results)
        ? paint.red
        : untested.length > 0 || results.tests.some(verdict/* isExcused */.Ix)
            ? paint.yellow
            : paint.green;
    return [
        ...(listed.length > 0 ? [paint.dim('─'.repeat(columns)), ...listed, ''] : []),
        ...(0,layout/* paragraph */.FY)('  Tests: ', `${(0,wording/* totals */.Sd)(results)} in ${(0,wording/* elapsed */.vk)(results)}`, columns).map((row) => paint.bold(colour(row))),
        ...(isRecapped
            ? [
                ...labelled(' Accept:', commands.acceptAll(results), view),
                ...labelled('  Rerun:', commands.rerunAll(results), view),
            ]
            : []),
    ];
}
/** New failures first, then those that most tests have. */
function failureRows(results, view, shown) {
    const { paint, columns } = view;
    const standings = new comparison/* Standings */._l(results);
    const failed = standings.sort(results.tests.filter(({ status }) => status === 'failed'));
    const groups = grouped(failed, (test) => standings.of(test) + failureKeys(test).similar);
    const place = ({ id }) => shown.get(id) ?? shown.size;
    for (const group of groups)
        group.sort((a, b) => place(a) - place(b));
    groups.sort(([a, ...likeA], [b, ...likeB]) => standings.rank(a) - standings.rank(b) || likeB.length - likeA.length);
    const where = (test) => (0,wording/* localPlace */.N$)(test, test.failures[0]?.line);
    const rows = groups.slice(0, MAX_LISTED).flatMap(([first, ...others]) => {
        const start = `${failureBadge(first, view)} ${where(first)}  `;
        // The badge says that a test is quarantined.
        const note = standings.note({ ...first, quarantined: false });
        const message = (0,util_text/* oneLine */.TN)((note && `(${note}) `) + (first.failures[0]?.message ?? ''));
        const same = `the same failure in ${(0,util_text/* plural */.LS)(others.length, 'more test')}: ${(0,util_text/* listSome */.XT)(others.map(where), summary_MAX_NAMED)}`;
        return [
            start + (0,layout/* truncate */.xv)(message, Math.max(20, columns - (0,layout/* widthOf */.qz)(start))),
            ...(others.length > 0 ? (0,layout/* paragraph */.FY)('       ', same, columns).map(paint.dim) : []),
        ];
    });
    const rest = groups.slice(MAX_LISTED).flat().length;
    return rest > 0 ? [...rows, `       and ${(0,util_text/* plural */.LS)(rest, 'more failed test')}`] : rows;
}
function notRunRows(tests, view) {
    const groups = grouped(tests.filter(({ status }) => status === 'not-run'), ({ reason = '' }) => reason);
    return groups.slice(0, MAX_LISTED).flatMap((group) => {
        const names = (0,util_text/* listSome */.XT)(group.map((test) => (0,wording/* localPlace */.N$)(test)), summary_MAX_NAMED);
        return (0,layout/* paragraph */.FY)(`${badge('NOT RUN', view)} `, `${names}: ${(0,util_text/* oneLine */.TN)(group[0].reason ?? '')}`, view.columns);
    });
}
function flakyRows(tests, view) {
    return tests
        .filter(({ flaky }) => flaky)
        .slice(0, MAX_LISTED)
        .flatMap((test) => headline(badge('FLAKY', view), (0,wording/* localPlace */.N$)(test), (0,wording/* flakyNote */.Ag)(test), view));
}
function grouped(tests, keyOf) {
    const groups = new Map();
    for (const test of tests) {
        const key = keyOf(test);
        if (!groups.get(key)?.push(test))
            groups.set(key, [test]);
    }
    return [...groups.values()];
}

;// CONCATENATED MODULE: ./build/cli/interactive/index.js
// The reporter for a person at a terminal. It prints each failure when it happens, above the run's progress.










const REFRESH_MS = 100;
const MIN_COLUMNS = 40;
/** Of the tests that skip or do not run for one reason, only the first are named. */
const MAX_ALIKE = 3;
const MIN_ROWS = 4;
class InteractiveReporter {
    #settings;
    #commands;
    /** How many tests have had each failure, or each reason not to run. */
    #seen = new Map();
    /** The first test with each kind of change. */
    #firstSimilar = new Map();
    #live;
    #lastHeight = 0;
    #shown = [];
    #hasEnded = false;
    constructor(settings) {
        this.#settings = settings;
        this.#commands = new NextCommands(settings.run);
    }
    onEvent(event) {
        if (event.type === 'run-started') {
            const ids = event.tests.map(({ id }) => id);
            const progress = new Progress(ids, this.#settings.expectedMs ?? (() => undefined));
            this.#live = {
                area: new LiveArea(),
                progress,
                timer: setInterval(() => this.#draw(), REFRESH_MS).unref(),
            };
        }
        else if (event.type === 'test-started')
            this.#live?.progress.start(event.id);
        else if (event.type === 'run-warning')
            (0,terminal/* warn */.R8)(event.message);
        else if (event.type === 'problem' && this.#hasEnded)
            (0,terminal/* complain */.cc)(event.message);
        else if (event.type === 'run-finished')
            this.onAbort();
    }
    onTestResult(test) {
        this.#live?.progress.finish(test);
        const rows = (0,log/* isNoteworthy */.e$)(test) ? this.#report(test) : [];
        if (rows.length === 0)
            return;
        this.#print(rows, rows.length > 1 || this.#lastHeight > 1);
        this.#shown.push(test.id);
        this.#draw();
    }
    onRunEnd({ results }) {
        this.#print(summary(results, this.#view(), this.#shown), this.#lastHeight > 0);
    }
    onAbort() {
        this.#hasEnded = true;
        clearInterval(this.#live?.timer);
        this.#live?.area.close();
        this.#live = undefined;
    }
    /** Nothing for a repetition, which the summary counts. A test that has more to say than the first is shown whole. */
    #report(test) {
        const { status, warnings, workDir, log, reason = '' } = test;
        const view = this.#view();
        const saysMore = view.verbose || warnings.length > 0 || workDir !== undefined;
        if (saysMore || status === 'passed')
            return testReport(test, view);
        if (status !== 'failed')
            return !log && this.#count(`${status} ${reason}`) > MAX_ALIKE ? [] : testReport(test, view);
        const { exact, similar } = failureKeys(test);
        if (this.#count(exact) > 1)
            return [];
        const first = this.#firstSimilar.get(similar);
        if (first !== undefined)
            return similarFailure(test, first, view);
        this.#firstSimilar.set(similar, (0,wording/* localPlace */.N$)(test));
        return testReport(test, view);
    }
    #count(key) {
        const count = (this.#seen.get(key) ?? 0) + 1;
        this.#seen.set(key, count);
        return count;
    }
    #print(rows, isApart) {
        process.stdout.write(`${isApart ? '\n' : ''}${rows.join('\n')}\n`);
        this.#lastHeight = rows.length;
    }
    #draw() {
        const rows = process.stdout.rows || 24;
        if (rows >= MIN_ROWS)
            this.#live?.area.draw(this.#live.progress.rows(this.#view(), rows - 2));
    }
    #view() {
        return {
            paint: (0,picocolors.createColors)((0,terminal/* wantsColour */.Ml)()),
            columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80),
            verbose: this.#settings.verbose,
            commands: this.#commands,
        };
    }
}


/***/ }),

/***/ 1151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ invocation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2250);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9689);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9054);
// How the user starts txtest, for the commands that it suggests.





/** Never `npx` without a local install, since that would fetch whichever package has the name. */
function invocation() {
    const script = process.argv[1] ?? '';
    const isInProject = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(process.cwd()).some((folder) => {
        const modules = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'node_modules');
        return script.startsWith(modules + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(modules, '.bin', 'txtest'));
    });
    if (isInProject)
        return 'npx txtest';
    // While it runs, npx has its own cache on PATH.
    const onPath = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('txtest', process.env.PATH ?? '', process.cwd());
    return onPath && !onPath.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('_npx') ? 'txtest' : `node ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(script)}`;
}


/***/ }),

/***/ 3121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  go: () => (/* binding */ intoRows),
  C$: () => (/* binding */ painted),
  FY: () => (/* binding */ paragraph),
  xv: () => (/* binding */ truncate),
  fl: () => (/* binding */ truncateStart),
  qz: () => (/* reexport */ fast_string_width_dist)
});

;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/utils.js
/* MAIN */
const getCodePointsLength = (() => {
    const SURROGATE_PAIR_RE = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
    return (input) => {
        let surrogatePairsNr = 0;
        SURROGATE_PAIR_RE.lastIndex = 0;
        while (SURROGATE_PAIR_RE.test(input)) {
            surrogatePairsNr += 1;
        }
        return input.length - surrogatePairsNr;
    };
})();
const isFullWidth = (x) => {
    return x === 0x3000 || x >= 0xFF01 && x <= 0xFF60 || x >= 0xFFE0 && x <= 0xFFE6;
};
const isWideNotCJKTNotEmoji = (x) => {
    return x === 0x231B || x === 0x2329 || x >= 0x2FF0 && x <= 0x2FFF || x >= 0x3001 && x <= 0x303E || x >= 0x3099 && x <= 0x30FF || x >= 0x3105 && x <= 0x312F || x >= 0x3131 && x <= 0x318E || x >= 0x3190 && x <= 0x31E3 || x >= 0x31EF && x <= 0x321E || x >= 0x3220 && x <= 0x3247 || x >= 0x3250 && x <= 0x4DBF || x >= 0xFE10 && x <= 0xFE19 || x >= 0xFE30 && x <= 0xFE52 || x >= 0xFE54 && x <= 0xFE66 || x >= 0xFE68 && x <= 0xFE6B || x >= 0x1F200 && x <= 0x1F202 || x >= 0x1F210 && x <= 0x1F23B || x >= 0x1F240 && x <= 0x1F248 || x >= 0x20000 && x <= 0x2FFFD || x >= 0x30000 && x <= 0x3FFFD;
};
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/index.js
/* IMPORT */

/* HELPERS */
const ANSI_RE = /[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
const CONTROL_RE = /[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;
const CJKT_WIDE_RE = /(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/yu;
const TAB_RE = /\t{1,1000}/y;
const EMOJI_RE = /[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation}|\p{Emoji}\uFE0F\u20E3?))*/yu;
const LATIN_RE = /(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
const MODIFIER_RE = /\p{M}+/gu;
const NO_TRUNCATION = { limit: Infinity, ellipsis: '' };
/* MAIN */
const getStringTruncatedWidth = (input, truncationOptions = {}, widthOptions = {}) => {
    /* CONSTANTS */
    const LIMIT = truncationOptions.limit ?? Infinity;
    const ELLIPSIS = truncationOptions.ellipsis ?? '';
    const ELLIPSIS_WIDTH = truncationOptions?.ellipsisWidth ?? (ELLIPSIS ? getStringTruncatedWidth(ELLIPSIS, NO_TRUNCATION, widthOptions).width : 0);
    const ANSI_WIDTH = 0;
    const CONTROL_WIDTH = widthOptions.controlWidth ?? 0;
    const TAB_WIDTH = widthOptions.tabWidth ?? 8;
    const EMOJI_WIDTH = widthOptions.emojiWidth ?? 2;
    const FULL_WIDTH_WIDTH = 2;
    const REGULAR_WIDTH = widthOptions.regularWidth ?? 1;
    const WIDE_WIDTH = widthOptions.wideWidth ?? FULL_WIDTH_WIDTH;
    const PARSE_BLOCKS = [
        [LATIN_RE, REGULAR_WIDTH],
        [ANSI_RE, ANSI_WIDTH],
        [CONTROL_RE, CONTROL_WIDTH],
        [TAB_RE, TAB_WIDTH],
        [EMOJI_RE, EMOJI_WIDTH],
        [CJKT_WIDE_RE, WIDE_WIDTH],
    ];
    /* STATE */
    let indexPrev = 0;
    let index = 0;
    let length = input.length;
    let lengthExtra = 0;
    let truncationEnabled = false;
    let truncationIndex = length;
    let truncationLimit = Math.max(0, LIMIT - ELLIPSIS_WIDTH);
    let unmatchedStart = 0;
    let unmatchedEnd = 0;
    let width = 0;
    let widthExtra = 0;
    /* PARSE LOOP */
    outer: while (true) {
        /* UNMATCHED */
        if ((unmatchedEnd > unmatchedStart) || (index >= length && index > indexPrev)) {
            const unmatched = input.slice(unmatchedStart, unmatchedEnd) || input.slice(indexPrev, index);
            lengthExtra = 0;
            for (const char of unmatched.replaceAll(MODIFIER_RE, '')) {
                const codePoint = char.codePointAt(0) || 0;
                if (isFullWidth(codePoint)) {
                    widthExtra = FULL_WIDTH_WIDTH;
                }
                else if (isWideNotCJKTNotEmoji(codePoint)) {
                    widthExtra = WIDE_WIDTH;
                }
                else {
                    widthExtra = REGULAR_WIDTH;
                }
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, Math.max(unmatchedStart, indexPrev) + lengthExtra);
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                lengthExtra += char.length;
                width += widthExtra;
            }
            unmatchedStart = unmatchedEnd = 0;
        }
        /* EXITING */
        if (index >= length) {
            break outer;
        }
        /* PARSE BLOCKS */
        for (let i = 0, l = PARSE_BLOCKS.length; i < l; i++) {
            const [BLOCK_RE, BLOCK_WIDTH] = PARSE_BLOCKS[i];
            BLOCK_RE.lastIndex = index;
            if (BLOCK_RE.test(input)) {
                lengthExtra = BLOCK_RE === CJKT_WIDE_RE ? getCodePointsLength(input.slice(index, BLOCK_RE.lastIndex)) : BLOCK_RE === EMOJI_RE ? 1 : BLOCK_RE.lastIndex - index;
                widthExtra = lengthExtra * BLOCK_WIDTH;
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, index + Math.floor((truncationLimit - width) / BLOCK_WIDTH));
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                width += widthExtra;
                unmatchedStart = indexPrev;
                unmatchedEnd = index;
                index = indexPrev = BLOCK_RE.lastIndex;
                continue outer;
            }
        }
        /* UNMATCHED INDEX */
        index += 1;
    }
    /* RETURN */
    return {
        width: truncationEnabled ? truncationLimit : width,
        index: truncationEnabled ? truncationIndex : length,
        truncated: truncationEnabled,
        ellipsed: truncationEnabled && LIMIT >= ELLIPSIS_WIDTH
    };
};
/* EXPORT */
/* harmony default export */ const dist = (getStringTruncatedWidth);

;// CONCATENATED MODULE: ./node_modules/fast-string-width/dist/index.js
/* IMPORT */

/* HELPERS */
const dist_NO_TRUNCATION = {
    limit: Infinity,
    ellipsis: '',
    ellipsisWidth: 0,
};
/* MAIN */
const fastStringWidth = (input, options = {}) => {
    return dist(input, dist_NO_TRUNCATION, options).width;
};
/* EXPORT */
/* harmony default export */ const fast_string_width_dist = (fastStringWidth);

;// CONCATENATED MODULE: ./build/cli/layout.js
// Fits text to the terminal's width.

const TAB_STOP = 4;

function painted(spans) {
    return spans.map(({ text, colour }) => (colour && text ? colour(text) : text)).join('');
}
/** Breaks a line of output wherever a row is full, and expands its tabs. There is always a row. */
function intoRows(spans, columns) {
    const rows = [[]];
    let used = 0;
    for (const span of spans) {
        let current;
        for (const char of span.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
            const shown = char === '\t' ? (span.isMarked ? '→' : '').padEnd(TAB_STOP - (used % TAB_STOP)) : char;
            const width = /^[ -~]*$/.test(shown) ? shown.length : fast_string_width_dist(shown);
            if (used > 0 && used + width > columns) {
                rows.push([]);
                [used, current] = [0, undefined];
            }
            if (!current) {
                current = { ...span, text: '' };
                rows.at(-1)?.push(current);
            }
            current.text += shown;
            used += width;
        }
    }
    return rows;
}
function truncate(text, columns) {
    const fit = (width) => intoRows([{ text }], width).map(painted);
    const [whole = '', more] = fit(columns);
    return more === undefined ? whole : `${fit(columns - 1)[0] ?? ''}…`;
}
/** For a path, whose end tells most. */
function truncateStart(text, columns) {
    const reversed = (given) => Array.from(given).reverse().join('');
    return reversed(truncate(reversed(text), columns));
}
/**
 * A sentence after a label. No word is broken, so that a path can still be copied or clicked,
 * and `code` and a [note] stay on one row if they fit.
 */
function paragraph(label, text, columns, indent = fast_string_width_dist(label)) {
    const rows = [label];
    let used = fast_string_width_dist(label);
    const words = (text.match(/ *(?:`[^`]*`|\[[^\]]*\]|[^ ])+/g) ?? []).flatMap((unit) => fast_string_width_dist(unit.trimStart()) > columns - indent ? (unit.match(/ *[^ ]+/g) ?? []) : unit);
    for (const word of words) {
        if (used > indent && used + fast_string_width_dist(word) > columns) {
            rows.push(' '.repeat(indent) + word.trimStart());
            used = indent + fast_string_width_dist(word.trimStart());
        }
        else {
            rows.push((rows.pop() ?? '') + word);
            used += fast_string_width_dist(word);
        }
    }
    return rows;
}


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
;