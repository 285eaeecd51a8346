export const id = 9701;
export const ids = [9701];
export const modules = {

/***/ 9701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeFeedback: () => (/* binding */ judgeFeedback)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/feedback/bots/index.ts + 10 modules
var bots = __webpack_require__(3444);
// EXTERNAL MODULE: ./src/feedback/markup.ts
var markup = __webpack_require__(5943);
// EXTERNAL MODULE: ./src/feedback/meaning.ts + 2 modules
var meaning = __webpack_require__(1992);
// EXTERNAL MODULE: ./src/feedback/people.ts
var people = __webpack_require__(632);
// EXTERNAL MODULE: ./src/feedback/tone.ts
var tone = __webpack_require__(3011);
;// CONCATENATED MODULE: ./src/feedback/conversation.ts




const SHORTEST_QUOTE = 15;
const MOST_QUOTES = 20;
/** Whether `text` holds this address, and not a longer one that starts like it. */
const cites = (text, address) => text
    .split(address)
    .slice(1)
    .some((rest) => !/^[\w-]/.test(rest));
const quotesOf = (post) => (post.body.match(/^>.*/gm) ?? [])
    .slice(0, MOST_QUOTES)
    .map((line) => (0,markup/* plain */.pj)(line.slice(1)))
    .filter((quote) => quote.length >= SHORTEST_QUOTE);
const onlyAnswers = (text) => ['fixed', 'withdraws', 'approves'].includes((0,meaning/* reviewerMeaning */.VE)(text)) ||
    (!(0,tone/* raisesAnything */.EG)(text) && ['fixed', 'promise'].includes((0,meaning/* authorMeaning */.lc)(text)));
/**
 * A post answers a point if it links to it or quotes it. Until a person raises something new, a post also answers their
 * point if it mentions them, if it is the very next one, or if it is their own.
 */
function repliesTo({ point, post }, turns) {
    const later = turns.filter((turn) => turn.post.createdAt > post.createdAt);
    const text = later.some(({ quotes }) => quotes.length) ? (0,markup/* plain */.pj)(point.text) : '';
    const next = later.findIndex((turn) => turn.raises && (0,people/* sameActor */.CM)(turn.post.author, post.author));
    const current = point.reviewBot ? 0 : next < 0 ? later.length : next;
    return later
        .filter((turn, i) => {
        const { body, author } = turn.post;
        if (cites(body, point.url) || turn.quotes.some((quote) => text.includes(quote)))
            return true;
        if (i >= current || turn.raises || turn.quotes.length)
            return false;
        return (cites(body, `@${post.author.login}`) || (0,people/* sameActor */.CM)(author, post.author) || (i === 0 && !body.startsWith('@')));
    })
        .map((turn) => turn.post);
}
/** Gives each point its replies. A post that only answers is no point of its own. */
function repliesInConversation(points, posts, pullAuthor) {
    const kept = points.filter(({ point }) => point.reviewBot || !onlyAnswers(point.text));
    const raising = new Set(kept.map(({ post }) => post));
    const turns = posts
        .filter((post) => kept.length && (!post.author.bot || (0,people/* speaksForPull */.qh)(post, pullAuthor)))
        .map((post) => ({ post, quotes: quotesOf(post), raises: raising.has(post) }));
    return kept.map((raised) => ({ ...raised, replies: repliesTo(raised, turns) }));
}

// EXTERNAL MODULE: ./src/feedback/rank.ts
var rank = __webpack_require__(9957);
// EXTERNAL MODULE: ./src/feedback/remark.ts
var feedback_remark = __webpack_require__(2515);
// EXTERNAL MODULE: ./src/feedback/replies.ts
var feedback_replies = __webpack_require__(7375);
// EXTERNAL MODULE: ./src/feedback/words.ts
var feedback_words = __webpack_require__(5686);
;// CONCATENATED MODULE: ./src/feedback/repeats.ts




const NEARBY = 30;
const apart = (a, b) => (a && b ? Math.max(0, a.start - b.end, b.start - a.end) : 0);
function distance(earlier, later) {
    const { line, startLine } = earlier.thread ?? {};
    const now = line ? [{ start: startLine ?? line, end: line }] : [];
    return Math.min(...[earlier.range, ...now, ...earlier.alsoAppliesTo].map((range) => apart(range, later.range)));
}
const isResolved = ({ point }) => point.thread?.resolved === true;
/** A repeat says that such a thread was closed too early. One that was turned down, or confirmed since, stays closed. */
function closedTooEarly({ point: { thread, reviewer }, replies }, repeat, pullAuthor) {
    if (!thread?.resolved)
        return false;
    const state = (0,feedback_replies/* stateFromReplies */.Qm)(thread, pullAuthor) ?? '';
    const heardSince = replies.some(({ author, createdAt }) => (0,people/* sameActor */.CM)(author, reviewer) && createdAt > repeat.createdAt);
    return !['declined', 'deferred', 'answered'].includes(state) && !(state === 'confirmed' && heardSince);
}
/** Of `outside`, the points that are new. The others are noted on the point that they repeat. */
function mergeRepeats(threads, outside, pullAuthor) {
    const known = new Map();
    function topicsOf(point) {
        const found = known.get(point) ?? (0,feedback_words/* topics */.vp)((0,markup/* withoutBlocks */.RI)(point.text).slice(0, 2000));
        known.set(point, found);
        return found;
    }
    function saysTheSame({ point: earlier }, later) {
        if (earlier.path !== later.path || !(0,people/* sameActor */.CM)(earlier.reviewer, later.reviewer))
            return false;
        const gap = distance(earlier, later);
        // At one commit, the same words about other lines are another finding.
        if (gap > 0 && earlier.commit === later.commit)
            return false;
        const enough = later.section === 'duplicate' && gap === 0 ? 0.35 : gap <= NEARBY ? 0.7 : 0.9;
        return earlier.title === later.title || (0,feedback_words/* likeness */.$R)(topicsOf(earlier), topicsOf(later)) >= enough;
    }
    const kept = [];
    for (const raised of outside) {
        const { point, post } = raised;
        const candidates = point.reviewBot ? [...threads, ...kept] : [];
        const [twin] = candidates
            .filter((other) => other.post !== post && !other.repeats.includes(post) && saysTheSame(other, point))
            .sort((a, b) => Number(isResolved(a)) - Number(isResolved(b)) || distance(a.point, point) - distance(b.point, point));
        const again = twin && point.commit && point.commit !== twin.point.commit && post.createdAt > twin.post.createdAt;
        if (!twin || (again && closedTooEarly(twin, post, pullAuthor)))
            kept.push(raised);
        else if (again) {
            twin.repeats.push(post);
            // The id and the link stay those of the first time; the lines are the newest.
            const { commit, range, suggestion, alsoAppliesTo, afterLastPush } = point;
            if (!twin.point.thread)
                Object.assign(twin.point, { commit, range, suggestion, alsoAppliesTo, afterLastPush });
        }
    }
    return kept;
}

;// CONCATENATED MODULE: ./src/feedback/collect.ts
// Finds every point of feedback on a pull request, and leaves the noise.










/** Bounds the work that one hostile review can cause. */
const MOST_HIDDEN = 300;
/** `/review`, `@codex review`, `cursor review`: words for a bot, not for the author. */
const BOT_COMMAND = /^(?:\/[a-z]|@(?:coderabbitai|codex|claude|copilot|cursor|gemini|greptile|sourcery|dependabot)\w*\b|(?:cursor|bugbot) (?:review|run)\b)/i;
function pointOf(post, body, location, { pull }) {
    const remark = (0,feedback_remark/* readRemark */.RC)(body, post.author);
    const lastPush = [pull.commits.at(-1)?.committedAt ?? '', pull.forcePushes.at(-1)?.at ?? ''];
    return {
        ...location,
        ...remark,
        ...(0,rank.rank)(body, remark, post.author, location.section),
        reviewer: post.author,
        reviewBot: (0,bots/* isReviewBot */.wi)(post.author),
        url: post.url,
        createdAt: post.createdAt,
        afterLastPush: location.kind === 'comment' ? lastPush.every((at) => post.createdAt > at) : location.commit === pull.headSha,
    };
}
function fromThread(thread, snapshot) {
    const raised = (0,feedback_replies/* raisedIn */.qh)(thread, snapshot.description.author);
    // A draft is visible to its writer alone, and must not show in the report.
    const post = raised ?? thread.comments.find(people/* isSpoken */.ru);
    if (!post)
        return [];
    const end = thread.side === 'RIGHT' ? thread.originalLine : null;
    const range = end === null ? null : { start: Math.min(thread.originalStartLine ?? end, end), end };
    const { id, path, commit } = thread;
    const point = pointOf(post, post.body, { id, kind: 'thread', thread, path, commit, range, section: null }, snapshot);
    return [{ point, post, replies: (0,feedback_replies/* repliesTo */.ib)(post, thread), repeats: [], idle: !raised }];
}
const isReview = (post) => 'state' in post;
function fromBot(post, hidden, snapshot) {
    const seen = new Map();
    const full = (sha) => sha &&
        (snapshot.pull.commits.find((commit) => commit.sha.startsWith(sha))?.sha ?? (sha.length === 40 ? sha : undefined));
    const reviewed = isReview(post) ? post.commit : (full((0,bots/* botOf */.z2)(post.author)?.reviewed?.(post.body)) ?? null);
    return hidden.slice(0, MOST_HIDDEN).map(({ path, range, section, body, commit }) => {
        const kind = isReview(post) ? 'review' : 'comment';
        const point = pointOf(post, body, { id: '', kind, thread: null, path, range, section, commit: full(commit) ?? reviewed }, snapshot);
        // Line numbers move, and a bot may rewrite its summary, so neither is part of the id.
        const name = [post.id, path, point.title].join('\n');
        seen.set(name, (seen.get(name) ?? 0) + 1);
        const key = (0,external_node_crypto_.createHash)('sha256')
            .update(`${name}\n${seen.get(name) ?? 0}`)
            .digest('hex')
            .slice(0, 10);
        return { ...point, id: `${post.id}:${key}`, url: post.url.replace(/#|$/, `?finding=${key}$&`) };
    });
}
function fromPost(post, snapshot) {
    const bot = (0,bots/* botOf */.z2)(post.author);
    if (bot) {
        const paths = snapshot.pull.files.map((file) => file.path);
        return fromBot(post, bot.hidden?.((0,markup/* unixLines */.cK)(post.body), paths) ?? [], snapshot);
    }
    if ((0,people/* sameActor */.CM)(post.author, snapshot.description.author) || BOT_COMMAND.test(post.body.trimStart()))
        return [];
    const state = isReview(post) ? post.state : null;
    if ((0,people/* reportsStatus */.Q2)(post.author) && state !== 'CHANGES_REQUESTED')
        return [];
    const [kind, commit] = isReview(post) ? ['review', post.commit] : ['comment', null];
    const point = pointOf(post, 
    // The checklist reads the boxes of comments, but not those of reviews.
    isReview(post) ? post.body : (0,markup/* withoutTasks */.d5)(post.body), { id: post.id, kind, thread: null, path: null, commit, range: null, section: null }, snapshot);
    return (0,tone/* asksNothing */.kt)(point.text) || (state === 'APPROVED' && !(0,tone/* raisesAnything */.EG)(point.text)) ? [] : [point];
}
/** Threads first, resolved ones too; then what was raised outside them, oldest first. */
function collect(snapshot) {
    const posts = [...snapshot.pull.reviews.filter((review) => review.state !== 'PENDING'), ...snapshot.comments]
        .filter((post) => (0,people/* isSpoken */.ru)(post) && !post.minimized && post.body.trim())
        .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    const threads = snapshot.pull.threads.flatMap((thread) => fromThread(thread, snapshot));
    const outside = posts.flatMap((post) => fromPost(post, snapshot).map((point) => ({ point, post, replies: [], repeats: [], idle: false })));
    const { author } = snapshot.description;
    return [...threads, ...repliesInConversation(mergeRepeats(threads, outside, author), posts, author)];
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/feedback/commits.ts




const NO_FIX = (0,feedback_words/* vocabulary */.vP)(`revert\\w*, todo, wip, partial\\w*, partly, part of, defer\\w*, follow.?up, later, won't, prepar\\w+,
  (?:not|\\w+n't) (?:yet )?(?:fix|address|resolv|chang)\\w*, unaddressed, skip\\w*`);
const subjectOf = ({ message }) => message.split('\n', 1)[0] ?? '';
const reverts = (later, commit) => later.message.includes(`reverts commit ${(0,report_text/* shortSha */.Fu)(commit.sha)}`) ||
    later.message.startsWith(`Revert "${subjectOf(commit)}"`);
/** The commit changed the file, and the file is back to what it was before that commit. */
function undone({ sha }, trail) {
    const at = trail?.steps.findIndex((step) => step.sha === sha) ?? -1;
    return !!trail && at >= 0 && trail.after === (at ? trail.steps[at - 1]?.content : trail.before);
}
/** The newest commit whose message links to the comment as something that it fixes, unless it was reverted. */
function citingCommit(point, trail, { pull, gaps }) {
    // A commit that we did not read may be the revert.
    if (gaps.includes('commits'))
        return null;
    const address = point.thread ? (/discussion_r\d+$/.exec(point.url)?.[0] ?? point.url) : point.url;
    const at = pull.commits.findLastIndex(({ message }) => cites(message, address));
    const commit = pull.commits[at];
    if (!commit || at <= pull.commits.findIndex(({ sha }) => sha === point.commit))
        return null;
    const line = commit.message.split('\n').find((text) => cites(text, address)) ?? '';
    const disowned = NO_FIX.test(line.replace(/https?:\S+/g, '').toLowerCase()) || /^(?:revert|wip)\b/i.test(commit.message);
    return disowned || undone(commit, trail) || pull.commits.slice(at + 1).some((later) => reverts(later, commit))
        ? null
        : commit;
}
/** Checks "Fixed in 1a2b3c4" against the pull request. */
function checkClaim(reply, point, { pull, gaps }) {
    const words = (0,markup/* withoutQuotes */.Yg)((0,markup/* withoutBlocks */.RI)(reply)).replace(/https?:\/\/\S+/g, (url) => ` ${/\/commits?\/(\w+)/.exec(url)?.[1] ?? ''} `);
    const ids = words.match(/(?<![\w#-])[0-9a-f]{7,40}(?![\w-])/g) ?? [];
    const named = pull.commits.findLastIndex(({ sha }) => ids.some((id) => sha.startsWith(id)));
    const foreign = ids.find((id) => /\d/.test(id) && /[a-f]/.test(id));
    const doubted = (doubt) => ({ commit: null, doubt });
    if (named < 0 && foreign && !gaps.includes('commits'))
        return doubted(`${(0,report_text/* shortSha */.Fu)(foreign)} is not a commit of this pull request`);
    if (point.afterLastPush)
        return doubted('nothing was pushed since the comment');
    const commit = pull.commits[named]?.sha ?? null;
    if (commit && named <= pull.commits.findIndex(({ sha }) => sha === point.commit))
        return doubted(`${(0,report_text/* shortSha */.Fu)(commit)} is older than the comment`);
    return { commit, doubt: null };
}

;// CONCATENATED MODULE: ./src/feedback/retelling.ts



const OF_ANY_COMMIT = (0,feedback_words/* topics */.vp)('address review feedback comment suggestion apply update remove refactor improve');
/** How much of a line of the message must be in the comment. */
const SHARE = 0.6;
const MOST_LINES = 30;
/** It says where a change was made, not which. */
const IDENTIFIER = /\b\w*(?:_|[a-z][A-Z])\w*/g;
const told = new WeakMap();
/** The topics of each line that could tell of a fix. */
function linesTold(commit) {
    const lines = told.get(commit) ??
        (/^(?:revert|wip|merge)\b/i.test(commit.message) ? [] : commit.message.split('\n', MOST_LINES))
            .map((line) => line
            .slice(0, 300)
            .replace(/^\w+(?:\(.{0,40}\))?!?: /, '')
            .replace(IDENTIFIER, ''))
            .map((line) => ({ line, words: [...(0,feedback_words/* topics */.vp)(line)].filter((topic) => !OF_ANY_COMMIT.has(topic)) }))
            .filter(({ line, words }) => words.length >= 2 && !NO_FIX.test(line.toLowerCase()))
            .map(({ words }) => words);
    told.set(commit, lines);
    return lines;
}
/** A line of the message says mostly what the comment says, and more than the commented code does. */
function retells(commit, { text, range }, { before }) {
    const lines = linesTold(commit);
    if (!lines.length)
        return false;
    const said = (0,feedback_words/* topics */.vp)((0,markup/* withoutQuotes */.Yg)((0,markup/* withoutBlocks */.RI)(text)).slice(0, 4000));
    const commented = () => range
        ? before
            .split('\n', range.end)
            .slice(range.start - 1)
            .join('\n')
            .slice(0, 4000)
        : '';
    return lines.some((words) => {
        const both = words.filter((topic) => said.has(topic));
        if (both.length < Math.max(2, SHARE * words.length))
            return false;
        const code = (0,feedback_words/* topics */.vp)(commented());
        return both.some((topic) => !code.has(topic));
    });
}

;// CONCATENATED MODULE: ./src/feedback/proof.ts


function proofOf(point, trails, code, snapshot) {
    const trail = trails.of(point);
    const shown = code.fixOf(point, trail, trails.testsFor(point));
    if (shown?.confidence === 'high' && shown.fixedBy)
        return { trail, fix: shown, undone: null };
    const maker = shown?.plausible && snapshot.pull.commits.find(({ sha }) => sha === shown.fixedBy);
    if (maker && trail && retells(maker, point, trail)) {
        const says = `${shown.says}, and its message says what the comment asks`;
        return { trail, fix: { ...shown, confidence: 'high', says }, undone: null };
    }
    const citing = citingCommit(point, trail, snapshot);
    const held = (shown || !trail ? [] : trail.steps.slice(0, -1)).find((step) => {
        const then = trail && step.sha ? code.fixAt(point, trail, step) : null;
        return then && (then.confidence === 'high' || step.sha === citing?.sha);
    });
    if (citing && citing.sha !== held?.sha) {
        const change = shown?.fixedBy === citing.sha ? shown.change : null;
        return {
            trail,
            fix: { confidence: 'high', says: 'cites this comment in its message', fixedBy: citing.sha, change },
            undone: null,
        };
    }
    return { trail, fix: shown && { ...shown, confidence: 'medium' }, undone: held?.sha ?? null };
}

// EXTERNAL MODULE: ./src/feedback/theme.ts
var theme = __webpack_require__(7962);
;// CONCATENATED MODULE: ./src/feedback/judge.ts







function hear(raised, { description }) {
    const { point, replies, repeats } = raised;
    return { ...raised, standing: (0,feedback_replies/* standingAfter */.pQ)(point, replies, description.author, repeats), theme: (0,theme/* themeOf */.j)(point.text) };
}
const plainly = (state, confidence, evidence) => ({
    state,
    confidence,
    evidence,
    fixedBy: null,
    proven: false,
    doubt: null,
    change: null,
});
const judge_told = ({ fixedBy, says }) => `${fixedBy ? (0,report_text/* shortSha */.Fu)(fixedBy) : 'a commit that could not be named'} ${says}`;
function hasLeft(point, trail, { pull, gaps }) {
    if (gaps.includes('files'))
        return false;
    if (trail?.after === null)
        return true;
    // Outside a thread, a bot may point at a file that was never part of the pull request.
    const path = trail?.path ?? point.path;
    const mayBeRenamed = !trail && pull.files.some(({ change }) => change === 'added' || change === 'renamed');
    return !!point.thread && !point.afterLastPush && !mayBeRenamed && !pull.files.some((file) => file.path === path);
}
function whyOpen(point, trail) {
    if (point.afterLastPush)
        return 'nothing was pushed since the comment';
    if (!point.path)
        return 'no reply settles it';
    if (!trail)
        return 'the commented version of the file could not be read';
    return trail.before === trail.after ? 'the file is as it was' : 'no change to the file matches the comment';
}
const reverted = (sha) => plainly('unaddressed', 'high', `${(0,report_text/* shortSha */.Fu)(sha)} made the change, but it was undone`);
function ofClaim(standing, point, { trail, fix, undone }, snapshot) {
    const confirmed = standing.state === 'confirmed';
    const { commit, doubt: wrongCommit } = checkClaim(standing.claim?.body ?? '', point, snapshot);
    const unchanged = !fix && trail !== null && trail.before === trail.after;
    if (undone)
        return reverted(undone);
    if (unchanged && commit && trail.steps.some(({ sha, content }) => sha === commit && content !== trail.before))
        return reverted(commit);
    const proven = fix?.confidence === 'high' && !standing.disputedAt;
    const untouched = unchanged && !commit && !confirmed ? 'the commented file has not changed since' : null;
    const doubt = standing.claim ? (wrongCommit ?? untouched) : null;
    return {
        state: confirmed ? 'confirmed' : 'acknowledged',
        confidence: proven || confirmed ? 'high' : doubt ? 'low' : 'medium',
        fixedBy: proven ? fix.fixedBy : (commit ?? fix?.fixedBy ?? null),
        evidence: fix ? `${standing.evidence}; ${judge_told(fix)}` : standing.evidence,
        proven,
        doubt,
        change: fix?.change ?? null,
    };
}
/** Null where the replies outweigh the code. */
function ofSilentFix(fix, standing, { point, repeats }, { pull, gaps }) {
    const { state, disputedAt } = standing;
    // A date can show that a commit came too early to answer an objection, but never that it did answer it.
    const committedAt = pull.commits.find(({ sha }) => sha === fix.fixedBy)?.committedAt ?? '';
    if (state && disputedAt && disputedAt >= committedAt)
        return null;
    if (state && state !== 'unaddressed' && fix.confidence !== 'high')
        return null;
    // Outside a thread, an objection may be in what was not read; and a repeat has moved the point to its own commit.
    const unread = !point.thread && (gaps.includes('comments') || gaps.includes('reviews'));
    const disputed = disputedAt !== null && (point.thread !== null || disputedAt !== repeats.at(-1)?.createdAt);
    const proven = fix.confidence === 'high' && !disputed && !unread;
    return {
        ...plainly('silently-fixed', proven ? 'high' : 'medium', judge_told(fix)),
        fixedBy: fix.fixedBy,
        change: fix.change,
        proven,
    };
}
/** A review's body has no button to resolve it: its writer's later approval, or its dismissal, ends it. */
function overtaken({ point, post }, { pull }) {
    if (point.thread)
        return null;
    if ('state' in post && post.state === 'DISMISSED')
        return plainly('declined', 'medium', 'the review was dismissed');
    const last = pull.reviews.findLast(({ author, state }) => (0,people/* sameActor */.CM)(author, point.reviewer) && (state === 'APPROVED' || state === 'CHANGES_REQUESTED'));
    const approved = !point.reviewBot && last?.state === 'APPROVED' && last.createdAt > point.createdAt;
    return approved ? plainly('answered', 'medium', `${point.reviewer.login} approved afterwards`) : null;
}
function judgementOf(raised, trails, code, snapshot) {
    const { point, post, standing, idle } = raised;
    if (point.thread?.complete === false)
        return plainly('unaddressed', 'low', 'the thread is too long to be read whole');
    const { author } = snapshot.description;
    if (idle)
        return plainly('answered', 'medium', (0,people/* sameActor */.CM)(post.author, author) ? "the author's own note" : 'it asks for nothing');
    const proof = proofOf(point, trails, code, snapshot);
    const { trail, fix, undone } = proof;
    if (standing.state === 'confirmed' || standing.state === 'acknowledged')
        return ofClaim(standing, point, proof, snapshot);
    const silent = fix && ofSilentFix(fix, standing, raised, snapshot);
    if (silent)
        return silent;
    if (standing.state && standing.state !== 'unaddressed')
        return plainly(standing.state, 'medium', standing.evidence);
    if (hasLeft(point, trail, snapshot))
        return plainly('stale', 'high', 'the file has left the pull request');
    if (undone)
        return reverted(undone);
    const note = point.reviewBot ? (0,feedback_remark/* addressedNote */.EY)(post.body) : null;
    const sure = standing.state || point.afterLastPush || (trail && trail.before === trail.after);
    return (overtaken(raised, snapshot) ?? {
        ...plainly('unaddressed', sure ? 'high' : trail ? 'medium' : 'low', standing.evidence || whyOpen(point, trail)),
        doubt: note && `${point.reviewer.login} marked it as addressed in ${note}, which the code does not show`,
    });
}
function placeOf(point, trail, code, headSha) {
    const { path, range, thread, commit } = point;
    if (!path)
        return null;
    // Outside a thread a bot names the first line, and GitHub the last.
    const line = (thread ? range?.end : range?.start) ?? null;
    if (line === null || commit === headSha)
        return { path: trail?.path ?? path, line };
    return { path: trail?.path ?? path, line: trail ? code.lineAtHead(line, trail) : thread ? thread.line : line };
}
function judge(raised, trails, code, snapshot) {
    const { point } = raised;
    return {
        ...point,
        ...judgementOf(raised, trails, code, snapshot),
        place: placeOf(point, trails.of(point), code, snapshot.pull.headSha),
        theme: raised.theme,
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/feedback/patterns.ts
// What the findings show together: neighbours in a file, and themes that keep coming back.


const GROUP_LINES = 30;
const GROUP_SIZE = 5;
const ENOUGH_FOR_THEMES = 3;
function bucket(items, keyOf) {
    const buckets = new Map();
    for (const item of items) {
        const found = buckets.get(keyOf(item));
        if (found)
            found.push(item);
        else
            buckets.set(keyOf(item), [item]);
    }
    return [...buckets.values()];
}
/** Two to five findings, all within 30 lines of the first. */
function groupsOf(open) {
    const placed = open.flatMap(({ id, place }) => (place?.line ? [{ id, path: place.path, line: place.line }] : []));
    return bucket(placed, ({ path }) => path).flatMap((inFile) => {
        const groups = [];
        for (const { id, line } of inFile.sort((a, b) => a.line - b.line)) {
            const last = groups.at(-1);
            if (last && last.ids.length < GROUP_SIZE && line - last.from <= GROUP_LINES)
                last.ids.push(id);
            else
                groups.push({ from: line, ids: [id] });
        }
        return groups.map(({ ids }) => ids).filter((ids) => ids.length > 1);
    });
}
/** A round is the review of one commit. What is open counts as a later round than what was resolved. */
function roundsOf(open, prior) {
    const commits = (points) => new Set(points.map(({ commit }) => commit)).size;
    return Math.max(commits([...prior, ...open]), commits(prior) + 1);
}
function clustersOf(open, resolved) {
    if (open.length < ENOUGH_FOR_THEMES && !(open.length && resolved.length))
        return [];
    const earlier = resolved.map((point) => ({
        point,
        theme: (0,theme/* themeOf */.j)(point.text),
        area: external_node_path_.posix.dirname(point.path ?? ''),
    }));
    const themed = open.flatMap((point) => point.place && point.theme !== 'other'
        ? [{ point, theme: point.theme, area: external_node_path_.posix.dirname(point.place.path) }]
        : []);
    return bucket(themed, ({ theme, area }) => `${theme} ${area}`)
        .flatMap(([first, ...rest]) => {
        if (!first)
            return [];
        const { theme, area } = first;
        const now = [first, ...rest].map(({ point }) => point);
        const prior = earlier.filter((other) => other.theme === theme && other.area === area).map(({ point }) => point);
        const ids = (points) => points.map(({ id }) => id);
        return rest.length || prior.length
            ? [{ theme, area, ids: ids(now), priorIds: ids(prior), rounds: roundsOf(now, prior) }]
            : [];
    })
        .sort((a, b) => b.rounds - a.rounds || b.ids.length - a.ids.length);
}

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
;// CONCATENATED MODULE: ./src/github/history.ts
// The versions of commented files: at the commented commit, at the head, and at each commit between.

const MOST_VERSIONS = 20;
const MOST_FILES = 300;
const MOST_BYTES = 500_000;
const FILES_PER_REQUEST = 20;
function contentOf(blob) {
    if (!blob)
        return null;
    return blob.isTruncated || (blob.byteSize ?? 0) > MOST_BYTES ? undefined : (blob.text ?? undefined);
}
async function readBatch(client, { repository, pull }, files) {
    const blobs = files.flatMap(([path, commits]) => [...new Set([...commits, pull.headSha])].map((sha) => ({ path, sha })));
    const names = [...blobs.map((_, i) => `$b${i}: String!`), ...files.map((_, i) => `$p${i}: String!`)];
    const histories = files.map((_, i) => `p${i}: history(path: $p${i}, first: $first, since: $since) {
      pageInfo { hasNextPage } nodes { oid file(path: $p${i}) { object { ...Text } } } }`);
    const document = `query FileHistories($owner: String!, $name: String!, $head: GitObjectID!, $first: Int!, $since: GitTimestamp, ${names.join(', ')}) {
    repository(owner: $owner, name: $name) {
      ${blobs.map((_, i) => `b${i}: object(expression: $b${i}) { ...Text }`).join('\n')}
      head: object(oid: $head) { ... on Commit { ${histories.join('\n')} } }
    }
  }
  fragment Text on Blob { text isTruncated byteSize }`;
    // The date only spares us the versions from before the pull request; nothing is judged by it.
    const oldest = Math.min(...pull.commits.map(({ committedAt }) => Date.parse(committedAt)));
    const { data, errors } = await client.query(document, (size) => ({
        owner: repository.owner,
        name: repository.name,
        head: pull.headSha,
        first: size(MOST_VERSIONS),
        since: Number.isFinite(oldest) ? new Date(oldest - 1000).toISOString() : null,
        ...Object.fromEntries(blobs.map(({ sha, path }, i) => [`b${i}`, `${sha}:${path}`])),
        ...Object.fromEntries(files.map(([path], i) => [`p${i}`, path])),
    }));
    // NOT_FOUND is how `file` says that a commit deleted it. After any other error, null does not mean absent.
    const faults = errors.filter(({ type }) => type !== 'NOT_FOUND');
    const failed = (alias) => faults.some(({ path }) => !path || path.includes(alias));
    return files.flatMap(([path], i) => {
        const history = data.repository?.head?.[`p${i}`];
        const own = blobs.flatMap((blob, b) => (blob.path === path ? [{ sha: blob.sha, alias: `b${b}` }] : []));
        if (!history?.nodes || failed(`p${i}`) || own.some(({ alias }) => failed(alias)))
            return [];
        const at = new Map(own.map(({ sha, alias }) => [sha, contentOf(data.repository?.[alias])]));
        const versions = history.nodes.flatMap((node) => node ? [{ sha: node.oid, content: contentOf(node.file?.object) }] : []);
        return [[path, { at, versions: versions.reverse(), cut: history.pageInfo.hasNextPage }]];
    });
}
/** A file that could not be read is left out. */
async function readHistories(client, snapshot, wanted) {
    const files = [...wanted].slice(0, MOST_FILES);
    const batches = Array.from({ length: Math.ceil(files.length / FILES_PER_REQUEST) }, async (_, i) => {
        try {
            return await readBatch(client, snapshot, files.slice(i * FILES_PER_REQUEST, (i + 1) * FILES_PER_REQUEST));
        }
        catch (error) {
            if ((0,api/* failedWith */.M)(error, 'denied', 'missing', 'rejected'))
                return [];
            throw error;
        }
    });
    return new Map((await Promise.all(batches)).flat());
}

// EXTERNAL MODULE: ./src/feedback/test-request.ts
var test_request = __webpack_require__(8963);
;// CONCATENATED MODULE: ./src/feedback/trail.ts
// Reads the files that the open points are about, and follows each from the commented commit to the head.





const MOST_TEST_FILES = 5;
const MOST_RENAME_CANDIDATES = 20;
/** As git has it: half of the lines. */
const RENAME_LIKENESS = 0.5;
/** The paths most like `path` first. */
function byName(path, others) {
    const [name, whole] = [(0,feedback_words/* topics */.vp)(external_node_path_.posix.parse(path).name), (0,feedback_words/* topics */.vp)(path)];
    const score = (other) => 10 * (0,feedback_words/* shared */.ue)(name, (0,feedback_words/* topics */.vp)(external_node_path_.posix.basename(other))).length + (0,feedback_words/* likeness */.$R)(whole, (0,feedback_words/* topics */.vp)(other));
    return others
        .map((other) => ({ other, score: score(other) }))
        .sort((a, b) => b.score - a.score)
        .map(({ other }) => other);
}
function testPaths({ path, text }, { files }) {
    if (!(0,test_request/* asksForTest */.Es)(text))
        return [];
    const tests = files.filter((file) => file.change !== 'removed' && file.path !== path && (0,test_request/* isTestFile */.hl)(file.path));
    return byName(path ?? '', tests.map((file) => file.path)).slice(0, MOST_TEST_FILES);
}
const lineSet = (text) => new Set(text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean));
/** The versions after `commit`. `histories` has two entries for a file that was renamed. */
function stepsSince(commit, before, histories, { commits }) {
    const order = new Map(commits.map(({ sha }, i) => [sha, i]));
    const commented = order.get(commit);
    const all = histories.flatMap(({ versions }, i) => i < histories.length - 1 ? versions.filter(({ content }) => content !== null) : versions);
    let from = all.findLastIndex(({ sha }) => (order.get(sha) ?? Infinity) <= (commented ?? -1)) + 1;
    if (commented === undefined) {
        // After a force-push, the version most like the commented one stands for it.
        const lines = lineSet(before);
        const scores = all.map(({ content }) => (content ? (0,feedback_words/* likeness */.$R)(lines, lineSet(content)) : 0));
        from = Math.max(0, scores.indexOf(Math.max(...scores)));
    }
    const steps = all.slice(from).map(({ sha, content }) => ({ sha: order.has(sha) ? sha : null, content }));
    // The oldest version that we have may hold the work of commits that we did not read.
    const [first] = steps;
    if (first && from === 0 && histories.some(({ cut }) => cut))
        first.sha = null;
    return steps;
}
function trailOf(path, commit, before, histories, pull) {
    const after = histories.at(-1)?.at.get(pull.headSha);
    if (after === undefined)
        return null;
    const steps = stepsSince(commit, before, histories, pull);
    return {
        path,
        before,
        after,
        steps: steps.at(-1)?.content === after ? steps : [...steps, { sha: null, content: after }],
    };
}
function want(wanted, path, commit) {
    wanted.set(path, (wanted.get(path) ?? new Set()).add(commit));
}
/** Sends its first request before it first waits, and none when every point is about the head. */
async function readTrails(points, snapshot, { client, log }) {
    const { pull } = snapshot;
    const earlier = points.flatMap((point) => point.commit && point.commit !== pull.headSha ? [{ point, path: point.path, commit: point.commit }] : []);
    const tests = new Map(earlier.map(({ point }) => [point, testPaths(point, pull)]));
    const wanted = new Map();
    for (const { path, commit } of earlier)
        if (path)
            want(wanted, path, commit);
    for (const { point, commit } of earlier)
        for (const path of tests.get(point) ?? [])
            want(wanted, path, commit);
    const files = await readHistories(client, snapshot, wanted);
    if (files.size < wanted.size) {
        const unread = (0,report_text/* plural */.LS)(wanted.size - files.size, 'commented file');
        log.warn(`The history of ${unread} was not read, so fixes there are not seen. Reading needs contents: read; see the limits in docs/threads.md.`);
    }
    const arrivals = pull.files.filter(({ change }) => change === 'added' || change === 'renamed').map(({ path }) => path);
    const candidates = (path) => byName(path, arrivals).slice(0, MOST_RENAME_CANDIDATES);
    const renamed = new Map();
    for (const { path, commit } of earlier) {
        const at = path ? files.get(path)?.at : undefined;
        if (path && at?.get(commit) && at.get(pull.headSha) === null)
            for (const other of candidates(path))
                want(renamed, other, commit);
    }
    const others = await readHistories(client, snapshot, renamed);
    function follow(path, commit) {
        const history = files.get(path);
        const before = history?.at.get(commit);
        if (!history || typeof before !== 'string')
            return null;
        if (history.at.get(pull.headSha) !== null)
            return trailOf(path, commit, before, [history], pull);
        if (before && candidates(path).some((other) => !others.has(other)))
            return null;
        const lines = lineSet(before);
        const [heir] = candidates(path)
            .flatMap((other) => {
            const found = others.get(other);
            // A file that was there beside the commented one is not its new name.
            if (found?.at.get(commit) !== null)
                return [];
            const score = Math.max(0, ...found.versions.map(({ content }) => (0,feedback_words/* likeness */.$R)(lines, lineSet(content ?? ''))));
            return score >= RENAME_LIKENESS ? [{ path: other, found, score }] : [];
        })
            .sort((a, b) => b.score - a.score);
        return trailOf(heir?.path ?? path, commit, before, heir ? [history, heir.found] : [history], pull);
    }
    const known = new Map();
    return {
        of({ path, commit }) {
            if (!path || !commit)
                return null;
            const key = `${commit}:${path}`;
            if (!known.has(key))
                known.set(key, follow(path, commit));
            return known.get(key) ?? null;
        },
        testsFor(point) {
            const { commit, path } = point;
            // A test file that is missing at a lost commit would look new.
            const held = !!commit && (pull.commits.some(({ sha }) => sha === commit) || !!files.get(path ?? '')?.at.get(commit));
            return (tests.get(point) ?? []).flatMap((test) => {
                const history = files.get(test);
                const before = history?.at.get(commit ?? '');
                return held && history && before !== undefined
                    ? (trailOf(test, commit, before ?? '', [history], pull) ?? [])
                    : [];
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/feedback/waiting.ts

const REASONS = {
    working: 'is still reviewing',
    'rate-limited': 'was rate-limited',
    paused: 'has its reviews paused',
    skipped: 'skipped the review',
    failed: 'could not finish its review',
};
function reasonToWait(login, { pull, comments }) {
    const bot = (0,bots/* botNamed */.rW)(login);
    const isThem = (actor) => (0,bots/* bareLogin */.cY)(actor.login) === (0,bots/* bareLogin */.cY)(login) || (!!bot && (0,bots/* botOf */.z2)(actor) === bot);
    const reviews = pull.reviews.filter((review) => isThem(review.author) && review.state !== 'PENDING');
    const posts = [...reviews, ...comments.filter((comment) => isThem(comment.author))]
        .map((post) => ({
        post,
        at: post.editedAt ?? post.createdAt,
        delay: (0,bots/* botOf */.z2)(post.author)?.delay?.(post.body) ?? null,
    }))
        .sort((a, b) => a.at.localeCompare(b.at));
    const jobs = pull.jobs.filter((job) => bot && isThem({ login: job.app ?? job.name, bot: true }));
    if (jobs.some((job) => job.state === 'pending'))
        return REASONS.working;
    // GitHub wraps each reply to a thread in a review of its own, which says nothing about the head.
    const replies = new Set(pull.threads.flatMap((thread) => thread.comments.slice(1).map(({ reviewId }) => reviewId)));
    const openers = new Set(pull.threads.map((thread) => thread.comments[0]?.reviewId));
    const ofHead = new Set(reviews
        .filter(({ id, body, state }) => body.trim() || state !== 'COMMENTED' || openers.has(id) || !replies.has(id))
        .filter(({ commit }) => commit === pull.headSha)
        .map(({ id }) => id));
    const done = posts.findLast(({ post, delay }) => {
        const named = (0,bots/* botOf */.z2)(post.author)?.reviewed?.(post.body);
        return !delay && (named ? pull.headSha.startsWith(named) : ofHead.has(post.id));
    });
    const notice = posts.findLast(({ delay }) => delay);
    if (done)
        return notice?.delay === 'working' && notice.at > done.at ? REASONS.working : null;
    // A notice holds until the bot takes it down or reviews. Its check passes even when it was limited.
    if (notice?.delay &&
        !reviews.some(({ createdAt, id }) => createdAt > notice.at && id !== notice.post.id && !replies.has(id)))
        return REASONS[notice.delay];
    if (jobs.some((job) => job.state === 'success'))
        return null;
    return posts.length ? 'has not reviewed the latest commit' : 'has not reviewed yet';
}
function waitingFor(logins, snapshot) {
    return logins.flatMap((login) => {
        const reason = reasonToWait(login, snapshot);
        return reason ? [{ login, reason }] : [];
    });
}

;// CONCATENATED MODULE: ./src/feedback/index.ts





async function judgeFeedback(snapshot, config, context) {
    const collected = collect(snapshot);
    const all = collected.filter(({ point }) => context.settings.reviewer(point.reviewer));
    const unresolved = all.filter(({ point }) => !point.thread?.resolved);
    const resolved = all.filter(({ point, idle }) => point.thread?.resolved && !idle).map(({ point }) => point);
    const points = unresolved.filter(({ idle }) => !idle).map(({ point }) => point);
    // All that needs no file is loaded and done while GitHub answers.
    const [trails, { code, heard }] = await Promise.all([
        readTrails(points, snapshot, context),
        __webpack_require__.e(/* import() */ 3373).then(__webpack_require__.bind(__webpack_require__, 3373)).then(({ createCodeJudge }) => ({
            code: createCodeJudge(points.filter(({ afterLastPush }) => !afterLastPush)),
            heard: unresolved.map((raised) => hear(raised, snapshot)),
        })),
    ]);
    const findings = heard.map((raised) => judge(raised, trails, code, snapshot));
    const open = findings.filter(({ state }) => state === 'unaddressed');
    // A thread counts as a prior round from the run that may resolve it, so resolving it changes no cluster.
    const fixed = new Set(findings.filter(({ state, proven }) => proven || state === 'confirmed').map(({ id }) => id));
    const prior = all
        .filter(({ point, idle }) => point.thread && !idle && (point.thread.resolved || fixed.has(point.id)))
        .map(({ point }) => point);
    return {
        findings,
        resolved,
        groups: groupsOf(open),
        filtered: all.length < collected.length,
        clusters: clustersOf(open, prior),
        waiting: waitingFor(config['wait-for'], snapshot),
    };
}


/***/ }),

/***/ 8963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ asksForTest),
/* harmony export */   hl: () => (/* binding */ isTestFile),
/* harmony export */   lJ: () => (/* binding */ testSubject)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5686);
// Whether a comment asks for a test, and of what.


const ASKS_FOR_TEST = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .vocabulary */ .vP)(`(?:add|adding|write|writing|include|needs?|missing|no|lacks?|without)(?: [\\w-]+){0,4} (?:tests?|test coverage),
  untested, none of .{1,80} (?:test coverage|tested), not (?:covered|tested), (?:should|must|can|could) be tested,
  have an? (?:\\w+ )?test (?:for|that|covering), tests? should be added`);
/** Words that any request for a test may hold. */
const OF_ANY_TEST = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .topics */ .vp)(`test unit integration regression coverage covers covering covered untested case cases verify verifying behaviour
  behavior calls write include missing lacks demonstrating ensure checks assert nice good worth path scenario function method`);
const askingSentence = (text) => /test|cover/i.test(text)
    ? (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sentences */ .hC)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlocks */ .RI)(text).slice(0, 4000)).find((sentence) => ASKS_FOR_TEST.test(sentence.toLowerCase()))
    : undefined;
const asksForTest = (text) => askingSentence(text) !== undefined;
/** What the test should be about; null if none is asked for. */
function testSubject(text) {
    const sentence = askingSentence(text);
    return sentence === undefined ? null : new Set([...(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .topics */ .vp)(sentence)].filter((topic) => !OF_ANY_TEST.has(topic)));
}
const isTestFile = (path) => /(?:^|[/_.-])(?:tests?|specs?|ut|e2e)(?:[/_.-]|$)|[a-z](?:Tests?|Spec)\.\w+$/.test(path);


/***/ })

};
