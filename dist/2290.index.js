export const id = 2290;
export const ids = [2290];
export const modules = {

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

/***/ 6497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ emptyOutcome)
/* harmony export */ });
const emptyOutcome = () => ({ targets: [], failures: [], left: [] });


/***/ }),

/***/ 5293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ triageAll)
/* harmony export */ });
/* harmony import */ var _github_api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);
/* harmony import */ var _github_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6475);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6497);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9098);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2490);
// Takes every target of a run through triage, several to a query. One target's failure does not stop the rest.






const BATCH = 10;
/** Points and requests that a sweep leaves for the repository's other workflows, which share the budget. */
const RESERVE = 100;
/** After this many targets in a row without an answer, GitHub itself is taken to be down. */
const MAX_UNREACHABLE = 3;
/** Reads a batch when its first target is asked for. The targets of a batch that fails are read one by one. */
function batchReader(numbers, size, context) {
    const { client, settings } = context;
    let current = { numbers: [], batch: null };
    let loaded;
    return async (number) => {
        if (!current.numbers.includes(number)) {
            const next = numbers.slice(numbers.indexOf(number)).slice(0, size);
            current = { numbers: next, batch: null };
            try {
                if (next.length > 1)
                    current.batch = await (0,_github_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readBatch */ .x)(client, settings, next);
            }
            catch (error) {
                if (!(0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'unreachable', 'rejected'))
                    throw error;
            }
        }
        const batch = current.batch ?? (await (0,_github_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readBatch */ .x)(client, settings, [number]));
        const [read, config] = await Promise.all([batch.read(number), loaded ?? (0,_read_js__WEBPACK_IMPORTED_MODULE_2__.loadConfig)(batch, context)]);
        loaded = config;
        return { read, loaded };
    };
}
/** Named targets are all read before any is written to, so that a wrong number or config fails the run untouched. */
async function readAhead(numbers, reader) {
    const reads = new Map();
    for (const number of numbers) {
        const read = reader(number);
        reads.set(number, read);
        await read.catch((error) => {
            if (!(0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'denied'))
                throw error;
        });
    }
    return (number) => reads.get(number) ?? reader(number);
}
async function triageAll(context, options = {}) {
    const { settings, client, log } = context;
    const numbers = await (0,_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .targetNumbers */ .c)(context);
    const sweep = settings.targets.kind === 'all';
    // A fix can take minutes, after which the rest of its batch would be out of date.
    const batched = batchReader(numbers, settings.mode === 'fix' ? 1 : BATCH, context);
    const reader = sweep ? batched : await readAhead(numbers, batched);
    const outcome = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyOutcome */ .w)();
    let unreachable = 0;
    for (const [i, number] of numbers.entries()) {
        const { graphql, rest } = client.remaining();
        if (sweep && Math.min(graphql, rest) < RESERVE)
            return { ...outcome, left: numbers.slice(i) };
        if (numbers.length > 1)
            log.info(`Pull request ${number} (${i + 1} of ${numbers.length})`);
        try {
            const { read, loaded } = await reader(number);
            const { triageTarget } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(9957), __webpack_require__.e(5136), __webpack_require__.e(9701), __webpack_require__.e(8820), __webpack_require__.e(3326)]).then(__webpack_require__.bind(__webpack_require__, 3326));
            outcome.targets.push(await triageTarget(read, loaded, context, options));
            unreachable = 0;
        }
        catch (error) {
            if (sweep && (0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'rate-limit'))
                return { ...outcome, left: numbers.slice(i) };
            unreachable += Number((0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'unreachable'));
            const fatal = !(0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'denied');
            // A config that is wrong for the first target is wrong for all.
            const general = !i && error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR && !(error instanceof _github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubFailure */ .i);
            if (general || (fatal && numbers.length === 1) || (0,_github_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'bad-token', 'rate-limit'))
                throw error;
            outcome.failures.push({ number, message: (0,_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error), fatal });
            if (unreachable >= MAX_UNREACHABLE)
                return { ...outcome, left: numbers.slice(i + 1) };
        }
    }
    return outcome;
}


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
