export const id = 1146;
export const ids = [1146];
export const modules = {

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


/***/ })

};
