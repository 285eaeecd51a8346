export const id = 9098;
export const ids = [9098,5609];
export const modules = {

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

/***/ 5772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   we: () => (/* binding */ BLOB)
/* harmony export */ });
/* harmony import */ var _settings_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1587);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
// Reads one file of a repository, however it was saved.


const BLOB = '... on Blob { oid text byteSize isTruncated }';
/** GraphQL takes UTF-16 for binary and gives no text, so those bytes come from REST. */
async function textOf(client, { owner, name }, blob, path, maxBytes) {
    if (!blob.oid)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${path} is a folder; name a file`);
    if ((blob.byteSize ?? 0) > maxBytes)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${path} is larger than ${maxBytes / 1024} KiB, the most that is read; shorten it`);
    if (typeof blob.text === 'string' && !blob.isTruncated)
        return blob.text.replace(/^\ufeff/, '');
    const { content } = await client.get(`/repos/${owner}/${name}/git/blobs/${blob.oid}`);
    return (0,_settings_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(Buffer.from(content, 'base64'));
}
/** Null if it is not there, or may not be read. `HEAD` is the default branch. */
async function readFile(client, repository, rev, path) {
    const { data } = await client.query(`query File($owner: String!, $name: String!, $at: String!) { repository(owner: $owner, name: $name) { object(expression: $at) { ${BLOB} } } }`, { owner: repository.owner, name: repository.name, at: `${rev}:${path}` });
    const blob = data.repository?.object;
    return blob?.oid ? textOf(client, repository, blob, path, 1 << 20) : null;
}


/***/ }),

/***/ 203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ fullName),
/* harmony export */   q: () => (/* binding */ currentJobs)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5070);

