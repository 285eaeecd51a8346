export const id = 4412;
export const ids = [4412];
export const modules = {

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

/***/ 4412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scoreQuality: () => (/* binding */ scoreQuality)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2047);
/* harmony import */ var _agent_ask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7647);
/* harmony import */ var _report_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7663);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71);
/* harmony import */ var _json_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2055);
// Has the agent score a few samples of the product's work. Only the distribution leaves this file.








const MOST_SAMPLES = 10;
const MOST_CHARACTERS = 8000;
const PROMPT = `Score each item of the brief on the brief's dimension, with a whole number from 1 (worst) to 5 (best).
Where the dimension says what a score means, follow it. Judge each item alone, and by its text alone.
Give each item's id and its score as the verdict. Do not quote an item.`;
const answer = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    verdicts: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), verdict: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz([1, 2, 3, 4, 5, '1', '2', '3', '4', '5']) })),
});
async function scoreQuality(config, dimension, window, context) {
    const { agent, workspace, server } = context.settings;
    if (!config.quality)
        return null;
    if (!agent)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('scoring needs an agent; set the agent input');
    if (!dimension)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('say what to score in pulse.quality.dimension');
    const options = { workspace, seconds: config.timeout, token: server.token, expected: 'a list of samples' };
    const samples = await (0,_json_command_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonFrom */ .D)(config.quality.samples, zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J()), window, options);
    const items = samples.slice(0, MOST_SAMPLES).map((sample, i) => ({
        id: `S${i + 1}`,
        text: (0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .maskSecrets */ .Q)((typeof sample === 'string' ? sample : JSON.stringify(sample)).slice(0, MOST_CHARACTERS)),
    }));
    if (!items.length)
        return { samples: 0, scores: [] };
    // Samples are strangers' words, so the agent reads them in an empty folder.
    const cwd = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'pr-triage-score-'));
    const request = { prompt: PROMPT, brief: { dimension, items }, answer, cwd, seconds: config.quality.timeout };
    const result = await (0,_agent_ask_js__WEBPACK_IMPORTED_MODULE_3__/* .askAgent */ .X)({ task: 'score', write: false, ...request }, context).finally(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(cwd, { recursive: true, force: true }));
    // The agent's own account of a failure may quote a sample.
    if (!result.ok)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`${result.reason.split(':', 1)[0] ?? ''}; check the agent input and its key`);
    const given = items.map(({ id }) => Number(result.answer.verdicts.find((verdict) => verdict.id === id)?.verdict));
    const scores = [5, 4, 3, 2, 1].map((score) => ({ score, count: given.filter((one) => one === score).length }));
    return { samples: items.length, scores: scores.filter(({ count }) => count > 0) };
}


/***/ })

};
