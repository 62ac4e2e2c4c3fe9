export const id = 6393;
export const ids = [6393];
export const modules = {

/***/ 55995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ WildcardKeeper)
/* harmony export */ });
// Rewrites an expected line for new output without losing its wildcards, which stand for what differs in every run.
const WORDS = /\p{L}+|\p{N}+|\s+|[^]/gu;
const IS_WORD = /[\p{L}\p{N}]/u;
/** These keep the work for one line of output small, however much has changed. */
const [MAX_LINE, MAX_WAITING, MAX_TRIES] = [1000, 20, 200];
/**
 * Any number of new words is rather written out than an old one lost, which would let a wildcard swallow them. A word
 * is rather replaced than dropped.
 */
const COST = { insert: 1, replace: 2 * MAX_LINE, remove: 3 * MAX_LINE };
/** A time, a version, an id or a path has one of these. */
const VARIES = /[\p{N}/\\]/u;
/** It is given a run of expected lines that no longer match, and the lines of output that take their place. */
class WildcardKeeper {
    #waiting = [];
    #tries = 0;
    clear() {
        if (this.#waiting.length > 0)
            this.#waiting = [];
    }
    add(pattern) {
        if (!pattern || pattern.text.length > MAX_LINE || this.#waiting.length === MAX_WAITING)
            return;
        const tokens = tokensOf(pattern);
        if (tokens.some(({ plain }) => !plain))
            this.#waiting.push({ pattern, tokens });
        this.#tries = 0;
    }
    /** This gives the expected line for `line`, if that is one of the waiting lines with a few words changed. */
    respell(line) {
        if (this.#waiting.length === 0 || line.length > MAX_LINE || this.#tries++ >= MAX_TRIES)
            return undefined;
        const words = line.match(WORDS) ?? [];
        const [best] = this.#waiting
            .flatMap(({ pattern, tokens }, at) => {
            const fitted = fit(tokens, words, pattern);
            return fitted ? { ...fitted, at } : [];
        })
            .sort((a, b) => a.cost - b.cost);
        if (best)
            this.#waiting.splice(0, best.at + 1);
        return best?.text;
    }
}
function tokensOf({ text, syntax }) {
    const tokens = [];
    const addPlain = (plain) => {
        for (const word of plain.match(WORDS) ?? [])
            tokens.push({ written: word, plain: word });
    };
    let at = 0;
    for (const { 0: written, 1: plain, index } of text.matchAll(syntax)) {
        addPlain(text.slice(at, index));
        const last = tokens.at(-1);
        if (plain === undefined && last && last.plain === undefined)
            last.written += written;
        else
            tokens.push({ written, plain });
        at = index + written.length;
    }
    addPlain(text.slice(at));
    return tokens;
}
/** The fewest edits to the plain tokens, with each wildcard taking any words. Undefined for a different line altogether. */
function fit(tokens, words, pattern) {
    const width = words.length + 1;
    const costs = new Uint32Array((tokens.length + 1) * width);
    const cost = (t, w) => costs[t * width + w] ?? 0;
    /** The ways on from a place, the preferred first: how many tokens and words each takes, and its price. */
    const moves = (t, w) => {
        const [token, word] = [tokens[t], words[w]];
        if (!token)
            return word === undefined ? [] : [[0, 1, COST.insert]];
        if (token.plain === undefined)
            return word === undefined
                ? [[1, 0, 0]]
                : [
                    [0, 1, 0],
                    [1, 0, 0],
                ];
        if (token.plain === '')
            return [[1, 0, 0]];
        if (word === undefined)
            return [[1, 0, COST.remove]];
        const isAlike = IS_WORD.test(token.plain) === IS_WORD.test(word);
        const replace = token.plain === word ? 0 : isAlike ? COST.replace : COST.remove + COST.insert;
        return [
            [1, 1, replace],
            [0, 1, COST.insert],
            [1, 0, COST.remove],
        ];
    };
    for (let t = tokens.length; t >= 0; t--)
        for (let w = words.length - (t === tokens.length ? 1 : 0); w >= 0; w--)
            costs[t * width + w] = Math.min(...moves(t, w).map(([dt, dw, price]) => price + cost(t + dt, w + dw)));
    let [text, swallowed, kept] = ['', '', 0];
    for (let [t, w] = [0, 0]; t < tokens.length || w < words.length;) {
        const [dt = 1, dw = 1] = moves(t, w).find(([a, b, price]) => price + cost(t + a, w + b) === cost(t, w)) ?? [];
        const [token, word = ''] = [tokens[t], words[w]];
        if (token && !token.plain) {
            if (dt)
                text += token.written;
            swallowed += dt ? ' ' : word;
        }
        else if (dt && dw && token?.plain === word) {
            text += token.written;
            if (IS_WORD.test(word))
                kept++;
        }
        else if (dw) {
            const quoted = pattern.quote(word);
            if (quoted === undefined)
                return undefined;
            text += quoted;
        }
        [t, w] = [t + dt, w + dw];
    }
    const wordCount = tokens.filter(({ plain = '' }) => IS_WORD.test(plain)).length;
    const total = cost(0, 0);
    // With no word in common, only what the wildcards take can show that it is the same line, and not a new message.
    const isSameLine = kept > 0 ? 2 * kept >= wordCount : total <= COST.replace && seemsToVary(swallowed);
    // With no edit at all, it is the wildcard itself that does not match.
    return isSameLine && total > 0 ? { text: text + (pattern.suffix ?? ''), cost: total } : undefined;
}
function seemsToVary(text) {
    const pieces = text.trim().split(/\s+/);
    return 2 * pieces.filter((piece) => VARIES.test(piece)).length >= pieces.length;
}


/***/ }),

/***/ 66393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fitsLine: () => (/* binding */ fitsLine),
/* harmony export */   refit: () => (/* binding */ refit),
/* harmony export */   wildcardPattern: () => (/* binding */ wildcardPattern)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61318);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _keep_wildcards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55995);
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
