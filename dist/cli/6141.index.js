"use strict";
exports.id = 6141;
exports.ids = [6141,7132];
exports.modules = {

/***/ 6858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ alignItems)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
// Aligns two lists of lines or words. Of alignments that are equally short, it takes one that replaces in place.

/**
 * A plain diff reads `old new` → `new new` as a word dropped and another added, which would make a rename depend on
 * its neighbours. The result is undefined beyond `maxEdits`.
 */
function alignItems(old, fresh, maxEdits) {
    const most = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === fresh[head])
        head++;
    while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail))
        tail++;
    const [left, right] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(left, right, { maxEditLength: maxEdits });
    if (!runs)
        return undefined;
    const inPlace = left.length === right.length
        ? left.flatMap((item, at) => item === right[at]
            ? [kept(1)]
            : [
                { added: false, removed: true, count: 1 },
                { added: true, removed: false, count: 1 },
            ])
        : runs;
    return [kept(head), ...(editsOf(inPlace) <= editsOf(runs) ? inPlace : runs), kept(tail)];
}
function kept(count) {
    return { added: false, removed: false, count };
}
function editsOf(runs) {
    return runs.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
}


/***/ }),

/***/ 2489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ replacedWords)
/* harmony export */ });
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6858);
// Finds the words by which one line becomes another, so that the result does not depend on what surrounds them.

const [MAX_EDITS, MAX_LINE] = [100, 20_000];
/** These scripts put no space between words, so each character counts as one. */
const UNSPACED = String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
/** A dot between digits is part of the word, or a total that goes from 3 to 4 would hide behind version 1.2.4. */
const LETTERS = String.raw `(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}_]|(?<=\d)\.(?=\d))+`;
/** The last letter of a colour code, raw or escaped, is no part of the word after it. */
const CODE = String.raw `(?:\x1b|\\x1b|\\u001b)\[[\d;]*[A-Za-z]|\\x[\da-f]{2}`;
const ESCAPE = /\\[nrt]/g;
/** The last match is the space at the end of the line. */
const wordPattern = (codes) => new RegExp(String.raw `(\s*)(${codes}|${LETTERS}|\S|$)`, 'gu');
const [WORD, WORD_OR_ESCAPE] = [wordPattern(CODE), wordPattern(`${CODE}|${ESCAPE.source}`)];
function replacedWords(oldLine, newLine) {
    if (oldLine.length + newLine.length > MAX_LINE)
        return [[oldLine, newLine]];
    // A `\t` that only one line has may be the start of a name in a Windows path.
    const hasEscapes = String(oldLine.match(ESCAPE)) === String(newLine.match(ESCAPE));
    const pattern = hasEscapes ? WORD_OR_ESCAPE : WORD;
    const [old, fresh] = [split(oldLine, pattern), split(newLine, pattern)];
    const texts = (words) => words.map(({ text }) => text);
    const runs = (0,_align_js__WEBPACK_IMPORTED_MODULE_0__/* .alignItems */ .m)(texts(old), texts(fresh), MAX_EDITS);
    if (!runs)
        return [[oldLine, newLine]];
    const found = [];
    let [o, n, keptO, keptN] = [0, 0, 0, 0];
    for (const { added, removed, count } of runs) {
        if (removed)
            o += count;
        else if (added)
            n += count;
        else
            for (let left = count; left > 0; left--) {
                found.push(...between(old.slice(keptO, ++o), fresh.slice(keptN, ++n)));
                [keptO, keptN] = [o, n];
            }
    }
    return found;
}
function split(line, pattern) {
    const words = [...line.matchAll(pattern)].map(({ 1: space = '', 2: text = '', index }) => ({
        space,
        text,
        column: index + space.length,
    }));
    return words.slice(0, words.findIndex(({ text }) => text === '') + 1);
}
/** Both lists end in a word that has stayed, whose space may have changed. */
function between(old, fresh) {
    if (old.length === fresh.length)
        return old.flatMap((word, at) => {
            const other = fresh[at] ?? word;
            const spaces = respaced(word, other);
            return word.text === other.text ? spaces : [...spaces, [word.text, other.text]];
        });
    const inner = (words) => words
        .slice(0, -1)
        .map(({ space, text }, at) => (at === 0 ? text : space + text))
        .join('');
    const [first, last] = [0, -1].map((at) => [old.at(at), fresh.at(at)]);
    const words = [inner(old), inner(fresh)];
    const edges = [first, last].filter(([a, b]) => a.space !== b.space && !isPadding(a, b));
    // Words that come or go have the line's old space on one side, and on the other one space or none.
    const own = edges.length === 1 ? edges[0]?.[old.length === 1 ? 1 : 0].space : undefined;
    if ((old.length === 1 || fresh.length === 1) && (own === '' || own === ' '))
        return [words];
    return [words, ...edges.map(([a, b]) => [a.space, b.space])];
}
/** A gap between words that grows or shrinks by the same amount is the same change, however wide it was. */
function respaced(old, fresh) {
    if (old.space === fresh.space || isPadding(old, fresh))
        return [];
    const isGap = isSpaces(old) && isSpaces(fresh) && old.column > old.space.length;
    const shared = isGap ? Math.min(old.space.length, fresh.space.length) - 1 : 0;
    return [[old.space.slice(shared), fresh.space.slice(shared)]];
}
/** Spaces that keep a word's start or end in its column only make up for another word's new length. */
function isPadding(old, fresh) {
    const end = ({ column, text }) => column + text.length;
    return isSpaces(old) && isSpaces(fresh) && (old.column === fresh.column || end(old) === end(fresh));
}
function isSpaces({ space }) {
    return /^ +$/.test(space);
}