/** The name of the job in our reusable workflows. */
const REUSABLE_JOB = 'pr-triage';
const STATES = {
    SUCCESS: 'success',
    FAILURE: 'failure',
    ERROR: 'failure',
    TIMED_OUT: 'failure',
    STARTUP_FAILURE: 'failure',
    CANCELLED: 'cancelled',
    SKIPPED: 'skipped',
    NEUTRAL: 'skipped',
    STALE: 'skipped',
};
/** All else is waiting: for a runner, for an approval (`ACTION_REQUIRED`), or for its end. */
const stateOf = (conclusion) => STATES[conclusion ?? ''] ?? 'pending';
const workflowOf = (suite) => suite.workflowRun?.workflow.name ?? null;
const fullName = (job) => `${job.workflow ?? ''} / ${job.name}`;
/** Runs with the same source replace each other. Without `actions: read` we cannot tell, so none is replaced. */
function sourceOf({ app, workflowRun: run, databaseId }) {
    if (run)
        return `${run.workflow.id}\n${run.event}`;
    return app && app.slug !== 'github-actions' ? app.slug : String(databaseId);
}
/** The last of each key, given the list from oldest to newest. */
const newest = (list, key) => [
    ...new Map(list.map((entry) => [key(entry), entry])).values(),
];
/** We may be one step of a job that also runs the tests. To leave that out would hide its failure. */
const doesMore = ({ name, steps }) => [name, ...(0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(steps).map((step) => step.name)].some((words) => /\b(?:tests?|lint|build|compile|typecheck)\b/i.test(words) && !/triage/i.test(words));
/** The legs of a matrix can share a name. If a run failed, and no newest attempt did, then an older one was such a leg. */
function latestAttempts(runs, ourSuites) {
    const latest = newest(runs, (run) => `${sourceOf(run.checkSuite)}\n${run.name}`);
    const failed = (run) => stateOf(run.conclusion) === 'failure';
    const unexplained = new Set(latest.flatMap(({ checkSuite: suite }) => (suite.conclusion === 'FAILURE' ? suite.databaseId : [])));
    for (const id of [...ourSuites, ...latest.filter(failed).map((run) => run.checkSuite.databaseId)])
        unexplained.delete(id);
    return [...latest, ...runs.filter((run) => failed(run) && unexplained.has(run.checkSuite.databaseId))];
}
function isOurs(run, own, ownName) {
    // A reusable workflow's job is called "caller / job", and a matrix adds " (values)".
    const key = run.name.split(' (')[0]?.split(' / ').at(-1);
    if (key === REUSABLE_JOB)
        return true;
    if (!own || run.checkSuite.app?.slug !== 'github-actions' || doesMore(run))
        return false;
    if (run.databaseId === own.checkRunId)
        return true;
    return (workflowOf(run.checkSuite) ?? own.workflow) === own.workflow && (key === own.key || run.name === ownName);
}
function fromRun({ name, conclusion, permalink, checkSuite: suite, steps }, ourSuites) {
    return {
        name,
        workflow: workflowOf(suite),
        app: suite.app?.slug ?? null,
        state: stateOf(conclusion),
        url: permalink,
        runUnfinished: suite.workflowRun !== null && suite.status !== 'COMPLETED' && !ourSuites.has(suite.databaseId),
        steps: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(steps).map((step) => ({ name: step.name, state: stateOf(step.conclusion) })),
    };
}
function fromStatus({ context, state, targetUrl }, fallbackUrl) {
    return {
        name: context,
        workflow: null,
        app: null,
        state: stateOf(state),
        url: targetUrl ?? fallbackUrl,
        runUnfinished: false,
        steps: [],
    };
}
/** A run that is queued, awaits approval or failed to start has no check runs, yet CI is not green without it. */
function fromJoblessSuite(suite, own) {
    const [run, state] = [suite.workflowRun, stateOf(suite.conclusion)];
    if (!run || run.workflow.name === own?.workflow || (state !== 'pending' && state !== 'failure'))
        return [];
    const { name } = run.workflow;
    return [
        { name, workflow: name, app: 'github-actions', state, url: run.url, runUnfinished: state === 'pending', steps: [] },
    ];
}
function currentJobs({ checks, suites, url }, own) {
    const runs = checks.filter((check) => check.__typename === 'CheckRun').sort((a, b) => a.databaseId - b.databaseId);
    const statuses = checks
        .filter((check) => check.__typename === 'StatusContext')
        .sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
    const self = runs.find((run) => run.databaseId === own?.checkRunId);
    const ours = new Set(runs.filter((run) => isOurs(run, own, self?.name)));
    const ourSuites = new Set([...ours].map((run) => run.checkSuite.databaseId));
    const withJobs = new Set(runs.map((run) => run.checkSuite.databaseId));
    const jobs = [
        ...latestAttempts(runs.filter((run) => !ours.has(run)), ourSuites).map((run) => fromRun(run, ourSuites)),
        ...newest(statuses, (status) => status.context).map((status) => fromStatus(status, url)),
        ...newest(suites.toSorted((a, b) => a.databaseId - b.databaseId), sourceOf)
            .filter((suite) => !withJobs.has(suite.databaseId))
            .flatMap((suite) => fromJoblessSuite(suite, own)),
    ];
    return {
        jobs,
        ownJob: self && ours.has(self) ? fullName({ name: self.name, workflow: workflowOf(self.checkSuite) }) : null,
    };
}


/***/ }),

/***/ 5070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   PW: () => (/* binding */ FILE),
/* harmony export */   Qn: () => (/* binding */ TARGET),
/* harmony export */   YK: () => (/* binding */ COMMENT),
/* harmony export */   cJ: () => (/* binding */ COMMIT),
/* harmony export */   fi: () => (/* binding */ CHECK),
/* harmony export */   nW: () => (/* binding */ PAGE_INFO),
/* harmony export */   nb: () => (/* binding */ REVIEW),
/* harmony export */   rZ: () => (/* binding */ THREAD),
/* harmony export */   ro: () => (/* binding */ THREAD_COMMENT),
/* harmony export */   sP: () => (/* binding */ REVISION)
/* harmony export */ });
// The GraphQL selections of a snapshot, each beside the shape that it comes back in.
const PAGE_INFO = 'totalCount pageInfo { hasNextPage endCursor }';
const nodesOf = (list) => list?.nodes?.filter((node) => node !== null) ?? [];
const POST = 'id url author { __typename login } authorAssociation body createdAt lastEditedAt';
const COMMENT = `${POST} isMinimized`;
const REVISION = 'editedAt diff editor { __typename login }';
const REVIEW = `${COMMENT} state commit { oid }`;
const THREAD_COMMENT = `${COMMENT} state originalCommit { oid } pullRequestReview { id }`;
const THREAD = `id path line startLine originalLine originalStartLine diffSide isResolved
  comments(first: 20) { ${PAGE_INFO} nodes { ${THREAD_COMMENT} } }`;
