"use strict";
exports.id = 904;
exports.ids = [904];
exports.modules = {

/***/ 904:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EchoMatches: () => (/* binding */ EchoMatches),
  partOfEchoWarning: () => (/* binding */ partOfEchoWarning)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(1454);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/runtime/interactive/echoes.js
// Finds the parts of a terminal's text that only echo what was typed, and so are no answer of the program's.

/** The echo of a control key depends on the terminal's settings, so only the text between such keys is looked for. */
const PRINTABLE = /[\t\n -~\x80-\xff]+/g;
/** This much output may come between a key and its echo. It is what the kernel holds for a terminal. */
const MAX_DISTANCE = 68 * 1024;
/** Returns the echo that contains the whole of a span of the terminal's text, if there is one. */
function echoAround([start, end], { text, typings }) {
    const last = typings.findLastIndex(({ offset }) => offset <= start);
    // Keys that are typed in quick succession may all come before the first echo.
    let first = last;
    while (first > 0 && typings[first - 1]?.offset === typings[last]?.offset)
        first--;
    const echoes = echoesOf(typings.slice(Math.max(0, first - 1), last + 1), text.bytes);
    return echoes.find(({ span }) => span[0] <= start && start < end && end <= span[1]);
}
function echoesOf(typings, text) {
    const echoes = [];
    let at = 0;
    for (const typing of typings.filter((each) => each.echoer === 'terminal' || isEchoedByEditor(each, text))) {
        at = Math.max(at, typing.offset);
        for (const run of typing.keys.toString('latin1').replaceAll('\r', '\n').match(PRINTABLE) ?? []) {
            // The program may answer one line before the next is echoed.
            for (const line of run.split(/(?<=\n)/)) {
                const distance = text.subarray(at, at + MAX_DISTANCE + line.length).indexOf(line, 0, 'latin1');
                if (distance < 0)
                    continue;
                const [start, previous] = [at + distance, echoes.at(-1)];
                at = start + line.length;
                if (previous?.span[1] === start)
                    echoes.splice(-1, 1, { span: [previous.span[0], at], typing });
                else
                    echoes.push({ span: [start, at], typing });
            }
        }
    }
    return echoes;
}
/** A line editor, as in a shell or a REPL, turns the terminal's echo off and puts the line after its prompt itself. */
function isEchoedByEditor({ keys, offset, echoer }, text) {
    const line = /^([ -~\x80-\xff]+)[\r\n]$/.exec(keys.toString('latin1'))?.[1];
    if (echoer !== 'program' || !line || offset === 0 || text[offset - 1] === bytes.LF)
        return false;
    return text.toString('latin1', offset, offset + line.length + 1) === `${line}\n`;
}

;// CONCATENATED MODULE: ./build/runtime/interactive/echo-matches.js
// Judges the matches of `await` that lie in a terminal's echo, where they say nothing about the program.



/** A test that ends on such a match gives its program this long to print the text as well. */
const PATIENCE_MS = 2000;
const LOOK_MS = 20;
/** The echo always comes first, so a match in it is judged only when the job ends, by what the program has printed. */
class EchoMatches {
    #terminal;
    #test;
    #matches = [];
    #hasEnded = false;
    constructor(test, terminal, done) {
        this.#terminal = terminal;
        this.#test = test;
        void done.then(() => (this.#hasEnded = true));
    }
    /** Takes a match that the current line has found, and would have waited `ms` for. */
    add(pattern, span, ms) {
        const echo = echoAround(span, this.#terminal);
        const deadline = performance.now() + Math.min(ms, PATIENCE_MS);
        if (echo)
            this.#matches.push({ pattern, span, echo, line: this.#test.line, deadline });
    }
    /** Returns a warning for each pattern that only the echo has matched. Call it before the job is stopped. */
    async takeWarnings() {
        const warnings = [];
        for (const match of this.#matches.splice(0)) {
            if (this.#isMeant(match) || (await this.#isAnswered(match)))
                continue;
            warnings.push({ ...echoWarning(match.pattern, match.echo), line: match.line });
        }
        return warnings;
    }
    /** A script may watch a line being typed. One that ends there, on a part of the text, has forgotten Enter. */
    #isMeant({ span, echo: { span: whole, typing } }) {
        if (typing.keys.includes('\r') || typing.keys.includes('\n'))
            return false;
        return typing !== this.#terminal.typings.at(-1) || span[1] - span[0] === whole[1] - whole[0];
    }
    async #isAnswered(match) {
        const { signal } = this.#test;
        for (let isLast = false;;) {
            if (await isPrinted(match.pattern, match.span[1], this.#terminal, signal))
                return true;
            if (isLast)
                return false;
            isLast = this.#hasEnded || performance.now() >= match.deadline;
            // On a busy machine, the program may not have had its turn yet.
            await (isLast ? this.#terminal.settle() : (0,promises_.setTimeout)(LOOK_MS, undefined, { signal }));
        }
    }
}
/**
 * Returns a warning if a search of all that an ended program left matches only a part of a line that was typed. A search
 * for the whole line may be there to check that the echo was on.
 */
async function partOfEchoWarning(pattern, terminal, signal) {
    const { bytes } = terminal.text;
    const span = await (0,match_pattern/* nextMatch */.l)(pattern, bytes, 0, signal);
    const echo = span && echoAround(span, terminal);
    if (!echo)
        return undefined;
    const typedLines = bytes.toString('latin1', ...echo.span).split('\n');
    const found = bytes.toString('latin1', ...span);
    if (typedLines.some((line) => line !== '' && found.includes(line)))
        return undefined;
    return (await isPrinted(pattern, span[1], terminal, signal)) ? undefined : echoWarning(pattern, echo);
}
/** Whether a match at or after `from` has text that the program printed. */
async function isPrinted(pattern, from, terminal, signal) {
    for (let next; (next = await (0,match_pattern/* nextMatch */.l)(pattern, terminal.text.bytes, from, signal)); from = next[1])
        if (!echoAround(next, terminal))
            return true;
    return false;
}
function echoWarning(pattern, { typing }) {
    return {
        code: 'cannot-fail',
        message: `\`${pattern}\` matches only the terminal's echo of what line ${typing.line} typed: look for text that the program prints`,
        fields: { pattern },
    };
}


/***/ })

};
;