export const id = 1201;
export const ids = [1201];
export const modules = {

/***/ 1506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseCall)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71);
/* harmony import */ var _settings_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3491);



const HELP = { help: { type: 'boolean', short: 'h' } };
/** Parses a command's arguments. Every command takes `--help`. */
function parseCall(args, own) {
    const options = { ...own, ...HELP };
    const { tokens } = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind !== 'option' || Object.hasOwn(options, token.name))
            continue;
        const flags = Object.keys(options).map((name) => `--${name}`);
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .WrongCall */ .MK(`${token.rawName} is not a known flag; ${(0,_settings_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(token.rawName, flags)}`);
    }
    try {
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options, allowPositionals: true });
    }
    catch (error) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .WrongCall */ .MK(`${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n')[0] ?? ''}; see --help`);
    }
}


/***/ }),

/***/ 2788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   iq: () => (/* binding */ topFolder),
/* harmony export */   mm: () => (/* binding */ driftFrom),
/* harmony export */   yk: () => (/* binding */ baseRepository)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(308);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);
// What the git checkout around us says: its repository, its branch, and how that stands to a pull request.


const ask = async (...args) => (await (0,_git_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .I)(args, { cwd: process.cwd(), token: '' }))?.trim() || null;
/** Reads `git@host:o/r.git`, `ssh://git@host:22/o/r` and `https://user@host/o/r.git`. */
function parseRemote(url) {
    const [, host, owner, name] = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+\/|[:/]\/?)([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i.exec(url) ?? [];
    return host && owner && name ? { host: host.toLowerCase(), owner, name } : null;
}
async function remote(name) {
    // The saved address comes first: an `insteadOf` rule may turn it into a mirror's, or expand a shorthand.
    return (parseRemote((await ask('config', `remote.${name}.url`)) ?? name) ??
        parseRemote((await ask('remote', 'get-url', name)) ?? ''));
}
/** The repository that pull requests go to: `upstream` in a fork's clone, otherwise `origin` or the only remote. */
async function baseRepository() {
    return (await remote('upstream')) ?? (await remote('origin')) ?? remote((await ask('remote'))?.split('\n')[0] ?? '');
}
const topFolder = () => ask('rev-parse', '--show-toplevel');
/** The current branch as GitHub knows it; null on a detached head, or outside a checkout. */
async function currentBranch() {
    const local = await ask('symbolic-ref', '--short', '-q', 'HEAD');
    if (!local)
        return null;
    const [tracked, remoteName, pushRemote, sha] = await Promise.all([
        ask('config', `branch.${local}.merge`),
        ask('config', `branch.${local}.remote`),
        ask('config', `branch.${local}.pushRemote`),
        ask('rev-parse', 'HEAD'),
    ]);
    const number = /^refs\/pull\/(\d+)\/head$/.exec(tracked ?? '')?.[1];
    if (number)
        return { number: Number(number) };
    // A branch that was cut from the trunk often still tracks it, and is then pushed under its own name.
    const trunk = (await ask('symbolic-ref', '-q', `refs/remotes/${remoteName ?? 'origin'}/HEAD`))
        ?.split('/')
        .slice(3)
        .join('/');
    const upstream = tracked?.replace('refs/heads/', '');
    const follows = upstream !== undefined && ![trunk, 'main', 'master', 'develop'].includes(upstream);
    const home = await remote(pushRemote ?? (follows || upstream === local ? remoteName : null) ?? 'origin');
    return { branch: follows ? upstream : local, owner: home?.owner ?? null, sha };
}
/** A sentence when the checkout is on the pull request's branch but not at its head. */
async function driftFrom({ pull, number }) {
    const [current, sha] = await Promise.all([currentBranch(), ask('rev-parse', 'HEAD')]);
    const onIt = current && ('number' in current ? current.number === number : current.branch === pull.headBranch);
    if (!onIt || sha === pull.headSha)
        return null;
    const counts = await ask('rev-list', '--left-right', '--count', `HEAD...${pull.headSha}`);
    const listed = pull.commits.findIndex((commit) => commit.sha === sha);
    if (!counts && listed < 0)
        return `The local branch is behind #${number} or has diverged from it; fetch to see which.`;
    const [ahead = 0, behind = 0] = counts?.split(/\s+/).map(Number) ?? [0, pull.commits.length - 1 - listed];
    const parts = [ahead && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(ahead, 'commit')} ahead of`, behind && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(behind, 'commit')} behind`].filter(Boolean);
    return `The local branch is ${parts.join(' and ')} #${number}; this report is about what was pushed.`;
}


