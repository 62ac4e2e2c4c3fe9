export const id = 2041;
export const ids = [2041];
export const modules = {

/***/ 2041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   capture: () => (/* binding */ capture),
/* harmony export */   compile: () => (/* binding */ compile),
/* harmony export */   locate: () => (/* binding */ locate),
/* harmony export */   locateFrom: () => (/* binding */ locateFrom),
/* harmony export */   replaceAll: () => (/* binding */ replaceAll),
/* harmony export */   replacementParts: () => (/* binding */ replacementParts),
/* harmony export */   search: () => (/* binding */ search)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2856);
/* harmony import */ var _remnants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3424);
// Go's regular expressions, on bytes. Loaded only when a search is not simple.


const SHORT_TEXT = 1024;
const MAX_CACHED = 256;
const cache = new Map();
/** Throws a `SyntaxError` in Go's words. `^` and `$` match at every line. */
function compile(pattern) {
    let compiled = cache.get(pattern);
    if (compiled)
        return compiled;
    if (!pattern.isWellFormed())
        throw new SyntaxError('invalid UTF-8');
    try {
        compiled = re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.compile(pattern, re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.MULTILINE);
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JSSyntaxException */ .pB))
            throw error;
        // Go lets groups share a name. Only the last keeps it.
        const unnamed = pattern.replace(/\(\?P?<\w+>/, '(');
        if (error.message.includes('duplicate capture') && unnamed !== pattern)
            return compile(unnamed);
        throw new SyntaxError(error.message.replace(/^error parsing regexp: /, '').replace('(?m)', ''), {
            cause: error,
        });
    }
    if (cache.size === MAX_CACHED)
        cache.clear();
    cache.set(pattern, compiled);
    return compiled;
}
function search(bytes, pattern, question) {
    const compiled = compile(pattern);
    // `test` builds an automaton, which is much faster on a long text and does not pay on a short one.
    if (bytes.length > SHORT_TEXT) {
        if (!compiled.test(bytes))
            return { count: 0 };
        if (question === 'any')
            return { count: 1 };
    }
    const matcher = compiled.matcher(bytes);
    const matches = { count: 0 };
    let lastEnd = -1;
    while (matcher.find()) {
        matches.start ??= matcher.start();
        // Go does not count an empty match that touches the match before it.
        if (matcher.end() !== lastEnd)
            matches.count++;
        lastEnd = matcher.end();
        if (question !== 'all')
            break;
    }
    return matches;
}
/** Where the first match's first group is, or the whole match if the pattern has no group. */
function capture(bytes, pattern) {
    const matcher = compile(pattern).matcher(bytes);
    if (!matcher.find())
        return undefined;
    const group = Math.min(1, matcher.groupCount());
    // A group that took no part in the match is at -1, and is empty.
    return [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
}
/** Where the first match or each match is, and its named groups, which are empty if they took no part. */
function locate(bytes, pattern, question) {
    const compiled = compile(pattern);
    const matcher = compiled.matcher(bytes);
    const span = (group) => [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
    const groups = Object.entries(compiled.namedGroups());
    const found = [];
    while ((question === 'all' || found.length === 0) && matcher.find()) {
        found.push({ whole: span(0), groups: new Map(groups.map(([name, group]) => [name, span(group)])) });
    }
    return found;
}
/** Where the first match at or after `from` is. `^` and `\b` still see what comes before. */
function locateFrom(bytes, pattern, from) {
    const matcher = compile(pattern).matcher(bytes);
    return matcher.find(from) ? [matcher.start(), matcher.end()] : undefined;
}
/** `$1` in the replacement is the first group. A list has texts and, between them, groups by number or name. */
function replaceAll(bytes, pattern, replacement) {
    return (0,_remnants_js__WEBPACK_IMPORTED_MODULE_1__/* .joinParts */ .nn)(bytes, replacementParts(bytes, pattern, replacement));
}
/** This gives the result of `replaceAll` in parts. */
function* replacementParts(bytes, pattern, replacement) {
    const compiled = compile(pattern);
    const matcher = compiled.matcher(bytes);
    const named = new Map(Object.entries(compiled.namedGroups()));
    const group = (number) => number <= matcher.groupCount() && matcher.start(number) >= 0
        ? [matcher.start(number), matcher.end(number)]
        : [0, 0];
    const pieces = (Array.isArray(replacement) ? replacement : replacement.split(/\$(\d)/)).map((piece, at) => at % 2 ? (named.get(piece) ?? Number(piece)) : Buffer.from(piece));
    let kept = 0;
    while (matcher.find()) {
        yield [kept, matcher.start()];
        for (const piece of pieces)
            yield typeof piece === 'number' ? group(piece) : piece;
        kept = matcher.end();
    }
    yield [kept, bytes.length];
}


/***/ })

};
