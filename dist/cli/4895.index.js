"use strict";
exports.id = 4895;
exports.ids = [4895];
exports.modules = {

/***/ 4895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cram: () => (/* binding */ cram)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5834);
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1874);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4478);
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1598);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1325);
/* harmony import */ var _kit_transcript_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4176);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7763);
/* harmony import */ var _cramrc_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2887);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8412);
/* harmony import */ var _mercurial_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1275);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5320);
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6545);
// cram's .t files: indented shell commands among prose, each followed by its output.
















const SKIP_STATUS = 80;
/** A longer command is cut in the log, as output is. */
const MAX_LOGGED = 64 * 1024;
const cram = { ...(0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_5__/* .harnessed */ .ij)(runCram, _check_js__WEBPACK_IMPORTED_MODULE_8__/* .checkCram */ .Y), layout: _shell_js__WEBPACK_IMPORTED_MODULE_14__/* .cramLayout */ .c3 };
async function runCram(harness) {
    const { test } = harness;
    if (harness.source.length === 0)
        test.skip('the file is empty');
    const indent = (0,_parse_js__WEBPACK_IMPORTED_MODULE_13__/* .indentOf */ ._)(harness.source);
    const project = (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_10__/* .duneProjectOf */ .rB)(harness.task.path);
    const commands = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_13__/* .parseCram */ .L)(harness, indent, project !== undefined);
    if (commands.length === 0)
        return;
    if (!project)
        await (0,_cramrc_js__WEBPACK_IMPORTED_MODULE_9__/* .warnOfCramrc */ .I)(harness, indent);
    (0,_shell_js__WEBPACK_IMPORTED_MODULE_14__/* .enterCramDirectory */ .Fo)(harness, project && (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_10__/* .duneFolder */ .Nf)(project, harness.task.path));
    const scripts = commands.map(({ script }) => script);
    const dune = project && (await (await __webpack_require__.e(/* import() */ 7230).then(__webpack_require__.bind(__webpack_require__, 7230))).runDune(harness, project, commands));
    const session = dune ?? (await (0,_shell_js__WEBPACK_IMPORTED_MODULE_14__/* .runShell */ .E5)(harness, scripts, commands));
    const { replies, epilogue, exit, stopped } = session;
    if (stopped)
        blameRunning(harness, commands, session);
    if (exit?.code === SKIP_STATUS)
        test.skip(`the shell exited with status ${SKIP_STATUS}`);
    (0,_shell_js__WEBPACK_IMPORTED_MODULE_14__/* .checkStarted */ .sx)(harness, session);
    for (const [index, command] of commands.entries()) {
        const isLast = index === commands.length - 1;
        const reply = replies[index];
        const output = reply?.output ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg;
        // Commands that passed are left out of the log: the file says what they printed.
        test.log.phase('');
        logCommand(harness, command);
        test.showOutput({ stdout: output, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg });
        const status = reply?.status ?? (isLast ? exit?.code : undefined);
        if (status === undefined)
            throw cutOff(session, isLast);
        const statusLines = status === 0 ? [] : [`[${status}]`];
        const isMeant = (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__/* .shellError */ .d)({ code: status }) !== undefined && (await expectsStatus(harness, command, status));
        const view = command.isDune ? dune?.viewOf(index) : undefined;
        const render = view?.render ?? _lines_js__WEBPACK_IMPORTED_MODULE_11__/* .renderOutput */ .C8;
        await (0,_kit_transcript_js__WEBPACK_IMPORTED_MODULE_7__/* .checkReply */ .x)(harness, command, {
            streams: [output, isLast ? epilogue : _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg],
            render: ([own = _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, after = _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg]) => (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_6__/* .concatLists */ .su)(render(own), statusLines, render(after)),
            indent,
            spell: view?.spell ?? _lines_js__WEBPACK_IMPORTED_MODULE_11__/* .spellOutput */ .gp,
            refusal: isMeant ? undefined : (refusalOf(command, status) ?? dune?.refusalOf(index, command)),
            expectsComplaint: isMeant,
            explain(actual, at) {
                const wanted = command.expected.at(at)?.text ?? '[0]';
                const isAtStatus = at === actual.length - statusLines.length;
                const note = (0,_mercurial_js__WEBPACK_IMPORTED_MODULE_12__/* .mercurialNote */ .d)(wanted);
                if (note)
                    return `the output does not have this line${note}`;
                return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
                    ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
                    : undefined;
            },
        });
    }
}
/** Why `update` must not accept what a command printed. */
function refusalOf({ script }, status) {
    if (/^[^\n]*\r\n/.test(script))
        return 'the command ends in a CR, because the file has mixed line endings';
    const cause = (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__/* .shellError */ .d)({ code: status });
    return (cause &&
        `a shell gives status ${status} for a program that ${cause}; if that is meant, write [${status}] under the command`);
}
/** A step names one line, so a command of several is shown whole under it. */
function logCommand(harness, { line, lastLine, script }) {
    harness.step(line);
    if (lastLine === line)
        return;
    const title = `command, lines ${line} to ${lastLine}`;
    harness.test.log.box(script.length > MAX_LOGGED
        ? (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBox */ .hG)(title, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(script))
        : _util_deferred_js__WEBPACK_IMPORTED_MODULE_15__/* .Deferred */ .c.of([script.slice(0, -1)], ([text]) => ({ kind: 'output', title, text })));
}
/** A pattern counts only if it is written for a status, as `* (glob)` is not. */
async function expectsStatus({ test }, { expected }, status) {
    const found = await (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_6__/* .eachIndex */ .c3)(0, expected.length, test.signal, async (at) => {
        const line = expected.at(at);
        return !(line && /^\\?\[/.test(line.text) && (await line.matches(`[${status}]`)));
    });
    return found < expected.length;
}
/** Fails the command that was running. Those before it are logged but not compared, as the time is up. */
function blameRunning(harness, commands, { replies, stopped }) {
    const { test } = harness;
    for (const [index, command] of commands.slice(0, Math.max(1, replies.length)).entries()) {
        logCommand(harness, command);
        test.showOutput({ stdout: replies[index]?.output ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg });
    }
    throw stopped?.error;
}
function cutOff({ exit }, isLast) {
    const how = exit ? (0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(exit) : 'ended';
    if (isLast)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('exit-status', `the shell ${how}`);
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('exit-status', `the shell did not get from this command to the next, and ${how}`, {
        hints: [
            'look for exit, exec, set -e, or a quote, block or here-document left open',
            'a command that reads standard input takes the rest of the script: give it < /dev/null',
        ],
    });
}


/***/ })

};
;