/***/ }),

/***/ 7861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ suggestedEdits),
/* harmony export */   n: () => (/* binding */ gitPatch)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Writes a change as `git apply` takes it, and as the suggestions of a review.

/** The hunks are in order. They may come from several changes to the same old content. */
function gitPatch({ file, kind, hunks }) {
    const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
    const body = hunksText(hunks);
    const mode = kind === 'changed' ? '' : `${kind} file mode 100644\n`;
    const names = `--- ${kind === 'new' ? '/dev/null' : a}\n+++ ${kind === 'deleted' ? '/dev/null' : b}\n`;
    return `diff --git ${a} ${b}\n${mode}${body && names}${body}`;
}
/** A suggestion must replace something, so an insertion takes in the line before it, or at the start the one after. */
function suggestedEdits({ hunks }) {
    const bare = (lines) => lines.map((line) => line.replace(/\r?\n$/, ''));
    return hunks.map(({ line, removed, added, before, after }) => {
        const above = removed.length > 0 ? [] : before.slice(-1);
        const below = removed.length + above.length > 0 ? [] : after.slice(0, 1);
        const around = (lines) => bare([...above, ...lines, ...below]);
        return { line: line - above.length, removed: around(removed), added: around(added) };
    });
}
function hunksText(hunks) {
    // Only a file's last line can lack its newline.
    const rows = (sign, lines) => lines.length === 0
        ? ''
        : sign + lines.join(sign) + (lines.at(-1)?.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    let [text, body] = ['', ''];
    /** The line on which the patch's hunk starts, and how many lines the file has gained before it and so far. */
    let [start, gainedBefore, gained] = [0, 0, 0];
    for (const [index, { line, removed, added, before, after }] of hunks.entries()) {
        if (body === '')
            [start, gainedBefore, body] = [line - before.length, gained, rows(' ', before)];
        body += rows('-', removed) + rows('+', added);
        gained += added.length - removed.length;
        const [end, next] = [line + removed.length, hunks[index + 1]];
        const gap = next ? next.line - end : Infinity;
        if (next && gap <= after.length + next.before.length) {
            const rest = next.before.slice(next.before.length - Math.max(0, gap - after.length));
            body += rows(' ', [...after.slice(0, gap), ...rest]);
            continue;
        }
        const length = end + after.length - start;
        text += `@@ -${range(start, length)} +${range(start + gainedBefore, length + gained - gainedBefore)} @@\n${body}${rows(' ', after)}`;
        body = '';
    }
    return text;
}
function gitPath(name) {
    if (/^[!#-[\]-~]+$/.test(name))
        return name;
    const octal = (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(name)
        .toString('latin1')
        .replace(/[^ !#-[\]-~]/g, octal)}"`;
}


/***/ }),

/***/ 5998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   P1: () => (/* binding */ replacementsOf),
/* harmony export */   Ux: () => (/* binding */ changeId),
/* harmony export */   id: () => (/* binding */ replacementKey)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5073);
/* harmony import */ var _line_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2489);
// What a change is, whatever surrounds it: the words that it replaces. Its id is the digest of those.



/** Few enough to type, and too many for anyone to find other output with the same id. */
const ID_LENGTH = 12;
const MAX_PAIRS = 2500;
function changeId(files) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)([...replacementsOf(files).keys()].sort()).slice(0, ID_LENGTH);
}
function replacementKey(replacement) {
    return JSON.stringify(replacement);
}
/** The result has each once, by its key, in the order of the files. */
function replacementsOf(files) {
    const all = new Map();
    for (const { kind, hunks } of files) {
        const own = hunks.flatMap(changedLines).flatMap(({ replacements }) => replacements);
        const ofEmptyFile = kind === 'new' ? ['', '(an empty file)'] : ['(an empty file)', ''];
        for (const replacement of hunks.length > 0 ? own : [ofEmptyFile])
            all.set(replacementKey(replacement), replacement);
    }
    return all;
}
/** This gives a hunk of a UTF-16 file as the text that it is, and any other as it is. */
function readable(hunk) {
    const { encoding } = hunk;
    if (!encoding)
        return hunk;
    const decode = (lines) => lines.map((line) => {
        const bytes = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(line);
        // In little-endian text, the second half of each newline starts the next line.
        const start = encoding === 'utf-16le' && bytes[0] === 0 ? 1 : 0;
        const whole = Buffer.concat([bytes.subarray(start), Buffer.alloc((bytes.length - start) % 2)]);
        return (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
    });
    const { line, removed, added, before, after } = hunk;
    return {
        line,
        removed: decode(removed),
        added: decode(added),
        before: decode(before),
        after: decode(after),
    };
}
function changedLines(hunk) {
    const { removed, added, margin = '' } = readable(hunk);
    const bare = (line) => {
        const text = line.replace(/\r?\n$/, '');
        return text.startsWith(margin) ? text.slice(margin.length) : text === margin.trimEnd() ? '' : text;
    };
    const [old, fresh] = [removed.map(bare), added.map(bare)];
    return pairLines(old, fresh).map(([r, a]) => {
        if (r === undefined)
            return { added: a, replacements: [['', `${fresh[a ?? 0] ?? ''}\n`]] };
        if (a === undefined)
            return { removed: r, replacements: [[`${old[r] ?? ''}\n`, '']] };
        const words = (0,_line_words_js__WEBPACK_IMPORTED_MODULE_2__/* .replacedWords */ .M)(old[r] ?? '', fresh[a] ?? '');
        const ending = (line = '') => /\r?\n$/.exec(line)?.[0].replace('\r', 'CR').replace('\n', 'LF') ?? 'nothing';
        // Inside a test's own file, a last line stands for the same text with or without its newline.
        if (hunk.margin !== undefined && ending(removed[r]) === 'nothing')
            return { removed: r, added: a, replacements: words };
        const endings = [`(ends in ${ending(removed[r])})`, `(ends in ${ending(added[a])})`];
        const others = endings[0] === endings[1] ? [] : [endings];
        const all = [...words, ...others];
        return {
            removed: r,
            added: a,
            replacements: all.length > 0 ? all : [[removed[r] ?? '', added[a] ?? '']],
        };
    });
}
/** Lines are paired in order, so that the pairs share as many letters of words as they can. */
function pairLines(old, fresh) {
    if (old.length === fresh.length || old.length * fresh.length > MAX_PAIRS)
        return Array.from({ length: Math.max(old.length, fresh.length) }, (_, at) => [
            at < old.length ? at : undefined,
            at < fresh.length ? at : undefined,
        ]);
    const wordsOf = (line) => new Set(line.slice(0, 1000).match(/[\p{L}\p{N}]+/gu));
    const [left, right] = old.length * fresh.length === 0 ? [[], []] : [old.map(wordsOf), fresh.map(wordsOf)];
    // Any pair counts for something, so that a line of one word is paired too.
    const score = (r, a) => [...(left[r] ?? [])].reduce((sum, word) => sum + (right[a]?.has(word) ? 2 * word.length : 0), 1);
    const width = fresh.length + 1;
    const table = new Uint32Array((old.length + 1) * width);
    const best = (r, a) => table[r * width + a] ?? 0;
    for (let r = old.length - 1; r >= 0; r--)
        for (let a = fresh.length - 1; a >= 0; a--)
            table[r * width + a] = Math.max(score(r, a) + best(r + 1, a + 1), best(r + 1, a), best(r, a + 1));
    const pairs = [];
    for (let [r, a] = [0, 0]; r < old.length || a < fresh.length;) {
        if (r < old.length && a < fresh.length && best(r, a) === score(r, a) + best(r + 1, a + 1))
            pairs.push([r++, a++]);
        else if (r < old.length && best(r, a) === best(r + 1, a))
            pairs.push([r++, undefined]);
        else
            pairs.push([undefined, a++]);
    }
    return pairs;
}


/***/ }),

