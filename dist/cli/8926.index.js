"use strict";
exports.id = 8926;
exports.ids = [8926];
exports.modules = {

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   R5: () => (/* binding */ MILLISECONDS),
/* harmony export */   RY: () => (/* binding */ hasField),
/* harmony export */   hx: () => (/* binding */ SCOPE),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4484);
// Reads what txtest stored, which may since have been truncated, edited or written by a later release.


const COUNT = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .ndf(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
const MILLISECONDS = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .finite */ .E2x(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch (error) {
        throw new Error(`it is not JSON: ${error.message}`, { cause: error });
    }
}
function hasField(value, name) {
    return typeof value === 'object' && value !== null && name in value;
}
/** Throws with the first thing that is wrong, worded to follow a file's name. */
function validate(what, schema, value) {
    const parsed = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const { version } = (value ?? {});
    if (typeof version === 'number' && version > 1)
        throw new Error(`it has version ${version}, and needs a later txtest`);
    const [issue] = parsed.issues;
    throw new Error(`it is not ${what}: ${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issue) ?? 'the whole'}: ${issue.message}`);
}
const text = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const flag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY());
const texts = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const side = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), file: text, line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT) });
const box = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['output', 'diff', 'note']),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    footer: text,
    isScreen: flag,
    jobLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    sides: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ expected: side, actual: side })),
});
const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    shell: text,
    boxes: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box),
    omittedBefore: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(COUNT)),
});
const warning = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    code: text,
    message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    range: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, column: COUNT, endLine: COUNT, endColumn: COUNT })),
    fields: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]))),
});
const failure = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    ...warning.entries,
    source: text,
    evidence: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box)),
    hints: texts,
    command: text,
    args: texts,
    expectedLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    updatable: flag,
    timedOut: flag,
});
const log = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), durationMs: MILLISECONDS, prelude: texts, steps: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step) })));
const listedFile = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['file', 'directory', 'link', 'special']),
    size: COUNT,
    mode: COUNT,
    target: text,
});
const edit = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, removed: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), added: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
const lines = valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const hunk = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)),
    removed: lines,
    added: lines,
    before: lines,
    after: lines,
    margin: text,
    encoding: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['utf-16le', 'utf-16be'])),
});
const change = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['proposed', 'verified', 'written']),
    files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['new', 'deleted', 'changed']),
        digest: text,
        hunks: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(hunk),
    })),
    partial: flag,
    indivisible: flag,
    redacted: flag,
});
const repeated = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    planned: COUNT,
    passed: COUNT,
    failed: COUNT,
    skipped: COUNT,
    notRun: COUNT,
    distinct: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        count: COUNT,
        repetition: COUNT,
        durationMs: MILLISECONDS,
        failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure),
        log,
        workDir: text,
    })),
});
const test = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    path: text,
    label: text,
    caseDigest: text,
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f),
    quarantined: flag,
    durationMs: MILLISECONDS,
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), () => []),
    warnings: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(warning), () => []),
    reason: text,
    log,
    startMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    repetitions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1))),
    repeated: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(repeated),
    waitedMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    flaky: flag,
    xfailed: flag,
    setupOnce: flag,
    earlierTries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ durationMs: MILLISECONDS, failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), log }))),
    source: text,
    excerpt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    listing: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(listedFile), more: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    change: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(change),
    patch: text,
    patchedFiles: texts,
    suggestion: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ edits: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(edit), indivisible: flag })),
    flags: texts,
    workDir: text,
    updated: flag,
    leg: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
});
const position = { index: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), attempt: COUNT };
const SCOPE = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ paths: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), filter: text, failedOnly: flag }));
const repositories = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: text, tree: text })));
const results = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    name: text,
    startedAt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    durationMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS, 0),
    problems: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), () => []),
    leftOut: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), reason: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }))),
    failOn: texts,
    scope: SCOPE,
    commit: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, plan: text, suite: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suiteSize: COUNT, repositories })),
    shards: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, leg: text, durationMs: MILLISECONDS, artifactUrl: text, scope: SCOPE }))),
    tests: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(test),
});
function toResults(value) {
    return validate('a results file', results, value);
}


/***/ }),

/***/ 8926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJournal: () => (/* binding */ readJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7934);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8978);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5834);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5032);
// Reads a journal that an earlier process wrote, and may not have finished.





const text = valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP());
const RECORD = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    version: valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1),
    files: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        file: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        /** `true` stands for the content that the journal's last entry for the file left. */
        before: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(true)])),
        link: text,
        afterDigest: text,
        after: text,
        folders: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
        uid: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
        gid: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
        mode: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .COUNT */ .i2),
    })),
});
function readJournal(file) {
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
    const contents = { entries: [] };
    const latest = new Map();
    const decoded = (base64) => base64 === undefined ? undefined : Buffer.from(base64, 'base64');
    // A line without its end was cut off before any of its files was touched.
    for (let [start, end] = [0, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(bytes, 0)]; end > start && bytes[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__.LF; [start, end] = [end, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(bytes, end)]) {
        const line = bytes.toString('utf8', start, end);
        contents.unfinished = undefined;
        if (line === _journal_js__WEBPACK_IMPORTED_MODULE_3__/* .WRITTEN */ .Sg)
            continue;
        const entries = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .validate */ .tf)('a journal', RECORD, (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(line)).files.map(({ before, after, ...entry }) => ({
            ...entry,
            before: before === true ? latest.get(entry.file)?.before : decoded(before),
            after: decoded(after),
        }));
        for (const entry of entries)
            latest.set(entry.file, entry);
        contents.entries.push(...entries);
        contents.unfinished = { entries, offset: start };
    }
    return contents;
}


/***/ })

};
;