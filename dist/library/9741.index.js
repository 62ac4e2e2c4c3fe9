export const id = 9741;
export const ids = [9741];
export const modules = {

/***/ 9741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   curlLine: () => (/* binding */ curlLine),
/* harmony export */   startRequest: () => (/* binding */ startRequest)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2962);
/* harmony import */ var _runtime_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4908);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5362);
/* harmony import */ var _runtime_shell_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(153);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3506);
// The request of `http`, as a job.










function startRequest(request, body) {
    const what = `${request.method} ${request.url}`;
    const outgoing = open(request, body);
    const chunks = [];
    let head = _util_bytes_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg;
    let exitText;
    let resolveDone;
    const done = new Promise((resolve) => (resolveDone = resolve));
    /** Only the first call counts. */
    const end = (outcome) => {
        if (!resolveDone)
            return false;
        const output = { stdout: Buffer.concat(chunks.splice(0)), stderr: head };
        resolveDone({ ...output, exitText, ...outcome((0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_4__/* .outputBoxes */ .Xt)(output).reverse()) });
        resolveDone = undefined;
        outgoing.destroy();
        return true;
    };
    const fail = (error) => {
        const doing = `${what} got ${head.length > 0 ? 'only a part of a' : 'no'} response`;
        end((evidence) => unanswered(doing, error, evidence));
    };
    const receive = (response, hasBody) => {
        head = headOf(response);
        const complete = () => void end((evidence) => ({ check: statusCheck(what, response, evidence) }));
        if (!hasBody) {
            complete();
            return;
        }
        let size = 0;
        response.on('error', fail).on('end', complete);
        response.on('data', (chunk) => {
            chunks.push(chunk);
            if ((size += chunk.length) <= _process_program_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_OUTPUT */ .R1)
                return;
            const message = `${what} was stopped: its body passed the limit of 128 MiB`;
            end((evidence) => ({ check: (0,_runtime_job_js__WEBPACK_IMPORTED_MODULE_3__/* .interrupted */ .VM)('http'), fatal: { code: 'limit', message, evidence } }));
        });
    };
    outgoing.on('error', fail).on('response', (response) => receive(response, true));
    for (const event of ['upgrade', 'connect'])
        outgoing.on(event, (response) => {
            receive(response, false);
            response.socket.destroy();
        });
    outgoing.end(body);
    const stop = () => {
        exitText = 'interrupted';
        return end(() => ({ check: (0,_runtime_job_js__WEBPACK_IMPORTED_MODULE_3__/* .interrupted */ .VM)('http'), signalled: true }));
    };
    return { done, signal: stop, stop };
}
function open({ method, headers, url }, body) {
    const address = new URL(url);
    const client = address.protocol === 'https:' ? node_https__WEBPACK_IMPORTED_MODULE_1__ : node_http__WEBPACK_IMPORTED_MODULE_0__;
    const fields = new Map();
    for (const [name, value] of headers) {
        const [, earlier = []] = fields.get(name.toLowerCase()) ?? [];
        fields.set(name.toLowerCase(), [name, [...earlier, latin1(value)]]);
    }
    const addDefault = (name, value) => {
        if (!fields.has(name.toLowerCase()))
            fields.set(name.toLowerCase(), [name, [value]]);
    };
    addDefault('User-Agent', 'txtest');
    addDefault('Accept', '*/*');
    if (body)
        addDefault('Content-Type', 'application/x-www-form-urlencoded');
    if (body && !fields.has('transfer-encoding'))
        addDefault('Content-Length', String(body.length));
    try {
        return client.request(address, {
            method,
            path: targetOf(url),
            headers: Object.fromEntries([...fields.values()].map(([name, values]) => [name, values.length > 1 ? values : values[0]])),
            // The global agent keeps connections open, and may go through the host's proxy.
            agent: new client.Agent(),
        });
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .TestError */ .xA('usage', `cannot send ${method} ${url}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
    }
}
/** The path and the query as they were written. `URL` would tidy away the `..` that a test wants its server to see. */
function targetOf(url) {
    const target = latin1(url.replace(/^\w+:\/\/[^/?#]*\/?/, '/').replace(/#.*/s, ''));
    return target.replace(/[^!-~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
/** Node takes the head of a message as a character for each byte. */
function latin1(text) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_6__/* .toBytes */ .ZJ)(text).toString('latin1');
}
function headOf({ httpVersion, statusCode = 0, statusMessage = '', rawHeaders, }) {
    const fields = rawHeaders.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\n`));
    return Buffer.from(`HTTP/${httpVersion} ${statusCode} ${statusMessage}\n${fields.join('')}`, 'latin1');
}
function statusCheck(what, { statusCode: status = 0 }, evidence) {
    const passed = status < 400;
    const why = {
        code: passed ? 'unexpected-success' : 'http-status',
        message: `${what} got status ${status}${passed ? ', but ! says that it must be 400 or more' : ''}`,
        fields: { status },
        evidence,
    };
    return { passed, explain: () => why };
}
function unanswered(doing, error, evidence) {
    const worded = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .fromSystem */ .iY)(error, doing);
    const message = worded instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .TestError */ .xA ? worded.message : `${doing}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error).trim()}`;
    const hints = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .errnoName */ .gh)(error) === 'ECONNREFUSED' ? ['if the server is still starting, write: eventually http …'] : [];
    const why = { code: 'no-response', message, hints, evidence };
    const vacuous = {
        code: why.code,
        message: `${message}; the line passes without an error status`,
    };
    const isMachines = worded instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .TestError */ .xA && !(worded instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .FileError */ .f6);
    return {
        check: { passed: false, explain: () => why, vacuous },
        fatal: isMachines ? worded.diagnostic : undefined,
    };
}
/** The same request for the log. `body` is the file that it came from, or with `isStream` the stream. */
function curlLine(workDir, { method, headers, url }, body, background) {
    const words = [
        ...['curl', '-gi', '--fail-with-body', '--noproxy', '*'],
        ...(url.includes('/.') ? ['--path-as-is'] : []),
        ...(method === (body ? 'POST' : 'GET') ? [] : method === 'HEAD' ? ['-I'] : ['-X', method]),
        ...headers.flatMap(([name, value]) => ['-H', value ? `${name}: ${value}` : `${name};`]),
        ...(body ? ['--data-binary', body.isStream ? '@-' : `@${(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .asOperand */ .s)(body.name)}`] : []),
        url.replaceAll(' ', '%20'),
    ];
    const suffix = (background ? ' &' : '') + (body?.isStream ? ` # reads the ${body.name} above` : '');
    return (0,_runtime_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellLine */ .T)(workDir, words, (quoted) => quoted.join(' ') + suffix);
}


/***/ })

};