/***/ }),

/***/ 2420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect),
/* harmony export */   localContext: () => (/* binding */ localContext)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38);
/* harmony import */ var _process_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1760);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71);
/* harmony import */ var _settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7428);
/* harmony import */ var _settings_server_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9034);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2788);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7644);
// From a command's flags, the environment and the checkout to the context that the engine takes.








async function findToken() {
    const { GH_TOKEN, GITHUB_TOKEN, GITHUB_API_URL } = process.env;
    const given = GH_TOKEN?.trim() || GITHUB_TOKEN?.trim();
    if (given)
        return given;
    const host = new URL((0,_settings_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serverFrom */ .S)({ GITHUB_API_URL }, '').apiUrl).host.replace(/^api\./, '');
    const { ok, stdout } = await (0,_process_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d)(['gh', 'auth', 'token', '--hostname', host], {
        cwd: process.cwd(),
        seconds: 20,
        token: '',
    });
    if (ok && stdout.trim())
        return stdout.trim();
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('no GitHub token was found; set GH_TOKEN, or sign in with "gh auth login"');
}
async function branchTargets(fallbackOwner) {
    const current = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .currentBranch */ .eR)();
    if (!current)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK('no pull request was named, and this folder is not on a branch; give a number or a URL');
    return 'number' in current
        ? { kind: 'numbers', numbers: [current.number] }
        : { kind: 'branch', ...current, owner: current.owner ?? fallbackOwner };
}
async function localContext(settings) {
    return {
        settings: { ...settings, workspace: (await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .topFolder */ .iq)()) ?? process.cwd(), tempDir: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), ownJob: null },
        client: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .createClient */ .U)(settings.server),
        log: (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .terminalLog */ .d)(),
    };
}
async function connect({ mode, write = false, ...flags }) {
    const plain = (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseInputs */ .TL)((name) => flags[name]?.trim() ?? '');
    const named = (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTargets */ .Sx)(flags.pr ?? '');
    // The token goes to the configured server only, never to a host that a URL names.
    if (named?.at && named.at.host !== 'github.com' && !process.env.GITHUB_API_URL) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK(`the URL is on ${named.at.host}; set GITHUB_API_URL to that server's API, such as https://${named.at.host}/api/v3`);
    }
    const found = named?.at?.repository ?? (flags.repo ? (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRepository */ .SU)(flags.repo) : await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .baseRepository */ .yk)());
    if (!found)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK('this folder has no GitHub remote; give --repo owner/name, or a URL');
    const targets = named?.targets ?? (mode === 'pulse' ? { kind: 'all' } : await branchTargets(found.owner));
    const server = (0,_settings_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serverFrom */ .S)(process.env, await findToken());
    const repository = { owner: found.owner, name: found.name };
    return localContext({ ...plain, mode, repository, targets, reportOnly: !write || mode === 'report-only', server });
}


/***/ }),

/***/ 7644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalLog)
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);

/** Progress and warnings go to standard error, so that standard output holds only the answer. */
function terminalLog() {
    const shown = new Set();
    const print = (line) => void process.stderr.write(`${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(line, 1000)}\n`);
    return {
        info: print,
        warn(message) {
            if (!shown.has(message))
                print(`warning: ${message}`);
            shown.add(message);
        },
    };
}


/***/ }),

/***/ 9547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _pulse_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7430);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2794);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71);
/* harmony import */ var _run_outcome_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6497);
/* harmony import */ var _run_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9098);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1506);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2420);








