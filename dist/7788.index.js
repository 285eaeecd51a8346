export const id = 7788;
export const ids = [7788];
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

/***/ 8046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/git/git.ts
var git = __webpack_require__(308);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
;// CONCATENATED MODULE: ./src/describe/branch.ts
// Reads the checked-out branch from git alone.


const USUAL_BASES = ['upstream/HEAD', 'upstream/main', 'origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const CHANGES = { A: 'added', D: 'removed', R: 'renamed' };
/** A person's own settings for diffs must not change what we parse. */
const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color', '--no-relative', '--find-renames'];
async function checkBranch(options) {
    if ((await (0,git/* tryGit */.I)(['rev-parse', '--git-dir'], options)) === null) {
        throw new failure/* Failure */.HR('This folder is not in a git repository; run describe in one, or name a pull request.');
    }
    const branch = await (0,git/* tryGit */.I)(['symbolic-ref', '--quiet', '--short', 'HEAD'], options);
    if (branch === null)
        throw new failure/* Failure */.HR('HEAD is detached; check out a branch, or name a pull request.');
}
/** The first of `names` that git knows. */
async function findBase(names, options) {
    for (const name of names) {
        if (await (0,git/* tryGit */.I)(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`], options))
            return name;
    }
    return null;
}
async function changedFiles(from, options) {
    const entries = (await (0,git/* git */.$)([...DIFF, '--raw', '--numstat', '-z', from, 'HEAD', '--'], options)).split('\0').reverse();
    const next = () => entries.pop() ?? '';
    const files = [];
    // First comes a status and a path for each file, then the counts in the same order. A rename has two paths.
    while (entries.at(-1)?.startsWith(':')) {
        const status = next().split(' ')[4]?.charAt(0) ?? '';
        if (status === 'R')
            next();
        files.push({ path: next(), change: CHANGES[status] ?? 'modified', additions: 0, deletions: 0 });
    }
    for (const file of files) {
        const [added, deleted] = next().split('\t');
        if (file.change === 'renamed')
            entries.splice(-2);
        Object.assign(file, { additions: Number(added) || 0, deletions: Number(deleted) || 0 });
    }
    return files;
}
/** The commits since the branch left `named`, or the repository's main branch. */
async function readBranch(named, options) {
    const base = await findBase(named ? [named] : USUAL_BASES, options);
    if (!base) {
        throw new failure/* Failure */.HR(named
            ? `The base "${named}" is not known to git; fetch it, or correct --base.`
            : `None of ${USUAL_BASES.join(', ')} exists; name the base with --base.`);
    }
    const from = (await (0,git/* tryGit */.I)(['merge-base', '--end-of-options', base, 'HEAD'], options))?.trim();
    if (!from)
        throw new failure/* Failure */.HR(`This branch shares no history with ${base}; fetch more of it, or give --base.`);
    const log = await (0,git/* git */.$)(['log', '--reverse', '--no-show-signature', '-z', '--format=%H %P%n%B', `${from}..HEAD`, '--'], options);
    const commits = log
        .split('\0')
        .filter(Boolean)
        .map((entry) => {
        const [sha = '', ...parents] = entry.slice(0, entry.indexOf('\n')).split(' ');
        return { sha, merge: parents.length > 1, message: entry.slice(entry.indexOf('\n') + 1) };
    });
    if (commits.length === 0)
        throw new failure/* Failure */.HR(`This branch has no commits beyond ${base}; commit first, or give --base.`);
    const files = await changedFiles(from, options);
    return { base, commits, files, complete: true, body: '', readDiff: () => (0,git/* git */.$)([...DIFF, from, 'HEAD', '--'], options) };
}

// EXTERNAL MODULE: ./src/describe/index.ts + 6 modules
var describe = __webpack_require__(5714);
// EXTERNAL MODULE: ./src/github/client.ts + 2 modules
var github_client = __webpack_require__(38);
// EXTERNAL MODULE: ./src/run/read.ts + 1 modules
var read = __webpack_require__(9098);
// EXTERNAL MODULE: ./src/run/targets.ts + 1 modules
var targets = __webpack_require__(2490);
// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/settings/schema.ts + 1 modules
var schema = __webpack_require__(6941);
// EXTERNAL MODULE: ./src/settings/server.ts
var server = __webpack_require__(9034);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
// EXTERNAL MODULE: ./src/cli/checkout.ts
var checkout = __webpack_require__(2788);
// EXTERNAL MODULE: ./src/cli/connect.ts
var connect = __webpack_require__(2420);
;// CONCATENATED MODULE: ./src/cli/describe.ts
// `pr-triage describe`












const HELP = `Usage: pr-triage describe [12 | URL] [--base ref] [--local] [--agent name] [--steer text] [--json]

Prints a conventional title and the path of a file that holds the body. It never edits the pull request.
Without a number it describes the commits of the current branch, pushed or not, and needs no token or network.

  --base ref          What to compare the branch with. Default: its pull request's base, origin/HEAD or main
  --local             Do not look for the branch's pull request
  --repo owner/name   The repository of the pull request
  --agent name        claude, codex, gemini, copilot or a command line, to write the prose
  --steer text        What the agent should stress
  --config path       The config file on the default branch

Example:
  pr-triage describe --agent claude --steer "stress the migration"
`;
const TEXT = { type: 'string' };
const SWITCH = { type: 'boolean' };
/** A context for work that asks GitHub nothing. It knows the token only to keep it from git and the agent. */
function offline(flags) {
    return (0,connect.localContext)({
        ...(0,inputs/* parseInputs */.TL)((name) => (name === 'agent' || name === 'steer' ? (flags[name]?.trim() ?? '') : '')),
        mode: 'describe',
        repository: { owner: '', name: '' },
        targets: { kind: 'none', reason: 'a local branch' },
        reportOnly: true,
        server: (0,server/* serverFrom */.S)({}, process.env.GH_TOKEN?.trim() || process.env.GITHUB_TOKEN?.trim() || ''),
    });
}
/** The branch's open pull request, if there is one and GitHub can be asked. */
async function pullOfBranch(flags, { log }) {
    if (!flags.repo && !(await (0,checkout/* baseRepository */.yk)()))
        return null;
    try {
        const context = await (0,connect.connect)(flags);
        // Without a network, the answer should not wait for the usual retries.
        const client = (0,github_client/* createClient */.U)(context.settings.server, { tries: 1, timeoutMs: 5000 });
        const numbers = await (0,targets/* targetNumbers */.c)({ ...context, client });
        if (numbers.length === 0)
            return null;
        const found = await (0,read.readPull)({
            ...context,
            settings: { ...context.settings, targets: { kind: 'numbers', numbers } },
        });
        return found.snapshot.open ? found : null;
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        log.warn(`No pull request was read, so nothing of an earlier description is kept: ${error.message}`);
        return null;
    }
}
async function describeBranch(flags, base, local) {
    const context = await offline(flags);
    const git = { cwd: context.settings.workspace, token: context.settings.server.token };
    await checkBranch(git);
    const found = local ? null : await pullOfBranch(flags, context);
    const { baseBranch } = found?.snapshot.pull ?? {};
    const bases = baseBranch ? [`upstream/${baseBranch}`, `origin/${baseBranch}`, baseBranch] : [];
    const from = base ?? (await findBase(bases, git));
    if (found && !from) {
        context.log.warn(`The base ${baseBranch ?? ''} is not in this clone, so this describes what was pushed.`);
        return (0,describe.describePull)(found.snapshot, found.config, await (0,connect.connect)(flags));
    }
    const change = await readBranch(from, git);
    context.log.info(`Describing the commits since ${change.base}`);
    const body = found?.snapshot.description.body ?? '';
    return (0,describe.describeChange)({ ...change, body }, found?.config ?? schema/* schema */.w.parse({}), context);
}
async function describeNamed(flags) {
    const context = await (0,connect.connect)(flags);
    const { snapshot, config } = await (0,read.readPull)(context);
    return (0,describe.describePull)(snapshot, config, context);
}
async function run(args) {
    const options = { base: TEXT, local: SWITCH, repo: TEXT, agent: TEXT, steer: TEXT, config: TEXT, json: SWITCH };
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, options);
    if (values.help) {
        process.stdout.write(HELP);
        return 0;
    }
    const [pr, extra] = positionals;
    const { base, local = false, repo, agent, steer, config } = values;
    if (extra !== undefined)
        throw new failure/* WrongCall */.MK(`"${extra}" was not expected; give steering text with --steer`);
    if (pr && (base !== undefined || local))
        throw new failure/* WrongCall */.MK('--base and --local are for the current branch; leave out the number');
    const flags = { mode: 'describe', pr, repo, agent, steer, config };
    const { title, bodyFile } = await (pr ? describeNamed(flags) : describeBranch(flags, base, local));
    const text = `=== TITLE ===\n${title}\n\n=== BODY_FILE ===\n${bodyFile}`;
    process.stdout.write(`${values.json ? JSON.stringify({ version: 1, title, bodyFile }) : text}\n`);
    return 0;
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
