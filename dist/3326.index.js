export const id = 3326;
export const ids = [3326];
export const modules = {

/***/ 5435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ writersAmong),
/* harmony export */   O: () => (/* binding */ mayPush)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);

/**
 * Whether this account may push; null if the token may not ask. GitHub is asked, because a member or a collaborator
 * may have read access only.
 */
async function mayPush(client, { owner, name }, login) {
    try {
        // The role `maintain` comes back as `write`, and `triage` as `read`.
        const { permission } = await client.get(`/repos/${owner}/${name}/collaborators/${encodeURIComponent(login)}/permission`);
        return permission === 'admin' || permission === 'write';
    }
    catch (error) {
        if (!(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'missing', 'denied'))
            throw error;
        return error.kind === 'missing' ? false : null;
    }
}
async function writersAmong(client, repository, logins) {
    const writers = new Set();
    for (const login of new Set(logins))
        if (await mayPush(client, repository, login))
            writers.add(login);
    return writers;
}


/***/ }),

/***/ 8465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O4: () => (/* binding */ issueMarked),
/* harmony export */   Ow: () => (/* binding */ revisionsOf),
/* harmony export */   Qg: () => (/* binding */ newestPosts),
/* harmony export */   fM: () => (/* binding */ threadNow),
/* harmony export */   m7: () => (/* binding */ withOurReaction),
/* harmony export */   tZ: () => (/* binding */ bodyNow)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5070);
/* harmony import */ var _posts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4956);
// Small reads just before a write, and after one whose answer was lost. GitHub has no conditional write, so these
// narrow the race with people and other runs; they cannot end it.



/** Whether the evidence of a snapshot still stands: the target is open, and its head is the same. */
const STANDING = 'target: node(id: $target) { ... on Closable { closed } ... on PullRequest { headRefOid } }';
async function withStanding(client, snapshot, id, selection) {
    const { data } = await client.query(`query Reread($id: ID!, $target: ID!) { node(id: $id) { ${selection} } ${STANDING} }`, { id, target: snapshot.description.id });
    if (!data.node || !data.target)
        throw new _api_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubFailure */ .i('missing', 'it was deleted during the run');
    return { node: data.node, standing: !data.target.closed && data.target.headRefOid === snapshot.pull?.headSha };
}
async function bodyNow(client, snapshot, postId) {
    const { node, standing } = await withStanding(client, snapshot, postId, '... on Comment { body }');
    return { body: node.body, standing };
}
async function threadNow(client, snapshot, threadId) {
    const selection = `... on PullRequestReviewThread { isResolved comments(last: 20) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .THREAD_COMMENT */ .ro} } } }`;
    const { node, standing } = await withStanding(client, snapshot, threadId, selection);
    return {
        resolved: node.isResolved,
        comments: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.comments).map((post) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toThreadComment */ .fP)(post, snapshot.viewer)),
        standing,
    };
}
async function newestPosts(client, snapshot, list) {
    const selection = `... on ${snapshot.pull ? 'PullRequest' : 'Issue'} { posts: ${list}(last: 30) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMENT */ .YK} } } }`;
    const { node } = await withStanding(client, snapshot, snapshot.description.id, selection);
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.posts).map((post) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toPost */ .iR)(post, snapshot.viewer));
}
/** The number of a recent issue of ours that holds `mark`. The search index lags, so the list is read instead. */
async function issueMarked(client, { repository, viewer }, mark) {
    const { data } = await client.query(`query OurIssues($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {
      issues(first: 100, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { number body author { __typename login } } }
    } }`, { owner: repository.owner, name: repository.name });
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data.repository?.issues).find(({ author, body }) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(author).login === viewer.login && body.includes(mark))?.number;
}
/** The edit histories of comments, by id. */
async function revisionsOf(client, commentIds) {
    if (!commentIds.length)
        return [];
    const { data } = await client.query(`query Revisions($ids: [ID!]!) { nodes(ids: $ids) { ... on IssueComment { id userContentEdits(first: 100) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .REVISION */ .sP} } } } } }`, { ids: commentIds.slice(0, 100) });
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data).map((node) => [node.id, (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toRevisions */ .ce)((0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.userContentEdits))]);
}
/** Those of these comments that have one of the two reactions by which we close a command. */
async function withOurReaction(client, viewer, commentIds) {
    if (!commentIds.length)
        return new Set();
    const reactions = 'reactionGroups { content reactors(first: 20) { nodes { __typename ... on Actor { login } } } }';
    const { data } = await client.query(`query Reactions($ids: [ID!]!) { nodes(ids: $ids) { id ... on Reactable { ${reactions} } } }`, { ids: commentIds.slice(0, 100) });
    const isOurs = ({ content, reactors }) => ['THUMBS_UP', 'CONFUSED'].includes(content) &&
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(reactors).some((actor) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(actor).login === viewer.login);
    return new Set((0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data)
        .filter(({ reactionGroups }) => reactionGroups?.some(isOurs))
        .map(({ id }) => id));
}


/***/ }),

/***/ 798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PX: () => (/* binding */ sameClaim),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   _$: () => (/* binding */ keyedBoxes),
/* harmony export */   sD: () => (/* binding */ setBoxes)
/* harmony export */ });
/* harmony import */ var _checklist_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2255);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9724);
// Tells one box from another across edits, and flips boxes without touching another character.


/**
 * A box is known by its post and its text. Twins are known by their order and their number as well, so that adding or
 * removing one gives all of them new keys, and none inherits what was decided about another.
 */
function keyedBoxes(postId, body) {
    const boxes = (0,_checklist_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBoxes */ .pI)(body);
    const totals = new Map();
    const places = boxes.map(({ text }) => totals.set(text, (totals.get(text) ?? 0) + 1).get(text));
    return new Map(boxes.map((box, i) => [(0,_report_state_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfText */ .qZ)([postId, places[i], totals.get(box.text), box.text].join('\n')), box]));
}
function setBoxes(body, changes) {
    const characters = body.split('');
    for (const { offset, checked } of changes)
        characters[offset] = checked ? 'x' : ' ';
    return characters.join('');
}
/** GitHub may change line ends and trailing space when it saves. */
const normalised = (body) => body.replaceAll('\r\n', '\n').trimEnd();
/** Whether two boxes say the same in the same setting, wherever they stand and whether or not they are ticked. */
function sameClaim(a, b) {
    const claim = (box) => JSON.stringify({ ...box, offset: 0, line: 0, list: 0, parentOffset: 0, checked: false });
    return claim(a) === claim(b);
}


/***/ }),

/***/ 7913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ withRuling),
/* harmony export */   Lb: () => (/* binding */ planReRequests),
/* harmony export */   TI: () => (/* binding */ planResolves),
/* harmony export */   sS: () => (/* binding */ trackFindings),
/* harmony export */   sw: () => (/* binding */ withAttempt),
/* harmony export */   vr: () => (/* binding */ fixedMessages)
/* harmony export */ });
/* harmony import */ var _report_markers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(605);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9724);
/* harmony import */ var _report_tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6900);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(756);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3895);






