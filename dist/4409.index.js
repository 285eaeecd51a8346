export const id = 4409;
export const ids = [4409];
export const modules = {

/***/ 1760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand),
/* harmony export */   w: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9304);
/* harmony import */ var _exit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6081);
// Runs a configured command or an agent. @actions/exec cannot stop a child, so a time limit needs `spawn`.



const KEPT_BYTES = 16 << 20;
const GROUPS = process.platform !== 'win32';
/** Gathers the end of a stream, so that a chatty child cannot fill our memory. */
function gather(stream) {
    const chunks = [];
    let size = 0;
    stream.on('data', (chunk) => {
        chunks.push(chunk);
        size += chunk.length;
        while (size > KEPT_BYTES)
            size -= chunks.shift()?.length ?? size;
    });
    return () => Buffer.concat(chunks).toString();
}
/** Never rejects, uses no shell, and leaves no process of the command behind. */
function runCommand([program = '', ...args], options) {
    return new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            cwd: options.cwd,
            env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Q)(options.token, options.env),
            detached: GROUPS,
        });
        const [stdout, stderr] = [gather(child.stdout), gather(child.stderr)];
        const stop = () => {
            try {
                if (child.pid)
                    process.kill(GROUPS ? -child.pid : child.pid, 'SIGKILL');
            }
            catch {
                // Nothing of it was left.
            }
        };
        let finished = false;
        const finish = (code, ending) => {
            if (finished)
                return;
            finished = true;
            clearTimeout(timer);
            release();
            for (const stream of child.stdio)
                stream?.destroy();
            resolve({ ok: code === 0, ending, code, stdout: stdout(), stderr: stderr() });
        };
        const timer = setTimeout(() => {
            stop();
            finish(null, `timed out after ${options.seconds} s`);
        }, options.seconds * 1000);
        const release = (0,_exit_js__WEBPACK_IMPORTED_MODULE_2__/* .atExit */ .s)(stop);
        child.on('exit', stop);
        child.on('error', (error) => {
            finish(null, `could not start: ${error.message}`);
        });
        child.on('close', (code, signal) => {
            finish(code, code === 0 ? 'passed' : `exited with ${code ?? signal ?? 'no status'}`);
        });
        // A command that does not read its input closes the pipe, which is no fault.
        child.stdin.on('error', () => undefined).end(options.input);
    });
}
function lastLines({ stdout, stderr }, count = 15) {
    return `${stdout.trimEnd()}\n${stderr}`.trim().split('\n').slice(-count).join('\n').slice(-2000);
}


/***/ }),

/***/ 9304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
// What a child process may see of our environment.
const WITHHELD = [
    /^(GH|GITHUB)_(ENTERPRISE_)?TOKEN$/,
    // The action's inputs, and the runner's own credentials.
    /^(INPUT|ACTIONS)_/,
    // The files through which a step sets outputs, paths and variables for later steps.
    /^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$/,
    /^GIT_CONFIG_(COUNT|KEY_\d+|VALUE_\d+|PARAMETERS)$/,
];
/** Our environment without the token, under any name, plain or as a basic-auth header. */
function childEnvironment(token, extra = {}) {
    const forms = token ? [token, Buffer.from(`x-access-token:${token}`).toString('base64')] : [];
    const kept = Object.entries(process.env).filter((entry) => {
        const [name, value] = entry;
        return (value !== undefined &&
            !WITHHELD.some((pattern) => pattern.test(name)) &&
            !forms.some((form) => value.includes(form)));
    });
    return { ...Object.fromEntries(kept), ...extra };
}


/***/ }),

/***/ 6081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ atExit)
/* harmony export */ });
// Cleans up however the process ends. Node runs no `exit` hook for a signal, such as Ctrl-C or a cancelled job.
const interrupted = () => process.exit(130);
const terminated = () => process.exit(143);
/** Runs the synchronous `cleanUp` at exit, unless the function that it returns was called first. */
function atExit(cleanUp) {
    // The newest goes first, so that a child is stopped before its folder is removed.
    process.prependListener('exit', cleanUp).on('SIGINT', interrupted).on('SIGTERM', terminated);
    return () => void process.off('exit', cleanUp).off('SIGINT', interrupted).off('SIGTERM', terminated);
}


