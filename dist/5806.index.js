export const id = 5806;
export const ids = [5806];
export const modules = {

/***/ 8592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ runnerLog),
/* harmony export */   v: () => (/* binding */ failStep)
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
// @actions/core brings a whole HTTP client with it, so it loads only when there is a warning or an error to show.

/** The runner obeys `::` at the start of a line, and `##[` anywhere in one. */
const logLine = (message) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(message, 2000).replaceAll('##[', '## [').replace(/^::/, ': :');
function runnerLog() {
    const shown = new Set();
    return {
        info: (message) => void process.stdout.write(`${logLine(message)}\n`),
        warn(message) {
            if (shown.has(message))
                return;
            shown.add(message);
            void Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(4119), __webpack_require__.e(7264)]).then(__webpack_require__.bind(__webpack_require__, 7264)).then((core) => {
                core.warning(logLine(message));
            });
        },
    };
}
/** The stack of `cause` shows only under debug logging. */
async function failStep(message, cause) {
    const core = await Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(4119), __webpack_require__.e(7264)]).then(__webpack_require__.bind(__webpack_require__, 7264));
    if (cause instanceof Error)
        core.debug(cause.stack ?? '');
    core.setFailed(logLine(message));
}


/***/ }),

/***/ 5806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/github/client.ts + 2 modules
var client = __webpack_require__(38);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/report/markers.ts
var markers = __webpack_require__(605);
;// CONCATENATED MODULE: ./src/settings/event.ts
// What a workflow's event says: which pull request it is about, and whether the run may write.

/** Null when the event names no target, so that the `pr` input has to. */
function targetsOf({ name, payload }) {
    const number = payload.pull_request?.number ?? payload.issue?.number;
    if (number)
        return { kind: 'numbers', numbers: [number] };
    if (name === 'schedule')
        return { kind: 'all' };
    const run = payload.workflow_run;
    if (run) {
        // The list is empty for a fork, and may hold pull requests from this branch into other repositories.
        const here = (run.pull_requests ?? []).filter((pull) => pull.base?.repo?.id === payload.repository?.id);
        if (here.length)
            return { kind: 'numbers', numbers: here.map((pull) => pull.number) };
        if (!run.head_branch)
            return { kind: 'none', reason: 'That workflow run belongs to no branch.' };
        return {
            kind: 'branch',
            branch: run.head_branch,
            owner: run.head_repository?.owner?.login ?? null,
            sha: run.head_sha,
        };
    }
    const branch = /^refs\/heads\/(.+)$/.exec(payload.ref ?? '')?.[1];
    if (!branch || (name === 'workflow_dispatch' && branch === payload.repository?.default_branch))
        return null;
    return { kind: 'branch', branch, owner: payload.repository?.owner?.login ?? null, sha: null };
}
/** GitHub gives these events a read-only token when the pull request comes from a fork. */
function hasReadOnlyToken({ name, payload: { pull_request: pull } }) {
    const events = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
    return events.includes(name) && pull?.head?.repo?.full_name !== pull?.base?.repo?.full_name;
}
/** Under an app's or a person's token our own posts start workflows, which must not feed on each other. */
const isOwnPost = ({ payload }) => (0,markers/* hasAnyMarker */.hY)(payload.comment?.body ?? payload.review?.body ?? '');

// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/settings/server.ts
var server = __webpack_require__(9034);
;// CONCATENATED MODULE: ./src/settings/workflow.ts
// The settings of a run in a workflow, from the variables that the runner sets.