/** A maintainer's ruling stands, unless the reviewer or the code has since shown a fix. */
function withRuling(finding, state) {
    const ruling = state.rulings[finding.key];
    if (!ruling || finding.proven || finding.state === 'confirmed')
        return finding;
    return { ...finding, ...ruling, confidence: 'high', doubt: null };
}
function trackFindings(findings, state) {
    return findings.map((finding) => {
        const key = (0,_report_state_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfId */ .sP)(finding.id);
        const attempt = state.attempts[key] ?? null;
        return withRuling({
            ...finding,
            key,
            ref: (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .refFor */ .zh)(state, 'F', key),
            reopened: key in state.closed,
            attempt,
            replied: false,
            resolved: false,
        }, state);
    });
}
function savedAttempt(attempt) {
    return {
        outcome: attempt.outcome,
        detail: (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)('reason' in attempt ? attempt.reason : attempt.reply, 500),
        output: 'output' in attempt ? attempt.output.slice(-1500) : '',
        options: 'options' in attempt ? attempt.options.slice(0, 5).map((option) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(option, 300)) : [],
        recommendation: 'recommendation' in attempt ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(attempt.recommendation, 300) : '',
    };
}
/** A fix that passed verification and that GitHub shows on the pull request needs no other proof. */
function withAttempt(finding, attempt) {
    if (!attempt)
        return finding;
    if (attempt.outcome !== 'fixed' || !attempt.sha)
        return { ...finding, attempt: savedAttempt(attempt) };
    const evidence = attempt.by === 'agent'
        ? `the coding agent says: ${attempt.reply}`
        : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(attempt.sha)} applied the suggestion`;
    return {
        ...finding,
        state: 'silently-fixed',
        confidence: 'high',
        proven: true,
        fixedBy: attempt.sha,
        evidence,
        doubt: null,
        attempt: null,
    };
}
const mayAct = ({ thread, reopened }) => thread !== null && thread.complete && !reopened;
/** One "Fixed in" for each thread that nobody has told yet. */
function fixedMessages(snapshot, findings) {
    return findings.flatMap((finding) => {
        const told = finding.thread?.comments.some((comment) => (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .hasMarker */ .xY)(comment.body, 'fixed'));
        const due = mayAct(finding) && finding.state === 'silently-fixed' && finding.proven && !told;
        return due && finding.fixedBy ? [{ ...(0,_messages_js__WEBPACK_IMPORTED_MODULE_4__/* .fixedMessage */ .GW)(snapshot, finding, finding.fixedBy), automatic: true }] : [];
    });
}
function planResolves(findings, policy) {
    return findings.flatMap((finding) => {
        const { thread, state, proven } = finding;
        const fixed = state === 'confirmed' || (proven && (state === 'silently-fixed' || state === 'acknowledged'));
        const allowed = policy === 'all' || (policy === 'bots' && finding.reviewBot);
        return thread && fixed && allowed && mayAct(finding) ? [{ kind: 'resolve', thread, finding, automatic: true }] : [];
    });
}
/** Asks each person whose feedback is all settled, once for each round of their feedback. */
function planReRequests(snapshot, findings, resolved, state) {
    const { pull, gaps, description } = snapshot;
    if (!pull || gaps.includes('threads') || gaps.includes('reviews'))
        return [];
    const points = [...findings, ...resolved]
        .filter(({ reviewer }) => !reviewer.bot)
        .sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
    const newest = new Map(points.map((point) => [point.reviewer.login, (0,_report_state_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfId */ .sP)(point.id)]));
    const unsettled = (finding) => (0,_report_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnaddressed */ .TI)(finding) || (0,_report_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isInDoubt */ .cd)(finding);
    return [...newest].flatMap(([login, newestPoint]) => {
        const opinion = pull.reviews.findLast((review) => review.author.login === login && review.state !== 'COMMENTED');
        const needless = opinion?.state === 'APPROVED' || [description.author.login, 'ghost', ...pull.requestedReviewers].includes(login);
        const waiting = findings.some((finding) => finding.reviewer.login === login && unsettled(finding));
        return needless || waiting || state.requested[login] === newestPoint
            ? []
            : [{ kind: 're-request', login, newestPoint }];
    });
}


/***/ }),

/***/ 8828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _B: () => (/* binding */ claimOf),
  XE: () => (/* binding */ planBoxes),
  IL: () => (/* binding */ trackItems),
  m3: () => (/* binding */ withVerdict)
});

// EXTERNAL MODULE: ./src/github/posts.ts
var posts = __webpack_require__(4956);
// EXTERNAL MODULE: ./src/report/state.ts
var state = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/plan/boxes.ts
var plan_boxes = __webpack_require__(798);
// EXTERNAL MODULE: ./src/plan/memory.ts
var memory = __webpack_require__(756);
;// CONCATENATED MODULE: ./src/plan/ownership.ts

const withoutTicks = (body) => (0,plan_boxes/* normalised */.Z7)(body).replace(/\[[xX]\]/g, '[ ]');
function lastFlips(post, revisions, isUs) {
    const flips = new Map();
    if ((0,plan_boxes/* normalised */.Z7)(revisions.at(-1)?.body ?? '') !== (0,plan_boxes/* normalised */.Z7)(post.body))
        return flips;
    const seen = new Map();
    let before = '';
    for (const { body, editor } of revisions) {
        const likeOurs = isUs(editor) && withoutTicks(body) === withoutTicks(before);
        const boxes = (0,plan_boxes/* keyedBoxes */._$)(post.id, body);
        for (const [key, { checked }] of boxes) {
            // A box that is written with its tick counts as ticked by its writer.
            if (checked !== (seen.get(key) ?? false))
                flips.set(key, { checked, likeOurs, byApp: editor.bot });
            seen.set(key, checked);
        }
        before = body;
    }
    return flips;
}
function ownership(checked, flip, saved) {
    const expected = checked
        ? ['ticking', 'ticked', 'unticking']
        : ['ticking', 'unticking', 'unticked'];
    // A person's click and our edit under that person's token look alike, so there the state has to agree.
    const byUs = flip ? flip.likeOurs && (flip.byApp || expected.includes(saved)) : expected.includes(saved);
    if (checked)
        return { ours: byUs, declined: false };
    return { ours: false, declined: !byUs && saved !== 'ordered' && (flip !== undefined || saved !== undefined) };
}

;// CONCATENATED MODULE: ./src/plan/items.ts





function byPost(items) {
    const posts = new Map();
    for (const item of items) {
        const entry = posts.get(item.post.id) ?? { post: item.post, items: [] };
        entry.items.push(item);
        posts.set(item.post.id, entry);
    }
    return [...posts.values()];
}
const VERDICTS = { pass: ['pass', 'passed'], fail: ['fail', 'failed'], skip: ['skipped', 'skipped'] };
/** A person's verdict stands in for the evidence. */
function withVerdict(item, state) {
    const given = state.verdicts[item.key];
    if (!given)
        return item;
    const [result, word] = VERDICTS[given.verdict];
    return {
        ...item,
        result,
        refuted: result === 'fail',
        confidence: 'high',
        evidence: `${word} by ${given.by}`,
        link: given.url,
        settledBy: given.by,
        blocking: false,
    };
}
const claimOf = ({ post, checks }) => (0,state/* keyOfId */.sP)(`${post.id} ${checks.join()}`);
/**
 * A box that is reworded gets a new key. If the old one was unticked by a person, or held our tick and the new one does
 * not, then the new one is left alone as well.
 */
function inheritUnticks(items, state, known) {
    const present = new Set(items.map(({ key }) => key));
    const stillTicked = new Set(items.filter((item) => !known.has(item.key) && item.checked).map(claimOf));
    const takenBack = new Set();
    for (const [key, claim] of Object.entries(state.claims).filter(([key]) => !present.has(key))) {
        if (state.ticks[key] === 'ticked' && stillTicked.has(claim))
            Reflect.deleteProperty(state.claims, key);
        else if (state.ticks[key] === 'ticked' || state.ticks[key] === 'declined')
            takenBack.add(claim);
    }
    return items.map((item) => !known.has(item.key) && !item.checked && item.checks.length && takenBack.has(claimOf(item))
        ? { ...item, declined: true }
        : item);
}
/** `revisions` holds the edit history of posts by their id. */
function trackItems(items, snapshot, revisions, state) {
    const isUs = ({ login }) => login === snapshot.viewer.login || login === posts/* ACTIONS_LOGIN */.i$;
    const known = new Set(Object.keys(state.refs));
    const tracked = byPost(items).flatMap(({ post, items }) => {
        const keys = new Map([...(0,plan_boxes/* keyedBoxes */._$)(post.id, post.body)].map(([key, box]) => [box.offset, key]));
        const flips = lastFlips(post, revisions.get(post.id) ?? [], isUs);
        return items.map((item) => {
            const key = keys.get(item.offset) ?? '';
            const owner = ownership(item.checked, flips.get(key), state.ticks[key]);
            return withVerdict({ ...item, ...owner, key, ref: (0,memory/* refFor */.zh)(state, 'C', key), settledBy: null, ticked: false, unticked: false }, state);
        });
    });
    return inheritUnticks(tracked, state, known);
}
/** `onlyOwn` is for a person's token, which edits only that person's posts. */
function planBoxes(items, policy, onlyOwn) {
    const editable = ({ post, source }) => !post.author.bot &&
        (!onlyOwn || post.byViewer) &&
        (policy === 'all' || (policy === 'description' && source === 'body'));
    const due = (item) => item.checked ? item.ours && item.refuted : item.result === 'pass' && item.confidence === 'high' && !item.declined;
    return byPost(items.filter((item) => editable(item) && due(item))).map((group) => ({ kind: 'boxes', ...group }));
}


/***/ }),

/***/ 756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ withoutOwnJobs),
/* harmony export */   I9: () => (/* binding */ recall),
/* harmony export */   PS: () => (/* binding */ isReport),
/* harmony export */   zh: () => (/* binding */ refFor)
/* harmony export */ });
/* harmony import */ var _commands_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2277);
/* harmony import */ var _github_jobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(203);
/* harmony import */ var _github_posts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4956);
/* harmony import */ var _report_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(605);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9724);
// Finds our report comment, and what it remembers.





/** The marker must come first: another job under the same account may well quote text that holds it. */
const isReport = (post) => post.ours && post.body.startsWith((0,_report_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .marker */ .xL)('report'));
const isTrusted = (post) => post.byViewer || post.author.login === _github_posts_js__WEBPACK_IMPORTED_MODULE_4__/* .ACTIONS_LOGIN */ .i$;
const savedAt = (post) => Date.parse(post.editedAt ?? post.createdAt);
const numberOf = (ref) => [
    ref.startsWith('C') ? 'C' : 'F',
    Number(ref.slice(1)),
];
/** A report is posted before our first "Fixed in". If its record is lost, such a thread may have been reopened. */
function answeredThreads({ pull }) {
    const answered = (pull?.threads ?? []).filter(({ comments }) => comments.some((post) => isTrusted(post) && (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .hasMarker */ .xY)(post.body, 'fixed')));
    return Object.fromEntries(answered.map(({ id }) => [(0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(id), '']));
}
/** What must be assumed of a damaged report, so that nothing a person undid is done again. */
function afterDamage(snapshot, report) {
    const posts = [...snapshot.comments, ...(snapshot.pull?.threads ?? []).flatMap((thread) => thread.comments)];
    const commands = posts.filter((post) => (0,_commands_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommand */ .y)(post.body) && Date.parse(post.createdAt) <= savedAt(report));
    const state = (0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyState */ .p$)();
    // Refs that people have seen must not come to mean something else.
    for (const [kind, number] of (report.body.match(/(?<=^- `)[CF]\d{1,6}(?=`)/gm) ?? []).map(numberOf)) {
        state.last[kind] = Math.max(state.last[kind], number);
    }
    return { ...state, closed: answeredThreads(snapshot), commands: commands.map((post) => (0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(post.id)) };
}
/** Takes over the refs that another report gave out after our last, so that both call a new thing the same. */
function adoptRefs(state, other) {
    const isNew = ([key, ref]) => !(key in state.refs) && numberOf(ref)[1] > state.last[numberOf(ref)[0]];
    return {
        ...state,
        refs: { ...state.refs, ...Object.fromEntries(Object.entries(other.refs).filter(isNew)) },
        last: { C: Math.max(state.last.C, other.last.C), F: Math.max(state.last.F, other.last.F) },
    };
}
/** The newer report has seen the older one, so its refs and its caches lead. */
function supersededBy(older, newer) {
    const { last, refs, results, attempts, fixNotes } = newer;
    return adoptRefs({ ...(0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeStates */ .ti)(older, newer), last, refs, results, attempts, fixNotes }, older);
}
/** The report of a maintainer or another app can only hold us back: it gives no verdict, and no tick to take back. */
function restrainedBy(state, other) {
    return {
        ...adoptRefs(state, other),
        closed: {
            ...state.closed,
            ...Object.fromEntries(Object.keys(other.closed).map((key) => [key, state.closed[key] ?? ''])),
        },
        commands: [...new Set([...state.commands, ...other.commands])],
    };
}
async function recall(snapshot) {
    const reports = snapshot.comments.filter(isReport).sort((a, b) => savedAt(a) - savedAt(b));
    const fresh = { ...(0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyState */ .p$)(), closed: answeredThreads(snapshot) };
    if (!reports.length)
        return { state: fresh, record: 'absent' };
    const { readState } = await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(3787)]).then(__webpack_require__.bind(__webpack_require__, 3787));
    const trusted = reports.filter(isTrusted).map((report) => ({ report, state: readState(report.body) }));
    const [oldest, ...newer] = trusted.map(({ report, state }) => state ?? afterDamage(snapshot, report));
    const known = oldest && newer.reduce(supersededBy, oldest);
    const others = reports.filter((report) => !isTrusted(report)).flatMap((report) => readState(report.body) ?? []);
    return {
        state: others.reduce(restrainedBy, known ?? fresh),
        record: !known ? 'absent' : trusted.some(({ state }) => !state) ? 'damaged' : 'whole',
    };
}
/** A run that is not among the head's checks learns from the state what its job is called there. */
function withoutOwnJobs(snapshot, state) {
    const { pull } = snapshot;
    if (!pull)
        return snapshot;
    if (pull.ownJob && !state.jobs.includes(pull.ownJob))
        state.jobs.push(pull.ownJob);
    return { ...snapshot, pull: { ...pull, jobs: pull.jobs.filter((job) => !state.jobs.includes((0,_github_jobs_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .f)(job))) } };
}
function refFor(state, kind, key) {
    return (state.refs[key] ??= `${kind}${++state.last[kind]}`);
}


/***/ }),

/***/ 3895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ fixedMessage),
/* harmony export */   Hf: () => (/* binding */ planPosts),
/* harmony export */   Lt: () => (/* binding */ attemptMessage),
/* harmony export */   SF: () => (/* binding */ speakingFor),
/* harmony export */   Vu: () => (/* binding */ messageTo),
/* harmony export */   hN: () => (/* binding */ commandMark)
/* harmony export */ });
/* unused harmony export agentMark */
/* harmony import */ var _feedback_bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _report_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3396);
/* harmony import */ var _report_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(605);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9724);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5655);
// The wording of our replies, and how they are grouped into posts.





/** The marker of an agent's answer to a finding. */
const agentMark = (finding) => (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('answer', `agent:${finding.key}`);
/** Says `text` to a finding. Outside a thread, or with `quote`, it shows which point it answers. */
function messageTo(finding, text, mark, quote = false) {
    const { thread } = finding;
    const lead = thread ? '' : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(finding.ref, finding.url)}: `;
    return {
        text: `${lead}${text}${quote || !thread ? `\n\n${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(finding.title)}` : ''}`,
        mark,
        thread,
        finding,
        automatic: false,
    };
}
function fixedMessage(snapshot, finding, sha, quote = false) {
    const mark = (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('fixed', finding.thread ? sha : `${sha}:${finding.key}`);
    return messageTo(finding, `Fixed in ${(0,_report_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .commitWithProof */ .e)(snapshot, sha, finding.evidence, 1000)}`.replace(/[^.!?…]$/, '$&.'), mark, quote);
}
const AGENT_LEADS = {
    replied: 'The coding agent answers:',
    'not-addressing': 'The coding agent advises against a change:',
    'new-issue': 'The coding agent suggests a separate issue, which a maintainer can file with `/triage defer`:',
};
/** What fix mode has to say to a finding. A change that is not on the pull request is never claimed. */
function attemptMessage(snapshot, finding, attempt) {
    switch (attempt.outcome) {
        case 'fixed':
            return attempt.sha ? { ...fixedMessage(snapshot, finding, attempt.sha, true), automatic: true } : null;
        case 'replied':
        case 'not-addressing':
        case 'new-issue':
            return messageTo(finding, `${AGENT_LEADS[attempt.outcome]} ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(attempt.reply, 2000)}`, agentMark(finding), true);
        default:
            return null;
    }
}
const commandMark = (commandId, findingKey = '') => (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('answer', `${(0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(commandId)}:${findingKey}`);
const speakingFor = (login) => (login ? `[pr-triage on behalf of @${login}] ` : '');
/** One reply for each message to a thread, and one comment for all the others. */
function planPosts(messages, onBehalfOf) {
    const speaker = speakingFor(onBehalfOf);
    const replies = messages.flatMap((message) => {
        const prefix = message.finding ? (0,_feedback_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .replyPrefix */ .bi)(message.finding.reviewer) : '';
        return message.thread ? [{ kind: 'reply', thread: message.thread, opening: prefix + speaker, message }] : [];
    });
    const others = messages.filter((message) => !message.thread);
    return others.length ? [...replies, { kind: 'comment', opening: speaker, messages: others }] : replies;
}


/***/ }),

