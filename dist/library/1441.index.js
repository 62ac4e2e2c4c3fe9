export const id = 1441;
export const ids = [1441];
export const modules = {

/***/ 3822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reachesInto: () => (/* binding */ reachesInto),
/* harmony export */   unmatchedAlternatives: () => (/* binding */ unmatchedAlternatives)
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9689);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3436);
// Takes a glob apart at its choices, `{a,b}` and `@(a|b)`. picomatch only matches them, and cannot say which one did.


/** An escape, a class, or a character that opens, divides or closes a group. */
const TOKEN = /\\.|\[[^\]]+\]|[@!?*+]?\(|[{},|)]/gs;
/** The outermost choices that lie between two offsets. */
function choicesIn(pattern, from = 0, to = pattern.length) {
    const choices = [];
    const open = [];
    for (const { 0: token, index } of pattern.slice(from, to).matchAll(TOKEN)) {
        const at = from + index;
        const group = open.at(-1);
        const [divider, closer] = group?.opener === '{' ? [',', '}'] : ['|', ')'];
        if (/^(?:\{|[@!?*+]?\()$/.test(token)) {
            open.push({ opener: token, start: at, next: at + token.length, alternatives: [] });
        }
        else if (group && (token === divider || token === closer)) {
            const { opener, start, alternatives } = group;
            alternatives.push(pattern.slice(group.next, at));
            group.next = at + 1;
            if (token === divider)
                continue;
            open.pop();
            if (open.length === 0 && alternatives.length > 1 && ['{', '@('].includes(opener))
                choices.push({ start, end: at + 1, alternatives });
        }
    }
    return choices;
}
function choose(pattern, { start, end }, alternative) {
    return pattern.slice(0, start) + alternative + pattern.slice(end);
}
/**
 * The glob, narrowed to each alternative that gave none of `files`. Choices are taken one at a time, because
 * `{a,b}/*.{c,d}` does not promise all four combinations.
 */
function unmatchedAlternatives({ base, rest, matcherOf }, files) {
    const unmatched = (pattern, from, to) => choicesIn(pattern, from, to).flatMap((choice) => choice.alternatives.flatMap((alternative) => {
        const narrowed = choose(pattern, choice, alternative);
        const matches = matcherOf(narrowed);
        const isUsed = files.some((file) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestors */ .T1)(file).some((part) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(base, part) && matches(part)));
        return isUsed ? unmatched(narrowed, choice.start, choice.start + alternative.length) : narrowed;
    }));
    return unmatched(rest);
}
/** Whether the glob could take something in a folder below its base, whatever the folder contained. */
function reachesInto({ base, rest, matcherOf }, folder) {
    const levels = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(base, folder).split('/').length;
    const reaches = (pattern) => {
        const choice = choicesIn(pattern).find(({ alternatives }) => alternatives.join().includes('/'));
        if (choice)
            return choice.alternatives.some((each) => reaches(choose(pattern, choice, each)));
        const segments = pattern.split('/');
        const globstar = segments.indexOf('**');
        const leading = segments.slice(0, globstar >= 0 && globstar < levels ? globstar + 1 : levels);
        return matcherOf(leading.join('/'))(folder);
    };
    return folder === base || reaches(rest);
}


/***/ })

};
