export const id = 5407;
export const ids = [5407];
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

/***/ 5407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/feedback/index.ts + 11 modules
var feedback = __webpack_require__(9701);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/notes/disk.ts
var disk = __webpack_require__(2652);
// EXTERNAL MODULE: ./src/notes/frontmatter.ts
var frontmatter = __webpack_require__(7343);
// EXTERNAL MODULE: ./src/notes/sections.ts
var notes_sections = __webpack_require__(9221);
// EXTERNAL MODULE: ./src/notes/source.ts
var source = __webpack_require__(7860);
// EXTERNAL MODULE: ./src/feedback/finding.ts
var feedback_finding = __webpack_require__(4562);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/notes/solutions/themes.ts
const CONVENTION = { problemType: 'convention', folder: 'conventions', resolution: 'code_fix' };
const PRACTICE = { problemType: 'best_practice', folder: 'best-practices' };
const bug = (problemType, rootCause, advice) => ({
    problemType,
    folder: `${problemType.replace('_', '-')}s`,
    rootCause,
    resolution: 'code_fix',
    advice,
});
const FILINGS = {
    'error-handling': bug('runtime_error', 'missing_error_handling', 'follow each call that can fail to where its error is handled'),
    validation: bug('logic_error', 'missing_validation', 'check each input where it enters, and test the empty and the invalid case'),
    performance: bug('performance_issue', 'unneeded_work', 'look for work that is repeated or that grows with the data'),
    security: bug('security_issue', 'missing_safeguard', 'trace untrusted input and secrets through the change'),
    'type-safety': { ...PRACTICE, resolution: 'code_fix', advice: 'replace casts and untyped values with checked types' },
    testing: {
        ...PRACTICE,
        resolution: 'test_fix',
        advice: 'see that each new behaviour has a test that fails without it',
    },
    naming: { ...CONVENTION, advice: 'compare new names with those around them' },
    style: { ...CONVENTION, advice: 'run the formatter and the linter' },
    documentation: {
        problemType: 'documentation_gap',
        folder: 'documentation-gaps',
        resolution: 'documentation_update',
        advice: 'reread the docs and comments of what changed',
    },
    architecture: {
        problemType: 'architecture_pattern',
        folder: 'architecture-patterns',
        resolution: 'code_fix',
        advice: 'check that each new piece sits in the module that owns the job',
    },
};

;// CONCATENATED MODULE: ./src/notes/solutions/draft.ts
// The text of a solution doc. What a review cannot show is left as a prompt for whoever finishes the draft.