/***/ 7220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describeWrite)
/* harmony export */ });
const refs = (list) => list.flatMap((entry) => entry?.ref ?? []).join(', ');
/** The write in plain words, as an order: "tick C1, C2". */
function describeWrite(write) {
    switch (write.kind) {
        case 'boxes': {
            const [ticks, unticks] = [false, true].map((checked) => refs(write.items.filter((item) => item.checked === checked)));
            return [ticks && `tick ${ticks}`, unticks && `untick ${unticks}`].filter(Boolean).join(' and ');
        }
        case 'issue':
            return `file an issue for ${write.finding.ref}`;
        case 'reply':
            return `reply to ${write.message.finding?.ref ?? 'a command'}`;
        case 'comment':
            return `answer ${refs(write.messages.map((message) => message.finding)) || 'a command'} in the conversation`;
        case 'resolve':
            return `resolve ${write.finding.ref}`;
        case 're-request':
            return `ask ${write.login} for another review`;
        case 'react':
            return `react to the command of ${write.post.author.login}`;
    }
}


/***/ }),

/***/ 3396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ commitWithProof),
/* harmony export */   w: () => (/* binding */ commitLink)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);

const commitLink = (snapshot, sha) => (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortSha */ .Fu)(sha), `${snapshot.repository.url}/commit/${sha}`);
/** Evidence that starts with the commit reads on from it: "1a2b3c4, which applied the suggestion". */
function commitWithProof(snapshot, sha, evidence, limit) {
    const subject = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortSha */ .Fu)(sha)} `;
    const proof = evidence.startsWith(subject)
        ? `, which ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(evidence.slice(subject.length), limit)}`
        : `; ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(evidence, limit)}`;
    return commitLink(snapshot, sha) + proof;
}


/***/ }),

/***/ 9724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ withStateLine),
/* harmony export */   p$: () => (/* binding */ emptyState),
/* harmony export */   qZ: () => (/* binding */ keyOfText),
/* harmony export */   qo: () => (/* binding */ stateLine),
/* harmony export */   sP: () => (/* binding */ keyOfId),
/* harmony export */   ti: () => (/* binding */ mergeStates),
/* harmony export */   xO: () => (/* binding */ decodeJson)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(605);
// What one run leaves for the next, hidden in the report comment. It is a stored format: see docs/formats.md.



/** A comment holds 65,536 characters, and the report needs some of them. */
const MAX_ENCODED = 50_000;
const MAX_DECODED = 2 << 20;
const emptyState = () => ({
    last: { C: 0, F: 0 },
    refs: {},
    ticks: {},
    claims: {},
    verdicts: {},
    results: {},
    rulings: {},
    closed: {},
    attempts: {},
    fixNotes: null,
    commands: [],
    requested: {},
    jobs: [],
});
const digest = (text, length) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64').slice(0, length);
/** The key of something that GitHub named. */
const keyOfId = (id) => digest(id, 7);
/** The key of text that an author chose, and so longer: two texts must not be made to share a verdict. */
const keyOfText = (text) => digest(text, 11);
const STATE_LINE = /^<!-- pr-triage:v1 state ([\w+/=]+) -->\r?$/m;
function decodeJson(body) {
    try {
        // zlib's checksum gives damage away.
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(Buffer.from(STATE_LINE.exec(body)?.[1] ?? '', 'base64'), {
            maxOutputLength: MAX_DECODED,
        }).toString();
    }
    catch {
        return null;
    }
}
/**
 * The hidden line. An unchanged state keeps the line that `previous` has, since zlib's output differs between Node
 * versions. One that outgrows the comment sheds what is least missed: caches, then the refs that are not `shown`.
 */
function stateLine(state, shown, previous = '') {
    const lean = { ...state, results: {}, attempts: {} };
    const onlyShown = (record) => Object.fromEntries(Object.entries(record).filter(([key]) => shown.has(key)));
    const current = { ...lean, refs: onlyShown(state.refs), ticks: onlyShown(state.ticks), claims: {} };
    for (const candidate of [state, lean, current, { ...current, refs: {} }]) {
        const json = JSON.stringify(candidate);
        if (json === decodeJson(previous))
            return STATE_LINE.exec(previous)?.[0].trim() ?? '';
        const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(json).toString('base64');
        if (encoded.length <= MAX_ENCODED)
            return (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)('state', encoded);
    }
    return '';
}
const withStateLine = (body, line) => `${body.replace(STATE_LINE, '').trimEnd()}\n\n${line}`;
/** Both runs' records. Refs come from `first` alone, because each run numbered new things in its own way. */
function mergeStates(first, second) {
    return {
        ...first,
        ticks: { ...first.ticks, ...second.ticks },
        claims: { ...first.claims, ...second.claims },
        verdicts: {
            ...first.verdicts,
            ...Object.fromEntries(Object.entries(second.verdicts).filter(([key, { at }]) => at >= (first.verdicts[key]?.at ?? ''))),
        },
        rulings: { ...first.rulings, ...second.rulings },
        closed: { ...first.closed, ...second.closed },
        requested: { ...first.requested, ...second.requested },
        commands: [...new Set([...first.commands, ...second.commands])],
        jobs: [...new Set([...first.jobs, ...second.jobs])],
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

/***/ 1116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ judge),
  Y: () => (/* binding */ judgeItems)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
;// CONCATENATED MODULE: ./src/github/evidence.ts

const MOST_FILES = 50;
const MOST_ISSUES = 200;
const PAGE = 100;
const noEvidence = () => ({
    patches: null,
    files: new Map(),
    issues: new Map(),
    behindBy: null,
    project: null,
    templates: null,
});
const BLOB = '{ __typename ... on Blob { text isTruncated } }';
const ISSUE = '{ ... on Issue { url issueState: state stateReason } ... on PullRequest { url pullState: state } }';
/** Asked for by path as well, because the base branch's template may differ from the one that GitHub lists. */
const TEMPLATES = ['.github/pull_request_template.md', '.github/PULL_REQUEST_TEMPLATE.md'];
/** Text from the pull request reaches the query only as variables. */
function compose(snapshot, wants) {
    const variables = { owner: snapshot.repository.owner, name: snapshot.repository.name };
    const fields = [];
    const revision = snapshot.pull?.headSha ?? 'HEAD';
    const object = (alias, expression, selection) => {
        variables[alias] = expression;
        fields.push(`${alias}: object(expression: $${alias}) ${selection}`);
    };
    // A file is only missing from a commit that could be read, so the root comes along.
    if (wants.project || wants.files.length > 0)
        object('root', `${revision}:`, '{ ... on Tree { entries { name } } }');
    if (wants.project)
        object('manifest', `${revision}:package.json`, BLOB);
    for (const [i, path] of wants.files.entries())
        object(`file${i}`, `${revision}:${path}`, BLOB);
    for (const number of wants.issues)
        fields.push(`issue${number}: issueOrPullRequest(number: ${number}) ${ISSUE}`);
    if (wants.templates && snapshot.pull) {
        fields.push('pullRequestTemplates { body }');
        for (const [i, path] of TEMPLATES.entries())
            object(`template${i}`, `${snapshot.pull.baseSha}:${path}`, BLOB);
    }
    if (wants.behind && snapshot.pull) {
        Object.assign(variables, { base: `refs/heads/${snapshot.pull.baseBranch}`, head: revision });
        fields.push('base: ref(qualifiedName: $base) { compare(headRef: $head) { behindBy } }');
    }
    if (fields.length === 0)
        return null;
    const declared = Object.keys(variables).map((name) => `$${name}: String!`);
    const repository = `repository(owner: $owner, name: $name) { ${fields.join('\n')} }`;
    return { document: `query Evidence(${declared.join(', ')}) { ${repository} }`, variables };
}
function entryOf(found) {
    if (!found)
        return { kind: 'missing' };
    if (found.__typename !== 'Blob')
        return { kind: 'folder' };
    return { kind: 'file', text: found.isTruncated ? null : (found.text ?? null) };
}
function stateOf({ issueState, stateReason, pullState }) {
    if (pullState === 'MERGED')
        return 'merged';
    if ((issueState ?? pullState) === 'OPEN')
        return 'open';
    return issueState && (stateReason ?? 'COMPLETED') === 'COMPLETED' ? 'completed' : 'dropped';
}
async function query(client, snapshot, wants, log) {
    const request = compose(snapshot, wants);
    if (!request)
        return {};
    const { data, errors } = await client.query(request.document, request.variables);
    const found = data.repository;
    const failed = new Set(errors.map(({ path }) => path?.[1]));
    for (const { type, path } of errors) {
        const permission = String(path?.[1]).startsWith('issue') ? 'issues' : 'contents';
        if (type === 'FORBIDDEN')
            log.warn(`Some items could not be checked; give the token \`${permission}: read\`.`);
    }
    if (!found)
        return {};
    const rootFiles = found.root?.entries?.map(({ name }) => name);
    const files = wants.files.flatMap((path, i) => rootFiles && !failed.has(`file${i}`) ? [[path, entryOf(found[`file${i}`])]] : []);
    const issues = wants.issues.flatMap((number) => {
        const issue = found[`issue${number}`];
        return issue?.url ? [[number, { url: issue.url, state: stateOf(issue) }]] : [];
    });
    const templates = [
        ...(found.pullRequestTemplates ?? []).map(({ body }) => body ?? ''),
        ...TEMPLATES.map((_, i) => found[`template${i}`]?.text ?? ''),
    ];
    return {
        files: new Map(files),
        issues: new Map(issues),
        behindBy: found.base?.compare?.behindBy ?? null,
        project: rootFiles ? { rootFiles, packageJson: found.manifest?.text ?? null } : null,
        templates: wants.templates && !failed.has('template0') && !failed.has('pullRequestTemplates') ? templates : null,
    };
}
async function listFiles(client, { repository, number, pull }) {
    const path = `/repos/${repository.owner}/${repository.name}/pulls/${number}/files?per_page=${PAGE}`;
    const pages = Array.from({ length: Math.ceil((pull?.files.length ?? 0) / PAGE) }, (_, i) => `${path}&page=${i + 1}`);
    return { patches: (await Promise.all(pages.map((page) => client.get(page)))).flat() };
}
function merge(all, log) {
    const limited = (values, limit, what) => {
        const distinct = [...new Set(values)];
        if (distinct.length > limit)
            log.warn(`The checklist names more than ${limit} ${what}; the rest are left to a person.`);
        return distinct.slice(0, limit);
    };
    return {
        patches: all.some((wants) => wants.patches),
        behind: all.some((wants) => wants.behind),
        project: all.some((wants) => wants.project),
        templates: all.some((wants) => wants.templates),
        files: limited(all.flatMap((wants) => wants.files ?? []), MOST_FILES, 'files'),
        issues: limited(all.flatMap((wants) => wants.issues ?? []), MOST_ISSUES, 'issues'),
    };
}
/** Every request is under way before the first await. One that is refused leaves its part unread. */
async function readEvidence(client, snapshot, all, log) {
    const wants = merge(all, log);
    const tolerate = (error) => {
        if (!(0,api/* failedWith */.M)(error, 'denied', 'missing', 'rejected'))
            throw error;
        const remedy = error.kind === 'denied' ? ' The token needs `contents: read` and `pull-requests: read`.' : '';
        log.warn(`Some items could not be checked: ${error.message}${remedy}`);
        return {};
    };
    const [queried, listed] = await Promise.all([
        query(client, snapshot, wants, log).catch(tolerate),
        wants.patches ? listFiles(client, snapshot).catch(tolerate) : {},
    ]);
    return { ...noEvidence(), ...queried, ...listed };
}