/***/ 5749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ contextOf)
/* harmony export */ });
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


/***/ }),

/***/ 6228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ failureKey)
/* harmony export */ });
/* harmony import */ var _failure_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5749);

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'crash', 'unknown-command', 'unknown-condition']);
/** Two tests have the same key if one's report says all that the other's would: the same message and output. */
function failureKey(test) {
    return JSON.stringify([
        test.quarantined,
        test.repeated &&
            (test.repeated.distinct.length > 1 ? test.id : [test.repeated.failed, test.repeated.passed]),
        ...new Set(test.failures.map((failure) => describe(test, failure))),
    ]);
}
function describe(test, failure) {
    const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
    const { boxes: more } = (0,_failure_context_js__WEBPACK_IMPORTED_MODULE_0__/* .contextOf */ .V)(test, failure);
    const diffs = evidence.filter(({ kind }) => kind === 'diff');
    // What was cut from a diff may differ.
    if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text)))
        return test.id;
    const all = [...evidence, ...more.map(({ box }) => box)];
    // What a program printed before it went wrong depends on its input, and says less than its last words do.
    const lastWords = all.filter(({ title }) => title === 'stderr');
    const isAboutExit = code === 'crash' || (code === 'exit-status' && lastWords.length > 0);
    const boxes = (isAboutExit ? lastWords : all).map((box) => essence(box, updatable));
    // A command of a transcript that prints nothing, or only its status, may fail for any reason.
    const isSilent = failure.command === undefined && !diffs.some(({ text }) => /^\+(?!\[\d+\]$)/m.test(text));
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
/** Tests that expect different texts and get the same output, as from a crash, have failed alike. */
function essence({ kind, text }, updatable = false) {
    const changed = (!updatable && text.match(/^\+.*/gm)) || text.match(/^[-+\\].*/gm);
    return (kind === 'diff' ? [...new Set(changed)].join('\n') : text).replace(OF_THE_PROCESS, '');
}


/***/ }),

/***/ 6141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runForRate: () => (/* binding */ runForRate)
});

// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(5892);
// EXTERNAL MODULE: ./build/runner/execution.js + 4 modules
var runner_execution = __webpack_require__(926);
// EXTERNAL MODULE: ./build/results/builder.js
var results_builder = __webpack_require__(6570);
// EXTERNAL MODULE: ./build/results/same-failure.js
var same_failure = __webpack_require__(6228);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(186);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/runner/record-events.js
var record_events = __webpack_require__(870);
;// CONCATENATED MODULE: ./build/runner/tally.js
// Counts how the repetitions of a test have ended, in bounded space: it keeps one example of each distinct failure.






const MAX_DISTINCT = 10;
class Tally {
    planned;
    isCancelled = false;
    /** This is the sum over the executions, which may have overlapped. */
    durationMs = 0;
    #settings;
    #counts = { passed: 0, failed: 0, skipped: 0 };
    #distinct = new Map();
    #warnings = new Map();
    /** It gives the test its status: the first of those that went worst. */
    #example;
    #isOneChange = true;
    constructor(settings) {
        this.#settings = settings;
        this.planned = settings.planned;
    }
    get progress() {
        const { passed, failed, skipped } = this.#counts;
        return { planned: this.planned, ended: passed + failed + skipped, failed };
    }
    /** This returns the execution whose work directory is no longer needed, if there is one. */
    add(execution, nth) {
        const status = (0,runner_execution/* executionStatus */.Fn)(execution);
        this.durationMs += execution.durationMs;
        for (const warning of execution.warnings)
            this.#warnings.set(`${warning.line} ${warning.code}`, warning);
        if (status === 'not-run')
            this.isCancelled = true;
        else
            this.#counts[status]++;
        if (status === 'failed')
            this.#addFailure(execution, nth);
        const before = this.#example;
        const change = status === 'failed' && this.#isOneChange ? this.#settings.changeOf(execution) : undefined;
        if (before && gravity(before.execution) >= gravity(execution)) {
            if (status === 'failed' && change !== before.change)
                this.#isOneChange = false;
            return execution;
        }
        this.#example = { execution, nth, change };
        return before?.execution;
    }
    /** This says why the output of the failures must not be accepted, if it must not. */
    get refusal() {
        const { ended, failed } = this.progress;
        if (failed < ended)
            return 'only some repetitions gave it';
        if (!this.#isOneChange || this.#distinct.size > 1)
            return 'the repetitions failed in different ways';
        return ended < this.planned ? 'not every repetition ran' : undefined;
    }
    /** `stopReason` is why the repetitions that did not start were left. */
    result(stopReason) {
        if (!this.#example)
            throw new Error('no repetition has run');
        const { execution, nth } = this.#example;
        const { planned, ended, failed } = this.progress;
        const [own, ...others] = this.#distinct.values();
        const distinct = own ? [{ ...own, log: undefined }, ...others.sort((a, b) => a.count - b.count)] : [];
        const share = own && own.count < failed ? `; ${own.count} of them` : '';
        const failures = execution.failures.map((failure, at) => ({
            ...failure,
            ...(0,diagnostic/* reworded */.Fg)(failure, (text) => (at === 0 ? `${failed} of ${ended} failed${share}: ${text}` : text)),
            fields: { ...failure.fields, repetition: nth },
        }));
        const earlier = [...this.#warnings.values()].filter(({ line, code }) => !execution.warnings.some((warning) => warning.line === line && warning.code === code));
        const stopped = ended < planned && {
            cancelled: true,
            cancelReason: execution.cancelReason ?? stopReason,
        };
        return {
            last: { ...execution, failures, warnings: [...earlier, ...execution.warnings], ...stopped },
            repeated: { planned, ...this.#counts, notRun: planned - ended, distinct },
        };
    }
    #addFailure(execution, repetition) {
        const shown = this.#shown(execution);
        const { failures, log } = shown;
        // The id stands for a diff that was cut.
        const id = JSON.stringify(failures.map(({ evidence }) => evidence));
        const key = `${failures.map(({ line }) => line).join()} ${(0,same_failure/* failureKey */.W)({ ...shown, id })}`;
        const known = this.#distinct.get(key);
        const workDir = this.#settings.keepsWork ? execution.workDir : undefined;
        if (known)
            known.count++;
        else if (this.#distinct.size < MAX_DISTINCT)
            this.#distinct.set(key, {
                count: 1,
                repetition,
                durationMs: execution.durationMs,
                failures,
                log,
                workDir,
            });
    }
    /** This is the failed execution as a report would have it: redacted, and cut to size. */
    #shown(execution) {
        const { redactor, text } = this.#settings;
        const builder = new results_builder/* ResultsBuilder */.i();
        let result;
        const emit = (event) => void (result = builder.apply((0,sanitize/* sanitize */.aj)(event, redactor)));
        const failures = execution.failures.map((failure) => ({ ...failure, updatable: undefined }));
        emit({ type: 'run-started', startedAt: '', tests: [{ id: '', file: '' }] });
        emit({ type: 'test-started', id: '', startMs: 0 });
        (0,record_events/* emitRecord */.H)(emit, '', { ...execution, failures, warnings: [] }, text);
        emit({ type: 'test-finished', id: '', outcome: { status: 'failed', durationMs: 0 } });
        if (!result)
            throw new Error('the repetition has no result');
        return result;
    }
}
function gravity(execution) {
    return (0,runner_execution/* isAsExpected */.$1)(execution)
        ? 0
        : ['skipped', 'not-run', 'failed'].indexOf((0,runner_execution/* executionStatus */.Fn)(execution)) + 1;
}

// EXTERNAL MODULE: ./build/runner/update/index.js + 5 modules
var update = __webpack_require__(7132);
;// CONCATENATED MODULE: ./build/runner/rate.js




/** The first repetition to fail is the result's `last`, and keeps its work directory. */
async function runForRate(run, options, test, { source, text, execute }) {
    const { source: file } = test;
    const changeOf = (failed) => {
        if (typeof file !== 'string' || !failed.failures.some(({ updatable }) => updatable))
            return undefined;
        const proposed = (0,update.proposeChange)(run, { test, file, source, failed, earlier: [], repetitions: 1 });
        return proposed.kind === 'proposed' ? proposed.fields.change?.id : undefined;
    };
    const { redactor } = run;
    const tally = new Tally({
        planned: options.repeat,
        redactor,
        text,
        keepsWork: options['keep-work'],
        changeOf,
    });
    await runEveryRepetition(run, test, tally, execute);
    const { last, repeated } = tally.result(run.stopReason());
    return { last, earlier: [], rate: { repeated, durationMs: tally.durationMs }, refusal: tally.refusal };
}
/** This resolves once all the repetitions have ended, or the run has stopped and those that had started have. */
async function runEveryRepetition(run, test, tally, execute) {
    let started = 0;
    const hasMore = () => started < tally.planned && !tally.isCancelled && !run.stopReason();
    const lanes = [];
    // Each lane asks for one more, which may get its slot only after all the work is done.
    const work = async (lane, laneCount) => {
        if (started + 1 < tally.planned && laneCount < run.jobs)
            void run.inAnotherSlot(async (other) => {
                if (!hasMore())
                    return;
                const working = work(other, laneCount + 1);
                lanes.push(working);
                await Promise.allSettled([working]);
            });
        do {
            const nth = ++started;
            const execution = await execute(lane).catch(runner_execution/* failedExecution */.QQ);
            if ((0,runner_execution/* executionStatus */.Fn)(execution) === 'failed' && !test.quarantined)
                run.noteFailure(test.id);
            const unwanted = tally.add(execution, nth);
            run.emit({ type: 'repeated', id: test.id, ...tally.progress });
            await run.workDirs.discard(unwanted?.workDir);
            await (0,event_loop/* yieldIfDue */.H)();
        } while (hasMore());
    };
    await work(run, 1);
    // Another lane may be waiting for a lock, and then needs a slot to go on in.
    if (lanes.length > 0)
        await run.slot.freeUntil(Promise.all(lanes), true);
}


/***/ }),