const COMMIT = 'commit { oid message committedDate author { name email } parents { totalCount } signature { isValid } }';
const FILE = 'path changeType additions deletions';
const SUITE = 'databaseId status conclusion createdAt app { slug } workflowRun { databaseId event url workflow { id name } }';
const CHECK = `__typename
  ... on StatusContext { context state targetUrl createdAt }
  ... on CheckRun { databaseId name conclusion permalink checkSuite { ${SUITE} } steps(first: 100) { nodes { name conclusion } } }`;
const list = (field, size, node) => `${field}(first: ${size}) { ${PAGE_INFO} nodes { ${node} } }`;
const SHARED = `${POST} number title closed milestone { title }
  labels(first: 100) { nodes { name } } assignees(first: 20) { nodes { login } }
  ${list('comments', '$page', COMMENT)} ${list('userContentEdits', '$edits', REVISION)}`;
/** Takes `$page` and `$edits`, the sizes of the first pages. */
const TARGET = `fragment Target on IssueOrPullRequest {
  ... on Issue { ${SHARED} }
  ... on PullRequest { ${SHARED}
    headRefOid headRefName baseRefOid baseRefName isCrossRepository isDraft maintainerCanModify mergeable reviewDecision
    reviewRequests(first: 50) { nodes { requestedReviewer { ... on Actor { login } } } }
    closingIssuesReferences(first: 20) { nodes { number url } }
    timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
      nodes { ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } afterCommit { oid } } }
    }
    ${list('commits', '$page', COMMIT)} ${list('files', '$page', FILE)}
    ${list('reviews', '$page', REVIEW)} ${list('reviewThreads', '$page', THREAD)}
    last: commits(last: 1) { nodes { commit { oid
      checkSuites(last: 50) { nodes { ${SUITE} } }
      statusCheckRollup { ${list('contexts', '$page', CHECK)} }
    } } }
  }
}`;


/***/ }),

/***/ 4956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ toActor),
/* harmony export */   ce: () => (/* binding */ toRevisions),
/* harmony export */   fP: () => (/* binding */ toThreadComment),
/* harmony export */   i$: () => (/* binding */ ACTIONS_LOGIN),
/* harmony export */   iR: () => (/* binding */ toPost)
/* harmony export */ });
/* harmony import */ var _report_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(605);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1127);
// Turns GraphQL's posts into ours.


/** GraphQL leaves `[bot]` off an app's login, except for the viewer's. */
function toActor(node) {
    if (!node)
        return { login: 'ghost', bot: false };
    const bot = node.__typename === 'Bot' || node.login.endsWith('[bot]');
    return { login: bot ? `${node.login.replace('[bot]', '')}[bot]` : node.login, bot };
}
/** The account of the default token. Its report is ours even when we run under another token. */
const ACTIONS_LOGIN = 'github-actions[bot]';
const outerLines = (body) => `${body.slice(0, 30).split('\n', 1).join('')}\n${body.slice(body.trimEnd().lastIndexOf('\n') + 1)}`;
/** `viewer` is the token's account, where that matters. */
function toPost(node, viewer) {
    const [author, body] = [toActor(node.author), node.body ?? ''];
    const byViewer = author.login === viewer?.login;
    const runsUs = byViewer || author.login === ACTIONS_LOGIN || (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .isMaintainer */ .t)(node.authorAssociation);
    return {
        id: node.id,
        url: node.url,
        author,
        association: node.authorAssociation,
        body,
        createdAt: node.createdAt,
        editedAt: node.lastEditedAt,
        byViewer,
        // A review bot may quote a marker in the middle of a finding, so an app's has to stand where we put ours.
        ours: (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .hasAnyMarker */ .hY)(runsUs ? body : author.bot ? outerLines(body) : ''),
        minimized: node.isMinimized ?? false,
    };
}
function toThreadComment(node, viewer) {
    return { ...toPost(node, viewer), reviewId: node.pullRequestReview?.id ?? null, pending: node.state === 'PENDING' };
}
/** GitHub lists edits newest first. One whose text was deleted from the history is left out. */
function toRevisions(nodes) {
    return nodes
        .toReversed()
        .flatMap(({ editor, editedAt, diff }) => diff === null ? [] : [{ editor: toActor(editor), at: editedAt, body: diff }]);
}