// EXTERNAL MODULE: ./src/checklist/checks/check.ts
var check = __webpack_require__(8880);
// EXTERNAL MODULE: ./src/checklist/tasks.ts + 34 modules
var checklist_tasks = __webpack_require__(8820);
;// CONCATENATED MODULE: ./src/checklist/index.ts
// The checklist: parse, classify, verify.




/** All of an item's checks must pass, so the worst of them speaks for it. */
const WORST_FIRST = ['fail', 'manual', 'pending', 'pass'];
function conclude(open, proof, verdicts) {
    const result = WORST_FIRST.find((each) => verdicts.some((verdict) => verdict.result === each)) ?? 'manual';
    const item = { ...open, refuted: result === 'fail' };
    const deciding = verdicts.filter((verdict) => verdict.result === result);
    const evidence = [...new Set(deciding.map((verdict) => verdict.evidence))].join('; ');
    const link = deciding[0]?.link ?? null;
    if (result === 'fail' && proof.conditional)
        return { ...item, result: 'manual', evidence: `may not apply: ${evidence}`, link };
    // Evidence cannot contradict a claim that was not understood whole.
    if (result === 'fail' && item.confidence !== 'high')
        return { ...item, result: 'manual', evidence, link };
    const isUnsure = result === 'fail'
        ? proof.lenient || deciding.every(({ unsure }) => unsure)
        : result === 'pass' && deciding.some(({ unsure }) => unsure);
    const confidence = isUnsure && item.confidence === 'high' ? 'medium' : item.confidence;
    const rest = result === 'pass' && proof.unexplained.length > 0 ? `; not checked: ${(0,check/* few */.H$)(proof.unexplained)}` : '';
    return { ...item, result, confidence, evidence: evidence + rest, link };
}
/** A box is not done while one that is nested in it is open. Children come after their parent, so this goes backwards. */
function holdParents(tasks) {
    const waiting = new Set();
    for (const task of tasks.toReversed()) {
        const { item, box } = task;
        if (item.result === 'pass' && waiting.has(`${item.post.id} ${item.offset}`)) {
            task.item = { ...item, confidence: 'medium', evidence: `${item.evidence}; an item under it is open` };
        }
        const isProven = task.item.result === 'pass' && task.item.confidence === 'high';
        const isOpen = !item.checked && !item.optional && item.result !== 'skipped' && !isProven;
        if (isOpen && box.parentOffset !== null)
            waiting.add(`${item.post.id} ${box.parentOffset}`);
    }
}
/** A rule may run a command, so all rules wait their turn together. */
const needsOnlySnapshot = ({ item, proof }) => !item.checks.includes('rule') && !proof?.wants.some((wants) => Object.values(wants).flat().some(Boolean));
/** Runs each command once, however many items ask for it. */
function runnerFor(seconds, context) {
    const verdicts = new Map();
    return async (command, snapshot) => {
        const { runRule } = await Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(9596)]).then(__webpack_require__.bind(__webpack_require__, 9596));
        const key = JSON.stringify(command);
        const verdict = verdicts.get(key) ?? (await runRule(command, snapshot, seconds, context));
        verdicts.set(key, verdict);
        return verdict;
    };
}
/** Every box of the description and the conversation, ticked or not, with what the evidence says of it. */
async function checkChecklist(snapshot, config, context) {
    const tasks = (0,checklist_tasks.tasksOf)(snapshot, config, context.log);
    const run = runnerFor(config.timeout, context);
    // One at a time, because commands share the checkout.
    async function verify(share, ready) {
        const evidence = await ready;
        for (const task of share) {
            if (task.proof)
                task.item = conclude(task.item, task.proof, await task.proof.verify(evidence, run));
        }
    }
    const wants = tasks.flatMap(({ proof }) => proof?.wants ?? []);
    const fetched = readEvidence(context.client, snapshot, wants, context.log);
    // What needs no more than the snapshot is verified while GitHub answers, once the requests have had a moment to leave.
    await Promise.all([
        verify(tasks.filter(needsOnlySnapshot), (0,promises_.setTimeout)(1, noEvidence())),
        verify(tasks.filter((task) => !needsOnlySnapshot(task)), fetched),
    ]);
    holdParents(tasks);
    return tasks.map(({ item }) => item);
}

