export const id = 9596;
export const ids = [9596];
export const modules = {

/***/ 9596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runRule: () => (/* binding */ runRule)
/* harmony export */ });
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8106);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(308);
/* harmony import */ var _process_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1760);
/* harmony import */ var _report_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7663);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5655);
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8880);
// Runs the command of a `run` rule. Loaded on demand.






/** Why the working folder is not the pull request's code; null if it is. */
async function refusal({ pull }, { settings }) {
    const options = { cwd: settings.workspace, token: settings.server.token };
    const [head, commit, changes] = await Promise.all([
        (0,_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .I)(['rev-parse', 'HEAD'], options),
        // A shallow clone hides a commit's parents from every command but this one.
        (0,_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .I)(['cat-file', 'commit', 'HEAD'], options),
        (0,_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .I)(['status', '--porcelain', '--untracked-files=no'], options),
    ]);
    if (head === null || commit === null)
        return 'there is no checkout';
    const parents = commit
        .split('\n\n', 1)
        .join('')
        .match(/(?<=^parent )\w+$/gm) ?? [];
    const isItsMerge = parents.length === 2 && parents[1] === pull.headSha;
    if (head.trim() !== pull.headSha && !isItsMerge)
        return `the checkout is of ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(head)}`;
    return changes === '' ? null : 'the checkout has changes of its own';
}
async function runRule(command, snapshot, seconds, context) {
    const { settings, log } = context;
    const [shown, sha] = [`\`${command.join(' ')}\``, (0,_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(snapshot.pull.headSha)];
    if (snapshot.pull.fork)
        return (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_5__/* .manual */ .jW)(`${shown} is never run for a fork`);
    const reason = await refusal(snapshot, context);
    if (reason)
        return (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_5__/* .manual */ .jW)(`${shown} needs a clean checkout of ${sha} or its merge commit, but ${reason}`);
    await (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .warnOfStoredCredentials */ .V)(settings.workspace, context);
    const finished = await (0,_process_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d)(command, { cwd: settings.workspace, seconds, token: settings.server.token });
    log.info(`${shown} ${finished.ending}${finished.ok ? '' : `\n${(0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .maskSecrets */ .Q)((0,_process_command_js__WEBPACK_IMPORTED_MODULE_2__/* .lastLines */ .w)(finished))}`}`);
    if (finished.code === null)
        return (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_5__/* .manual */ .jW)(`${shown} ${finished.ending}`);
    // A link to this run would change the report at every run.
    const link = `${snapshot.repository.url}/commit/${snapshot.pull.headSha}/checks`;
    return (finished.ok ? _checks_check_js__WEBPACK_IMPORTED_MODULE_5__/* .pass */ .IX : _checks_check_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`${shown} ${finished.ending} on ${sha}`, link);
}


/***/ }),

/***/ 8106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findCheckout),
/* harmony export */   V: () => (/* binding */ warnOfStoredCredentials)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(308);

/** The top folder of the checkout that holds the workspace; null if there is none. */
async function findCheckout({ settings }) {
    const top = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .I)(['rev-parse', '--show-toplevel'], { cwd: settings.workspace, token: settings.server.token });
    return top?.replace(/\n$/, '') ?? null;
}
/** actions/checkout keeps a header in the config, or since version 6 in a file that the config includes. */
const STORED = [
    /^http\.(\S*\.)?extraheader\nauthorization:/i,
    /^includeif\..*\n.*git-credentials-/i,
    /^(remote|url)\.\S*\s?https?:\/\/[^\s/:@]*:[^\s/@]+@/,
];
async function warnOfStoredCredentials(checkout, { settings, log }) {
    const { token } = settings.server;
    const config = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .I)(['config', '--local', '--includes', '--list', '-z'], { cwd: checkout, token })) ?? '';
    const holdsCredential = (entry) => STORED.some((pattern) => pattern.test(entry)) || (token !== '' && entry.includes(token));
    if (!config.split('\0').some(holdsCredential))
        return;
    log.warn('The checkout has stored git credentials, which an agent or a configured command could read. ' +
        'Give actions/checkout `persist-credentials: false`, or take them out of .git/config; pr-triage does not need them.');
}


/***/ }),

/***/ 308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git),
/* harmony export */   I: () => (/* binding */ tryGit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1260);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9304);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71);
// Runs git, without the token and without hooks: those of a pull request or an agent are code that nobody approved.





const SETTINGS = [`core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_0__.devNull}`, 'core.fsmonitor=false', 'core.quotePath=false', 'gc.auto=0'];
/** Set when we are started from a hook; they would point git at another repository than that of `cwd`. */
const REDIRECTS = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;
/** The standard output, untrimmed. */
async function git(args, options) {
    const stdout = [];
    const stderr = [];
    const inherited = Object.entries((0,_process_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Q)(options.token)).filter(([name]) => !REDIRECTS.test(name));
    const code = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .exec */ .m)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
        cwd: options.cwd,
        env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...options.env },
        input: options.input === undefined ? undefined : Buffer.from(options.input),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    }).catch((error) => {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`git could not start; check that it is installed. ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error))}`);
    });
    if (code === 0)
        return Buffer.concat(stdout).toString(options.encoding);
    const verb = args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? '';
    const said = Buffer.concat(stderr)
        .toString()
        .replace(/^hint:.*$/gm, '');
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`git ${verb} failed: ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(said, 400) || `it exited with ${code}`}`);
}
/** For questions whose answer may be no. */
function tryGit(args, options) {
    return git(args, options).catch(() => null);
}


/***/ }),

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


/***/ })

};
