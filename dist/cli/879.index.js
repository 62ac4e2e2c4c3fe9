"use strict";
exports.id = 879;
exports.ids = [879];
exports.modules = {

/***/ 879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M2: () => (/* binding */ parseDirectives),
/* harmony export */   nU: () => (/* binding */ textOrPattern),
/* harmony export */   parseRustComments: () => (/* binding */ parseRustComments),
/* harmony export */   v7: () => (/* binding */ rustKind)
/* harmony export */ });
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(758);
// Parses the directives and annotations of a Rust UI test, as compiletest or ui_test reads them. It runs nothing.

const DIRECTIVE = /^\s*\/\/@\s*(?:\[([^\]]*)\]\s*)?(.*)/s;
const NO_KIND = 'an annotation is //~ lint_name, or //~ LEVEL: text with ERROR, WARN, NOTE or HELP';
function parseRustComments(lines, preset, refuse) {
    const { directives, ignored } = parseDirectives(lines, preset, refuse);
    const listed = (wanted) => directives.flatMap(({ line, name, value }) => {
        if (name !== wanted)
            return [];
        if (!/^[\w\s.*-]+$/.test(value))
            throw refuse(line, `${name} needs names, with spaces between`);
        return value.split(/\s+/);
    });
    const revisions = [...new Set(listed('revisions'))];
    const annotations = (preset === 'rustc' ? compiletestAnnotations : uiTestAnnotations)(lines, refuse);
    for (const { line, target } of annotations)
        if (target !== undefined && (target < 1 || target > lines.length))
            throw refuse(line, 'the annotation points outside the file');
    const known = [...revisions, ...listed('unused-revision-names')];
    for (const { line, revisions: named = [] } of known.includes('*') ? [] : [...directives, ...annotations]) {
        const unknown = named.find((name) => !known.includes(name));
        if (unknown !== undefined)
            throw refuse(line, `there is no revision [${unknown}]`);
    }
    for (const [index, text] of lines.entries())
        if (_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .MISTYPED */ .CO.test(text) && !annotations.some(({ line }) => line === index + 1))
            ignored.push({
                line: index + 1,
                message: 'this annotation is ignored, because a space comes between // and ~',
            });
    return { revisions, directives, annotations, ignored };
}
function parseDirectives(lines, preset, refuse) {
    const directives = [];
    const ignored = [];
    // compiletest stops reading there.
    const end = preset === 'rustc' ? lines.findIndex((text) => /^\s*(?:fn|mod)/.test(text)) : -1;
    for (const [index, text] of lines.entries()) {
        const [, only, rest] = DIRECTIVE.exec(text) ?? [];
        if (rest === undefined)
            continue;
        const line = index + 1;
        if (end >= 0 && index > end) {
            ignored.push({
                line,
                message: `this directive is ignored, because the header ends on line ${end + 1}`,
            });
            continue;
        }
        const [, name, value = ''] = /^([\w.-]+)(?:\s*:|\s|$)(.*)/s.exec(rest) ?? [];
        if (!name)
            throw refuse(line, 'a directive is //@ name, or //@ name: value');
        directives.push({ line, revisions: (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only), name, value: value.trim() });
    }
    return { directives, ignored };
}
/** Undefined for a word that is no kind. What follows a colon does not count. */
function rustKind(word) {
    const kind = /^(error|warn(?:ing)?|note|help|suggestion)(?::|$)/i.exec(word)?.[1]?.toLowerCase();
    return kind === 'warn' ? 'warning' : kind;
}
/** ui_test's text is a pattern if it is between slashes. */
function textOrPattern(text) {
    return { text, form: /^\/.+\/$/s.test(text) ? 'pattern' : 'part' };
}
function pointedAt(line, arrow) {
    return line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
}
function compiletestAnnotations(lines, refuse) {
    const annotations = [];
    for (const [index, source] of lines.entries()) {
        const found = /\/\/(?:\[([\w\-,]+)\])?~(\||\^+|(?:v+|\?)(?=\s))?(.*)/s.exec(source);
        if (!found)
            continue;
        const line = index + 1;
        const [, only, arrow = '', rest = ''] = found;
        const [word = ''] = rest.trim().split(/\s/, 1);
        if (!word)
            throw refuse(line, 'the annotation is empty');
        const revisions = (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only);
        // The annotations of other revisions do not come between.
        const previous = annotations.findLast((one) => !revisions || (one.revisions?.some((name) => revisions.includes(name)) ?? true));
        if (arrow === '|' && !previous)
            throw refuse(line, 'no annotation comes before this //~|');
        const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointedAt(line, arrow);
        const kind = rustKind(word);
        const text = rest.trim().slice(kind ? word.length : 0);
        annotations.push({ line, revisions, target, kind, text: text.trim(), form: 'part' });
    }
    return annotations;
}
function uiTestAnnotations(lines, refuse) {
    const annotations = [];
    /** Each `//~|` that starts a group waits for the `//~v` that ends it. */
    let waiting = [];
    for (const [index, source] of lines.entries()) {
        const found = !DIRECTIVE.test(source) && /\/\/~(?:\[([^\]]*)\]\s*)?(\||\^+|v+)?(.*)/s.exec(source);
        if (!found)
            continue;
        const line = index + 1;
        const [, only, arrow = '', rest = ''] = found;
        const previous = annotations.at(-1);
        const follows = previous?.line === line - 1 ? previous.target : undefined;
        const target = arrow === '|' ? follows : pointedAt(line, arrow);
        const expects = expectation(rest.trim());
        if (!expects)
            throw refuse(line, NO_KIND);
        const annotation = { line, revisions: (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(only), target, ...expects };
        annotations.push(annotation);
        if (target === undefined)
            waiting.push(annotation);
        else if (arrow.startsWith('v') && previous?.line === line - 1) {
            for (const one of waiting)
                one.target = target;
            waiting = [];
        }
        else if (waiting.length > 0)
            break;
    }
    if (waiting[0])
        throw refuse(waiting[0].line, 'no annotation is next to this //~|');
    return annotations;
}
function expectation(rest) {
    const [, word = '', text = ''] = /^([\w:]*)(.*)/s.exec(rest) ?? [];
    const kind = rustKind(word);
    if (kind)
        return word.endsWith(':') && text ? { kind, ...textOrPattern(text.trim()) } : undefined;
    return word && !text && !word.endsWith(':') ? { kind: 'error', text: word, form: 'code' } : undefined;
}


/***/ })

};
;