/***/ }),

/***/ 6475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ readBatch)
});

// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/github/nodes.ts
var github_nodes = __webpack_require__(5070);
;// CONCATENATED MODULE: ./src/github/pages.ts

/** Stands in for a first page that nobody has asked for yet. */
const UNREAD = { totalCount: 0, pageInfo: { hasNextPage: true, endCursor: null }, nodes: [] };
async function nextPage(client, at, after) {
    const list = `${at.path.join(' { ')}(first: $size, after: $after) { ${github_nodes/* PAGE_INFO */.nW} nodes { ${at.selection} } }${' }'.repeat(at.path.length - 1)}`;
    const document = `query Page($id: ID!, $size: Int!, $after: String) { node(id: $id) { ... on ${at.type} { ${list} } } }`;
    const { data, errors } = await client.query(document, (size) => ({
        id: at.id,
        size: size(100),
        after,
    }));
    const page = at.path.reduce((parent, field) => parent?.[field], data.node);
    return { page: (page ?? null), errors };
}
async function follow(client, at, first) {
    const listed = { nodes: [], whole: false, errors: [] };
    let hidden = false;
    for (let page = first; page;) {
        listed.nodes.push(...(0,github_nodes/* nodesOf */.Nh)(page));
        hidden ||= page.nodes?.includes(null) ?? true;
        const { hasNextPage, endCursor } = page.pageInfo;
        // GitHub ends some lists early (250 commits, 3,000 files), which only the count gives away.
        if (!hasNextPage)
            return { ...listed, whole: !hidden && listed.nodes.length >= page.totalCount };
        if (listed.nodes.length >= at.limit || (page !== UNREAD && !endCursor))
            break;
        const next = await nextPage(client, at, endCursor);
        listed.errors.push(...next.errors);
        page = next.page;
    }
    return listed;
}

// EXTERNAL MODULE: ./src/github/posts.ts
var posts = __webpack_require__(4956);
// EXTERNAL MODULE: ./src/github/jobs.ts
var github_jobs = __webpack_require__(203);
;// CONCATENATED MODULE: ./src/github/read-pull.ts




