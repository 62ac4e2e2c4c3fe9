export const id = 382;
export const ids = [382];
export const modules = {

/***/ 27382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postSuggestions: () => (/* binding */ postSuggestions)
/* harmony export */ });
/* harmony import */ var _report_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53941);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2318);
// A review whose suggestions accept new output, on lines that the pull request's diff shows.



const MAX_SUGGESTIONS = 30;
const MAX_BODY = 60_000;
async function postSuggestions(api, pull_number, head, results) {
    const tests = (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .patchedTests */ .X1)(results);
    if (tests.length === 0)
        return;
    const octokit = await api.octokit();
    const { pulls } = octokit.rest;
    const query = { ...api.repo, pull_number, per_page: 100 };
    const diffs = new Map((await octokit.paginate(pulls.listFiles, query)).map(({ filename, patch }) => [filename, patch]));
    const wanted = [];
    for (const test of tests) {
        const diff = diffs.get(test.file);
        const file = diff && (await head.fileOf(test));
        // A change to a file beside the test is left to the patch.
        if (!file || !(0,_report_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyOf */ .AM)(test.patch, test.file))
            continue;
        const edits = (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .editsOf */ .t7)(test.patch);
        const suggestions = edits.flatMap((edit) => suggest(test.file, edit, file, diff) ?? []);
        // Escaped text is wrong without the line that decodes it.
        const needsAll = /^\+un(?:quote|escape) /m.test(test.patch);
        if (!needsAll || suggestions.length === edits.length)
            wanted.push(...suggestions);
    }
    if (wanted.length === 0)
        return;
    const posted = new Set((await octokit.paginate(pulls.listReviewComments, query)).map(({ body }) => markerOf(body)));
    const comments = wanted.filter(({ body }) => !posted.has(markerOf(body))).slice(0, MAX_SUGGESTIONS);
    if (comments.length === 0)
        return;
    const body = `txtest: the output differs in ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(comments.length, 'place')}. If it is right, commit the suggestions.`;
    await pulls.createReview({
        ...api.repo,
        pull_number,
        commit_id: head.sha,
        event: 'COMMENT',
        body,
        comments,
    });
}
function suggest(path, { line, removed, added }, file, diff) {
    const first = file.locate(line);
    const last = first + removed.length - 1;
    const text = added.map((content) => `${content}\n`).join('');
    if (!removed.every((content, at) => file.lines[first - 1 + at] === content))
        return undefined;
    if (!isInOneHunk(diff, first, last) || text.length > MAX_BODY || (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(text) !== text)
        return undefined;
    // The marker leaves out the line number, which a later push may shift, and has the line before instead.
    const marker = `<!-- txtest ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([path, file.lines[first - 2], removed, added])} -->`;
    const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
    const range = first < last ? { start_side: 'RIGHT', start_line: first } : {};
    return {
        path,
        side: 'RIGHT',
        line: last,
        ...range,
        body: `${marker}\n${fence}suggestion\n${text}${fence}`,
    };
}
/** GitHub refuses a whole review for one comment that is not. */
function isInOneHunk(diff, first, last) {
    return [...diff.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(([, start, count = 1]) => first >= Number(start) && last < Number(start) + Number(count));
}
function markerOf(body) {
    return /^<!-- txtest \w+ -->/.exec(body)?.[0];
}


/***/ })

};