const HELP = `Usage: pr-triage pulse [--repo OWNER/NAME] [--lookback 24h] [--agent NAME] [--config PATH] [--json]

Prints one page on the window that ended 15 minutes ago, and saves it under docs/pulse-reports/.
It changes nothing on GitHub.

Example:
  pr-triage pulse --lookback 7d
`;
const TEXT = { type: 'string' };
async function run(args) {
    const { values, positionals } = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCall */ .M)(args, {
        repo: TEXT,
        repository: TEXT,
        lookback: TEXT,
        agent: TEXT,
        config: TEXT,
        json: { type: 'boolean' },
    });
    const { help, json, repository, repo = repository, ...flags } = values;
    if (help) {
        process.stdout.write(HELP);
        return 0;
    }
    if (positionals[0])
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .WrongCall */ .MK(`pulse takes no argument, but got "${positionals[0]}"; give the window as --lookback 7d`);
    const context = await (0,_connect_js__WEBPACK_IMPORTED_MODULE_5__.connect)({ ...flags, repo, mode: 'pulse' });
    const pulse = await (0,_pulse_index_js__WEBPACK_IMPORTED_MODULE_0__.runPulse)(await (0,_run_read_js__WEBPACK_IMPORTED_MODULE_3__.readConfig)(context), context);
    const report = (0,_report_json_js__WEBPACK_IMPORTED_MODULE_1__/* .reportJson */ .l)(context.settings, (0,_run_outcome_js__WEBPACK_IMPORTED_MODULE_7__/* .emptyOutcome */ .w)(), false, { pulse: pulse.json });
    process.stdout.write(`${json ? JSON.stringify(report) : (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(pulse.page).trimEnd()}\n`);
    context.log.info(`Saved as ${pulse.file}`);
    return 0;
}


/***/ }),