/** The most that is read of each list. Those for commits and files are GitHub's own. */
const LIMITS = {
    comments: 3000,
    revisions: 100,
    reviews: 5000,
    threads: 2000,
    commits: 250,
    files: 3000,
    jobs: 1000,
};
const THREAD_COMMENTS = 500;
const CHANGES = {
    ADDED: 'added',
    COPIED: 'added',
    DELETED: 'removed',
    RENAMED: 'renamed',
};
const toFile = ({ changeType, ...file }) => ({
    ...file,
    change: CHANGES[changeType] ?? 'modified',
});
function toCommit({ commit }) {
    return {
        sha: commit.oid,
        message: commit.message,
        committedAt: commit.committedDate,
        author: { name: commit.author?.name ?? '', email: commit.author?.email ?? '' },
        merge: commit.parents.totalCount > 1,
        signed: commit.signature?.isValid ?? false,
    };
}
async function readThreads(client, nodes, viewer) {
    const threads = [];
    for (const { diffSide, isResolved, comments: first, ...anchor } of nodes) {
        const at = {
            id: anchor.id,
            type: 'PullRequestReviewThread',
            path: ['comments'],
            selection: github_nodes/* THREAD_COMMENT */.ro,
            limit: THREAD_COMMENTS,
        };
        const { nodes: comments, whole } = await follow(client, at, first);
        if (!comments[0])
            continue;
        const commit = comments[0].originalCommit?.oid ?? null;
        threads.push({
            ...anchor,
            side: diffSide,
            resolved: isResolved,
            commit,
            comments: comments.map((node) => (0,posts/* toThreadComment */.fP)(node, viewer)),
            complete: whole,
        });
    }
    return threads;
}
async function readChecks(client, node, errors) {
    const last = (0,github_nodes/* nodesOf */.Nh)(node.last)[0]?.commit;
    // In a very long pull request the last listed commit is not the head, whose checks must then be asked for.
    const first = last?.oid === node.headRefOid ? last.statusCheckRollup?.contexts : UNREAD;
    if (!first)
        return { nodes: [], whole: !errors.some((error) => error.path?.includes('statusCheckRollup')), errors: [] };
    return follow(client, { id: node.id, type: 'PullRequest', path: ['statusCheckRollup', 'contexts'], selection: github_nodes/* CHECK */.fi, limit: LIMITS.jobs }, first);
}
async function readPullRequest(client, node, errors, { viewer, ownJob }) {
    const at = (field, selection, limit) => ({
        id: node.id,
        type: 'PullRequest',
        path: [field],
        selection,
        limit,
    });
    const [commits, files, reviews, threads, jobs] = await Promise.all([
        follow(client, at('commits', github_nodes/* COMMIT */.cJ, LIMITS.commits), node.commits),
        follow(client, at('files', github_nodes/* FILE */.PW, LIMITS.files), node.files),
        follow(client, at('reviews', github_nodes/* REVIEW */.nb, LIMITS.reviews), node.reviews),
        follow(client, at('reviewThreads', github_nodes/* THREAD */.rZ, LIMITS.threads), node.reviewThreads),
        readChecks(client, node, errors),
    ]);
    const suites = (0,github_nodes/* nodesOf */.Nh)((0,github_nodes/* nodesOf */.Nh)(node.last).find(({ commit }) => commit.oid === node.headRefOid)?.commit.checkSuites);
    const forcePushes = (0,github_nodes/* nodesOf */.Nh)(node.timelineItems).map((push) => ({
        at: push.createdAt,
        before: push.beforeCommit?.oid ?? null,
        after: push.afterCommit?.oid ?? null,
    }));
    const firstRun = suites
        .filter((suite) => ['push', 'pull_request'].includes(suite.workflowRun?.event ?? ''))
        .map((suite) => suite.createdAt)
        .sort()[0];
    const arrivals = [commits.nodes.at(-1)?.commit.committedDate, forcePushes.at(-1)?.at, firstRun];
    const pull = {
        headSha: node.headRefOid,
        headBranch: node.headRefName,
        headArrivedAt: arrivals
            .filter((time) => time !== undefined)
            .sort()
            .at(-1) ?? node.createdAt,
        baseSha: node.baseRefOid,
        baseBranch: node.baseRefName,
        fork: node.isCrossRepository,
        draft: node.isDraft,
        maintainerCanModify: node.maintainerCanModify,
        conflicts: node.mergeable === 'UNKNOWN' ? null : node.mergeable === 'CONFLICTING',
        reviewDecision: node.reviewDecision,
        // Asking for a team's name would fail the whole query for a token without `read:org`.
        requestedReviewers: (0,github_nodes/* nodesOf */.Nh)(node.reviewRequests).map(({ requestedReviewer }) => requestedReviewer?.login ?? 'a team'),
        closingIssues: (0,github_nodes/* nodesOf */.Nh)(node.closingIssuesReferences),
        forcePushes,
        commits: commits.nodes.map(toCommit),
        reviews: reviews.nodes.map((review) => ({
            ...(0,posts/* toPost */.iR)(review, viewer),
            state: review.state,
            commit: review.commit?.oid ?? null,
        })),
        threads: await readThreads(client, threads.nodes, viewer),
        files: files.nodes.map(toFile),
        ...(0,github_jobs/* currentJobs */.q)({ checks: jobs.nodes, suites, url: `${node.url}/checks` }, ownJob),
    };
    return { pull, lists: { commits, files, reviews, threads, jobs } };
}

;// CONCATENATED MODULE: ./src/github/read.ts
// Reads snapshots, and the config file with them, in one query. Only a list with more pages costs more requests.







