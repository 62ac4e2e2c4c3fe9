export const id = 2605;
export const ids = [2605,5348];
export const modules = {

/***/ 20:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ GrowingBytes)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Bytes that are added to piece by piece, at a cost that follows their size.

class GrowingBytes {
    #buffer = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    #size = 0;
    get length() {
        return this.#size;
    }
    /** Later additions never change what this has returned. */
    get bytes() {
        return this.#buffer.subarray(0, this.#size);
    }
    /** The piece is added without any byte that equals `except`. */
    add(piece, except) {
        const needed = this.#size + piece.length;
        if (needed > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(2 * needed);
            this.bytes.copy(larger);
            this.#buffer = larger;
        }
        const buffer = this.#buffer;
        let size = this.#size;
        if (except === undefined || !piece.includes(except))
            size += piece.copy(buffer, size);
        else {
            for (let at = 0; at < piece.length; at++)
                if (piece[at] !== except)
                    buffer[size++] = piece[at] ?? 0;
        }
        this.#size = size;
    }
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LOOPBACK: () => (/* binding */ LOOPBACK),
/* harmony export */   close: () => (/* binding */ close),
/* harmony export */   listen: () => (/* binding */ listen),
/* harmony export */   reservePort: () => (/* binding */ reservePort)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5298);
// Gives out loopback ports, each to one running test.




const LOOPBACK = '127.0.0.1';
const MAX_TRIES = 100;
/** The start of a name that one process at a time can listen on, and that the system frees when the process dies. */
const LOCK = _util_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .WINDOWS */ .C ? '\\\\.\\pipe\\' : process.platform === 'linux' ? '\0' : undefined;
/** The system knows nothing of a port that a test has been given and does not listen on yet. */
const reserved = new Set();
/** A port that nothing listens on. */
async function reservePort(test) {
    const probe = node_net__WEBPACK_IMPORTED_MODULE_1__.createServer((socket) => socket.destroy());
    const port = await listen(test, probe);
    await close(probe);
    return port;
}
/** Has `server` listen on a port that is the test's until it ends. */
async function listen(test, server) {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server.listen(0, LOOPBACK), 'listening').catch((error) => {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TestError */ .xA('system-error', (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error, `cannot listen on ${LOOPBACK}`));
        });
        const { port } = server.address();
        if (await claim(test, port))
            return port;
        await close(server);
    }
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TestError */ .xA('system-error', `cannot find a port of ${LOOPBACK} that no other test has`);
}
async function claim(test, port) {
    if (reserved.has(port))
        return false;
    reserved.add(port);
    // For the tests of other processes, such as other shards or a test framework's workers.
    const lock = node_net__WEBPACK_IMPORTED_MODULE_1__.createServer((socket) => socket.destroy()).unref();
    try {
        if (LOCK)
            await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(lock.listen(`${LOCK}txtest-port-${port}`), 'listening');
    }
    catch (error) {
        // After any other error, the port is still kept from the tests of this process.
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) === 'EADDRINUSE') {
            reserved.delete(port);
            return false;
        }
    }
    test.defer(() => {
        reserved.delete(port);
        return close(lock);
    });
    return true;
}
function close(server) {
    return new Promise((resolve) => server.close(() => resolve()));
}


/***/ }),

/***/ 2605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveFolder: () => (/* binding */ serveFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6466);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8500);
/* harmony import */ var _runtime_growing_bytes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9118);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5298);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5348);
// The server of `serve`: the files of one folder, and nothing outside it.