const LISTED = 5;
const bullets = (items) => items.map((item) => `- ${item}`).join('\n');
const prefixed = (sign, text) => (text ? text.trimEnd().split('\n') : []).map((line) => sign + line);
function titleOf({ theme, area }) {
    const subject = theme.charAt(0).toUpperCase() + theme.slice(1).replace('-', ' ');
    return (0,report_text/* oneLine */.TN)(area === '.' ? subject : `${subject} in ${area}`);
}
/** One finding and its fix. It claims no more than the judgement did. */
function fixText({ repository }, finding) {
    const { fixedBy, change, proven, state } = finding;
    const commit = fixedBy && (0,report_text/* link */.nf)((0,report_text/* code */.aY)((0,report_text/* shortSha */.Fu)(fixedBy)), `${repository.url}/commit/${fixedBy}`);
    const unshown = state === 'unaddressed' ? 'The thread was resolved' : 'It was said to be fixed';
    const outcome = commit
        ? `${proven ? 'Fixed' : 'The code changed'} in ${commit}`
        : `${unshown}; no commit was found for it`;
    const diff = change && (0,report_text/* fenced */.OF)([...prefixed('-', change.before), ...prefixed('+', change.after)].join('\n'), 'diff');
    return [`### ${(0,report_text/* inline */.mG)(finding.title, 120)}`, `${(0,source/* raisedBy */.wb)(finding)}. ${outcome}.`, ...(diff ? [diff] : [])].join('\n\n');
}
/** `related` holds paths from the page's own folder. */
function draftText(snapshot, lesson, component, related) {
    const { theme, area, findings, settled } = lesson;
    const { problemType, folder, rootCause, resolution, advice } = FILINGS[theme];
    const titles = [...new Set(findings.map((finding) => (0,report_text/* oneLine */.TN)(finding.title, 160)))].slice(0, LISTED);
    const where = area === '.' ? 'this repository' : (0,report_text/* code */.aY)(area);
    const when = `Changing ${area === '.' ? 'this repository' : (0,report_text/* oneLine */.TN)(area)}`;
    const values = {
        title: titleOf(lesson),
        date: (0,disk/* today */.Ec)(),
        category: folder,
        module: area,
        problem_type: problemType,
        component: component ?? (0,disk/* slugOf */.tF)(external_node_path_.posix.basename(area), snapshot.repository.name).replaceAll('-', '_'),
        severity: feedback_finding/* SEVERITIES */.oC.find((severity) => findings.some((finding) => finding.severity === severity)) ?? 'low',
        ...(rootCause ? { symptoms: titles, root_cause: rootCause } : { applies_when: [when] }),
        resolution_type: resolution,
        tags: [theme, 'code-review'],
        sources: settled.map((finding) => (0,source/* sourceOf */.vz)(snapshot, finding)),
        format_version: disk/* FORMAT_VERSION */.Hp,
    };
    const pull = (0,report_text/* link */.nf)((0,source/* pullName */.N4)(snapshot), snapshot.description.url);
    const problem = `The review of ${pull} raised ${theme.replace('-', ' ')} ${findings.length} times in ${where}.`;
    const symptoms = bullets(findings.map((finding) => (0,report_text/* link */.nf)((0,report_text/* inline */.mG)(finding.title, 160), finding.url)));
    const fixes = settled.map((finding) => fixText(snapshot, finding)).join('\n\n');
    const prevention = `Before asking for review in ${where}, ${advice}.`;
    const links = bullets([pull, ...related.map((path) => `[${(0,report_text/* inline */.mG)(external_node_path_.posix.basename(path))}](<${encodeURI(path)}>)`)]);
    const sections = rootCause
        ? {
            Problem: problem,
            Symptoms: symptoms,
            "What Didn't Work": bullets(findings.flatMap(({ doubt }) => (doubt ? (0,report_text/* inline */.mG)(doubt, 400) : []))) ||
                '<!-- What was tried first, if anything. -->',
            Solution: fixes,
            'Why This Works': '<!-- The cause that these findings share, and why the fixes remove it. -->',
            Prevention: prevention,
            'Related Issues': links,
        }
        : {
            Context: `${problem}\n\n${symptoms}`,
            Guidance: prevention,
            'Why This Matters': '<!-- What goes wrong when this is not followed. -->',
            'When to Apply': `When changing ${where}.`,
            Examples: fixes,
            Related: links,
        };
    return (0,frontmatter/* writeNote */.IP)(values, (0,notes_sections/* page */.MY)((0,report_text/* inline */.mG)(titleOf(lesson)), sections));
}

// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/settings/decode.ts
var decode = __webpack_require__(1587);
;// CONCATENATED MODULE: ./src/notes/solutions/library.ts
// The solution docs that a repository has, and how near each is to a lesson.