const MAX_CONFIG_BYTES = 64 << 10;
const isPullNode = (node) => 'headRefOid' in node;
const isDenial = (error) => error.type === 'FORBIDDEN';
const otherSpelling = (path) => path.replace(/\.ya?ml$/, (ending) => (ending === '.yml' ? '.yaml' : '.yml'));
function missingPermission({ path = [] }) {
    if (path.includes('workflowRun') || path.includes('steps'))
        return 'actions: read';
    if (path.includes('contexts'))
        return 'checks: read and statuses: read';
    if (path.includes('statusCheckRollup') || path.includes('checkSuites'))
        return 'checks: read';
    if (path.includes('closingIssuesReferences'))
        return 'issues: read';
    return 'pull-requests: read and contents: read';
}
function warningsFor(lists, gaps, errors) {
    // A team is never visible to the default token, and nothing rests on it.
    const denials = [...errors, ...Object.values(lists).flatMap((list) => list.errors)].filter((error) => isDenial(error) && !error.path?.includes('reviewRequests'));
    const permissions = [...new Set(denials.map(missingPermission))];
    return [
        ...permissions.map((permission) => `Some evidence could not be read, and proves nothing: the token needs ${permission}.`),
        ...gaps
            .filter((gap) => gap !== 'revisions')
            .map((gap) => ({ gap, read: lists[gap]?.nodes.length ?? 0 }))
            .filter(({ gap, read }) => read >= LIMITS[gap] || !permissions.length)
            .map(({ gap, read }) => `Only ${read} ${gap} were read (the limit is ${LIMITS[gap]}); nothing is concluded from the rest.`),
    ];
}
function documentFor(numbers) {
    const targets = numbers.map((number) => `target${number}: issueOrPullRequest(number: ${number}) { ...Target }`);
    const sizes = numbers.length ? ', $page: Int!, $edits: Int!' : '';
    return `query Snapshot($owner: String!, $name: String!, $config: String!, $otherConfig: String!${sizes}) {
    viewer { __typename login }
    repository(owner: $owner, name: $name) {
      id url defaultBranchRef { name } milestones(states: OPEN) { totalCount }
      config: object(expression: $config) { ${files/* BLOB */.we} }
      otherConfig: object(expression: $otherConfig) { ${files/* BLOB */.we} }
      ${targets.join('\n')}
    }
  } ${numbers.length ? github_nodes/* TARGET */.Qn : ''}`;
}
async function readBatch(client, settings, numbers) {
    const { repository, configPath } = settings;
    const slug = `${repository.owner}/${repository.name}`;
    const { data, errors } = await client.query(documentFor(numbers), (size) => ({
        ...repository,
        config: `HEAD:${configPath}`,
        otherConfig: `HEAD:${otherSpelling(configPath)}`,
        // Several targets share GitHub's ten seconds for a query, so each gets smaller first pages.
        page: size(numbers.length > 1 ? 30 : 100),
        edits: size(20),
    }));
    const found = data.repository;
    if (!found)
        throw new failure/* Failure */.HR(`repository: ${slug} was not found; check the name, and that the token may read it`);
    const viewer = (0,posts/* toActor */.D3)(data.viewer);
    const errorsAt = (field) => errors.filter((error) => error.path?.[1] === field);
    return {
        async configFile() {
            if (errorsAt('config').length)
                return 'denied';
            const [blob, path] = found.config ? [found.config, configPath] : [found.otherConfig, otherSpelling(configPath)];
            return blob ? { path, text: await (0,files/* textOf */.b6)(client, repository, blob, path, MAX_CONFIG_BYTES) } : 'absent';
        },
        async read(number) {
            const [node, own] = [found[`target${number}`], errorsAt(`target${number}`)];
            if (!node && own.some(isDenial)) {
                throw new api/* GitHubFailure */.i('denied', `#${number} could not be read: the token needs pull-requests: read and contents: read (issues: read for an issue)`);
            }
            if (!node)
                throw new failure/* Failure */.HR(`pr: ${slug} has no pull request or issue #${number}; check the number and the repository`);
            const at = { id: node.id, type: isPullNode(node) ? 'PullRequest' : 'Issue' };
            const [comments, revisions, more] = await Promise.all([
                follow(client, { ...at, path: ['comments'], selection: github_nodes/* COMMENT */.YK, limit: LIMITS.comments }, node.comments),
                follow(client, { ...at, path: ['userContentEdits'], selection: github_nodes/* REVISION */.sP, limit: LIMITS.revisions }, node.userContentEdits),
                isPullNode(node) ? readPullRequest(client, node, own, { viewer, ownJob: settings.ownJob }) : null,
            ]);
            const lists = { comments, revisions, ...more?.lists };
            const gaps = Object.keys(lists).filter((gap) => !lists[gap]?.whole);
            const snapshot = {
                repository: {
                    ...repository,
                    id: found.id,
                    url: found.url,
                    defaultBranch: found.defaultBranchRef?.name ?? 'HEAD',
                    openMilestones: found.milestones?.totalCount ?? 0,
                },
                viewer,
                number,
                title: node.title,
                open: !node.closed,
                // A fix list in the description carries a marker, but the description is never ours.
                description: { ...(0,posts/* toPost */.iR)(node, viewer), ours: false },
                revisions: (0,posts/* toRevisions */.ce)(revisions.nodes),
                comments: comments.nodes.map((comment) => (0,posts/* toPost */.iR)(comment, viewer)),
                labels: (0,github_nodes/* nodesOf */.Nh)(node.labels).map((label) => label.name),
                assignees: (0,github_nodes/* nodesOf */.Nh)(node.assignees).map((assignee) => assignee.login),
                milestone: node.milestone?.title ?? null,
                pull: more?.pull ?? null,
                gaps,
            };
            return { snapshot, warnings: warningsFor(lists, gaps, own) };
        },
    };
}


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isPull),
/* harmony export */   t: () => (/* binding */ isMaintainer)
/* harmony export */ });
// One pull request or issue as plain data: all that judging code gets to see.
const isMaintainer = (association) => ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(association);
const isPull = (snapshot) => snapshot.pull !== null;