/***/ 4562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ isSerious),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** Worst first. */
const SEVERITIES = ['critical', 'high', 'medium', 'low'];
/** Sorts the worst first. */
const bySeverity = (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
const isAtLeast = (point, severity) => bySeverity(point, { severity }) <= 0;
const isSerious = (point) => isAtLeast(point, 'high');
const pathOf = (finding) => finding.place?.path ?? finding.path;
/** `path:line`, as plain text; null for feedback on no file. */
function placeOf(finding) {
    const [path, line] = [pathOf(finding), finding.place?.line];
    return path && line ? `${path}:${line}` : path;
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

/***/ 38:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ createClient)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
;// CONCATENATED MODULE: ./src/github/faults.ts
// Reads an answer for what went wrong with it, and whether asking again can help.

const LONGEST_WAIT_SECONDS = 60;
const envelopeOf = (response) => response.body ?? {};
function rateLimit(response, message) {
    const { headers } = response;
    if (String(headers['x-ratelimit-remaining']) === '0') {
        const reset = new Date(Number(headers['x-ratelimit-reset']) * 1000);
        const when = Number.isNaN(reset.getTime()) ? 'within the hour' : `at ${reset.toISOString().slice(11, 16)} UTC`;
        throw new api/* GitHubFailure */.i('rate-limit', `GitHub's hourly rate limit for this token is spent; it resets ${when}, so run again then`);
    }
    // Without a header, GitHub's docs ask for a minute.
    const seconds = Number(headers['retry-after'] ?? LONGEST_WAIT_SECONDS) || 1;
    if (seconds <= LONGEST_WAIT_SECONDS)
        return { what: `rate limit: ${message}`, waitMs: seconds * 1000 };
    throw new api/* GitHubFailure */.i('rate-limit', `GitHub's secondary rate limit asks for a wait of ${seconds} s; run again then`);
}
/** The failure that GraphQL's errors amount to. */
function failureOf(errors) {
    const { type = '', message } = errors[0] ?? { message: 'an empty answer' };
    if (['FORBIDDEN', 'INSUFFICIENT_SCOPES'].includes(type))
        return new api/* GitHubFailure */.i('denied', message);
    return new api/* GitHubFailure */.i(type === 'NOT_FOUND' ? 'missing' : 'rejected', message);
}
/** Null for a usable answer, and a fault for one worth another try. Throws when another try cannot help. */
function faultOf(response) {
    const { status } = response;
    const envelope = envelopeOf(response);
    const errors = status === 200 ? (envelope.errors ?? []) : [];
    const message = envelope.message ?? errors[0]?.message ?? `HTTP ${status}`;
    const limited = errors.some(({ type }) => type?.startsWith('RATE_LIMIT')) ||
        errors.some((error) => /submitted too quickly|secondary rate limit/i.test(error.message));
    if (limited ||
        status === 429 ||
        (status === 403 && ('retry-after' in response.headers || /rate limit|abuse/i.test(message)))) {
        return rateLimit(response, message);
    }
    if (status >= 500 || status === 408)
        return { what: `HTTP ${status}`, tooHeavy: status === 502 || status === 504 };
    if (status === 401)
        throw new api/* GitHubFailure */.i('bad-token', 'GitHub refused the token (401); check that it is set and has not expired');
    if (status >= 300)
        throw new api/* GitHubFailure */.i(status === 403 ? 'denied' : status === 404 ? 'missing' : 'rejected', message);
    if (response.body === undefined)
        return { what: 'an answer that was not JSON' };
    const passing = errors.find(({ type = '', message }) => /RESOURCE_LIMITS|UNAVAILABLE|INTERNAL|TIMEOUT/.test(type) ||
        /something went wrong|timeout|timed? ?out/i.test(type ? '' : message));
    return passing ? { what: passing.message, tooHeavy: true } : null;
}

;// CONCATENATED MODULE: ./src/github/transport.ts
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
async function read(message) {
    const chunks = [];
    for await (const chunk of message)
        chunks.push(chunk);
    const bytes = Buffer.concat(chunks);
    const plain = message.headers['content-encoding'] === 'gzip' ? (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 8522, 23))).gunzipSync(bytes) : bytes;
    return { status: message.statusCode ?? 0, headers: message.headers, body: parse(plain.toString()) };
}
async function direct({ url, token, body, timeoutMs, onSent }) {
    const { request } = await (url.startsWith('https:') ? Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 23)) : Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7067, 23)));
    const sent = request(url, {
        method: body === undefined ? 'GET' : 'POST',
        signal: AbortSignal.timeout(timeoutMs),
        headers: {
            accept: 'application/vnd.github+json',
            'accept-encoding': 'gzip',
            authorization: `Bearer ${token}`,
            'content-type': 'application/json',
            'user-agent': 'pr-triage',
        },
    });
    const answered = new Promise((resolve, reject) => sent.on('response', resolve).on('error', reject));
    sent.end(body === undefined ? undefined : JSON.stringify(body), onSent);
    return read(await answered);
}
/** Rejects when no whole answer came. A renamed repository's redirect is followed, on the same host only. */
async function exchange(request) {
    if (PROXY_VARIABLES.some((name) => process.env[name]))
        return (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2413), __webpack_require__.e(9110)]).then(__webpack_require__.bind(__webpack_require__, 9110))).proxied(request);
    const response = await direct(request);
    const { location } = response.headers;
    if (![301, 302, 307].includes(response.status) || typeof location !== 'string')
        return response;
    const moved = new URL(location, request.url);
    return moved.origin === new URL(request.url).origin ? direct({ ...request, url: moved.href }) : response;
}

;// CONCATENATED MODULE: ./src/github/client.ts
// The one layer that retries, waits and paces. Octokit's plugins do not fit: they queue every GraphQL read as a write,
// and send a comment again when only its answer was lost.





