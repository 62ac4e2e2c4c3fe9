"use strict";
exports.id = 6393;
exports.ids = [6393];
exports.modules = {

/***/ 5995:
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