/***/ }),

/***/ 605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hY: () => (/* binding */ hasAnyMarker),
/* harmony export */   xL: () => (/* binding */ marker),
/* harmony export */   xY: () => (/* binding */ hasMarker)
/* harmony export */ });
// Hidden marks by which a later run knows our posts. They are a stored format: see docs/formats.md.
/** `key` tells apart several of a kind: a commit, or the id of a command or a finding. */
function marker(kind, key = '') {
    return `<!-- pr-triage:v1 ${kind}${key && ` ${key.replace(/[^\w=:.+/]/g, '_')}`} -->`;
}
/** Markers stand on a line of their own, so one that a person quotes (`> <!-- … -->`) does not count. */
function hasMarker(body, kind, key) {
    const start = key === undefined ? `<!-- pr-triage:v1 ${kind} ` : marker(kind, key);
    return body.startsWith(start) || body.includes(`\n${start}`);
}
const hasAnyMarker = (body) => /^<!-- pr-triage:v\d+ /m.test(body);


/***/ }),

/***/ 9098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadConfig: () => (/* binding */ loadConfig),
  readConfig: () => (/* binding */ readConfig),
  readPull: () => (/* binding */ readPull)
});

// EXTERNAL MODULE: ./src/github/read.ts + 2 modules
var read = __webpack_require__(6475);
// EXTERNAL MODULE: ./src/github/snapshot.ts
var github_snapshot = __webpack_require__(1127);
;// CONCATENATED MODULE: ./src/settings/defaults.ts
const DEFAULTS = {
    checklist: { tick: 'description', ignore: [], rules: [], timeout: 300 },
    threads: { reply: true, resolve: 'bots', 'wait-for': [], 're-request': false },
    fix: { verify: [], regenerate: [], generated: [], timeout: 600 },
    pulse: { events: { completions: [] }, metrics: {}, pending: [], excluded: [], timeout: 60 },
};

// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/run/targets.ts + 1 modules
var targets = __webpack_require__(2490);
;// CONCATENATED MODULE: ./src/run/read.ts
// Reading for the modes that want the config alone, or exactly one pull request.






async function loadConfig(batch, { settings, log }) {
    const file = await batch.configFile();
    if (typeof file === 'object') {
        const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(3243), __webpack_require__.e(6941), __webpack_require__.e(9551)]).then(__webpack_require__.bind(__webpack_require__, 9551));
        return { config: parseConfig(file.text, file.path), unknown: false };
    }
    if (file === 'denied')
        log.warn(`${settings.configPath} could not be read, so this run only reports: the token needs contents: read.`);
    else if (settings.configPath !== inputs/* DEFAULT_CONFIG */.PV) {
        throw new failure/* Failure */.HR(`config: "${settings.configPath}" is not on the default branch; merge it first, or correct the path`);
    }
    return { config: DEFAULTS, unknown: file === 'denied' };
}
async function readConfig(context) {
    return (await loadConfig(await (0,read/* readBatch */.x)(context.client, context.settings, []), context)).config;
}
async function readPull(context) {
    const numbers = await (0,targets/* targetNumbers */.c)(context);
    const [number] = numbers;
    if (number === undefined || numbers.length > 1)
        throw new failure/* WrongCall */.MK(`pr: this needs one pull request, and ${numbers.length} were found; name it by number`);
    const batch = await (0,read/* readBatch */.x)(context.client, context.settings, [number]);
    const [{ snapshot, warnings }, { config }] = await Promise.all([batch.read(number), loadConfig(batch, context)]);
    if (!(0,github_snapshot/* isPull */.C)(snapshot))
        throw new failure/* WrongCall */.MK(`pr: #${number} is an issue; name a pull request`);
    for (const warning of warnings)
        context.log.warn(warning);
    return { snapshot, config };
}


