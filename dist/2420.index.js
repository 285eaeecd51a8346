export const id = 2420;
export const ids = [2420];
export const modules = {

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

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ failedWith),
/* harmony export */   i: () => (/* binding */ GitHubFailure)
/* harmony export */ });
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
// What the rest of the code may ask of GitHub. `client.ts` is the one implementation.

class GitHubFailure extends _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    kind;
    constructor(kind, message) {
        super(message);
        this.kind = kind;
    }
}
function failedWith(error, ...kinds) {
    return error instanceof GitHubFailure && kinds.includes(error.kind);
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


/***/ })

};