const PACE = {
    tries: 5,
    firstBackoffMs: 300,
    timeoutMs: 20_000,
    freeWrites: 10,
    writeGapMs: 1000,
    maxWrites: 200,
};
function createClient(server, overrides = {}) {
    const pace = { ...PACE, ...overrides };
    const left = { graphql: Infinity, rest: Infinity, writes: pace.maxWrites };
    let lastWrite = Promise.resolve();
    async function send(url, body) {
        let response;
        const onSent = () => pace.whileWaiting?.(() => !response);
        try {
            response = await exchange({ url, body, token: server.token, timeoutMs: pace.timeoutMs, onSent });
        }
        catch (error) {
            const timedOut = /abort|timeout/i.test((0,failure/* messageOf */.bD)(error));
            return {
                fault: { what: timedOut ? `no answer in ${pace.timeoutMs / 1000} s` : (0,failure/* messageOf */.bD)(error), tooHeavy: timedOut },
            };
        }
        const remaining = response.headers['x-ratelimit-remaining'];
        if (remaining !== undefined)
            left[body ? 'graphql' : 'rest'] = Number(remaining);
        const fault = faultOf(response);
        return fault ? { fault } : { value: response.body };
    }
    async function persist(attempt) {
        const faults = [];
        for (;;) {
            const result = await attempt(faults);
            if ('value' in result)
                return result.value;
            const { what, waitMs } = result.fault;
            if (faults.push(result.fault) >= pace.tries) {
                const message = `GitHub gave no usable answer in ${pace.tries} tries (${what}); run again later`;
                throw new api/* GitHubFailure */.i(waitMs ? 'rate-limit' : 'unreachable', message);
            }
            await (0,promises_.setTimeout)(waitMs ?? pace.firstBackoffMs * 2 ** (faults.length - 1) * (1 + Math.random() / 2));
        }
    }
    async function graphql(query, variables) {
        const result = await send(server.graphqlUrl, { query, variables });
        if ('fault' in result)
            return result;
        const { data, errors = [] } = (result.value ?? {});
        if (data)
            return { value: { data: data, errors } };
        if (errors.length)
            throw failureOf(errors);
        return { fault: { what: 'an empty answer' } };
    }
    async function write(document, variables, landed) {
        if (left.writes <= 0)
            throw new api/* GitHubFailure */.i('write-cap', `a run makes at most ${pace.maxWrites} writes; the next run does the rest`);
        left.writes--;
        try {
            return await persist(async (earlier) => {
                const found = earlier.length ? await landed?.() : undefined;
                if (found !== undefined)
                    return { value: found };
                const result = await graphql(document, variables);
                if ('fault' in result)
                    return result;
                if (result.value.errors.length)
                    throw failureOf(result.value.errors);
                return { value: result.value.data };
            });
        }
        finally {
            // The gap follows a write. Before one, it would part it from the fresh read that it rests on.
            if (pace.maxWrites - left.writes >= pace.freeWrites)
                await (0,promises_.setTimeout)(pace.writeGapMs);
        }
    }
    return {
        query: (document, variables = {}) => persist((earlier) => {
            const divisor = 2 ** earlier.filter((fault) => fault.tooHeavy).length;
            return graphql(document, typeof variables === 'function' ? variables((full) => Math.ceil(full / divisor)) : variables);
        }),
        get: async (path) => (await persist(() => send(server.apiUrl + path))),
        mutate(document, variables, landed) {
            const result = lastWrite.then(() => write(document, variables, landed));
            lastWrite = result.catch(() => undefined);
            return result;
        },
        remaining: () => ({ ...left }),
    };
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


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reportJson)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4562);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7663);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6900);
// The JSON report. Fields may be added; none is removed or changes its meaning. See docs/formats.md.



function itemJson(item) {
    const { ref, source, line, category, confidence, checks, result, link, checked, ticked, unticked, settledBy } = item;
    const [text, evidence] = [item.text, item.evidence].map(_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q);
    const [outstanding, contradicted] = [(0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutstanding */ .p5)(item), (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isContradicted */ .ZA)(item)];
    return {
        ref,
        text,
        source,
        line,
        category,
        confidence,
        checks,
        result,
        evidence,
        link,
        checked,
        ticked,
        unticked,
        outstanding,
        contradicted,
        settledBy,
    };
}
function findingJson(finding, full) {
    const { ref, id, kind, url, section, severity, severityDeclared, effort, afterLastPush, theme } = finding;
    const { state, confidence, fixedBy, doubt, reopened, replied, resolved, attempt, change, suggestion, agentPrompt } = finding;
    const whole = {
        body: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.text),
        suggestion: suggestion && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(suggestion),
        agentPrompt: agentPrompt && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(agentPrompt),
        alsoAppliesTo: finding.alsoAppliesTo,
        change: change && { before: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(change.before), after: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(change.after) },
        replies: finding.thread?.comments
            .slice(1)
            .map(({ author, body }) => ({ author: author.login, body: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(body) })) ?? [],
    };
    return {
        ...{ ref, id, kind, url, reviewer: finding.reviewer.login, title: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.title) },
        ...{
            path: (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(finding),
            line: finding.place?.line ?? finding.range?.start ?? null,
            section,
        },
        ...{ severity, severityDeclared, effort, afterLastPush, theme, hasSuggestion: suggestion !== null },
        ...{
            state,
            confidence,
            fixedBy,
            evidence: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.evidence),
            doubt,
            reopened,
            replied,
            resolved,
            attempt,
        },
        ...(full && whole),
    };
}
function targetJson(target, full) {
    const { snapshot, feedback, fix, done, notDone, warnings } = target;
    return {
        number: snapshot.number,
        url: snapshot.description.url,
        headSha: snapshot.pull?.headSha ?? null,
        status: (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)([target]).status,
        waitingFor: feedback.waiting.map(({ login }) => login),
        checklist: target.items.map(itemJson),
        feedback: feedback.findings.map((finding) => findingJson(finding, full)),
        groups: feedback.groups,
        clusters: feedback.clusters,
        ...(fix && { fix: { pushed: fix.pushed, patch: fix.patch && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(fix.patch), notes: fix.notes } }),
        ...{ done, notDone, warnings },
    };
}
/** `full` adds each finding's whole text. `extra` holds a mode's own keys, such as `pulse`. */
function reportJson(settings, outcome, full, extra = {}) {
    return {
        version: 1,
        mode: settings.mode,
        reportOnly: settings.reportOnly,
        status: (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyOf */ .sv)(outcome).status,
        targets: outcome.targets.map((target) => targetJson(target, full)),
        failures: outcome.failures.map(({ number, message }) => ({ number, message })),
        left: outcome.left,
        ...extra,
    };
}