// EXTERNAL MODULE: ./src/feedback/index.ts + 11 modules
var src_feedback = __webpack_require__(9701);
// EXTERNAL MODULE: ./src/github/rereads.ts
var rereads = __webpack_require__(8465);
// EXTERNAL MODULE: ./src/github/snapshot.ts
var github_snapshot = __webpack_require__(1127);
// EXTERNAL MODULE: ./src/plan/findings.ts
var findings = __webpack_require__(7913);
// EXTERNAL MODULE: ./src/plan/items.ts + 1 modules
var plan_items = __webpack_require__(8828);
// EXTERNAL MODULE: ./src/plan/memory.ts
var memory = __webpack_require__(756);
;// CONCATENATED MODULE: ./src/run/remembered.ts
const isScan = (item) => item.category === 'scan' && item.result === 'manual' && !item.checked;
const isRule = (item) => item.checks.includes('rule') && !item.settledBy;
async function withRemembered(items, snapshot, config, state, context) {
    const head = snapshot.pull?.headSha;
    if (!head)
        return items;
    const keep = ({ key, result, evidence, link }) => {
        state.results[key] = { head, result: result === 'pass' || result === 'fail' ? result : 'manual', evidence, link };
    };
    const mayRun = config.checklist.rules.some((rule) => rule.run);
    for (const item of items)
        if (mayRun && isRule(item) && (item.result === 'pass' || item.result === 'fail'))
            keep(item);
    const unseen = items.filter((item) => isScan(item) && state.results[item.key]?.head !== head);
    if (unseen.length && context.settings.agent && snapshot.open) {
        const { scanItems } = await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(1260), __webpack_require__.e(7647), __webpack_require__.e(392)]).then(__webpack_require__.bind(__webpack_require__, 392));
        for (const [i, item] of (await scanItems(unseen, snapshot, config, context)).entries())
            if (item.evidence !== unseen[i]?.evidence)
                keep(item);
    }
    return items.map((item) => {
        const kept = state.results[item.key];
        if (kept?.head !== head)
            return item;
        const known = { ...item, result: kept.result, evidence: kept.evidence, link: kept.link };
        if (isScan(item))
            return { ...known, confidence: 'medium' };
        return isRule(item) && item.result === 'manual' && !item.refuted
            ? { ...known, refuted: kept.result === 'fail' }
            : item;
    });
}