/***/ }),

/***/ 2490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ targetNumbers)
});

// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/github/nodes.ts
var nodes = __webpack_require__(5070);
;// CONCATENATED MODULE: ./src/github/open-pulls.ts
// Lists open pull requests, for a sweep and for finding those of a branch.


// In order of creation, which unlike the time of update cannot change between two pages.
const DOCUMENT = `query OpenPulls($owner: String!, $name: String!, $branch: String, $size: Int!, $after: String) {
  repository(owner: $owner, name: $name) {
    pullRequests(states: OPEN, headRefName: $branch, first: $size, after: $after) {
      ${nodes/* PAGE_INFO */.nW}
      nodes { number isDraft updatedAt isCrossRepository headRefName headRefOid baseRefName headRepositoryOwner { login } }
    }
  }
}`;
async function listOpenPulls(client, { owner, name }, branch) {
    const pulls = [];
    let after = null;
    do {
        const cursor = after;
        const { data } = await client.query(DOCUMENT, (size) => ({
            owner,
            name,
            branch,
            size: size(100),
            after: cursor,
        }));
        if (!data.repository)
            throw new failure/* Failure */.HR(`repository: the pull requests of ${owner}/${name} cannot be listed; check the name, and that the token has pull-requests: read`);
        const page = data.repository.pullRequests;
        pulls.push(...(0,nodes/* nodesOf */.Nh)(page));
        after = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
    } while (after);
    return pulls;
}

;// CONCATENATED MODULE: ./src/run/targets.ts
// Turns the settings' targets into numbers, in the order in which to handle them.

/** A pull request comes after the one whose branch it is based on. */
function trunkFirst(numbers, open) {
    const byBranch = new Map(open.filter((pull) => !pull.isCrossRepository).map((pull) => [pull.headRefName, pull]));
    const depths = new Map();
    for (const pull of open) {
        const below = new Set();
        for (let base = byBranch.get(pull.baseRefName); base && !below.has(base); base = byBranch.get(base.baseRefName))
            below.add(base);
        depths.set(pull.number, below.size);
    }
    return numbers.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
}
async function targetNumbers({ settings, client }) {
    const { targets, repository, lookback, shard, mode } = settings;
    switch (targets.kind) {
        case 'none':
            return [];
        case 'numbers':
            if (mode !== 'fix' || targets.numbers.length < 2)
                return targets.numbers;
            return trunkFirst(targets.numbers, await listOpenPulls(client, repository));
        case 'branch': {
            const owner = targets.owner?.toLowerCase();
            const pulls = await listOpenPulls(client, repository, targets.branch);
            // Many forks have a branch of the same name.
            return pulls
                .filter((pull) => pull.headRefOid === targets.sha || pull.headRepositoryOwner?.login.toLowerCase() === owner)
                .map((pull) => pull.number);
        }
        case 'all': {
            const open = await listOpenPulls(client, repository);
            const since = lookback ? Date.now() - lookback.ms : 0;
            // A share by number holds even when the jobs of a matrix see different lists.
            const mine = (pull) => !shard || pull.number % shard.count === shard.index % shard.count;
            const numbers = open
                .filter((pull) => !pull.isDraft && Date.parse(pull.updatedAt) >= since && mine(pull))
                .sort((a, b) => Date.parse(b.updatedAt) - Date.parse(a.updatedAt))
                .map((pull) => pull.number);
            return mode === 'fix' ? trunkFirst(numbers, open) : numbers;
        }
    }
}


/***/ })

};
