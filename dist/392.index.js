export const id = 392;
export const ids = [392];
export const modules = {

/***/ 392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanItems: () => (/* binding */ scanItems)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2047);
/* harmony import */ var _checklist_checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8880);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5847);
/* harmony import */ var _github_permissions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5435);
/* harmony import */ var _github_pull_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3138);
/* harmony import */ var _github_snapshot_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1127);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5655);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71);
/* harmony import */ var _ask_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7647);
// Asks the agent about items that only reading the code can settle. Its answer informs a person, and ticks nothing.









const MOST_ITEMS = 5;
const DIFF_CHARACTERS = 60_000;
const INSTRUCTIONS = `
You are checking claims that a pull request's checklist makes about its code. The working tree holds its head, and
"files" lists what it changes. "diff" may be cut short. Only read: change no file.

For each of the brief's items, look for a case that breaks the claim, in the changed code and in what calls it. Then
give one verdict for its id, with a reply of one sentence:
- pass: the code shows that the claim holds.
- fail: the code shows that it does not.
- unsure: the code does not show either. Prefer this to a guess.
With pass or fail, give the "path" and "line" that show it best; without them the verdict is discarded.
`;
const answer = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    verdicts: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        verdict: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['pass', 'fail', 'unsure']),
        reply: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().default(''),
        path: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
        line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    })),
});
/** How many items each run has sent, over all its pull requests. */
const sent = new WeakMap();
/** The citation is looked up in the head commit, so a file that the agent made up or wrote does not count. */
async function believe(given, worktree, snapshot) {
    if (!given)
        return { evidence: 'the agent gave no verdict' };
    const { verdict, line = 0 } = given;
    const reply = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(given.reply, 300);
    if (verdict === 'unsure')
        return { evidence: `the agent is unsure${reply && `: ${reply}`}` };
    const path = (given.path ?? '').replace(`${worktree.path}/`, '').replace(/^\.\//, '');
    const text = await worktree.read(worktree.head, path);
    const lines = text ? text.replace(/\n$/, '').split('\n').length : 0;
    if (!Number.isInteger(line) || line < 1 || line > lines)
        return { evidence: `the agent said ${verdict}, but cited no line that exists` };
    return {
        result: verdict,
        confidence: 'medium',
        evidence: `the agent cites ${path}:${line}${reply && `: ${reply}`}`,
        link: (0,_checklist_checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .fileLink */ .RF)(snapshot, path, line),
    };
}
async function briefFor(items, snapshot, { client }) {
    const diff = await (0,_github_pull_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .readPullDiff */ .x)(client, snapshot.repository, snapshot.number);
    return {
        items: items.map(({ text }, i) => ({ id: `S${i + 1}`, text, path: null, line: null })),
        pullRequest: { number: snapshot.number, title: snapshot.title, description: snapshot.description.body },
        files: snapshot.pull.files.slice(0, 300).map(({ path, change }) => ({ path, change })),
        diff: diff.slice(0, DIFF_CHARACTERS),
    };
}
async function scan(items, snapshot, config, context) {
    const brief = await briefFor(items, snapshot, context);
    return (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_1__/* .withWorktree */ ._)(snapshot, [], context, async (worktree) => {
        const result = await (0,_ask_js__WEBPACK_IMPORTED_MODULE_5__/* .askAgent */ .X)({
            task: 'scan',
            prompt: INSTRUCTIONS,
            brief,
            answer,
            cwd: worktree.path,
            seconds: config.fix.timeout,
            write: false,
        }, context);
        if (!result.ok)
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(result.reason);
        const verdictOn = (i) => result.answer.verdicts.find(({ id }) => id === `S${i + 1}`);
        return Promise.all(items.map((_, i) => believe(verdictOn(i), worktree, snapshot)));
    });
}
/** Anyone can comment on a public pull request, and must not get to put questions to the agent. */
async function fromInsiders(items, snapshot, { client }) {
    const logins = items.filter(({ source }) => source === 'comment').map(({ post }) => post.author.login);
    const writers = logins.length ? await (0,_github_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .writersAmong */ .D)(client, snapshot.repository, logins) : new Set();
    return items.filter(({ source, post }) => source === 'body' || writers.has(post.author.login));
}
/** Returns every item in its place; those that were not scanned are unchanged. */
async function scanItems(items, snapshot, config, context) {
    const { settings, log } = context;
    if (!settings.agent || !(0,_github_snapshot_js__WEBPACK_IMPORTED_MODULE_8__/* .isPull */ .C)(snapshot) || snapshot.pull.fork)
        return items;
    const open = items.filter(({ category, result, checked }) => category === 'scan' && result === 'manual' && !checked);
    const wanted = await fromInsiders(open, snapshot, context);
    const before = sent.get(settings) ?? 0;
    const chosen = wanted.slice(0, MOST_ITEMS - before);
    if (!chosen.length)
        return items;
    sent.set(settings, before + chosen.length);
    try {
        const results = await scan(chosen, snapshot, config, context);
        return items.map((item) => (chosen.includes(item) ? { ...item, ...results[chosen.indexOf(item)] } : item));
    }
    catch (error) {
        if (!(error instanceof _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR))
            throw error;
        log.warn(`No item was scanned, because ${error.message}`);
        return items;
    }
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

/***/ 2276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H5: () => (/* binding */ NO_CONFIG),
  _Y: () => (/* binding */ findRemote),
  k0: () => (/* binding */ transfer)
});

