export const id = 398;
export const ids = [398];
export const modules = {

/***/ 72398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postComment: () => (/* binding */ postComment)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34902);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74611);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3398);
// The one comment that txtest keeps on a pull request.




/** The limit is 65,536 characters. The rest is room for what disarms mentions. */
const MAX_BYTES = 50_000;
/** Each job and `name` has a comment of its own, so that one's pass cannot cover another's failure. */
async function postComment(api, pull, name, results, context) {
    const octokit = await api.octokit();
    const { issues, users } = octokit.rest;
    const marker = `<!-- txtest ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB, name])} -->`;
    const links = [...context.links, { text: 'The run', url: (0,_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .runUrl */ .Vp)() }];
    const body = `${marker}\n\n${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutMentions */ .Cw)((0,_report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .summaryMarkdown */ .e)(results, { ...context, links, maxBytes: MAX_BYTES }))}`;
    const comments = await octokit.paginate(issues.listComments, {
        ...api.repo,
        issue_number: pull,
        per_page: 100,
    });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    let ours = marked.find(({ user }) => user?.type === 'Bot');
    // A person's comment is ours only if the token is that person's. A job's token may not ask who it is.
    if (!ours && marked.length > 0) {
        const login = await users.getAuthenticated().then(({ data }) => data.login, () => undefined);
        ours = marked.find(({ user }) => login !== undefined && user?.login === login);
    }
    if (ours)
        await issues.updateComment({ ...api.repo, comment_id: ours.id, body });
    else
        await issues.createComment({ ...api.repo, issue_number: pull, body });
}


/***/ })

};