/***/ 7132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  proposeChange: () => (/* binding */ proposeChange),
  updateTest: () => (/* binding */ updateTest),
  verifyChange: () => (/* binding */ verifyChange)
});

// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/runner/execution.js + 4 modules
var runner_execution = __webpack_require__(926);
// EXTERNAL MODULE: ./build/runner/repeat.js
var repeat = __webpack_require__(1344);
// EXTERNAL MODULE: ./build/runner/write/index.js
var write = __webpack_require__(7351);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(186);
;// CONCATENATED MODULE: ./build/runner/update/converge.js
// Finds the expected text with which a test passes. No file is changed.

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;
const INTERRUPTED = 'the run was interrupted';
const UNSTEADY = 'the output changes from run to run, or two checks want different text in one place; use a wildcard for the part that changes, as with match and [..], or a normalize rule';
/** Starting from what `failed` proposed, this runs the test and accepts output until there is none to accept. */
async function converge(run, test, pending, failed, maxBytes) {
    for (let [execution, round] = [failed, 0];; round++) {
        const { changes = [], read = new Map(), largest = 0, soundness } = execution.updates ?? {};
        const refusal = refusalFor(run, execution) ?? soundness?.refusal();
        if (changes.length === 0 && largest <= maxBytes && !refusal)
            return { kind: 'settled', execution };
        if (execution !== failed)
            await run.workDirs.discard(execution.workDir);
        if (largest > maxBytes)
            return { kind: 'too-large' };
        // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
        if (changes.length === 0 || execution.cancelled)
            return { kind: 'refused', refusal: refusal ?? INTERRUPTED };
        pending.add(changes, read);
        if (pending.changes.length === 0)
            return { kind: 'unchanged' };
        if (pending.changes.some(({ after }) => after && after.length > maxBytes))
            return { kind: 'too-large' };
        if (round === MAX_ROUNDS)
            return { kind: 'refused', refusal: UNSTEADY };
        execution = await run.execute(test, pending.content, { accept: true, maxBytes });
    }
}
function refusalFor({ redactor }, { failures: [failure], cancelled }) {
    if (!failure)
        return cancelled ? INTERRUPTED : undefined;
    const { source = 'its start', message } = (0,sanitize/* cleanFailure */.A7)({ ...failure, evidence: undefined }, redactor);
    return `the test would still fail at \`${source}\`: ${message}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
;// CONCATENATED MODULE: ./build/runner/update/sharers.js
// Finds the other tests that may read a file which an update would change, whether they are selected or not.




const indexes = new WeakMap();
/** It errs towards too many: only running a test shows what it reads. */
async function possibleSharers(run, test, file, changes) {
    const found = [...(test.family ?? [])];
    const folder = external_node_path_.dirname(file);
    for (const { file: companion } of changes.filter((change) => change.file !== file)) {
        const index = await indexFor(run, test, file);
        const name = external_node_path_.basename(companion);
        // A companion's name is a test's, and then an extension, a revision or a variation.
        const stems = [...name.matchAll(/[.(]|$/g)].map(({ index: end }) => name.slice(0, end));
        // A namesake in another folder has its own companion, unless they are kept in a place apart.
        const top = (0,paths/* ancestors */.T1)(folder).find((above) => companion.startsWith(above + external_node_path_.sep)) ?? '';
        const isNear = ({ source }) => typeof source === 'string' &&
            (top === folder ? external_node_path_.dirname(source) === folder : source.startsWith(top + external_node_path_.sep));
        for (const stem of stems)
            found.push(...(index.get(stem) ?? []).filter(isNear), ...(index.get(external_node_path_.join(external_node_path_.dirname(companion), stem)) ?? []));
    }
    return [...new Map(found.map((other) => [other.id, other])).values()].filter(({ id }) => id !== test.id);
}
/** Without a configuration that lists them, the tests are taken to be the files like this one in its folder. */
function indexFor(run, test, file) {
    const isListed = Boolean(test.suite?.options.paths.length);
    const key = isListed ? '' : external_node_path_.join(external_node_path_.dirname(file), `*${external_node_path_.extname(file)}`);
    const known = indexes.get(run.selected) ?? new Map();
    const index = known.get(key) ?? buildIndex(run, isListed ? [] : siblingsOf(file));
    indexes.set(run.selected, known.set(key, index));
    return index;
}
function siblingsOf(file) {
    const entries = external_node_fs_.readdirSync(external_node_path_.dirname(file), { withFileTypes: true });
    return entries
        .filter((entry) => entry.isFile() && external_node_path_.extname(entry.name) === external_node_path_.extname(file))
        .map(({ name }) => external_node_path_.join(external_node_path_.dirname(file), name));
}
async function buildIndex({ options, selected }, paths) {
    // A suite that yields no test here, as in a sparse checkout, has nothing to break.
    const others = await (0,select_select/* selectTests */.M)({ ...options, paths, filter: undefined, quarantine: [] }, {}).then(({ tests }) => tests, () => []);
    const chosen = new Set(selected.map(({ source }) => source));
    const index = new Map();
    for (const test of [
        ...selected,
        ...others.filter(({ source }) => !chosen.has(source)),
        ...selected.flatMap(({ family = [] }) => family),
    ]) {
        if (typeof test.source !== 'string')
            continue;
        const { dir, name } = external_node_path_.parse(test.source);
        const { expected } = test.suite?.options ?? options;
        const keys = [
            test.source,
            name,
            ...(expected ? [external_node_path_.resolve(dir, expected.split('{}').join(name))] : []),
        ];
        for (const key of keys)
            if (!index.get(key)?.push(test))
                index.set(key, [test]);
    }
    return index;
}

;// CONCATENATED MODULE: ./build/runner/update/conflict.js





/** Why the update must not be made, if a test that passes now would then fail, whether it is selected or not. */
async function variantConflict(run, test, file, pending) {
    const { changes } = pending;
    for (const other of await possibleSharers(run, test, file, changes)) {
        if (typeof other.source !== 'string' || run.interrupt.aborted)
            continue;
        const profile = await run.profileOf(other).catch(util_text/* messageOf */.bD);
        if (typeof profile === 'string')
            return `${other.id} shares the file, and cannot be run: ${profile}`;
        const own = changes.find((change) => change.file === other.source);
        const source = own?.before ?? (await (0,files/* readFile */.TA)(other.source, other.path).catch(() => undefined));
        if (!source)
            continue;
        const execute = async (side) => {
            const companions = new Map(changes.map((change) => [change.file, change[side]]));
            const execution = await run.execute(other, {
                source: own?.[side] ?? source,
                companions,
            });
            await run.workDirs.discard(execution.workDir);
            return execution;
        };
        const updated = await execute('after');
        if ((0,runner_execution/* executionStatus */.Fn)(updated) === 'not-run' && !run.interrupt.aborted)
            return `${other.id} may share the file, and cannot be run: ${updated.cancelReason ?? ''}`;
        const isAffected = own ?? changes.some((change) => updated.updates?.read.has(change.file));
        if (isAffected &&
            (0,runner_execution/* executionStatus */.Fn)(updated) === 'failed' &&
            (0,runner_execution/* executionStatus */.Fn)(await execute('before')) !== 'failed')
            return `${other.id} would then fail`;
    }
    return run.interrupt.aborted ? INTERRUPTED : undefined;
}

// EXTERNAL MODULE: ./build/runner/update/limits.js
var limits = __webpack_require__(7021);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/runner/update/pending.js


class PendingUpdate {
    #file;
    #original;
    /** By absolute path. `before` is what the test first read. */
    #companions = new Map();
    /** These are the edits of each round. They are applied only on demand, since one case may be a small part of its file. */
    #rounds = [];
    #applied;
    #isIndivisible = false;
    constructor(file, source) {
        this.#file = file;
        this.#original = source;
        this.#applied = { rounds: 0, source };
    }
    get content() {
        const companions = new Map([...this.#companions].map(([file, { after }]) => [file, after]));
        return { source: this.#source, original: this.#original, companions };
    }
    get changes() {
        const own = { file: this.#file, before: this.#original, after: this.#source };
        return [own, ...this.#companions.values()].filter(({ before, after }) => !(0,bytes/* isSame */.Ft)(before, after));
    }
    /** This is the length of the longest text that changes, or takes the place of one. */
    get size() {
        return this.#texts.flat().reduce((most, { length }) => Math.max(most, length), 0);
    }
    /** At least so many lines change, since the texts gain or lose them. */
    get gainedLines() {
        return this.#texts.reduce((sum, [old, text]) => sum + Math.abs((0,bytes/* countNewlines */.Dn)(text) - (0,bytes/* countNewlines */.Dn)(old)), 0);
    }
    get #texts() {
        return (this.splices?.map(({ start, end, text }) => [this.#original.subarray(start, end), text]) ??
            this.changes.map(({ before = bytes/* EMPTY */.wg, after = bytes/* EMPTY */.wg }) => [before, after]));
    }
    /** These are the whole update, in order and apart, if it is one round of edits to the file's own bytes. */
    get splices() {
        const [edits, more] = this.#rounds;
        const source = this.#original;
        if (!edits || more || this.#companions.size > 0)
            return undefined;
        const { clean } = (0,encoding/* decode */.D)(source);
        if (clean.buffer !== source.buffer || clean.length !== source.length)
            return undefined;
        const isApart = ({ start }, at) => start > (edits[at - 1]?.end ?? -1) && (start === 0 || source[start - 1] === bytes.LF);
        return edits.every(isApart) ? edits : undefined;
    }
    /** Some of the edits are wrong without the others. */
    get isIndivisible() {
        return this.#isIndivisible;
    }
    /** `changes` were proposed by an execution of `content`, which found its companions as in `read`. */
    add(changes, read) {
        const edits = changes.flatMap((change) => ('edits' in change ? change.edits : []));
        if (edits.length > 0)
            this.#rounds.push(edits.sort((a, b) => a.start - b.start));
        for (const change of changes) {
            if ('edits' in change)
                this.#isIndivisible ||= change.isIndivisible ?? false;
            else
                this.#set(change.file, read.get(change.file), encodedLike(read.get(change.file), change.content));
        }
    }
    get #source() {
        for (const edits of this.#rounds.slice(this.#applied.rounds)) {
            const { clean, restore } = (0,encoding/* decode */.D)(this.#applied.source);
            this.#applied = { rounds: this.#applied.rounds + 1, source: restore(applyEdits(clean, edits)) };
        }
        return this.#applied.source;
    }
    #set(file, before, after) {
        this.#companions.set(file, { file, before, ...this.#companions.get(file), after });
    }
}
/** Every byte outside the edits is kept. */
function applyEdits(source, edits) {
    const parts = [];
    let kept = 0;
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
        const between = source.subarray(kept, start);
        // Every edit starts a line, which after a last line without a newline takes one.
        parts.push(between, between.length > 0 && between.at(-1) !== bytes.LF ? Buffer.of(bytes.LF) : bytes/* EMPTY */.wg, text);
        kept = Math.max(kept, end);
    }
    return Buffer.concat([...parts, source.subarray(kept)]);
}
/** A file keeps its encoding and line endings, unless the new text brings its own. */
function encodedLike(old, text) {
    return text && old && (0,encoding/* decodeIfText */.r)(text).clean.equals(text) ? (0,encoding/* decodeIfText */.r)(old).restore(text) : text;
}

// EXTERNAL MODULE: ./build/results/changes/patch.js
var patch = __webpack_require__(7861);
// EXTERNAL MODULE: ./build/results/changes/record.js + 1 modules
var record = __webpack_require__(5848);
// EXTERNAL MODULE: ./build/results/changes/words.js
var words = __webpack_require__(5998);
;// CONCATENATED MODULE: ./build/runner/update/record.js
// Puts what an update would do into the form that results have.








/** The change is redacted, and its id is that of the redacted text. Only a verified one gets a patch. */
function changeFields({ redactor, options }, request, pending, status) {
    if (pending.size > limits/* MAX_PATCHED */.l)
        return {};
    const wantsPatch = status === 'verified' && Boolean(options.patch);
    // Dividing a huge text into lines takes many times its size.
    if (!wantsPatch && pending.gainedLines > limits/* MAX_CHANGED_LINES */.U)
        return {};
    const exact = changedFiles(request, pending);
    const lines = exact
        .flatMap(({ hunks }) => hunks)
        .reduce((sum, hunk) => sum + hunk.removed.length + hunk.added.length, 0);
    const indivisible = pending.isIndivisible || undefined;
    const patch = wantsPatch ? patchFields(exact, request, pending) : {};
    if (lines > limits/* MAX_CHANGED_LINES */.U || exact.length === 0)
        return patch;
    const { files, redacted } = (0,sanitize/* redactFiles */.vO)(exact, redactor);
    const partial = (status === 'proposed' && request.failed.updates?.rest === 'unknown') || undefined;
    return { change: { id: (0,words/* changeId */.Ux)(files), status, partial, indivisible, redacted, files }, ...patch };
}
function changedFiles({ test, file, source, failed }, pending) {
    const settings = { format: failed.format };
    const { splices } = pending;
    if (splices)
        return [(0,record/* splicedFile */.ZM)(test.file, source, splices, settings)].filter(({ hunks }) => hunks.length > 0);
    return pending.changes.map(({ file: other, before, after }) => {
        const name = external_node_path_.posix.join(external_node_path_.posix.dirname(test.file), (0,paths/* relativePath */.iZ)(external_node_path_.dirname(file), other));
        return (0,record/* changedFile */.Ne)(name, before, after, other === file ? settings : {});
    });
}
/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function patchFields(files, { test }, pending) {
    const isLink = ({ file }) => external_node_fs_.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
    if (files.some(({ file }) => file.startsWith('../')) || pending.changes.some(isLink))
        return {};
    const own = files.every(({ file }) => file === test.file) ? files[0] : undefined;
    return {
        patch: files.map(patch/* gitPatch */.n).join(''),
        patchedFiles: own ? undefined : files.map(({ file }) => file),
        suggestion: own && { edits: (0,patch/* suggestedEdits */.D)(own), indivisible: pending.isIndivisible || undefined },
    };
}

;// CONCATENATED MODULE: ./build/runner/update/index.js
// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.









/** This records what the failed execution proposed, and runs nothing. */
function proposeChange(run, request) {
    const { failed, earlier } = request;
    const rest = failed.updates?.rest;
    const other = failed.failures.find(({ updatable }) => !updatable) ?? (rest === 'unknown' ? undefined : rest);
    if (other) {
        const place = `on line ${other.line}${other.source ? `, at \`${other.source}\`` : ''}`;
        return { kind: 'refused', refusal: `the test would still fail ${place}` };
    }
    const [fields = {}, ...others] = [failed, ...earlier].map(({ updates }) => {
        const pending = new PendingUpdate(request.file, request.source);
        if (!updates || updates.largest > limits/* MAX_PATCHED */.l)
            return {};
        pending.add(updates.changes, updates.read);
        return changeFields(run, request, pending, 'proposed');
    });
    return others.every(({ change }) => change?.id === fields.change?.id)
        ? { kind: 'proposed', fields }
        : { kind: 'refused', refusal: 'the test failed in different ways on its tries' };
}
/** This works out what `updateTest` would do, and changes nothing. */
async function verifyChange(run, request) {
    const pending = new PendingUpdate(request.file, request.source);
    const planned = await planUpdate(run, request, pending, limits/* MAX_PATCHED */.l);
    // Too large for a patch is no reason for `update` to refuse.
    if (planned.kind === 'too-large')
        return { kind: 'proposed', fields: {} };
    if (planned.kind !== 'settled')
        return planned.kind === 'refused' ? planned : { kind: 'refused', refusal: UNSTEADY };
    await run.workDirs.discard(planned.execution.workDir);
    return { kind: 'proposed', fields: changeFields(run, request, pending, 'verified') };
}
/** With `ids`, the test is written only if its whole change has one of them. */
async function updateTest(run, request, ids) {
    const { test, file, source } = request;
    const pending = new PendingUpdate(file, source);
    const planned = await planUpdate(run, request, pending, files/* MAX_FILE */.SG);
    if (planned.kind === 'refused')
        return planned;
    if (planned.kind === 'too-large')
        return { kind: 'refused', refusal: 'the file would be larger than txtest reads' };
    if (planned.kind === 'unchanged') {
        const execution = await repeated(run, request, { source }, await run.execute(test, { source }));
        if ((0,runner_execution/* isAsExpected */.$1)(execution))
            return { kind: 'flaky', execution };
        await run.workDirs.discard(execution.workDir);
        return { kind: 'refused', refusal: UNSTEADY };
    }
    const fields = changeFields(run, request, pending, 'verified');
    const { change } = fields;
    const isWanted = ids.length === 0 || ids.includes(change?.id ?? '');
    const result = isWanted ? (0,write/* writeChanges */.v)(pending.changes, file, run.history) : undefined;
    if (result?.isWritten)
        return {
            kind: 'written',
            execution: planned.execution,
            source: pending.content.source,
            fields: { change: change && { ...change, status: 'written' } },
        };
    await run.workDirs.discard(planned.execution.workDir);
    return result ? { kind: 'refused', refusal: result.refusal } : { kind: 'proposed', fields };
}
async function planUpdate(run, request, pending, maxBytes) {
    const { test, file, failed, earlier } = request;
    const tries = earlier.length > 0 ? proposeChange(run, request) : undefined;
    if (tries?.kind === 'refused')
        return tries;
    const converged = await converge(run, test, pending, failed, maxBytes);
    if (converged.kind !== 'settled')
        return converged;
    const execution = await repeated(run, request, pending.content, converged.execution);
    const refusal = refusalFor(run, execution) ??
        execution.updates?.soundness.refusal() ??
        (await variantConflict(run, test, file, pending));
    if (!refusal)
        return { kind: 'settled', execution };
    await run.workDirs.discard(execution.workDir);
    return { kind: 'refused', refusal };
}
function repeated(run, { test, repetitions }, content, first) {
    return (0,repeat/* repeat */.u)(repetitions, run.workDirs, first, () => run.execute(test, content));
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