/***/ }),

/***/ 2055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ jsonFrom)
/* harmony export */ });
/* harmony import */ var _process_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1760);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);



function parsed(text) {
    try {
        return JSON.parse(text.trim());
    }
    catch {
        return undefined;
    }
}
/** Runs a configured command for one window. What it prints may be about people, so no failure repeats any of it. */
async function jsonFrom(command, shape, window, options) {
    const env = { PULSE_FROM: (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .iso */ .KH)(window.from), PULSE_TO: (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .iso */ .KH)(window.to) };
    const run = await (0,_process_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d)(command, { cwd: options.workspace, seconds: options.seconds, token: options.token, env });
    if (!run.ok)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`the command ${run.ending}; run it yourself with PULSE_FROM and PULSE_TO set`);
    const output = shape.safeParse(parsed(run.stdout));
    if (!output.success)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`the command must print JSON and nothing else: ${options.expected}`);
    return output.data;
}


/***/ }),

/***/ 4409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2047);
/* harmony import */ var _anonymous_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3440);
/* harmony import */ var _figure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8117);
/* harmony import */ var _json_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2055);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
// Any other source: a command that prints one window's figures as JSON.





const numbers = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().nullable());
const output = zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({
    version: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(1).optional(),
    events: numbers.optional(),
    figures: numbers.optional(),
    latency: zod__WEBPACK_IMPORTED_MODULE_3__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_figure_js__WEBPACK_IMPORTED_MODULE_4__/* .PERCENTILES */ .fy), zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().nullable()).optional(),
    errors: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), place: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(), count: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig() })).optional(),
});
function paired(current = {}, before = {}) {
    const earlier = new Map(Object.entries(before));
    return Object.entries(current).flatMap(([name, value]) => typeof value === 'number' ? [[name, { value, before: earlier.get(name) ?? null }]] : []);
}
/** Titles that differ only in their messages read the same on the page, so they count as one error. */
function errorsIn({ errors = [] }) {
    const found = new Map();
    for (const error of errors) {
        const [signature, place] = [(0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .errorClass */ .PC)(error.title), (0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .errorPlace */ .eI)(error.place ?? '')];
        const key = `${signature} ${place ?? ''}`;
        found.set(key, { signature, place, count: error.count + (found.get(key)?.count ?? 0) });
    }
    return found;
}
const read = async (command, question) => {
    const { current, before } = await (0,_window_js__WEBPACK_IMPORTED_MODULE_2__/* .forBoth */ .jg)(question.windows, (window) => (0,_json_command_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonFrom */ .D)(command, output, window, { ...question, expected: 'an object of events, figures, latency and errors' }));
    const earlier = errorsIn(before);
    const errors = current.errors &&
        [...errorsIn(current)].map(([key, { count, ...error }]) => ({
            ...error,
            url: null,
            count: { value: count, before: earlier.get(key)?.count ?? null },
        }));
    const figures = paired(current.figures, before.figures);
    const reading = { figures: new Map(figures.map(([name, figure]) => [(0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutIdentities */ .$L)(name), figure])) };
    if (current.events) {
        // An event that one window leaves out did not occur in it. One that is null was not measured.
        const zeros = Object.fromEntries(Object.keys({ ...before.events, ...current.events }).map((event) => [event, 0]));
        reading.events = new Map(paired({ ...zeros, ...current.events }, before.events && { ...zeros, ...before.events }));
        const unmeasured = question.events.filter((event) => current.events?.[event] === null);
        reading.skipped = new Map(unmeasured.map((event) => [event, 'not measured']));
    }
    if (current.latency)
        reading.latency = Object.fromEntries(paired(current.latency, before.latency));
    return { ...reading, errors };
};


/***/ })

};