/***/ }),

/***/ 6900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Q1: () => (/* binding */ hasUnread),
/* harmony export */   TI: () => (/* binding */ isUnaddressed),
/* harmony export */   ZA: () => (/* binding */ isContradicted),
/* harmony export */   cd: () => (/* binding */ isInDoubt),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   p5: () => (/* binding */ isOutstanding),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   z2: () => (/* binding */ unaddressedFrom)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4562);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
// What counts as open, for the outputs, the gate and the report alike.


/** A tick that the evidence contradicts. */
const isContradicted = (item) => item.checked && item.result === 'fail' && item.confidence === 'high';
function isOutstanding(item) {
    if (item.blocking)
        return true;
    if (item.optional || item.result === 'skipped')
        return false;
    if (item.settledBy)
        return item.result === 'fail';
    return !item.checked || isContradicted(item);
}
const isUnaddressed = (finding) => finding.state === 'unaddressed' && !finding.resolved;
/** It is said or seems to be fixed, but a person has to look. */
const isInDoubt = ({ state, doubt, proven, resolved }) => !resolved && state !== 'unaddressed' && (doubt !== null || (state === 'silently-fixed' && !proven));
function unaddressedFrom(severity, targets) {
    return targets
        .flatMap((target) => target.feedback.findings)
        .filter((finding) => isUnaddressed(finding) && (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(finding, severity));
}
/** What was not read may hold an open item or an open thread. */
const hasUnread = ({ snapshot }) => snapshot.gaps.some((gap) => ['comments', 'reviews', 'threads'].includes(gap));
function tally(targets, incomplete = false) {
    const [items, findings] = [
        targets.flatMap((target) => target.items),
        targets.flatMap((target) => target.feedback.findings),
    ];
    const [outstanding, unaddressed] = [items.filter(isOutstanding).length, findings.filter(isUnaddressed).length];
    const unknown = incomplete || targets.some((target) => target.feedback.waiting.length || hasUnread(target));
    return {
        status: outstanding || unaddressed || unknown ? 'attention' : 'complete',
        ticked: items.filter((item) => item.ticked).length,
        resolved: findings.filter((finding) => finding.resolved).length,
        outstanding,
        unaddressed,
    };
}
const tallyOf = ({ targets, failures, left }) => tally(targets, failures.length + left.length > 0);
/** Why the run has to fail, once it has reported; null if it passes. */
function failureOf(outcome, failOn) {
    const fatal = outcome.failures.filter((failure) => failure.fatal);
    if (fatal[0])
        return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(fatal.length, 'pull request')} could not be handled; the first, ${fatal[0].number}: ${fatal[0].message}`;
    if (!failOn.checklist && !failOn.severity)
        return null;
    const open = outcome.targets.filter((target) => target.snapshot.open);
    const outstanding = failOn.checklist ? tally(open).outstanding : 0;
    const unaddressed = failOn.severity ? unaddressedFrom(failOn.severity, open).length : 0;
    const reasons = [
        outstanding && `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(outstanding, 'checklist item is', 'checklist items are')} outstanding`,
        unaddressed &&
            `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unaddressed, 'finding is', 'findings are')} unaddressed at ${failOn.severity ?? ''} or above`,
        (outcome.failures.length || open.some(hasUnread)) && 'not everything could be read',
    ].filter(Boolean);
    return reasons.length ? `fail-on: ${reasons.join(', and ')}; see the report` : null;
}


/***/ }),

/***/ 6497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ emptyOutcome)
/* harmony export */ });
const emptyOutcome = () => ({ targets: [], failures: [], left: [] });


/***/ }),

/***/ 1587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
function encodingOf([first, second]) {
    // A byte-order mark decides. Without one, text that starts in ASCII shows UTF-16 by a zero byte.
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return 'utf-8';
}
/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
const decodeText = (bytes) => new TextDecoder(encodingOf(bytes)).decode(bytes);


/***/ }),

/***/ 7428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ DEFAULT_CONFIG),
/* harmony export */   SU: () => (/* binding */ parseRepository),
/* harmony export */   Sx: () => (/* binding */ parseTargets),
/* harmony export */   TL: () => (/* binding */ parseInputs),
/* harmony export */   Zx: () => (/* binding */ parseMode),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4562);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3491);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7100);
// Parses the inputs, which the action and the command share. They are short strings with errors of their own, and
// are read before the first request, so no library loads for them.




const DEFAULT_CONFIG = '.github/pr-triage.yml';
const MS = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const MAX_LOOKBACK_MS = 366 * 86_400_000;
const MAX_NUMBER = 2 ** 31 - 1;
const wrong = (input, value, problem) => new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .WrongCall */ .MK(`${input}: "${value}" ${problem}`);
const entries = (text) => text.split(/[\s,]+/).filter(Boolean);
function oneOf(input, text, choices) {
    const choice = choices.find((known) => known === text.toLowerCase());
    if (!choice)
        throw wrong(input, text, `is not known; use ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .orList */ .A)(choices)}`);
    return choice;
}
const parseMode = (text) => (text ? oneOf('mode', text, _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .MODES */ .F) : null);
function parseRepository(text) {
    const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(text) ?? [];
    if (!owner || !name)
        throw wrong('repository', text, 'is not a repository; use owner/name');
    return { owner, name };
}
function parseTargets(text) {
    if (!text)
        return null;
    if (text.toLowerCase() === 'all')
        return { targets: { kind: 'all' }, at: null };
    const named = entries(text).map((entry) => {
        const [, host, slug, inUrl] = /^https?:\/\/([^/]+)\/([^/]+\/[^/]+)\/(?:pull|issues)\/(\d+)(?:[/?#].*)?$/i.exec(entry) ?? [];
        const number = Number(inUrl ?? /^#?(\d+)$/.exec(entry)?.[1]);
        if (!(number >= 1 && number <= MAX_NUMBER))
            throw wrong('pr', entry, 'is not a pull request; use 12, #12, a URL, a list of these, or all');
        return { number, host, slug };
    });
    const urls = named.filter(({ slug }) => slug);
    if (!named.length || new Set(urls.map(({ slug }) => slug?.toLowerCase())).size > 1) {
        throw wrong('pr', text, 'must name pull requests of one repository; use one run for each');
    }
    const { host, slug } = urls[0] ?? {};
    return {
        targets: { kind: 'numbers', numbers: [...new Set(named.map(({ number }) => number))] },
        at: host && slug ? { host: host.toLowerCase().replace(/^www\./, ''), repository: parseRepository(slug) } : null,
    };
}
function parseLookback(text) {
    if (!text)
        return null;
    const [, count = '', unit = ''] = /^(\d+) ?([mhdw])$/.exec(text.toLowerCase()) ?? [];
    const ms = Number(count) * (MS[unit] ?? 0);
    if (!ms)
        throw wrong('lookback', text, 'is not a duration; use 90m, 24h, 7d or 2w');
    if (ms > MAX_LOOKBACK_MS)
        throw wrong('lookback', text, 'is longer than a year; use a shorter window');
    return { text: count + unit, ms };
}
function parseReviewer(text) {
    // Copilot's account has one name on the page and another in the API.
    const bare = (login) => login
        .toLowerCase()
        .replace(/^@|\[bot\]$/g, '')
        .replace(/^copilot-pull-request-reviewer$/, 'copilot');
    const terms = entries(text).map((entry) => {
        const name = bare(entry.replace(/^!/, ''));
        if (!/^[\w-]+$/.test(name))
            throw wrong('reviewer', entry, 'is not a login; use logins, bots, humans or !login');
        const fits = (actor) => name === 'bots' ? actor.bot : name === 'humans' ? !actor.bot : bare(actor.login) === name;
        return { excludes: entry.startsWith('!'), fits };
    });
    const [wanted, unwanted] = [terms.filter((term) => !term.excludes), terms.filter((term) => term.excludes)];
    return (actor) => (!wanted.length || wanted.some((term) => term.fits(actor))) && !unwanted.some((term) => term.fits(actor));
}
function parseFailOn(text) {
    const words = entries(text).map((word) => oneOf('fail-on', word, ['never', 'checklist', ..._feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC]));
    const severities = _feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.filter((severity) => words.includes(severity));
    if (words.includes('never') && words.length > 1)
        throw wrong('fail-on', text, 'contradicts itself; use never alone, or leave it out');
    if (severities.length > 1)
        throw wrong('fail-on', text, 'names two severities; name the lowest, which includes those above it');
    return { checklist: words.includes('checklist'), severity: severities[0] ?? null };
}
function parseShard(text) {
    if (!text)
        return null;
    const [index = 0, count = 0] = (/^(\d+) ?\/ ?(\d+)$/.exec(text) ?? []).slice(1).map(Number);
    if (index < 1 || index > count)
        throw wrong('shard', text, 'is not a share; use 2/8 for the second of eight jobs');
    return { index, count };
}
/** The inputs that mean the same wherever we run. `input` gives the empty string for one that was left out. */
function parseInputs(input) {
    return {
        lookback: parseLookback(input('lookback')),
        reviewer: parseReviewer(input('reviewer')),
        failOn: parseFailOn(input('fail-on')),
        shard: parseShard(input('shard')),
        agent: input('agent') || null,
        steer: input('steer'),
        configPath: input('config').replace(/^\.?\//, '') || DEFAULT_CONFIG,
    };
}


/***/ }),

/***/ 3491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ orList),
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
// Suggests what a misspelt word was meant to be.
function distance(a, b) {
    let row = Array.from({ length: b.length + 1 }, (_, i) => i);
    for (let i = 0; i < a.length; i++) {
        const next = [i + 1];
        for (let j = 0; j < b.length; j++) {
            next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
        }
        row = next;
    }
    return row[b.length] ?? 0;
}
const orList = (words) => words.join(', ').replace(/, ([^,]*)$/, ' or $1');
/** `did you mean "tick"?`, or the whole choice when nothing is near. */
function suggest(word, known) {
    const typed = word.toLowerCase().slice(0, 50);
    const [best] = known.map((name) => ({ name, far: distance(typed, name.toLowerCase()) })).sort((a, b) => a.far - b.far);
    return best && best.far <= Math.max(2, best.name.length / 3) ? `did you mean "${best.name}"?` : `use ${orList(known)}`;
}


/***/ }),

/***/ 9034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ serverFrom)
/* harmony export */ });
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);

/** GitHub's addresses, from the variables that the runner sets. Enterprise Server has `/api/v3` and `/api/graphql`. */
function serverFrom(env, token) {
    const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    if (!/^https?:\/\//.test(apiUrl) || !URL.canParse(apiUrl)) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .WrongCall */ .MK(`GITHUB_API_URL: "${apiUrl}" is not an address; use one like https://github.example.com/api/v3`);
    }
    if (/[^\x21-\x7e]/.test(token))
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .WrongCall */ .MK('the token holds a space or a line break; copy it again');
    return { apiUrl, graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`, token };
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ MODES)
/* harmony export */ });
const MODES = ['triage', 'checklist', 'threads', 'report-only', 'fix', 'describe', 'pulse'];


/***/ })

};