;// CONCATENATED MODULE: ./src/run/judge.ts
// Judges a snapshot: the checklist and the feedback, whose further reads share one round trip.








const NO_FEEDBACK = { findings: [], resolved: [], groups: [], clusters: [], waiting: [], filtered: false };
async function judgeItems(snapshot, config, state, context) {
    const items = await checkChecklist(snapshot, config.checklist, context);
    const edited = items.filter((item) => config.checklist.tick === 'all' && item.source === 'comment' && item.post.editedAt);
    const revisions = new Map(await (0,rereads/* revisionsOf */.Ow)(context.client, [...new Set(edited.map((item) => item.post.id))]));
    revisions.set(snapshot.description.id, snapshot.revisions);
    return withRemembered((0,plan_items/* trackItems */.IL)(items, snapshot, revisions, state), snapshot, config, state, context);
}
async function judge(read, config, state, context) {
    const { mode } = context.settings;
    const snapshot = (0,memory/* withoutOwnJobs */.Bk)(read, state);
    const [feedback, items] = await Promise.all([
        mode !== 'checklist' && (0,github_snapshot/* isPull */.C)(snapshot) ? (0,src_feedback.judgeFeedback)(snapshot, config.threads, context) : NO_FEEDBACK,
        mode !== 'threads' ? judgeItems(snapshot, config, state, context) : [],
    ]);
    return { snapshot, items, feedback: { ...feedback, findings: (0,findings/* trackFindings */.sS)(feedback.findings, state) } };
}


/***/ }),

/***/ 3326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  triageTarget: () => (/* binding */ triageTarget)
});

// EXTERNAL MODULE: ./src/github/permissions.ts
var permissions = __webpack_require__(5435);
// EXTERNAL MODULE: ./src/github/rereads.ts
var rereads = __webpack_require__(8465);
// EXTERNAL MODULE: ./src/report/state.ts
var report_state = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/commands/parse.ts
var parse = __webpack_require__(2277);
;// CONCATENATED MODULE: ./src/commands/pending.ts
// The commands that no run has carried out yet. GitHub cancels queued runs, so the event's own comment is not enough.




/** Each author costs a request, and anyone can comment. */
const AUTHORS_A_RUN = 20;
function orderOf(post, { pull }) {
    // Anyone with write access can edit a comment, so an edited one does not show what its author asked for.
    if (post.editedAt)
        return {
            verb: 'wrong',
            problem: 'This comment was edited, so it was not carried out. Write the command in a new one.',
        };
    const order = (0,parse/* parseOrder */.o)(post.body);
    if (order.verb !== 'fix')
        return order;
    if (!pull)
        return { verb: 'wrong', problem: '`fix` works on pull requests only.' };
    if (post.createdAt < pull.headArrivedAt)
        return {
            verb: 'wrong',
            problem: 'The branch has moved since this was written, so this run fixed nothing. If the report still lists it, ask again.',
        };
    return order;
}
/** Oldest first. Commands of people without write access are noted in `state` as done with, and get no answer. */
async function pendingCommands(snapshot, { state, record }, { client, log }) {
    const handled = new Set(state.commands);
    const open = [
        ...snapshot.comments.map((post) => ({ post, thread: null })),
        ...(snapshot.pull?.threads ?? []).flatMap((thread) => thread.comments.filter((post) => !post.pending).map((post) => ({ post, thread }))),
    ]
        .filter(({ post }) => (0,parse/* isCommand */.y)(post.body) && !post.author.bot && !post.minimized && !handled.has((0,report_state/* keyOfId */.sP)(post.id)))
        .sort((a, b) => Date.parse(a.post.createdAt) - Date.parse(b.post.createdAt));
    // Without a report, our reactions are the only record of what was carried out.
    const answered = await (0,rereads/* withOurReaction */.m7)(client, snapshot.viewer, record === 'absent' ? open.map(({ post }) => post.id) : []);
    const access = new Map();
    const commands = [];
    for (const { post, thread } of open) {
        const { login } = post.author;
        if (!access.has(login) && access.size < AUTHORS_A_RUN)
            access.set(login, await (0,permissions/* mayPush */.O)(client, snapshot.repository, login));
        const writer = access.get(login);
        if (writer === null)
            log.warn(`A command of ${login} is waiting: the token may not read who has write access; it needs metadata: read.`);
        if (writer === false)
            log.info(`A command of ${login} was ignored: commands need write access.`);
        if (writer === false || answered.has(post.id))
            state.commands.push((0,report_state/* keyOfId */.sP)(post.id));
        else if (writer)
            commands.push({ post, thread, order: orderOf(post, snapshot) });
    }
    return commands;
}