const TYPES = new Map([
    ['.css', 'text/css'],
    ['.gz', 'application/gzip'],
    ['.html', 'text/html; charset=utf-8'],
    ['.js', 'text/javascript'],
    ['.json', 'application/json'],
    ['.mjs', 'text/javascript'],
    ['.png', 'image/png'],
    ['.svg', 'image/svg+xml'],
    ['.txt', 'text/plain; charset=utf-8'],
    ['.wasm', 'application/wasm'],
    ['.xml', 'application/xml'],
    ['.zip', 'application/zip'],
]);
/** `name` is the folder as messages should call it. `calls` gives a line for each request. */
async function serveFolder(test, folder, name) {
    const root = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withCause */ .wD)(`cannot serve ${name}`, () => realPath(folder));
    if (!(0,_util_files_js__WEBPACK_IMPORTED_MODULE_9__/* .statFile */ .T1)(root)?.isDirectory())
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .FileError */ .f6(`cannot serve ${name}: it is not a directory`);
    const { line } = test;
    const requests = new _runtime_growing_bytes_js__WEBPACK_IMPORTED_MODULE_6__/* .GrowingBytes */ .v();
    const record = ({ method = '', url = '' }) => requests.add((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toBytes */ .ZJ)(`${method} ${url}\n`));
    let hasUnread = false;
    const server = node_http__WEBPACK_IMPORTED_MODULE_1__.createServer({ requireHostHeader: false }, (request, response) => {
        record(request);
        // So that the headers are the same on every run.
        response.sendDate = false;
        // A client that is still sending may take an early response for a broken connection.
        request.resume().on('end', () => {
            respond(root, request, response).catch((error) => {
                if (response.headersSent)
                    response.destroy();
                else
                    sendText(response, 500, (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .causeOf */ .rl)(error, 'cannot read the file'));
            });
        });
    });
    // Node would refuse these by itself, and they would be missing from the calls.
    server.on('checkExpectation', (request, response) => {
        record(request);
        sendText(response, 417, 'expectation failed');
    });
    server.on('connect', (request, socket) => {
        record(request);
        socket.destroy();
    });
    server.on('clientError', (error, socket) => {
        const cause = error.code ?? '';
        // A client that breaks off has either been recorded, or made no request.
        hasUnread ||= cause.startsWith('HPE_') && cause !== 'HPE_INVALID_EOF_STATE';
        const status = cause === 'HPE_HEADER_OVERFLOW' ? 431 : 400;
        if (socket.writable && socket instanceof node_net__WEBPACK_IMPORTED_MODULE_2__.Socket && socket.bytesWritten === 0)
            socket.write(`HTTP/1.1 ${status} ${node_http__WEBPACK_IMPORTED_MODULE_1__.STATUS_CODES[status] ?? ''}\r\nConnection: close\r\n\r\n`);
        socket.destroy();
    });
    const calls = async () => {
        // A program may have sent a request and exited. It takes a turn to accept its connection, and one to read it.
        for (let turns = 0; turns < 3; turns++)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_5__.setImmediate)();
        if (hasUnread)
            test.warn({
                code: 'lost-output',
                message: `the server of line ${line} got a request that it could not read, which is missing here: it speaks only HTTP/1, without TLS`,
            });
        hasUnread = false;
        return requests.bytes;
    };
    const port = await (0,_ports_js__WEBPACK_IMPORTED_MODULE_11__.listen)(test, server);
    server.on('error', (error) => test.warn({ code: 'system-error', message: (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .causeOf */ .rl)(error, 'the server lost a connection') }, line));
    test.defer(() => {
        const closed = (0,_ports_js__WEBPACK_IMPORTED_MODULE_11__.close)(server);
        server.closeAllConnections();
        return closed;
    });
    return { url: `http://${_ports_js__WEBPACK_IMPORTED_MODULE_11__.LOOPBACK}:${port}`, calls };
}
async function respond(root, { url = '', method }, response) {
    const found = findFile(root, url);
    if (!found) {
        sendText(response, 404, 'not found');
        return;
    }
    const file = await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.open((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toNative */ .t$)(found.real));
    try {
        const { size } = await file.stat();
        response.writeHead(200, {
            'Content-Type': TYPES.get(node_path__WEBPACK_IMPORTED_MODULE_3__.extname(found.asked).toLowerCase()) ?? 'application/octet-stream',
            'Content-Length': size,
        });
        if (method === 'HEAD' || size === 0)
            response.end();
        else
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(file.createReadStream({ end: size - 1 }), response);
    }
    finally {
        await file.close();
    }
}
/** Only a regular file counts, since opening a FIFO would wait for ever. */
function findFile(root, target) {
    const bytes = target
        .replace(/\?.*/s, '')
        .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    const name = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toText */ .fE)(Buffer.from(bytes, 'latin1'));
    const parts = name.split(_util_platform_js__WEBPACK_IMPORTED_MODULE_10__/* .WINDOWS */ .C ? /[/\\]/ : '/');
    if (!name.startsWith('/') || name.includes('\0') || parts.includes('..'))
        return undefined;
    let asked = node_path__WEBPACK_IMPORTED_MODULE_3__.join(root, name);
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_9__/* .statFile */ .T1)(asked)?.isDirectory())
        asked = node_path__WEBPACK_IMPORTED_MODULE_3__.join(asked, 'index.html');
    try {
        const real = realPath(asked);
        return real.startsWith(node_path__WEBPACK_IMPORTED_MODULE_3__.join(root, node_path__WEBPACK_IMPORTED_MODULE_3__.sep)) && (0,_util_files_js__WEBPACK_IMPORTED_MODULE_9__/* .statFile */ .T1)(real)?.isFile()
            ? { asked, real }
            : undefined;
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .fromSystem */ .iY)(error, '') instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .FileError */ .f6)
            return undefined;
        throw error;
    }
}
function realPath(file) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toText */ .fE)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toNative */ .t$)(file), 'buffer'));
}
function sendText(response, status, text) {
    const body = Buffer.from(`${text}\n`);
    response.writeHead(status, { 'Content-Type': TYPES.get('.txt'), 'Content-Length': body.length }).end(body);
}


/***/ })

};