function readEvent({ GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path }) {
    return {
        name,
        payload: path && (0,external_node_fs_.existsSync)(path) ? JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) : {},
    };
}
function workflowSettings(env, event = readEvent(env)) {
    const input = (name) => env[`INPUT_${name.toUpperCase()}`]?.trim() ?? '';
    const plain = (0,inputs/* parseInputs */.TL)(input);
    const dispatched = event.name === 'workflow_dispatch';
    const named = (0,inputs/* parseTargets */.Sx)(input('pr') || (dispatched ? String(event.payload.inputs?.pr ?? '').trim() : ''));
    const mode = (0,inputs/* parseMode */.Zx)(input('mode')) ?? (event.name === 'schedule' && !named ? 'pulse' : 'triage');
    const reportOnly = (0,inputs/* oneOf */.yL)('report-only', input('report-only') || 'auto', ['auto', 'true', 'false']);
    const repository = named?.at?.repository ?? (0,inputs/* parseRepository */.SU)(input('repository') || (env.GITHUB_REPOSITORY ?? ''));
    const { host } = new URL(env.GITHUB_SERVER_URL || 'https://github.com');
    if (named?.at && named.at.host !== host)
        throw new failure/* WrongCall */.MK(`pr: the URL is on ${named.at.host}, but this workflow runs on ${host}; name a pull request there`);
    if (!input('github-token'))
        throw new failure/* WrongCall */.MK('github-token: it is empty; leave the input out, or check that the secret is available to this run');
    function targets() {
        if (event.name === 'merge_group')
            return { kind: 'none', reason: 'Nothing to check in a merge queue.' };
        if (mode === 'pulse')
            return { kind: 'all' };
        const elsewhere = `${repository.owner}/${repository.name}`.toLowerCase() !== env.GITHUB_REPOSITORY?.toLowerCase();
        const found = named?.targets ?? (elsewhere && event.name !== 'schedule' ? null : targetsOf(event));
        if (found)
            return found;
        if (dispatched && plain.lookback)
            return { kind: 'all' };
        throw new failure/* WrongCall */.MK(`pr: the ${event.name} event names no pull request of ${repository.owner}/${repository.name}; set pr to a number or to all`);
    }
    return {
        ...plain,
        mode,
        repository,
        targets: targets(),
        reportOnly: mode === 'report-only' ||
            reportOnly === 'true' ||
            (reportOnly === 'auto' && hasReadOnlyToken(event)) ||
            isOwnPost(event),
        server: (0,server/* serverFrom */.S)(env, input('github-token')),
        workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
        tempDir: env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(),
        ownJob: {
            checkRunId: Number(input('check-run-id')) || null,
            runId: Number(env.GITHUB_RUN_ID),
            workflow: env.GITHUB_WORKFLOW ?? '',
            key: env.GITHUB_JOB ?? '',
        },
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/action/ahead.ts
// What is loaded and done while GitHub answers, most needed first. It stops as soon as an answer is there.

const SLOW_MS = 80;
function stepsFor({ mode, repository }, { payload }) {
    if (mode === 'pulse' || mode === 'describe')
        return [];
    // The event holds the description, which seldom changes before the snapshot is read.
    const target = payload.pull_request ?? payload.issue;
    const body = target?.body ?? '';
    return [
        () => Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(9957), __webpack_require__.e(5136), __webpack_require__.e(9701), __webpack_require__.e(8820), __webpack_require__.e(3326)]).then(__webpack_require__.bind(__webpack_require__, 3326)),
        async () => {
            if (mode !== 'threads')
                (await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(8820)]).then(__webpack_require__.bind(__webpack_require__, 8820))).anticipate(body, repository);
        },
        // Ranking any text compiles the patterns that the comments will need.
        async () => (await __webpack_require__.e(/* import() */ 9957).then(__webpack_require__.bind(__webpack_require__, 9957))).rankText(body.slice(0, 500), { login: '', bot: false }),
        () => Promise.all(/* import() */[__webpack_require__.e(5119), __webpack_require__.e(3124)]).then(__webpack_require__.bind(__webpack_require__, 3124)),
        async () => target?.comments === 0 || Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(6168)]).then(__webpack_require__.bind(__webpack_require__, 3787)),
        // There may be no config, so only an answer that is slow to come leaves time to load its parser.
        () => (0,promises_.setTimeout)(SLOW_MS, undefined, { ref: false }),
        () => Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(3243), __webpack_require__.e(6941), __webpack_require__.e(9551)]).then(__webpack_require__.bind(__webpack_require__, 9551)),
    ];
}
function workAhead(settings, event) {
    const steps = stepsFor(settings, event);
    let requests = 0;
    async function work(waiting) {
        // After the first answer, the run has loaded a state or a config for itself if there is one.
        if (++requests === 2)
            steps.splice(0, steps.length, () => Promise.all(/* import() */[__webpack_require__.e(5119), __webpack_require__.e(3124)]).then(__webpack_require__.bind(__webpack_require__, 3124)));
        while (steps.length && waiting()) {
            await steps.shift()?.();
            // Two turns of the event loop are sure to include a look at the socket.
            await (0,promises_.setImmediate)();
            await (0,promises_.setImmediate)();
        }
    }
    // What fails here fails again, and is reported, where it is needed.
    return (waiting) => void work(waiting).catch(() => undefined);
}