;// CONCATENATED MODULE: ./src/commands/subjects.ts
/** Null when the command has to wait for another run. */
function withSubjects(command, scope) {
    const { order, thread } = command;
    const none = { ...command, items: [], findings: [] };
    const wrong = (problem) => ({ ...none, order: { verb: 'wrong', problem } });
    if (!('refs' in order))
        return none;
    if (!order.refs.length) {
        const own = scope.findings.find((finding) => finding.id === thread?.id);
        if (own)
            return { ...none, findings: [own] };
        if (thread?.resolved && order.verb === 'resolve')
            return none;
        if (thread)
            return scope.partial.F && !thread.resolved ? null : wrong('This thread is not open feedback.');
        if (order.verb !== 'fix')
            return wrong(`Outside a review thread, name the finding, as in \`/triage ${order.verb} F1\`.`);
        return scope.partial.F && !scope.findings.length ? null : none;
    }
    const named = (list) => list.filter(({ ref }) => order.refs.includes(ref) && scope.published.has(ref));
    const [items, findings] = [named(scope.items), named(scope.findings)];
    // A run that was killed may have resolved some of them.
    const wanted = order.refs.filter((ref) => order.verb !== 'resolve' || !scope.closed.has(ref));
    const missing = wanted.find((ref) => ![...items, ...findings].some((entry) => entry.ref === ref));
    if (!missing)
        return { ...command, items, findings };
    if (!scope.published.has(missing))
        return wrong(`The report has no ${missing}, so nothing was done.`);
    const mayBeOpen = scope.partial[missing.startsWith('C') ? 'C' : 'F'] && !scope.closed.has(missing);
    return mayBeOpen ? null : wrong(`${missing} is no longer open, so nothing was done.`);
}

// EXTERNAL MODULE: ./src/plan/memory.ts
var plan_memory = __webpack_require__(756);
// EXTERNAL MODULE: ./src/feedback/finding.ts
var feedback_finding = __webpack_require__(4562);
// EXTERNAL MODULE: ./src/plan/messages.ts
var plan_messages = __webpack_require__(3895);
// EXTERNAL MODULE: ./src/report/markers.ts
var markers = __webpack_require__(605);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/commands/plan.ts
// What each command writes. Its reaction comes last, so a command with a reaction has been carried out in full.




const HELP = `Commands, for people with write access. In a review thread, leave the ref out.

- \`/triage\` checks again
- \`/triage pass C3\`, \`fail C3\` or \`skip C3\` settles a checklist item in your name
- \`/triage fix\` or \`fix F1 F2\` applies fixes and pushes them
- \`/triage reply F1\` tells the reviewer which commit changed the code
- \`/triage resolve F1\` resolves the thread
- \`/triage dismiss F2 <reason>\` declines the feedback
- \`/triage defer F2\` files an issue for it`;
function answer({ post, thread }, text) {
    const lead = thread ? '' : `To ${(0,report_text/* link */.nf)(`the command of ${(0,report_text/* inline */.mG)(post.author.login)}`, post.url)}: `;
    return {
        messages: [{ text: lead + text, mark: (0,plan_messages/* commandMark */.hN)(post.id), thread, finding: null, automatic: false }],
        writes: [],
    };
}
function issueFor(snapshot, finding, by) {
    const place = (0,feedback_finding/* placeOf */.$t)(finding);
    const where = place ? ` at ${(0,report_text/* code */.aY)(place)}` : '';
    const origin = `Raised by ${(0,report_text/* inline */.mG)(finding.reviewer.login)}${where} in ${(0,report_text/* link */.nf)('a comment', finding.url)} on #${snapshot.number}, and deferred by ${(0,report_text/* inline */.mG)(by)}.`;
    return {
        kind: 'issue',
        finding,
        title: (0,report_text/* oneLine */.TN)(finding.title, 100).replace(/@/g, '@\u200d') || `Feedback from #${snapshot.number}`,
        body: `${(0,report_text/* quoted */.TL)(finding.text, 4000)}\n\n${origin}`,
        mark: (0,markers/* marker */.xL)('deferred', finding.key),
    };
}
function forFinding({ post, order }, finding, snapshot, state) {
    const [by, mark] = [post.author.login, (0,plan_messages/* commandMark */.hN)(post.id, finding.key)];
    switch (order.verb) {
        case 'reply':
            return finding.fixedBy ? (0,plan_messages/* fixedMessage */.GW)(snapshot, finding, finding.fixedBy) : null;
        case 'resolve':
            if (finding.thread)
                return { kind: 'resolve', thread: finding.thread, finding, automatic: false };
            state.rulings[finding.key] = { state: 'acknowledged', evidence: `resolved by ${by}` };
            return null;
        case 'dismiss': {
            const ruling = { state: 'declined', evidence: `dismissed by ${by}: ${(0,report_text/* oneLine */.TN)(order.reason, 120)}` };
            return { ...(0,plan_messages/* messageTo */.Vu)(finding, `Dismissed by ${(0,report_text/* inline */.mG)(by)}: ${(0,report_text/* inline */.mG)(order.reason, 2000)}`, mark), ruling };
        }
        case 'defer': {
            const ruling = { state: 'deferred', evidence: `deferred by ${by}` };
            return {
                ...(0,plan_messages/* messageTo */.Vu)(finding, `Deferred by ${(0,report_text/* inline */.mG)(by)}.`, (0,markers/* marker */.xL)('deferred', finding.key)),
                ruling,
                issue: issueFor(snapshot, finding, by),
            };
        }
        default:
            return null;
    }
}
function problemWith({ order, findings }, fix) {
    if (order.verb === 'wrong')
        return order.problem;
    if (order.verb === 'fix' && !fix?.attempts.length)
        return fix?.notes.join(' ') || 'There was nothing to fix.';
    const unfixed = order.verb === 'reply' && findings.find((finding) => !finding.fixedBy);
    return unfixed ? `No commit was found that changed the code of ${unfixed.ref}, so there is nothing to reply.` : null;
}
function stepsOf(command, snapshot, state) {
    const { order, post } = command;
    if (order.verb === 'help')
        return answer(command, HELP);
    if (order.verb === 'pass' || order.verb === 'fail' || order.verb === 'skip') {
        for (const { key, checked } of command.items) {
            state.verdicts[key] = { verdict: order.verb, by: post.author.login, url: post.url, at: post.createdAt };
            // A new `pass` is a person's latest word on the box, so it outranks an earlier untick.
            if (order.verb === 'pass' && !checked)
                state.ticks[key] = 'ordered';
        }
    }
    const steps = command.findings.flatMap((finding) => forFinding(command, finding, snapshot, state) ?? []);
    const messages = steps.filter((step) => 'text' in step);
    return {
        messages,
        writes: [...messages.flatMap((message) => message.issue ?? []), ...steps.filter((step) => 'kind' in step)],
    };
}
/** Verdicts, which need no write, go straight into `state`. */
function planCommands(commands, snapshot, fix, state) {
    const all = commands.map((command) => {
        const problem = problemWith(command, fix);
        const { messages, writes } = problem ? answer(command, (0,report_text/* inline */.mG)(problem, 1000)) : stepsOf(command, snapshot, state);
        return {
            messages,
            writes: [...writes, { kind: 'react', post: command.post, understood: !problem, needs: [...messages, ...writes] }],
        };
    });
    return { messages: all.flatMap((steps) => steps.messages), writes: all.flatMap((steps) => steps.writes) };
}

// EXTERNAL MODULE: ./src/plan/findings.ts
var plan_findings = __webpack_require__(7913);
// EXTERNAL MODULE: ./src/plan/items.ts + 1 modules
var items = __webpack_require__(8828);
;// CONCATENATED MODULE: ./src/plan/plan.ts
// From what was found and what was asked for to the list of writes.