// UNUSED EXPORTS: gitHubUrl

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/git/turns.ts
var turns = __webpack_require__(1788);
;// CONCATENATED MODULE: ./src/git/credentials.ts
// Lends the token to one git command, over a private socket that answers as git's credential cache does.







/** A socket's path may have about 100 bytes, and ours adds 30 to the folder's. */
const socketHome = () => (Buffer.byteLength((0,external_node_os_.tmpdir)()) > 70 ? '/tmp' : (0,external_node_os_.tmpdir)());
function asksFor(request, { protocol, host }) {
    const lines = request.split('\n');
    return ['action=get', `protocol=${protocol.slice(0, -1)}`, `host=${host}`].every((line) => lines.includes(line));
}
/** `use` gets the options that make git ask us. Only a request for the host of `url` is answered, even after a redirect. */
function lendToken(token, url, use) {
    return (0,turns/* inTurn */.l)(async () => {
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(socketHome(), 'pr-triage-'));
        const socket = (0,external_node_path_.join)(folder, 'socket');
        const server = (0,external_node_net_.createServer)({ allowHalfOpen: true }, (client) => {
            let request = '';
            client.on('error', () => undefined);
            client.on('data', (chunk) => (request += chunk.toString()));
            client.on('end', () => client.end(asksFor(request, url) ? `username=x-access-token\npassword=${token}\n` : ''));
        });
        try {
            await (0,external_node_events_.once)(server.listen(socket), 'listening').catch((error) => {
                throw new failure/* Failure */.HR(`git gets the token over a Unix socket, so use Linux or macOS (${(0,failure/* messageOf */.bD)(error)})`);
            });
            const quoted = `'${socket.replaceAll("'", `'\\''`)}'`;
            return await use(['-c', 'credential.helper=', '-c', `credential.helper=cache --socket=${quoted}`]);
        }
        finally {
            server.close();
            await (0,promises_.rm)(folder, { recursive: true, force: true });
        }
    });
}

// EXTERNAL MODULE: ./src/git/git.ts
var git = __webpack_require__(308);
;// CONCATENATED MODULE: ./src/git/remote.ts
// Where commits are fetched from and pushed to, and with whose credentials.




/** Keeps out the config of the user and of the system, which any program that ran before could have written. */
const NO_CONFIG = { GIT_CONFIG_GLOBAL: external_node_os_.devNull, GIT_CONFIG_NOSYSTEM: '1' };
/** A transfer that stalls for a minute is given up. */
const PATIENCE = ['-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=60'];
/** It follows from the API's address, which has the token anyway, and never from what a checkout says. */
function gitHubUrl(apiUrl, { owner, name }) {
    const { protocol, host, pathname } = new URL(apiUrl);
    const site = pathname.startsWith('/api/') ? host : host.replace(/^api\./, '');
    return `${protocol}//${site}/${owner}/${name}.git`;
}
function isSshFor(url, { owner, name }) {
    const path = /^(?:ssh:\/\/[^/]+\/|[\w.@-]+:(?!\/\/))(.+?)(?:\.git)?\/?$/.exec(url)?.[1];
    return !url.startsWith('-') && path?.toLowerCase() === `${owner}/${name}`.toLowerCase();
}
/** The checkout's `origin` if that needs no token, being SSH or a bare repository on disk; otherwise GitHub over HTTPS. */
async function findRemote(checkout, repository, context) {
    const { apiUrl, token } = context.settings.server;
    const gitHub = { withToken: true, url: gitHubUrl(apiUrl, repository) };
    if (!checkout)
        return gitHub;
    const ask = async (...args) => (await (0,git/* tryGit */.I)(args, { cwd: checkout, token }))?.trim() ?? '';
    const url = await ask('remote', 'get-url', 'origin');
    if (isSshFor(url, repository))
        return { withToken: false, url, sshCommand: await ask('config', 'core.sshCommand') };
    if (!/^(file:\/\/|[./])/.test(url))
        return gitHub;
    const folder = (0,external_node_path_.resolve)(checkout, url.replace(/^file:\/\//, ''));
    const bare = await ask(`--git-dir=${folder}`, 'config', '--local', 'core.bare');
    return bare === 'true' ? { withToken: false, url: folder } : gitHub;
}
/** Runs a fetch or a push. `gitDir` must be new: git reads its config while it holds the token. */
function transfer(remote, gitDir, args, token) {
    const run = (options, env) => (0,git/* git */.$)([...options, ...args], { cwd: gitDir, token, env: { ...env, GIT_DIR: gitDir } });
    if (!remote.withToken)
        return run(remote.sshCommand ? ['-c', `core.sshCommand=${remote.sshCommand}`] : [], {});
    return lendToken(token, new URL(remote.url), (options) => run([...options, ...PATIENCE], { ...NO_CONFIG, GIT_ASKPASS: '', SSH_ASKPASS: '' }));
}


/***/ }),

/***/ 2337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ pushCommit),
/* harmony export */   iH: () => (/* binding */ fetchCommit),
/* harmony export */   y$: () => (/* binding */ createStore)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(308);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2276);
// A private bare repository that holds the commits of one job. Nothing that is done to it reaches the user's checkout.




