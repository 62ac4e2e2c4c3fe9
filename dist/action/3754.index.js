export const id = 3754;
export const ids = [3754,2041,1146];
export const modules = {

/***/ 12041:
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
/* harmony import */ var _remnants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83424);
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


/***/ }),

/***/ 41146:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toTemplate: () => (/* binding */ toTemplate)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61318);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67681);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49689);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19332);
// Turns output back into expected text with variables, for the comparisons that expand them.





const MAX_EDITS = 1000;
/** Larger texts are not aligned, and keep only the variables that stand for long values. */
const MAX_ALIGNED = 1024 * 1024;
/** A shorter value, such as `2`, is likely to be in other lines by chance. */
const DISTINCTIVE = 6;
/**
 * Text that expands to `actual`. The lines of `old` that still do are kept. In the others, the work directory, the
 * project's folder and the values of the variables that `old` names are written as variables.
 */
function toTemplate(old, actual, env) {
    const { get } = new _util_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .Variables */ .ut(env);
    const root = get('TXTEST_ROOT') ?? '/';
    const everywhere = [
        'WORK',
        ...((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesFolder */ .z0)(actual, root) && !(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesFolder */ .z0)(old, root) ? ['TXTEST_ROOT'] : []),
        ...namesIn((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(old)).filter((name) => (get(name) ?? '').length >= DISTINCTIVE),
    ];
    const isSmall = Math.max(old.length, actual.length) <= MAX_ALIGNED;
    const [oldLines, newLines] = isSmall ? [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(old), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(actual)] : [[], [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(actual)]];
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_3__/* .diffArrays */ .E)(oldLines.map((line) => (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .f)(line, get)), newLines, { maxEditLength: MAX_EDITS }) ?? [{ added: true, removed: false, count: 0, value: newLines }];
    let [text, replaced, at] = ['', '', 0];
    for (const { added, removed, count, value } of runs) {
        const own = added ? '' : oldLines.slice(at, (at += count)).join('');
        if (added)
            text += withVariables(value.join(''), [...everywhere, ...namesIn(replaced)], get);
        else if (!removed)
            text += own;
        replaced = removed ? own : '';
    }
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text);
}
function namesIn(template) {
    const names = new Set();
    (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .f)(template, (name) => void names.add(name));
    return [...names].filter((name) => /^[a-z_]\w*$/i.test(name));
}
/** The longest value wins, and none is taken from the middle of a word. */
function withVariables(text, names, get) {
    const byValue = new Map(names.toReversed().map((name) => [get(name) ?? '', name]));
    const values = [...byValue.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
    const whole = (value) => byValue.get(value) === 'WORK'
        ? (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z)(value)
        : byValue.get(value) === 'TXTEST_ROOT'
            ? `(?<![\\w.])${(0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z)(value)}(?![\\w-])`
            : `${/^\w/.test(value) ? '\\b' : ''}${(0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z)(value)}${/\w$/.test(value) ? '\\b' : ''}`;
    return text.replace(new RegExp([...values.map(whole), String.raw `\$(?=\S)`].join('|'), 'g'), (found, offset) => {
        const name = byValue.get(found);
        if (name === undefined)
            return '$$';
        return /\w/.test(text.charAt(offset + found.length)) ? `\${${name}}` : `$${name}`;
    });
}


/***/ }),

/***/ 53754:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   trace: () => (/* binding */ trace)
/* harmony export */ });
/* harmony import */ var _txtar_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44361);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67681);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19332);
/* harmony import */ var _regexp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12041);
/* harmony import */ var _remnants_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83424);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41146);
/* harmony import */ var _transforms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15069);
// For each task that rewrites text, which bytes of its input it keeps. Loaded only when an input has a secret.








/** A name has a limit, so that many an unclosed `${` takes linear time. */
const VARIABLE = /\$(?:\{[^}]{0,256}\}|\{|[*#$@!?\d-]|\w+)/g;
/** A task that rewrites text does not compile without an entry here. */
const TRACES = {
    replaceAll: _regexp_js__WEBPACK_IMPORTED_MODULE_3__.replacementParts,
    replace(data, pairs) {
        const { olds, change } = (0,_transforms_js__WEBPACK_IMPORTED_MODULE_5__/* .replacer */ .$)(pairs);
        return (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(data, olds, (old) => Buffer.from(change(old.toString('latin1')), 'latin1'));
    },
    unquote: (data) => (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(data, /(?<=^|\n)>/g, () => _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg),
    unescape: (data) => (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(data, /\\(?:x..|.)/gs, (escape) => (0,_txtar_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .unescape */ .x4)(escape) ?? escape),
    toDos: (data) => (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(data, /(?<!\r)\n/g, () => Buffer.from('\r\n')),
    expand: (data, env) => (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(data, VARIABLE, expander(env)),
    *toTemplate(old, actual, env) {
        const template = (0,_template_js__WEBPACK_IMPORTED_MODULE_4__.toTemplate)(old, actual, env);
        const valueOf = expander(env);
        let at = 0;
        // The template expands to the input, so each of its variables has taken the place of its value.
        for (const part of (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .replacing */ .mi)(template, VARIABLE, (variable) => variable)) {
            if (Array.isArray(part))
                yield [at, (at += part[1] - part[0])];
            else {
                at += valueOf(part).length;
                yield part;
            }
        }
    },
};
/** This gives what a task leaves of the `secrets` in `input`, which is the one of its `args` that it rewrites. */
function trace(input, secrets, task, args) {
    const parts = TRACES[task](...args.map(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .asBuffer */ .bS));
    return (0,_remnants_js__WEBPACK_IMPORTED_MODULE_6__/* .remnantsOf */ .Qj)(input, secrets, parts);
}
function expander(env) {
    const { get } = new _util_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .Variables */ .ut(env);
    return (variable) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)((0,_util_expand_js__WEBPACK_IMPORTED_MODULE_7__/* .expand */ .f)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(variable), get));
}


/***/ })

};
