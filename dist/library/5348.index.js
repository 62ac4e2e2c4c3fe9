export const id = 5348;
export const ids = [5348];
export const modules = {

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


/***/ })

};