const SOLUTIONS = 'docs/solutions';
function readLibrary(root, log) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, SOLUTIONS)))
        return [];
    const paths = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, SOLUTIONS), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name.endsWith('.md') && !/^(?:readme|index)\.md$/i.test(entry.name))
        .map((entry) => (0,external_node_path_.relative)(root, (0,external_node_path_.join)(entry.parentPath, entry.name)).replaceAll(external_node_path_.sep, '/'));
    return paths.sort().flatMap((path) => {
        try {
            return { ...(0,frontmatter/* readNote */.VC)((0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path))), path), path };
        }
        catch (error) {
            log.warn(`A page was passed over. ${(0,failure/* messageOf */.bD)(error)}`);
            return [];
        }
    });
}
const spaced = (text) => ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()} `;
const termsOf = (text) => new Set(text.toLowerCase().match(/\p{L}{5,}/gu));
/** `module` may be the folder's path, or just its name. */
const isAbout = ({ fields }, area) => (0,frontmatter/* textField */.M8)(fields.module) !== '' &&
    [area, area.split('/').at(-1) ?? ''].map(spaced).includes(spaced((0,frontmatter/* textField */.M8)(fields.module)));
const COVERS = 4;
const OVERLAPS = 2;
/** How many of five things are alike: the theme, the kind of problem, the module, the files and the wording. */
function likeness(doc, lesson, snapshot) {
    const { fields, body } = doc;
    const { theme, area, findings } = lesson;
    const sources = (0,frontmatter/* listField */.FZ)(fields.sources);
    if (findings.some((finding) => sources.includes((0,source/* sourceOf */.vz)(snapshot, finding))))
        return Infinity;
    const { problemType, rootCause } = FILINGS[theme];
    const labels = [...(0,frontmatter/* listField */.FZ)(fields.tags), (0,frontmatter/* textField */.M8)(fields.title), (0,notes_sections/* titleIn */.Ey)(body)];
    const [raised, written] = [termsOf(findings.map((finding) => finding.title).join(' ')), termsOf(doc.head + body)];
    const alike = {
        theme: labels.some((label) => spaced(label).includes(spaced(theme))),
        module: isAbout(doc, area),
        kind: fields.problem_type === problemType || (rootCause !== undefined && fields.root_cause === rootCause),
        files: findings.some((finding) => body.includes((0,feedback_finding/* pathOf */.XM)(finding) ?? finding.url)),
        wording: [...raised].filter((term) => written.has(term)).length > raised.size / 2,
    };
    const count = Object.values(alike).filter(Boolean).length;
    // A lesson is one theme in one module, so a page on both is its page.
    return alike.theme && alike.module ? Math.max(count, COVERS) : count;
}

;// CONCATENATED MODULE: ./src/notes/solutions/learn.ts
// Decides, for one lesson, between a new page and adding to the page that covers it.









/** Only adds: the fixes that the page does not have yet, their sources, and the date. */
function update(root, { path, fields }, lesson, snapshot) {
    const sources = (0,frontmatter/* listField */.FZ)(fields.sources);
    const fresh = lesson.settled.filter((finding) => !sources.includes((0,source/* sourceOf */.vz)(snapshot, finding)));
    if (fresh.length === 0)
        return { action: 'keep', path, text: '', overlaps: [] };
    const note = (0,disk/* openToEdit */.w9)(root, path);
    const fixes = fresh.map((finding) => fixText(snapshot, finding)).join('\n\n');
    const body = (0,notes_sections/* appendTo */.S2)(note.body, ['Examples', 'Solution'], fixes);
    // A person's own `sources` may be a sentence, or hold more than text.
    const theirs = [note.fields.sources ?? []].flat().filter((entry) => entry !== '');
    const values = {
        last_updated: (0,disk/* today */.Ec)(),
        sources: [...theirs, ...fresh.map((finding) => (0,source/* sourceOf */.vz)(snapshot, finding))],
    };
    return { action: 'update', path, text: (0,frontmatter/* withValues */.tV)({ ...note, body }, values, path), overlaps: [] };
}
function freePath(root, stem) {
    for (let count = 1;; count++) {
        const path = `${stem}${count > 1 ? `-${count}` : ''}.md`;
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path)))
            return path;
    }
}
function planPage(root, library, lesson, snapshot) {
    const near = library
        .map((doc) => ({ doc, score: likeness(doc, lesson, snapshot) }))
        .filter(({ score }) => score >= OVERLAPS)
        .sort((a, b) => b.score - a.score || 0);
    if (near[0] && near[0].score >= COVERS)
        return update(root, near[0].doc, lesson, snapshot);
    const folder = `${SOLUTIONS}/${FILINGS[lesson.theme].folder}`;
    const path = freePath(root, `${folder}/${(0,disk/* slugOf */.tF)(titleOf(lesson), lesson.theme)}`);
    const overlaps = near.slice(0, 5).map(({ doc }) => doc.path);
    // The repository's own word for this part, where a page has one.
    const component = library
        .filter((doc) => isAbout(doc, lesson.area))
        .map((doc) => (0,frontmatter/* textField */.M8)(doc.fields.component))
        .find(Boolean);
    const related = overlaps.map((other) => external_node_path_.posix.relative(folder, other));
    return { action: 'create', path, text: draftText(snapshot, lesson, component, related), overlaps };
}

;// CONCATENATED MODULE: ./src/notes/solutions/lesson.ts
// Finds what came up more than once in a review, and what was done about it.


const FIXED = ['confirmed', 'acknowledged', 'silently-fixed'];
/** Feedback that was turned down or explained away teaches nothing about the code. */
const SET_ASIDE = ['declined', 'answered', 'stale'];
/** Only open threads are judged, yet the fixes worth learning from are mostly in the resolved ones. */
function withThreadsOpen(snapshot) {
    const threads = snapshot.pull.threads.map((thread) => ({ ...thread, resolved: false }));
    return { ...snapshot, pull: { ...snapshot.pull, threads } };
}
/**
 * Clusters by theme and folder, as the report does, but with what is fixed among them.
 * `findings` are those of `withThreadsOpen(snapshot)`.
 */
function lessonsIn(snapshot, findings) {
    const resolved = new Set(snapshot.pull.threads.filter((thread) => thread.resolved).map((thread) => thread.id));
    const lessons = new Map();
    for (const finding of findings) {
        const [{ id, theme, state }, path] = [finding, (0,feedback_finding/* pathOf */.XM)(finding)];
        if (theme === 'other' || !path || SET_ASIDE.includes(state))
            continue;
        const area = external_node_path_.posix.dirname(path);
        const lesson = lessons.get(`${theme} ${area}`) ?? { theme, area, findings: [], settled: [] };
        lessons.set(`${theme} ${area}`, lesson);
        lesson.findings.push(finding);
        if (FIXED.includes(state) || (resolved.has(id) && state !== 'deferred'))
            lesson.settled.push(finding);
    }
    return [...lessons.values()].filter((lesson) => lesson.findings.length > 1);
}

// EXTERNAL MODULE: ./src/notes/whole-file.ts
var whole_file = __webpack_require__(3293);
// EXTERNAL MODULE: ./src/run/read.ts + 1 modules
var read = __webpack_require__(9098);
// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
// EXTERNAL MODULE: ./src/cli/connect.ts
var connect = __webpack_require__(2420);
;// CONCATENATED MODULE: ./src/cli/learn.ts
// `pr-triage learn`













const HELP = `Usage: pr-triage learn [12 | URL] [--repo owner/name] [--theme name] [--dry-run] [--json]

