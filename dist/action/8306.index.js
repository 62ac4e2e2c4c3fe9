export const id = 8306;
export const ids = [8306];
export const modules = {

/***/ 18306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postCheck: () => (/* binding */ postCheck)
/* harmony export */ });
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74611);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62867);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2318);
/* harmony import */ var _results_totals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61210);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3398);





const PER_REQUEST = 50;
/** Twenty requests: a repository may make only 500 writes an hour. */
const MAX_ANNOTATIONS = 1000;
/** The limit is 65,535. */
const MAX_SUMMARY = 60_000;
/** It is made even with nothing to carry, so that after a re-run it replaces the one that failed. */
async function postCheck(api, sha, results, context, overflow) {
    const { checks } = (await api.octokit()).rest;
    const convert = (annotation_level) => ({ file, line, title, message }) => file === undefined
        ? []
        : [{ path: file, start_line: line, end_line: line, annotation_level, title, message }];
    const { failures = [], warnings = [] } = overflow ?? {};
    const all = [...failures.flatMap(convert('failure')), ...warnings.flatMap(convert('warning'))];
    const leftOut = failures.length + warnings.length - Math.min(all.length, MAX_ANNOTATIONS);
    const notes = leftOut > 0 ? [`${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(leftOut, 'annotation')} left out`] : [];
    const output = {
        title: (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .totals */ .Sd)(results),
        summary: (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .summaryMarkdown */ .e)(results, {
            ...context,
            notes: [...context.notes, ...notes],
            maxBytes: MAX_SUMMARY,
        }),
    };
    // It is complete from the first request, so that trouble with a later one cannot leave it running for ever.
    const { data } = await checks.create({
        ...api.repo,
        name: (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(`${context.title} (${process.env.GITHUB_JOB ?? ''})`), 200),
        head_sha: sha,
        details_url: (0,_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .runUrl */ .Vp)(),
        status: 'completed',
        conclusion: (0,_results_totals_js__WEBPACK_IMPORTED_MODULE_4__/* .isGreen */ .gf)(results) ? 'success' : 'failure',
        output: { ...output, annotations: all.slice(0, PER_REQUEST) },
    });
    for (let at = PER_REQUEST; at < Math.min(all.length, MAX_ANNOTATIONS); at += PER_REQUEST) {
        await checks.update({
            ...api.repo,
            check_run_id: data.id,
            output: { ...output, annotations: all.slice(at, at + PER_REQUEST) },
        });
    }
}


/***/ })

};