const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--depth=1'];
/** Makes an empty repository inside `parent`, without even the hooks and config of a template. */
async function createStore(parent, token) {
    const store = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, 'git-'));
    await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(['init', '--quiet', '--bare', '--template='], { cwd: store, token, env: { ..._remote_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_CONFIG */ .H5, GIT_DIR: store } });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, 'info'));
    return store;
}
/** Brings one commit without its history, from the checkout if that has it. Only for a store that nothing has run in. */
async function fetchCommit(store, sha, { checkout, remote, token }) {
    if (checkout) {
        // A partial clone would otherwise fetch what it lacks, and grow.
        const env = { ..._remote_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_CONFIG */ .H5, GIT_DIR: store, GIT_NO_LAZY_FETCH: '1' };
        if ((await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .I)([...FETCH, '--', checkout, sha], { cwd: store, token, env })) !== null)
            return;
    }
    await (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .transfer */ .k0)(remote, store, [...FETCH, '--', remote.url, sha], token);
}
/** Pushes without force. An agent could have written to the store's config, so a new one borrows its objects. */
async function pushCommit(store, sha, branch, { remote, token }) {
    const courier = await createStore((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(store), token);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(courier, 'objects/info/alternates'), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, 'objects')}\n`);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.copyFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, 'shallow'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(courier, 'shallow'));
    await (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .transfer */ .k0)(remote, courier, ['push', '--quiet', '--', remote.url, `${sha}:refs/heads/${branch}`], token);
}


/***/ }),

/***/ 5847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ withWorktree)
/* harmony export */ });
/* unused harmony export Worktree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _process_exit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6081);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8106);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(308);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2276);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2337);
// A temporary worktree of a pull request's head, whose states are kept as commits.










/** Files are checked out and staged byte for byte, so that no line changes that nobody edited. */
const VERBATIM = '* -text -eol -ident -working-tree-encoding\n';
class Worktree {
    folder;
    store;
    head;
    sources;
    /** Where the files are. */
    path;
    /** Untracked folders that `restore` leaves in place. */
    kept = [];
    #gitDir;
    constructor(
    /** Holds the worktree and its store, and is removed with them. */
    folder, store, head, sources) {
        this.folder = folder;
        this.store = store;
        this.head = head;
        this.sources = sources;
        this.path = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'tree');
        this.#gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(store, 'worktrees/tree');
    }
    /** The repository is named outright, since a program may have removed or redirected the worktree's `.git`. */
    git(args, options = {}) {
        const env = { ..._remote_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_CONFIG */ .H5, GIT_DIR: this.#gitDir, GIT_WORK_TREE: this.path, ...options.env };
        return (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$)(args, { ...options, cwd: this.path, token: this.sources.token, env });
    }
    /** A regular file at a commit, with one character for each byte; null if there is none. */
    async read(commit, path) {
        const listing = await this.git(['--literal-pathspecs', 'ls-tree', '-z', commit, '--', path]).catch(() => '');
        const [, blob, found] = /^100\d{3} blob (\w+)\t([^\0]*)/.exec(listing) ?? [];
        return blob && found === path ? this.git(['cat-file', 'blob', blob], { encoding: 'latin1' }) : null;
    }
    /** The id of a tree with the files as they are now. What was staged or committed since `since` makes no difference. */
    async capture(since) {
        await this.#unlock();
        await this.git(['reset', '--quiet', since, '--']);
        await this.git(['add', '--all']);
        return (await this.git(['write-tree'])).trim();
    }
    async changes(from, to) {
        const listing = await this.git(['diff-tree', '-r', '-z', '--no-renames', from, to]);
        return [...listing.matchAll(/:(\d+) (\d+) [^\0]*\0([^\0]*)\0/g)].map(([, before = '', after = '', path = '']) => ({
            path,
            modes: [before, after],
        }));
    }
    async commit(tree, parent, message, author) {
        const env = {
            GIT_AUTHOR_NAME: author.name,
            GIT_AUTHOR_EMAIL: author.email,
            GIT_COMMITTER_NAME: author.name,
            GIT_COMMITTER_EMAIL: author.email,
        };
        return (await this.git(['commit-tree', '--no-gpg-sign', '-p', parent, '-m', message, tree], { env })).trim();
    }
    /** Makes the files those of `commit` again, and removes all others, ignored ones too. */
    async restore(commit) {
        await this.#unlock();
        await this.git(['reset', '--quiet', '--hard', commit, '--']);
        await this.git(['clean', '--quiet', '-ffdx', ...this.#keptPatterns().map((pattern) => `--exclude=${pattern}`)]);
    }
    /** Never stages or removes this untracked folder. */
    async keep(path) {
        this.kept.push(path);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.store, 'info/exclude'), this.#keptPatterns().join('\n'));
    }
    #keptPatterns() {
        return this.kept.map((path) => `/${path.replace(/[\\*?[]/g, '\\$&')}`);
    }
    /** A program that was stopped at its time limit may have been inside git. */
    #unlock() {
        return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.#gitDir, 'index.lock'), { force: true });
    }
}
/** Calls `use` with a worktree of the head, and removes it afterwards. The `also` commits are fetched if they still exist. */
async function withWorktree({ repository, pull }, also, context, use) {
    const { token } = context.settings.server;
    const checkout = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .findCheckout */ .I)(context);
    if (checkout)
        await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .warnOfStoredCredentials */ .V)(checkout, context);
    const sources = { checkout, remote: await (0,_remote_js__WEBPACK_IMPORTED_MODULE_6__/* .findRemote */ ._Y)(checkout, repository, context), token };
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'pr-triage-work-')));
    const release = (0,_process_exit_js__WEBPACK_IMPORTED_MODULE_8__/* .atExit */ .s)(() => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    });
    try {
        const store = await (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .createStore */ .y$)(folder, token);
        await (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .fetchCommit */ .iH)(store, pull.headSha, sources).catch((error) => {
            const remedy = 'check out the repository first, or give the token `contents: read`';
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .HR(`the pull request's head could not be fetched; ${remedy} (${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)})`);
        });
        for (const sha of new Set(also)) {
            if (sha !== pull.headSha)
                await (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .fetchCommit */ .iH)(store, sha, sources).catch(() => undefined);
        }
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(store, 'info/attributes'), VERBATIM);
        const worktree = new Worktree(folder, store, pull.headSha, sources);
        const options = { cwd: store, token, env: { ..._remote_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_CONFIG */ .H5, GIT_DIR: store } };
        await (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$)(['worktree', 'add', '--quiet', '--detach', worktree.path, pull.headSha], options);
        return await use(worktree);
    }
    finally {
        release();
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true }).catch((error) => {
            context.log.warn(`The temporary folder ${folder} could not be removed: ${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
        });
    }
}


/***/ }),

/***/ 3138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readPullDiff)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);

/** The patches of a pull request's first 100 files, as reading matter. Empty when the token may not read them. */
async function readPullDiff(client, { owner, name }, number) {
    try {
        const files = await client.get(`/repos/${owner}/${name}/pulls/${number}/files?per_page=100`);
        return files.map(({ filename, patch }) => `+++ ${filename}\n${patch ?? '(binary, or too large)'}\n`).join('');
    }
    catch (error) {
        if ((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'denied', 'missing', 'rejected'))
            return '';
        throw error;
    }
}


/***/ })

};