Drafts a page in docs/solutions/ for each theme that came up more than once in a review and was fixed, or adds the
fixes to the page that covers it. The pull request may be merged. It writes nothing to GitHub.

  --theme name        Only this theme, such as error-handling
  --reviewer logins   Only these reviewers' feedback
  --config path       The config file on the default branch
  --dry-run           Print the pages, and write none

Example:
  pr-triage learn 12 --theme validation
`;
const TEXT = { type: 'string' };
const SWITCH = { type: 'boolean' };
function linesOf({ action, path, text, overlaps }, dryRun) {
    if (action === 'keep')
        return [`${path} has these fixes already.`];
    const verb = dryRun ? `Would ${action}` : { create: 'Created', update: 'Updated' }[action];
    return [`${verb} ${path}`, ...overlaps.map((other) => `  It overlaps with ${other}`), ...(dryRun ? ['', text] : [])];
}
async function run(args) {
    const flags = { repo: TEXT, theme: TEXT, reviewer: TEXT, config: TEXT, 'dry-run': SWITCH, json: SWITCH };
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, flags);
    if (values.help) {
        process.stdout.write(HELP);
        return 0;
    }
    if (positionals.length > 1)
        throw new failure/* WrongCall */.MK('learn takes one pull request; run it once for each');
    const theme = values.theme && (0,inputs/* oneOf */.yL)('--theme', values.theme, Object.keys(FILINGS));
    const { repo, reviewer, config: path, 'dry-run': dryRun = false } = values;
    const context = await (0,connect.connect)({ mode: 'threads', pr: positionals[0], repo, reviewer, config: path });
    const { snapshot, config } = await (0,read.readPull)(context);
    const { findings } = await (0,feedback.judgeFeedback)(withThreadsOpen(snapshot), config.threads, context);
    const root = context.settings.workspace;
    const lessons = lessonsIn(snapshot, findings).filter((lesson) => !theme || lesson.theme === theme);
    const pages = lessons
        .filter((lesson) => lesson.settled.length > 0)
        .map((lesson) => {
        // Read each time, since two lessons can belong on one page.
        const change = planPage(root, readLibrary(root, context.log), lesson, snapshot);
        if (change.action !== 'keep' && !dryRun)
            (0,whole_file/* writeWhole */.f)((0,external_node_path_.join)(root, change.path), change.text);
        return change;
    });
    const unfixed = lessons.filter((lesson) => lesson.settled.length === 0).map(({ theme, area }) => ({ theme, area }));
    const lines = [
        ...pages.flatMap((change) => linesOf(change, dryRun)),
        ...unfixed.map(({ theme, area }) => `${theme} recurs in ${area}, but nothing is fixed yet.`),
        ...(lessons.length === 0 ? [`Nothing recurs in the review of #${snapshot.number}.`] : []),
    ];
    const json = { version: 1, dryRun, pages, unfixed };
    process.stdout.write(`${values.json ? JSON.stringify(json) : (0,report_text/* printable */.g$)(lines.join('\n'))}\n`);
    return 0;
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