// EXTERNAL MODULE: ./src/action/log.ts
var log = __webpack_require__(8592);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/run/outcome.ts
var outcome = __webpack_require__(6497);
// EXTERNAL MODULE: ./src/run/read.ts + 1 modules
var read = __webpack_require__(9098);
// EXTERNAL MODULE: ./src/run/sweep.ts
var sweep = __webpack_require__(5293);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/action/modes.ts
// Runs the mode that the settings name. All but triage load on demand.





async function pulse(context) {
    const [config, { runPulse }] = await Promise.all([(0,read.readConfig)(context), Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(3243), __webpack_require__.e(9957), __webpack_require__.e(5136), __webpack_require__.e(7430)]).then(__webpack_require__.bind(__webpack_require__, 7430))]);
    const { json, summary, file } = await runPulse(config, context);
    return { outcome: (0,outcome/* emptyOutcome */.w)(), summary, outputs: { 'pulse-file': file }, json: { pulse: json } };
}
async function describe(context) {
    const [{ snapshot, config }, { describePull }] = await Promise.all([
        (0,read.readPull)(context),
        Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(5714)]).then(__webpack_require__.bind(__webpack_require__, 5714)),
    ]);
    const { title, bodyFile } = await describePull(snapshot, config, context);
    const summary = `## Proposed title and description\n\n${(0,report_text/* fenced */.OF)(title)}\n\n${(0,report_text/* fenced */.OF)(await (0,external_node_fs_promises_.readFile)(bodyFile, 'utf8'), 'markdown')}`;
    return {
        outcome: (0,outcome/* emptyOutcome */.w)(),
        summary,
        outputs: { title, 'body-file': bodyFile },
        json: { describe: { title, bodyFile } },
    };
}
async function runMode(context) {
    const { mode, targets } = context.settings;
    if (targets.kind === 'none')
        return { outcome: (0,outcome/* emptyOutcome */.w)(), summary: `## PR triage\n\n${targets.reason}` };
    if (mode === 'pulse')
        return pulse(context);
    return mode === 'describe' ? describe(context) : { outcome: await (0,sweep/* triageAll */.E)(context) };
}

;// CONCATENATED MODULE: ./src/action/main.ts
// The action's entry. It sends the first request with as little loaded as it can, and does the rest while waiting.






async function run() {
    const event = readEvent(process.env);
    const settings = workflowSettings(process.env, event);
    const ahead = workAhead(settings, event);
    const context = {
        settings,
        log: (0,log/* runnerLog */.t)(),
        client: (0,client/* createClient */.U)(settings.server, { whileWaiting: ahead }),
    };
    const results = await runMode(context);
    await (await Promise.all(/* import() */[__webpack_require__.e(5119), __webpack_require__.e(3124)]).then(__webpack_require__.bind(__webpack_require__, 3124))).publish(results, context);
}
async function main() {
    try {
        await run();
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            await (0,log/* failStep */.v)(error.message);
        else
            await (0,log/* failStep */.v)(`Unexpected error: ${(0,failure/* messageOf */.bD)(error)}; run again with debug logging, and report it`, error);
    }
}


/***/ }),

/***/ 7663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ maskSecrets)
/* harmony export */ });
// Masks what looks like a credential in text that we repeat. Finding secrets in a diff is `diff:no-secrets`'s job.
const MASK = '[masked]';
const TOKENS = [
    /\b(?:gh[pousr]|github_pat|npm|hf|phx|sntry[su]|whsec)_[\w-]{16,}/g,
    /\b[sr]k_(?:live|test)_\w{10,}/g,
    /\b(?:sk|glpat|xox[abeprs]|xapp)-[\w-]{16,}/g,
    /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g,
    /\bAIza[\w-]{30,}/g,
    /\bSG\.[\w-]{16,64}\.[\w-]{16,}/g,
    /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
    /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|$)/g,
];
const SECRET_NAME = '(?:password|passwd|secret|token|api[_-]?key|access[_-]?key|private[_-]?key)';
/** The first group of each is the label, which stays. */
const LABELLED = [
    /(:\/\/[^\s:/@]{0,100}:)[^\s/@]{1,200}(?=@)/g,
    /(\b(?:Bearer|Basic) )(?=[a-z]{0,40}[\d=_])[\w.+/=-]{16,}/gi,
    /(hooks\.slack\.com\/services\/)[\w/]+/g,
    new RegExp(`(${SECRET_NAME}\\w{0,20}["']? {0,3}(?:[:=]|:=|=>) {0,3}["'])[^\\s"']{6,200}(?=["'])`, 'gi'),
    new RegExp(`(${SECRET_NAME}\\w{0,20}(?:=|: ))(?=[\\w+/=-]{0,60}\\d)[\\w+/=-]{8,}`, 'gi'),
];
function maskSecrets(text) {
    const withoutTokens = TOKENS.reduce((rest, pattern) => rest.replace(pattern, MASK), text);
    return LABELLED.reduce((rest, pattern) => rest.replace(pattern, `$1${MASK}`), withoutTokens);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7663);