/** What a person sees first comes first, and a write comes after those that it waits for. */
const ORDER = ['boxes', 'issue', 'reply', 'comment', 'resolve', 're-request', 'react'];
/** The first of each key. */
function distinct(list, key) {
    const seen = new Set();
    return list.filter((entry) => !seen.has(key(entry)) && seen.add(key(entry)));
}
function fixMessages({ snapshot, fix, feedback }) {
    return (fix?.attempts ?? []).flatMap((attempt) => {
        const finding = feedback.findings.find(({ id }) => id === attempt.id);
        return (finding && (0,plan_messages/* attemptMessage */.Lt)(snapshot, finding, attempt)) ?? [];
    });
}
/** Also brings the commands' verdicts into `target`. `onBehalfOf` is the person whose token this is, if it is one. */
function planWrites(target, commands, config, onBehalfOf) {
    const { snapshot, state, feedback } = target;
    const ordered = planCommands(commands, snapshot, target.fix, state);
    target.items = target.items.map((item) => (0,items/* withVerdict */.m3)({ ...item, declined: item.declined && state.ticks[item.key] !== 'ordered' }, state));
    feedback.findings = feedback.findings.map((finding) => (0,plan_findings/* withRuling */.AD)(finding, state));
    const answered = new Set(ordered.messages.map((message) => message.finding?.id));
    const own = config.threads.reply ? [...fixMessages(target), ...(0,plan_findings/* fixedMessages */.vr)(snapshot, feedback.findings)] : [];
    const messages = [
        ...ordered.messages,
        ...distinct(own, (message) => message.finding?.id).filter((message) => !answered.has(message.finding?.id)),
    ];
    const resolving = new Set(ordered.writes.map((write) => write.kind === 'resolve' && write.thread.id));
    return [
        ...(0,items/* planBoxes */.XE)(target.items, config.checklist.tick, onBehalfOf !== null),
        ...ordered.writes,
        ...(0,plan_messages/* planPosts */.Hf)(messages, onBehalfOf),
        ...(0,plan_findings/* planResolves */.TI)(feedback.findings.filter(({ id }) => !resolving.has(id)), config.threads.resolve),
        ...(config.threads['re-request'] ? (0,plan_findings/* planReRequests */.Lb)(snapshot, feedback.findings, feedback.resolved, state) : []),
    ].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

// EXTERNAL MODULE: ./src/plan/write.ts
var write = __webpack_require__(7220);
// EXTERNAL MODULE: ./src/report/tally.ts
var tally = __webpack_require__(6900);
// EXTERNAL MODULE: ./src/github/read.ts + 2 modules
var read = __webpack_require__(6475);
// EXTERNAL MODULE: ./src/github/snapshot.ts
var github_snapshot = __webpack_require__(1127);
// EXTERNAL MODULE: ./src/run/judge.ts + 3 modules
var judge = __webpack_require__(1116);
;// CONCATENATED MODULE: ./src/run/fixing.ts




const AGENT_ANSWERS = ['replied', 'not-addressing', 'new-issue', 'needs-human'];
/** The ids to fix: null for all that is unaddressed, and none when nobody asked. */
function fixesWanted(commands, { settings }) {
    const asked = commands.filter(({ order }) => order.verb === 'fix');
    if (asked.length ? asked.some(({ findings }) => !findings.length) : settings.mode === 'fix')
        return null;
    return asked.flatMap(({ findings }) => findings.map(({ id }) => id));
}
async function fixTarget(target, request, context) {
    const { snapshot, state } = target;
    const { only, commands, config, delivery } = request;
    if (!(0,github_snapshot/* isPull */.C)(snapshot))
        return;
    // What a command in this same run dismisses, defers or resolves is not fixed as well.
    const ruled = new Set(commands
        .filter(({ order }) => ['dismiss', 'defer', 'resolve'].includes(order.verb))
        .flatMap(({ findings }) => findings.map(({ id }) => id)));
    const findings = target.feedback.findings.filter(({ id }) => !ruled.has(id));
    // The agent is not asked the same thing twice, unless a person names it or has had the last word in its thread.
    const skip = findings
        .filter(({ id, attempt, thread }) => AGENT_ANSWERS.includes(attempt?.outcome ?? '') &&
        !only?.includes(id) &&
        (attempt?.outcome === 'needs-human' || (thread?.comments.at(-1)?.ours ?? true)))
        .map(({ id }) => id);
    const { runFixes } = await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(1260), __webpack_require__.e(4006), __webpack_require__.e(7647), __webpack_require__.e(1343)]).then(__webpack_require__.bind(__webpack_require__, 1343));
    const fix = await runFixes({ snapshot, feedback: { ...target.feedback, findings }, only, skip, config, delivery }, context);
    if (fix.pushed) {
        // The evidence so far is about a head that is gone.
        const batch = await (0,read/* readBatch */.x)(context.client, context.settings, [snapshot.number]);
        Object.assign(target, await (0,judge/* judge */.S)((await batch.read(snapshot.number)).snapshot, config, state, context));
        target.done.push('push the fixes');
    }
    const attempts = fix.attempts.filter(({ id, outcome }) => outcome !== 'skipped' || !skip.includes(id));
    target.fix = { ...fix, attempts };
    target.feedback.findings = target.feedback.findings.map((finding) => (0,plan_findings/* withAttempt */.sw)(finding, attempts.find(({ id }) => id === finding.id)));
    state.fixNotes = { head: fix.pushed ?? snapshot.pull.headSha, notes: fix.notes };
}

;// CONCATENATED MODULE: ./src/run/triage.ts
// One target, from its snapshot to its outcome: judge, fix, plan, apply, report.









const DECLINED = 'you declined';
function whyReadOnly(snapshot, loaded, { settings }) {
    if (!snapshot.open)
        return 'it is closed or merged';
    if (settings.reportOnly)
        return snapshot.pull?.fork && settings.ownJob ? 'it comes from a fork' : 'this run only reports';
    if (loaded.unknown)
        return 'the config could not be read';
    // Our own comment, and with it all that people have decided, may be among those that were not read.
    return snapshot.gaps.includes('comments') ? 'not all comments could be read' : null;
}
/** Commands are for the action: under a person's token they would be carried out a second time. */
async function commandsFor(target, memory, published, context) {
    const { snapshot, items, feedback, state } = target;
    const { mode, ownJob } = context.settings;
    if (target.readOnly || !ownJob)
        return [];
    const partial = { C: mode === 'threads', F: mode === 'checklist' || feedback.filtered };
    const closed = new Set(snapshot.pull?.threads.flatMap(({ id, resolved }) => (resolved ? (state.refs[(0,report_state/* keyOfId */.sP)(id)] ?? []) : [])));
    const scope = { items, findings: feedback.findings, published, closed, partial };
    return (await pendingCommands(snapshot, memory, context)).flatMap((command) => withSubjects(command, scope) ?? []);
}
async function triageTarget(read, loaded, outer, options) {
    const { config } = loaded;
    const { number, viewer } = read.snapshot;
    const warnings = [];
    const warn = (message) => {
        if (!warnings.includes(message))
            warnings.push(message);
        outer.log.warn(message);
    };
    const context = { ...outer, log: { ...outer.log, warn } };
    read.warnings.forEach(warn);
    const memory = await (0,plan_memory/* recall */.I9)(read.snapshot);
    const { state } = memory;
    if (memory.record === 'damaged')
        outer.log.warn(`The state saved in the report on #${number} is damaged or from a newer release, and was dropped.`);
    const published = new Set(Object.values(state.refs));
    const readOnly = options.delivery ? 'the fixes stay on this machine' : whyReadOnly(read.snapshot, loaded, context);
    const target = {
        ...(await (0,judge/* judge */.S)(read.snapshot, config, state, context)),
        state,
        mode: context.settings.mode,
        readOnly,
        fix: null,
        done: [],
        notDone: [],
        warnings,
    };
    const approved = async (steps) => {
        if (!target.readOnly && options.confirm && !(await options.confirm(number, steps)))
            target.readOnly = DECLINED;
    };
    const commands = await commandsFor(target, memory, published, context);
    const only = fixesWanted(commands, context);
    if (read.snapshot.open && only?.length !== 0) {
        const open = target.feedback.findings.filter(tally/* isUnaddressed */.TI).map(({ ref, title }) => `try to fix ${ref}: ${title}`);
        if (open.length)
            await approved([...open, 'commit and push what passes verification']);
        await fixTarget(target, { only, commands, config, delivery: options.delivery ?? (target.readOnly ? 'patch' : 'push') }, context);
    }
    const onBehalfOf = context.settings.ownJob || viewer.bot ? null : viewer.login;
    const plan = planWrites(target, commands, config, onBehalfOf);
    await approved([...plan.map(write/* describeWrite */.d), 'bring the report comment up to date']);
    if (target.readOnly)
        target.notDone = plan.map(write/* describeWrite */.d);
    else
        await (await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(8323)]).then(__webpack_require__.bind(__webpack_require__, 8323))).writeTarget(target, { plan, config, onBehalfOf }, context);
    return target;
}


/***/ })

};