// The only ways by which text from a pull request enters our Markdown or a terminal.

/** Control characters other than tab and newline, and the marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
const JOINER = '\u200d';
const printable = (text) => text.replace(UNPRINTABLE, '');
const shortSha = (sha) => sha.slice(0, 7);
const plural = (count, noun, many = `${noun}s`) => `${count} ${count === 1 ? noun : many}`;
/** One line of at most `limit` characters, with secrets masked. It is plain text, not yet safe as Markdown. */
function oneLine(text, limit = 200) {
    const line = printable((0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(text.slice(0, limit + 4000)).replace(/\s+/g, ' ')).trim();
    return line.length <= limit
        ? line
        : `${line
            .slice(0, limit - 1)
            .replace(/[\ud800-\udbff]$/, '')
            .trimEnd()}…`;
}
/** Markdown that shows `text` as it is: no markup, link, mention, issue reference, emoji code or bot command. */
function literal(text) {
    return text
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replace(/[&<>]/g, (mark) => ({ '&': '&amp;', '<': '&lt;' })[mark] ?? '&gt;')
        .replace(/[@#](?=\S)|:(?=[\w/+-])|\bwww(?=\.)|\bGH-(?=\d)|^\//gi, `$&${JOINER}`)
        .replace(/^[-+=#]|(?<=^\d+)[.)]/, '\\$&');
}
/** One safe line of Markdown. What the text had in backticks is still shown as code. */
function inline(text, limit = 200) {
    const parts = oneLine(text, limit).split(/(?<!`)`([^`]+)`(?!`)/);
    return parts.map((part, i) => (i % 2 ? code(part, limit) : literal(part))).join('');
}
const backticks = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
/** Our markers, and the mentions that set a bot to work, are looked for in raw text, where code does not hide them. */
const TRIGGERS = /<(?=!-- ?pr-triage)|@(?=claude|codex|coderabbit|copilot|cursor|gemini|greptile|sourcery)/gi;
const inert = (text) => text.replace(TRIGGERS, `$&${JOINER}`);
/** A code span. Not for a table cell, where a `|` would end it: use `literal` there. */
function code(text, limit = 200) {
    const line = inert(oneLine(text, limit));
    const [mark, pad] = [backticks(line, 1), /^`|`$/.test(line) ? ' ' : ''];
    return line && `${mark}${pad}${line}${pad}${mark}`;
}
/** A fenced block that `text` cannot close. */
function fenced(text, language = '') {
    const body = inert(printable((0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(text))).trimEnd();
    const mark = backticks(body, 3);
    return `${mark}${language}\n${body}\n${mark}`;
}
/** A block quote of plain text, cut at `limit` characters. */
function quoted(text, limit = 600) {
    return `> ${inline(text, limit)}`;
}
/** `label` is Markdown already. Anything but a web address gives the label alone. */
function link(label, url) {
    if (!url || !/^https?:\/\//i.test(url) || url.length > 1000)
        return label;
    const escape = (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`;
    return `[${label}](${printable(url).replace(/[\s()<>[\]\\|"`]/g, escape)})`;
}


/***/ }),

/***/ 71:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   MK: () => (/* binding */ WrongCall),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An expected way to fail. Its message is one line that gives the cause and the remedy; no stack is shown. */
class Failure extends Error {
}
/** A wrong input, flag or argument. The command exits with 2 for it. */
class WrongCall extends Failure {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));


/***/ })

};
