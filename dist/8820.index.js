export const id = 8820;
export const ids = [8820];
export const modules = {

/***/ 8880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H$: () => (/* binding */ few),
/* harmony export */   IX: () => (/* binding */ pass),
/* harmony export */   Mf: () => (/* binding */ tab),
/* harmony export */   Nf: () => (/* binding */ unsure),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   QL: () => (/* binding */ revision),
/* harmony export */   RF: () => (/* binding */ fileLink),
/* harmony export */   Ub: () => (/* binding */ pending),
/* harmony export */   ec: () => (/* binding */ NOT_A_PULL),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   i7: () => (/* binding */ pullCheck),
/* harmony export */   jW: () => (/* binding */ manual)
/* harmony export */ });
/* harmony import */ var _github_snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1127);

const pass = (evidence, link) => ({ result: 'pass', evidence, link });
const fail = (evidence, link) => ({ result: 'fail', evidence, link });
const pending = (evidence, link) => ({ result: 'pending', evidence, link });
const manual = (evidence, link = null) => ({ result: 'manual', evidence, link });
const unsure = (verdict) => ({ ...verdict, unsure: true });
const NOT_A_PULL = manual('only a pull request can show this');
/** A check that has nothing to go by on an issue. */
function pullCheck({ wants, verify, ...rest }) {
    return {
        ...rest,
        wants: (claim, snapshot) => (wants && (0,_github_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .isPull */ .C)(snapshot) ? wants(claim, snapshot) : {}),
        verify: (claim, snapshot, evidence) => ((0,_github_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .isPull */ .C)(snapshot) ? verify(claim, snapshot, evidence) : NOT_A_PULL),
    };
}
/** Does a costly search once in a run, however many items ask for it. `keyOf` is all that it takes from the claim. */
function once(verify, keyOf = () => null) {
    const runs = new WeakMap();
    return (claim, snapshot, evidence) => {
        const verdicts = runs.get(evidence) ?? new Map();
        const verdict = verdicts.get(keyOf(claim)) ?? verify(claim, snapshot, evidence);
        runs.set(evidence, verdicts.set(keyOf(claim), verdict));
        return verdict;
    };
}
/** `a, b, c and 2 more` */
function few(names) {
    const shown = [...new Set(names)];
    return shown.length > 3 ? `${shown.slice(0, 3).join(', ')} and ${shown.length - 3} more` : shown.join(', ');
}
const tab = (snapshot, name) => `${snapshot.description.url}/${name}`;
/** The commit whose files are judged: the head, or the default branch for an issue. */
const revision = (snapshot) => snapshot.pull?.headSha ?? 'HEAD';
function fileLink(snapshot, path, line) {
    const encoded = path.split('/').map(encodeURIComponent).join('/');
    return `${snapshot.repository.url}/blob/${revision(snapshot)}/${encoded}${line ? `#L${line}` : ''}`;
}


/***/ }),

/***/ 7382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LX: () => (/* binding */ ACTION_TAGS),
  ky: () => (/* binding */ CAUTION_TAGS),
  is: () => (/* binding */ is),
  Ee: () => (/* binding */ isParticiple),
  TE: () => (/* binding */ lookUp),
  wy: () => (/* binding */ mentions),
  ED: () => (/* binding */ phrasesOf),
  _A: () => (/* binding */ tags),
  Fg: () => (/* binding */ tagsOf),
  CB: () => (/* binding */ textsOf)
});

;// CONCATENATED MODULE: ./src/checklist/language/vocabulary/actions.ts
// What an item says was done, or is so.
const ACTIONS = {
    write: `add*, write+, writing, wrote, written, include*, provide*, create*, supply*, filed, bring+, brought, carries,
    implemented, contain*, accompanied by, come+ with, ship+ with, committed, checked in, present, in place, there is,
    there are, is there, are there, accompany*, authored, produced, implement`,
    revise: `update*, extend*, adjust*, adapt*, amend*, modify, modified, changed, revise*, expand*, generate*,
    regenerate*, refresh*, rewritten, reworked, tweak*, edit, edited, improved, up to date, brought up to date,
    in sync, enhance*, kept current, maintains`,
    /** Done to prose, not to code. */
    record: `put, record*, noted, listed, mention*, reflect*, filled, fill in, fill out, filled in, filled out, appended,
    captured, logged, entered`,
    describes: 'describe*, summarize*, summarise*',
    attach: 'attach*, upload*, posted, embedded',
    cover: `cover*, tested by, tested with new, exercise*, prove*, proven, demonstrate*, validate*, verifies, backed by,
    reproduce*, detect*`,
    pass: `pass*, green, succeed*, success, successful, successfully, ok, okay, clean, cleanly, happy, satisfied,
    exit+ 0, exit code 0, compiles, compiling, builds, lints, unaffected, error free, warning free, lint free,
    come+ back clean, came back clean, typechecks, type checks, no output, nothing reported, no diff, fine,
    still work+, quiet, silent, is empty, prints nothing, all good, without issue, without a hitch`,
    run: `run, runs, ran, running, rerun, re run, re ran, execute*, applied, linted, formatted, auto formatted,
    reformatted, compiled, built, invoke*, installed and run, installed and ran`,
    finish: `complete*, finish*, done, report*, print*, emit*, throw*, thrown, find+, found, leave+, produce*, generate*,
    introduce*, show*, return*, give*, raise*, cause*, yield*, receive*`,
    mend: 'fix*, address*, resolve*, corrected, cleaned up, cleared, solve*',
    follow: `follow*, adhere*, conform*, comply*, compliant, match*, meet*, respect*, use*, using, formatted, written in,
    according to, in line with, consistent with, per, as per, obey*, abide+ by, stick+ to, written with, written using,
    written according to, met`,
    set: `set, sets, assign*, apply*, select*, pick*, choose, chose, chosen, specify*, define*, declare*, request*,
    carry*, tag*, labeled, labelled, given, request* review+, request* a review, review+ requested,
    review has been requested, request* a code review, assigned myself, assign yourself, assigned to me,
    assigned to myself, self assign*, assigned to the author`,
    link: 'link*, reference*, refer+ to, mention*, connect*, associate*, point+ to, tied to, cite*, relate+ to',
    closes: `close+, closing, auto close+, automatically close+, closed automatically, fixes, resolves, addresses,
    solves`,
    remove: 'remove*, delete*, drop*, dropped, strip*, stripped, clean* up, cleanup, got rid of',
    /** What stray things do: "no secrets are committed". */
    linger: `left, leave, leaving, left behind, left over, leftover, remaining, stray, lingering, committed, commit*,
    checked in, expose*, leak*, hardcode*, hard code*, accidentally, accidental, temporary, unintended, unnecessary,
    real, introduce*, plaintext, pushed, stored, unresolved`,
    bump: 'bump*, increment*, increase*, raise*',
    sign: 'sign*',
    target: `target*, against, base, point+ to, opened against, made against, submitted to, opened to, opening against,
    raised against, pull into, aimed at, directed at, target branch, base branch, merges into, developed against`,
    rebase: `rebase*, up to date, in sync, sync*, merged in, merged latest, merged the latest, merged with,
    updated with the latest, pulled, is current, on top of, based on latest, based on the latest, merge latest,
    merge the latest, not behind, current with, updated from, synchronize*, synchronise*, merge in latest,
    merge in the latest`,
    merged: 'be merged, merges',
    squash: `squash*, only one commit, single commit, one commit, 1 commit, single squashed commit,
    consist+ of one commit, consist+ of a single commit`,
    exist: 'exist+, present, created, in place',
    valid: 'valid, parse*, well formed, parseable, syntactically valid, syntactically correct',
    sorted: 'sorted, alphabetical, alphabetically, alphabetized, alphabetised, alphabetical order, in order',
    prefix: 'prefix*, start* with, begin+ with, beginning with',
    suffix: 'suffix*, end* with',
    steady: `maintain*, not decrease*, not drop, not dropped, not reduce*, not lower*, threshold+, increase*, improve*,
    above, at least, minimum, target, >, ≥, remain+ at, stay+ at`,
    atMost: `less than, fewer than, under, below, at most, no more than, not more than, or less, or fewer, up to, max,
    maximum, smaller than, within, not exceed, <, ≤`,
};

;// CONCATENATED MODULE: ./src/checklist/language/vocabulary/cautions.ts
// Words that put a claim out of a machine's reach, wherever they stand.
const CAUTIONS = {
    /** Only the person who did it knows. */
    person: `read, reading, understand*, understood, agree*, accept*, acknowledge*, aware, know, believe, think, thought,
    consider*, certify*, consent, promise, willing, review*, self review*, proofread, look*, inspect*, audited,
    discuss*, ask*, notify*, inform*, contact*, coordinate*, search*, manual, manually, by hand, visually, personally,
    tried, try, cla, contributor license agreement, agreement, code of conduct, terms, preview*, spot check*,
    evaluate*, assess*, code is documented, code documented, documented my code, documented the code, test plan,
    new workflow, new job, new step, pii, personal data, personal information`,
    /** "Tested" is a person's word, unless a command says how. */
    tried: 'tested, validated, verified',
    quality: `clear, clearly, meaningful, descriptive, good, well, sufficient, sufficiently, adequate, adequately,
    enough, accurate, accurately, understandable, readable, thorough, thoroughly, comprehensive, concise, concisely,
    detailed, helpful, informative, quality, reasonable, sensible, logical, logically, atomic, minimal, easy,
    consistent, fully, acceptable, reversible, safe, safely, imperative, self explanatory, idempotent, deterministic,
    useful`,
    later: `will, going to, plan to, planned, intend to, later, after, afterwards, once, until, when merged,
    when approved, when released, when deployed, on merge, upon merge, post merge, follow up, followup, in the future,
    future pr, future work, eventually, soon, yet, tbd, todo, pending, wip, in progress, waiting, awaiting, blocked,
    to be added, to be updated, to be written, to be done, tomorrow, nightly workflow+, nightly build+, nightly job+,
    nightly run+, scheduled, next run, next push`,
    elsewhere: `another pr, separate pr, other pr+, companion pr, docs pr, documentation pr, linked pr, related pr+,
    previous pr, parent pr, separate pull request, another pull request, another repo, other repo+, separate repo,
    another repository, other repository, other repositories, separate repository, docs repo, docs repository,
    documentation repo, documentation repository, separately, elsewhere, downstream, upstream, wiki, confluence, notion,
    website, web site, external, internal docs, internal documentation, staging, production, prod, sandbox, deploy*,
    deployment+, live site, live environment, cluster, device+, phone+, emulator, simulator, hardware, fork, environment`,
    /** The claim comes with an exception. */
    except: `except, apart from, other than, aside from, besides, pre existing, preexisting, unrelated, flaky, partially,
    partial, mostly, most, skipped, untested, unverified, almost, disabled, only some, however, although, though,
    instead, incomplete, unfinished`,
    /** Asks whether a step is due, not whether it was taken. */
    need: 'need+, require+, requiring, missing, lack*, want*',
};
/** Bad news, unless it is denied: "no errors". */
const PROBLEMS = {
    problem: `fail*, failure+, error+, broken, break+, broke, red, crash*, hang+, hung, segfault+, panic+, abort*, unable, timeout+, timed out, offense+, offence+,
    violation+, problem+, complaint+, finding+, regressions, vulnerability, vulnerabilities, warning+, diagnostics, ❌`,
    warning: 'warning+',
};

;// CONCATENATED MODULE: ./src/checklist/language/vocabulary/grammar.ts
// The small words that give a sentence its shape. See `lexicon.ts` for the notation.
const GRAMMAR = {
    actor: 'i, we, you, author, contributor, submitter, developer',
    /** Words that claim nothing. */
    filler: `a, an, the, my, our, your, its, their, this, these, those, it, they, them, there, here, some, any, both,
    either, please, also, still, now, already, then, just, do, does, did, can, could, should, must, shall, able to,
    new, newly, existing, current, additional, extra, further, other, own, same, such, everything, at least, more,
    at least one, one or more, or more, etc, remember to, do not forget to, be sure to, try to, successfully, anything,
    final, first, initial, basic, quick, go, goes, went, turn+, some of, above, below, made, make, making, itself,
    as well, too, yes, continue+ to, resulting, up, out, really useful, before merge, before merging,
    before submitting, before submission, before committing, before pushing, before opening, before review,
    before requesting review, before requesting a review, prior to merging, prior to submitting, prior to submission,
    after my change+, after the change+, after this change, after these changes, after your change+, for review,
    hereby, ones, me, us, his, her, whose, what, whatever, actually, indeed, simply, kindly, generally, typically,
    currently, previously, finally, additionally, likewise, again, even, very, quite, ever, hence, therefore, thus,
    part of, as part of, at a minimum, at minimum, at all, in general, of course, unchanged, as usual, as always,
    as expected, as intended, have to, has to, be able to, feel free to, make an effort to, take care to, proposed,
    submitted, contributed, available, possible, specific, particular, various, several, multiple, few, usual, regular,
    normal, together, normally, usually, always, it is useful, so far, overall, as before, as well as before,
    after the refactor, after the fix, after the update, after the upgrade, pre merge, right now, where you can,
    by accident, by mistake, after the rebase, after rebasing, after my last commit, on the final commit, briefly,
    securely, explicitly, directly, the provided, the included`,
    self: 'myself, yourself',
    properly: 'properly, correctly',
    be: 'is, are, am, was, were, be, been, being, remain*, stay*, keep*, kept, get+, got',
    /** An auxiliary before a participle, and a claim that something is there otherwise. */
    have: 'have, has, had, having',
    every: 'all, every, each, entire, whole, full',
    /** These admit that the step may not apply, so its absence contradicts nothing. */
    soft: `relevant, appropriate, appropriately, necessary, needed, required, corresponding, accordingly, applicable,
    suitable, related, associated, affected, impacted, respective, matching, accompanying, pertinent, proper, right,
    correct, outdated, stale, touched, where it makes sense, pertaining, fitting, requisite, originating, underlying,
    newly added, newly introduced`,
    assure: `make sure, made sure, ensure*, verify*, confirm*, check that, checked that, check if, check whether,
    see that, double check*, checked, check, validated that, see all, see if, see whether, checked to ensure,
    check to ensure, to be sure`,
    and: 'and, but, plus, as well as, along with, together with, including, and then, &, +, &&',
    or: 'or, and or, nor',
    not: 'no, not, never, without, none, nothing, neither, zero, free of, free from, avoid*',
    /** What follows one of these describes the subject, and is no claim of its own. */
    tail: `for, to, that, which, with, in, into, on, of, from, by, about, at, under, within, via, through, using, across,
    against, as, per, as per, according to, in accordance with, in line with, as described in, as outlined in,
    as defined in, as specified in, as required by, as explained in, regarding, around, alongside, inside, onto, over,
    throughout, towards, among, concerning, related to, relevant to, in order to, like, based on, relating to,
    pertaining to, off, off of, based off, after adding, after applying, after making`,
    if: `if, when, whenever, where, wherever, unless, in case, in case of, in the case of, only if, only when, only for,
    provided that, assuming, as long as, required if, required for, required when, required only, only required,
    not required for, not needed for, not for, not applicable to, not applicable for,
    skip if, skip for, skip this, leave unchecked, leave blank, leave this unchecked, ignore if, delete if, remove if, strike out, applies to, applies only`,
    /** A whole condition. */
    hedge: `if applicable, if appropriate, if necessary, if needed, if required, if relevant, if any, if possible,
    where applicable, where appropriate, where necessary, where needed, where required, where relevant, where possible,
    where feasible, where practical, when applicable, when appropriate, when necessary, when needed, when required,
    when relevant, when possible, as applicable, as appropriate, as necessary, as needed, if applies, if it applies,
    if they apply, if available, if feasible, if practical, if present, if warranted, if sensible, where sensible,
    where reasonable, where warranted, when feasible, when pertinent, optional, optionally, ideally, preferably,
    recommended, encouraged, suggested, nice to have, strongly recommended, highly recommended, strongly encouraged`,
    /** What an item offers instead of the step: "or explain why not". */
    excuse: `explain*, explanation, justify*, justification, why, reason+, exempt, exemption, unnecessary, n a, na,
    tell, told, stated, indicate*`,
    /** Starts a remark that only points elsewhere. */
    pointer: `see, refer to, e g, eg, i e, ie, ex, for example, for instance, example, examples, such as, note, nb, hint,
    tip, more info, more information, more details, for more, for details, for help, learn more, read more, cf, why,
    how, otherwise, if not, if no, if unsure, thanks, thank you, so that, replace, troubleshooting, this is,
    this helps, it helps, that way, keep in mind, remember that, be aware, it becomes, this becomes, which becomes,
    it drives, it feeds, it ends up, it is used, we use, checked by ci, enforced by ci, verified by ci,
    will be checked by ci, for reference, for guidance, for instructions, details in, instructions in`,
    /** What follows these gives a reason, a deadline or an example. */
    digression: `eg, such as, for example, for instance, see, refer to, so that, so, because, since, as it, as they,
    as this, in order for, which helps, it helps, before, prior to, which becomes, as it becomes`,
    /** Marks a later sentence as background. */
    modal: `will, would, may, might, can, could, helps, lets, allows, because, likely, unlikely, best practice,
    good practice`,
};

// EXTERNAL MODULE: ./src/checklist/language/vocabulary/subjects.ts
var subjects = __webpack_require__(447);
;// CONCATENATED MODULE: ./src/checklist/language/lexicon.ts
// Looks words up in the vocabularies. A vocabulary is a list of phrases between commas, in which `word+` also stands
// for its plural and `word*` for its forms as a regular verb. A phrase may be in several vocabularies.




const VOCABULARIES = {
    ...GRAMMAR,
    ...ACTIONS,
    ...subjects/* CI_SUBJECTS */.jc,
    ...subjects/* DIFF_SUBJECTS */.yb,
    ...subjects/* PULL_SUBJECTS */.ws,
    ...subjects/* SCAN_SUBJECTS */.uS,
    ...subjects/* CONTEXT */.SK,
    ...CAUTIONS,
    ...PROBLEMS,
};
const is = (term, ...wanted) => term !== undefined && wanted.some((tag) => term.tags.includes(tag));
const mentions = (terms, ...wanted) => terms.some((term) => is(term, ...wanted));
const textsOf = (terms, ...wanted) => [
    ...new Set(terms.filter((term) => is(term, ...wanted)).map((term) => term.text)),
];
const IRREGULAR = /^(been|written|run|made|done|built|set|put|left|kept|chosen|given|read|brought|got)\b/;
const isParticiple = (term) => term !== undefined && (/^\w{2,}ed\b/.test(term.text) || IRREGULAR.test(term.text));
/** A list of tags on one line. A word that is no tag fails the type check. */
const tags = (text) => text.split(' ');
const ACTION_TAGS = Object.keys(ACTIONS);
const CAUTION_TAGS = Object.keys(CAUTIONS);
const LONGEST_PHRASE = 5;
const INFLECTED = /\b\w+[+*]/;
function formsOf(word) {
    const base = word.slice(0, -1);
    const stem = base.replace(/(?<=[^aeiou])y$/, 'ie');
    const withS = /(s|x|ch|sh)$/.test(stem) ? `${stem}es` : `${stem}s`;
    if (word.endsWith('+'))
        return [base, withS];
    return [base, withS, `${stem.replace(/e$/, '')}ed`, `${base.replace(/(?<!e)e$/, '')}ing`];
}
/** Every phrase that a vocabulary stands for. */
function phrasesOf(vocabulary) {
    const phrases = [];
    for (const phrase of vocabulary.split(/,\s*/)) {
        const word = INFLECTED.exec(phrase)?.[0];
        if (word)
            for (const form of formsOf(word))
                phrases.push(phrase.replace(word, form));
        else
            phrases.push(phrase);
    }
    return phrases;
}
let index;
function buildIndex() {
    const built = new Map();
    for (const [tag, vocabulary] of Object.entries(VOCABULARIES)) {
        for (const phrase of phrasesOf(vocabulary)) {
            const known = built.get(phrase);
            if (known)
                known.push(tag);
            else
                built.set(phrase, [tag]);
        }
    }
    return built;
}
const tagsOf = (phrase) => (index ??= buildIndex()).get(phrase) ?? [];
/** Joins lower-case words into the longest phrases that are known. */
function lookUp(words) {
    const terms = [];
    for (let at = 0; at < words.length;) {
        let length = Math.min(LONGEST_PHRASE, words.length - at);
        const phrase = () => words.slice(at, at + length).join(' ');
        while (length > 1 && tagsOf(phrase()).length === 0)
            length--;
        terms.push({ text: phrase(), tags: tagsOf(phrase()) });
        at += length;
    }
    return terms;
}


/***/ }),

/***/ 447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ TOOLS),
/* harmony export */   SK: () => (/* binding */ CONTEXT),
/* harmony export */   jc: () => (/* binding */ CI_SUBJECTS),
/* harmony export */   uS: () => (/* binding */ SCAN_SUBJECTS),
/* harmony export */   ws: () => (/* binding */ PULL_SUBJECTS),
/* harmony export */   yb: () => (/* binding */ DIFF_SUBJECTS)
/* harmony export */ });
// What an item can be about.
const LINTERS = `eslint, tslint, stylelint, markdownlint, oxlint, biome, xo, ruff, flake8, pylint, pycodestyle, clippy,
  golangci lint, golangci, golint, go vet, staticcheck, rubocop, standardrb, checkstyle, pmd, spotbugs, ktlint, detekt,
  swiftlint, shellcheck, yamllint, hadolint, actionlint, phpcs, phpstan, psalm, credo, clang tidy, pre commit, precommit,
  cpplint, tflint, stylecop, prek, cppcheck, luacheck, hlint, sqlfluff, solhint, lintr, pyflakes, scalafix`;
const FORMATTERS = `prettier, black, isort, yapf, autopep8, gofmt, gofumpt, goimports, rustfmt, clang format, spotless,
  scalafmt, swiftformat, dprint, csharpier, ktfmt, shfmt, stylua, nixfmt, php cs fixer, oxfmt`;
const TYPE_CHECKERS = 'tsc, mypy, pyright, basedpyright, pyre, pyrefly, sorbet, vue tsc, svelte check, dialyzer, tsgo';
const TEST_RUNNERS = `jest, vitest, mocha, ava, jasmine, karma, pytest, unittest, tox, nox, rspec, minitest, junit, nunit,
  xunit, phpunit, ctest, gtest, nextest, testthat, playwright, cypress`;
const SCANNERS = 'codeql, snyk, trivy, bandit, semgrep, gosec, govulncheck, brakeman, pip audit, bundler audit, gitleaks';
/** Programs that do one job, whatever their arguments. */
const TOOLS = {
    lint: LINTERS,
    format: FORMATTERS,
    types: TYPE_CHECKERS,
    tests: TEST_RUNNERS,
    security: SCANNERS,
};
const CI_SUBJECTS = {
    tests: `test+, testcase+, test case+, test suite+, suite+, specs, unittests, test coverage, unit testing,
    automated testing, ut, uts, unit tested, ${TEST_RUNNERS}`,
    tool: Object.values(TOOLS).join(', '),
    unit: 'unit, unit testing, unit tested, unittest+',
    /** Words that any test answers to. */
    testKind: `automated, automatic, regression, negative, positive, dedicated, small, simple, core, complete,
    supporting, legacy, targeted, focused, old, previous, case+, scenario+, testing, pytest style, unit level,
    focussed, reproducing`,
    language: 'python, rust, java, javascript, js, typescript, ruby, php, node, kotlin, swift, c, dart, scala, .net',
    /** A part of CI that only a job of that name can vouch for. */
    variant: `integration, e2e, end to end, functional, acceptance, smoke, system, browser, snapshot, visual,
    performance, load, stress, fuzz, contract, conformance, playwright, cypress, selenium, windows, linux, macos, mac,
    ubuntu, android, ios, docker, frontend, front end, backend, back end, storybook, wasm, codeclimate, sonar,
    sonarcloud, sonarqube, gpu, cuda, arm, mobile, safari, chrome, firefox, accessibility, a11y, mutation, penetration,
    live, uat`,
    lint: `lint+, lint free, linter+, linting, linted, static analysis, static check+, style check+, code style check+,
    analyzer+, codeclimate, ${LINTERS}, vet, style checker+, static analyzer+, static code analysis,
    code quality check+, code analysis, flake 8, quality gate`,
    format: `format, formatted, formatter+, formatting, fmt, reformatted, auto formatter, autoformatter, auto formatted,
    ${FORMATTERS}, code formatter+, rust fmt, go fmt`,
    types: `typecheck*, type check*, typechecker, type checker, typescript check+, typescript compiles, type gate,
    typescript compilation, static typing, ${TYPE_CHECKERS}`,
    /** These mean the type checker only beside an error: "no type errors". */
    typing: 'type+, typescript, ts, typing',
    build: 'build+, production build, release build, debug build, built, compile*, compilation, compiler',
    coverage: 'coverage, code coverage, test coverage, codecov, coveralls',
    security: `security scan+, security check+, security scanning, vulnerability scan+, dependency audit, sast,
    ${SCANNERS}, vulnerability check+`,
    ci: `ci, ci cd, continuous integration, pipeline+, github action+, gh action+, workflow+, status check+, checks, travis,
    travis ci, circleci, jenkins, buildkite, appveyor, automated check+, build is green, green build, builds are green,
    ci build+`,
    job: `check+, checker+, scan+, stage+, process, job+, step+, hook+, gate+, run+, task+, script+, command+, rule+,
    tool+, status, result+, github, matrix, matrix entry, matrix entries, leg+, lane+, analysis, validation`,
    /** How a run is summed up. */
    tally: `check for regressions, catch regressions, component+, path+, commit, head, latest, version, stable, nightly,
    line, command line, baseline, config, configuration, strict, mode, package+, crate+, module+, target+, total,
    assertion+, example+, default, output, seconds, ms, s, wait for, source, source file+, args, arguments, options,
    settings, flags, repo wide, project wide, workspace wide, projects, target framework+, supported version+,
    versions, minutes, min, sec, site, release mode, release configuration, debug mode`,
    local: 'local, locally, on my machine, on your machine, on my end, on my side, machine, laptop, root, directory, folder, top level, install*, clean, bundle',
    style: `style+, code style, coding style, style guide+, style guideline+, coding standard+, standard+, convention+,
    pep8, pep 8, coding convention+, code convention+, style rule+, style convention+, code quality, consistency`,
    /** "Tests pass on all platforms" says more than CI shows; "CI is green on all platforms" does not. */
    platform: 'platform+, operating system+, os, configurations',
    runner: 'npm, pnpm, yarn, bun, npx, cargo, go, dotnet, mvn, maven, gradle, gradlew, rake, bundle exec, deno',
};
const DIFF_SUBJECTS = {
    docs: `doc+, documentation+, documented, document it, document them, document the, document any, document your,
    document new, readme+, read me, user guide+, user manual, the manual, man page+, manpage+, api reference,
    migration guide, upgrade guide, upgrading guide, usage guide+, developer guide+, how to guide+, help page+, guides,
    manual page+, the book`,
    /** Documentation that no changed path can show. */
    inCode: `docstring+, doc string+, doc comment+, documentation comment+, comment+, code comment+, inline comment+,
    code documentation, code docs, inline documentation, inline docs, xml documentation, javadoc+, jsdoc, godoc`,
    changelog: `changelog+, change log+, release note+, releasenote+, changeset+, change set, news fragment+, newsfragment+,
    news entry, news file, news item, change file+, changefile+, change note+, change entry, whatsnew, what is new,
    towncrier, release history`,
    entry: `entry, entries, line+, note+, section+, item+, fragment+, page+, unreleased, pending, next release, upcoming,
    top, heading, bullet, next, release+, minor, major, patch, user+, example+, information, info, detail+, content,
    brief, short, snippet+, latest, name, point, one line, one liner, blurb, sentence, record, handle, username,
    conceptual, general, news`,
    debug: `console.log+, console log+, console statement+, console logging, console output, debug, debugging, debugger+,
    debug log+, debug logging, debugging log+, debug print+, debug output, print statement+, println, dbg, var_dump,
    binding.pry, breakpoint+, print`,
    todo: 'todo+, fixme+',
    statement: 'statement+, call+, comment+, marker+, line+, value+, production, source, diff, artifact+',
    secret: `secrets, credentials, passwords, tokens, api key+, access tokens, access keys, private keys, keys,
    secret keys, secret values, sensitive data, sensitive information, sensitive info, sensitive values,
    connection strings, personal tokens, personal access tokens, api tokens, auth tokens, api secrets, ssh keys,
    env file+, dotenv file+`,
    whitespace: 'trailing whitespace+, trailing white space+, trailing space+',
    unused: 'unused import+, unused variable+, unused export+',
    dependency: `dependency, dependencies, dep+, new package+, new library, new libraries, third party library,
    third party libraries, third party package+`,
    dependencyKind: 'external, third party, runtime, production, npm, additional, pip, cargo, gem, nuget, maven',
    lockfile: 'lockfile+, lock file+',
    version: 'version+, version number+',
    semver: 'semver, semantic versioning, versioning, package, chart, plugin, crate, gem, manifest, app, module, library',
    migration: 'migration+, migration script+, migration file+',
    database: 'database, db, schema, sql, django, alembic, prisma, rails, flyway, model+',
    header: `license header+, licence header+, copyright header+, copyright notice+, license notice+, spdx, spdx header+,
    license boilerplate, spdx license identifier+, spdx identifier+, license information, licensing information,
    license text, file header+, copyright statement+, copyrights`,
    licence: 'license, licence, copyright, apache, asf, mit, source, top, header+, gpl, bsd',
    lines: 'lines, loc, lines of code',
    size: 'size, diff, touch*, total, long',
    field: 'field+, property, properties, key+, attribute+, list, array',
    syntax: 'json, yaml, yml, frontmatter, front matter, syntax',
};
const PULL_SUBJECTS = {
    issue: 'issue+, ticket+, user story, story, jira, work item+, bug report+, feature request+, linear, github issue+',
    tracker: 'jira, linear, work item+',
    reference: `number+, id, url, keyword+, closing keyword+, syntax, github, open, original, tracking, key, field,
    development section, sidebar, meant, tracker, notation`,
    title: 'title+, titled, pr name, pull request name',
    conventional: `conventional commit+, conventional commit message+, conventional changelog, conventionalcommits, conventional, semantic commit+, semantic, type prefix,
    commitlint, angular commit, semantic release`,
    form: `format+, form, convention+, spec, specification+, standard+, style, pattern, guideline+, syntax, message+,
    type, scope, naming, structure, rule+, line, subject`,
    description: 'pr body, pull request body, summary, message body, description',
    label: 'label+, labeled, labelled, github label+',
    milestone: 'milestone+, github milestone+',
    assignee: `assignee+, assigned myself, assign yourself, assigned to me, assigned to myself, self assign*,
    assigned to yourself, assigned to the author`,
    reviewer: 'reviewer+, request* review+, request* a review, review+ requested, review has been requested, request* a code review',
    approval: 'approved, approval+, approving review+, reviewed and approved',
    approver: `maintainer+, reviewer+, team member+, collaborator+, peer+, code review, review+, received, obtained,
    at least one, teammate+, colleague+, code owner+, codeowner+, other developer+, another developer, committer+,
    reviewed and approved`,
    branch: 'branch+, branches, feature branch, topic branch',
    trunk: `main, master, develop, dev, development, trunk, staging, next, default branch, base branch, target branch,
    upstream, origin`,
    rebasing: 'rebase*',
    latest: 'latest, most recent, recent, newest, head, tip, commit+, most current',
    conflict: 'conflict+, merge conflict+, mergeable, conflict free',
    screenshot: `screenshot+, screen shot+, screen recording+, recording+, screencast+, screen capture+, gif+, video+,
    screengrab+, before and after image+, before after image+`,
    visual: `before after, before and after, ui, visual, visible, image+, demo, short, frontend, front end, show*,
    animated, visuals`,
    maintainerEdits: `allow edits by maintainers, allow edits from maintainers, allow maintainer edits, maintainer edits,
    edits by maintainers, edits from maintainers, allow* maintainers to edit, allow* maintainers to push, allow* maintainers to modify, maintainers can edit,
    maintainers are allowed to edit`,
    enable: 'enable*, allow*, tick*, turned on, option, box, checkbox, setting',
    draft: 'draft, draft mode, draft status, draft state',
    ready: 'mark* as ready, mark* ready, mark* as ready for review, mark* ready for review',
    thread: `review comment+, review thread+, conversation+, thread+, reviewer comment+, pr comment+, all comments,
    review conversation+, review discussion+`,
    resolved: 'resolve*, unresolved, open, outstanding',
    commit: 'commit+, conventional commit message+, commit message+, git commit+, commit history, commit title+, commit subject+',
    noise: 'insignificant, unnecessary, redundant, trivial, fixup, intermediate, extraneous, noisy',
    signoff: `signed off, sign off+, signoff+, signing off, signed off by, dco, developer certificate of origin,
    developers certificate of origin, certificate of origin`,
    dco: 'dco, developer certificate of origin, developers certificate of origin',
    trailer: 'line, trailer, name, real name, email, footer, tag, git, flag, message+',
    signature: 'gpg, pgp, ssh, cryptographically, signature+, verified, signing key, gpg key, ssh key',
};
/** Only a reader of the code can tell these, so they go to the agent. */
const SCAN_SUBJECTS = {
    scan: `error handling, errors are handled, errors handled, handle* errors, exception handling, edge case+, corner case+,
    backward compatible, backwards compatible, backward compatibility, backwards compatibility, input validation,
    inputs are validated, input is validated`,
    breaking: 'breaking change+, breaking api change+',
    handled: 'handle*, consider*, maintain*, preserve*, properly, correctly, gracefully',
};
/** What any pull request consists of, and what tests and documents are written for. */
const CONTEXT = {
    work: `pr+, pull request+, mr, change+, code, codebase, code base, feature+, fix, fixes, bugfix, bugfixes, bug+,
    functionality, functionalities, behavior+, behaviour+, logic, implementation, contribution+, submission+, work, patch,
    project, repo, repository, branch, file+, modification+, addition+, enhancement+, improvement+, app, application,
    solution, workspace+, monorepo, piece of code, source code, capability, capabilities, edits,
    use case+, refactor, refactoring`,
    surface: `api+, public, public facing, customer facing, customer visible, externally visible, important, major,
    substantial, noteworthy, functional change+, argument+, field+, type+, model+, service+, plugin+, provider+, tool+,
    script+, library, crate+, sdk, helper+, deprecation+, removal+, default+, setup, installation, architecture,
    user facing, user visible, notable, significant, breaking, breaking change+, option+, flag+, config,
    configuration+, setting+, parameter+, function+, method+, class, classes, module+, command+, cli, variable+,
    environment variable+, endpoint+, component+, usage, interface+, package+, resource+, rule+, path+, user+, core,
    effect+, folder, directory, technical, altered, non trivial, dev, developer, end user+, online, official,
    reference, local, internal, docs site, docstring+, comment+, example+, tutorial+, help text, external facing,
    externally facing, feature flag+, screen+, page+, view+, condition+, code path+, route+, schema+,
    platform specific, libraries`,
    purpose: `effective, work*, working, expected, intended, show*, prevent*, future, catch, regression+, guard*, test*,
    explain*, describe*, what, how, why, document*, support*, help*, link*, would, caught, positive, negative, case+,
    scenario+, happy path+, error path+, updates, added, reoccur*, recur*, coming back, happening again, correctness,
    success, stay+ fixed, trigger*, code coverage`,
    /** A word in front of an item that only files it: "**Hygiene**: no TODOs". */
    topic: 'code quality, hygiene, housekeeping, testing, security, traceability, verification, git, mandatory, general',
    guide: `guide+, guideline+, contributing, contribution guide+, contribution guidelines, contributing guide+,
    contributing guidelines, contributor guide, instructions, policy, handbook, checklist, template`,
};


/***/ }),

/***/ 2255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jv: () => (/* binding */ proseOf),
/* harmony export */   pI: () => (/* binding */ parseBoxes)
/* harmony export */ });
/* unused harmony export splitComments */
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
// Finds the task items of one Markdown text, with what stands around each of them.

const BOX = /^\[[ xX]\]\s/;
const ANY_BOX = /\[[ xX]\]\s/;
const DETAILS_KEPT = 1000;
// Inline rules are what hostile text can stall, and no box depends on them.
const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
parser.core.ruler.enableOnly(['normalize', 'block']);
function blockTokens(text) {
    return parser.parse(text, {});
}
/** Takes the HTML comments out of a text. One that is never closed stays, as it does on GitHub within a paragraph. */
function splitComments(markdown) {
    const notes = [];
    let [text, from] = ['', 0];
    for (;;) {
        const start = markdown.indexOf('<!--', from);
        const end = start < 0 ? -1 : markdown.indexOf('-->', start + 2);
        if (end < 0)
            return { text: text + markdown.slice(from), notes };
        text += markdown.slice(from, start);
        notes.push(markdown.slice(start + 4, end).trim());
        from = end + 3;
    }
}
/** The paragraphs that a reader sees, without headings, code blocks, comments and task items. */
function proseOf(body) {
    const tokens = blockTokens(body);
    return tokens.flatMap(({ type, content }, i) => {
        if (type === 'html_block')
            return splitComments(`${content}-->`).text.replace(/-->$/, '');
        const isProse = type === 'inline' && tokens[i - 1]?.type !== 'heading_open' && !BOX.test(content);
        return isProse ? splitComments(content).text : [];
    });
}
const onOneLine = (text) => text.replace(/\s+/g, ' ').trim();
const lastLine = (text) => onOneLine(text.slice(text.trimEnd().lastIndexOf('\n') + 1));
const lineStarts = (text) => [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
];
/** Only real items count: not those in code, in a comment or in the middle of a line. */
function parseBoxes(body) {
    if (!ANY_BOX.test(body))
        return [];
    const tokens = blockTokens(body.replace(/^\ufeff/, ''));
    const starts = lineStarts(body);
    const boxes = [];
    const openItems = [];
    const openLists = [];
    let [heading, leadIn] = ['', ''];
    let notesBefore = [];
    let ignoredFrom = null;
    for (const [i, { type, content, map }] of tokens.entries()) {
        if (type.endsWith('_list_open'))
            openLists.push({ list: i, listNotes: notesBefore });
        else if (type.endsWith('_list_close'))
            openLists.pop();
        else if (type === 'list_item_open')
            openItems.push({ text: '', box: null });
        else if (type === 'list_item_close')
            openItems.pop();
        if (type !== 'inline' && type !== 'html_block')
            continue;
        const { text, notes } = splitComments(content);
        const [item, list] = [openItems.at(-1), openLists.at(-1)];
        const opensItem = tokens[i - 1]?.type === 'paragraph_open' && tokens[i - 2]?.type === 'list_item_open';
        const parentBox = openItems.findLast((open) => open.box)?.box;
        if (item && list && map && opensItem && BOX.test(content)) {
            item.text = onOneLine(text.slice(3));
            item.box = {
                text: item.text,
                checked: content[1] !== ' ',
                line: map[0] + 1,
                offset: body.indexOf('[', starts[map[0]]) + 1,
                notes,
                heading,
                leadIn,
                parents: openItems.slice(0, -1).map((open) => open.text),
                parentOffset: parentBox?.offset ?? null,
                details: '',
                ignored: false,
                ...list,
            };
            boxes.push(item.box);
        }
        else if (item) {
            if (opensItem)
                item.text = onOneLine(text);
            if (parentBox)
                parentBox.details = onOneLine(`${parentBox.details} ${text}`).slice(0, DETAILS_KEPT);
        }
        else if (tokens[i - 1]?.type === 'heading_open') {
            ;
            [heading, leadIn] = [onOneLine(text), ''];
        }
        else if (text.trim()) {
            leadIn = lastLine(text);
        }
        if (item?.box || text.trim())
            notesBefore = [];
        if (!item?.box)
            notesBefore = [...notesBefore.slice(-4), ...notes.slice(-4)];
        for (const note of notes) {
            if (note === 'ignore-task-list-start')
                ignoredFrom ??= boxes.length;
            if (note !== 'ignore-task-list-end' || ignoredFrom === null)
                continue;
            for (const box of boxes.slice(ignoredFrom))
                box.ignored = true;
            ignoredFrom = null;
        }
    }
    return boxes;
}


/***/ }),

/***/ 6828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ isChangelog),
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   FN: () => (/* binding */ isMedia),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   JM: () => (/* binding */ isInsideRepository),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   b4: () => (/* binding */ isMigration),
/* harmony export */   ck: () => (/* binding */ extension),
/* harmony export */   em: () => (/* binding */ isLockfile),
/* harmony export */   j8: () => (/* binding */ looksLikePath),
/* harmony export */   q5: () => (/* binding */ isDocs),
/* harmony export */   ro: () => (/* binding */ isReadme),
/* harmony export */   rv: () => (/* binding */ isTestData),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
// What a file is, going by its path.
const list = (words) => new Set(words.split(/\s+/));
const SOURCE = list(`js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi go rs java kt kts scala groovy rb rake erb cs fs
  vb c h cc cpp cxx hpp m mm swift php dart ex exs erl hs lua pl r jl zig clj sh bash ps1 psm1 sql sol tf ml cr nim cu f90 elm cljs el gd`);
const PROSE = list('md mdx markdown rst adoc asciidoc rdoc pod texi qmd rmd');
const DATA = list(`json jsonc json5 yaml yml toml xml ini cfg conf txt lock csv tsv html css scss properties gradle mod sum
  csproj props gemspec proto graphql mk cmake nix example ipynb`);
const MEDIA = list('png jpg jpeg gif webp avif ico bmp woff woff2 ttf otf eot mp3 mp4 mov webm wav ogg');
const BARE_NAMES = /^(LICEN[CS]E|NOTICE|COPYING|AUTHORS|CONTRIBUTORS|CODEOWNERS|OWNERS|MAINTAINERS|VERSION|NEWS|CHANGES|[A-Z][a-z]+file)$/;
const LOCKFILES = list(`package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum packages.lock.json
  gradle.lockfile package.resolved`);
const MANIFESTS = list(`package.json deno.json pyproject.toml setup.py setup.cfg pipfile go.mod cargo.toml pom.xml
  build.gradle build.gradle.kts libs.versions.toml build.sbt gemfile composer.json pubspec.yaml mix.exs package.swift
  podfile packages.config directory.packages.props chart.yaml environment.yml vcpkg.json conanfile.txt`);
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const extension = (path) => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
const inFolder = (path, folder) => path.split('/').some((name, i, names) => i < names.length - 1 && folder.test(name));
const isSource = (path) => SOURCE.has(extension(path));
const isProse = (path) => PROSE.has(extension(path));
const isMedia = (path) => MEDIA.has(extension(path));
const isReadme = (path) => /^readme(\.|$)/i.test(baseName(path));
const isLockfile = (path) => extension(path) === 'lock' || LOCKFILES.has(baseName(path).toLowerCase());
const isManifest = (path) => MANIFESTS.has(baseName(path).toLowerCase()) ||
    /(^|\/)requirements[\w/.-]*\.(txt|in)$|\.(gemspec|[cf]sproj)$/.test(path);
/** Code that the project did not write. */
const isVendored = (path) => inFolder(path, /^(node_modules|vendor|third_party|dist)$/) || /\.min\.(js|css)$/.test(path);
const TEST_FOLDER = /^(tests?|__tests__|specs?|e2e|cypress|testsuite|(unit|integration)[-_]?tests?|.+\.(unit)?tests?)$/i;
/** Gradle's `androidTest` and Xcode's `ShopTests`. */
const TEST_TARGET = /[a-zI]Tests?$/;
const TEST_NAME = /^test[_-]|[._-]((unit)?tests?|cy|e2e)\.|\.spec\.|_spec\.(rb|lua|cr)$|^tests?\.(?!sh|ps1)|[a-z]Tests?\./;
const TEST_SETUP = /\.config\.|^(conftest|__init__|setup\w*|tsconfig.*|package(-lock)?)\.|^\./;
/** What tests lean on holds no test. */
const TEST_SUPPORT = /^((test|spec|rails)[-_]?)?(helpers?|utils?|setup|support|factories|(__)?(mocks|fixtures)(__)?)(\.\w+)?$/i;
const inTestFolder = (path) => inFolder(path, TEST_FOLDER) || inFolder(path, TEST_TARGET);
function isTest(path) {
    const name = baseName(path);
    if (isVendored(path) || isProse(path) || isManifest(path) || TEST_SETUP.test(name) || TEST_SUPPORT.test(name))
        return false;
    if (/\.(feature|bats|t|phpt|robot|tftest\.hcl)$/.test(name))
        return true;
    return isSource(path) && (TEST_NAME.test(name) || (inTestFolder(path) && !inFolder(path, TEST_SUPPORT)));
}
/** Fixtures and snapshots: in some projects they are the tests, and in others they are not. */
const isTestData = (path) => inTestFolder(path) || inFolder(path, /^(testdata|__snapshots__|(__)?fixtures(__)?)$/);
const CHANGELOG_NAME = /^(\w*change[-_]?log|\w*release[-_]?notes?|whats[-_]?new)([-_.][\w.-]*)?$/i;
/** These are everyday words too: `history-api.md` is no changelog. */
const PLAIN_CHANGELOG_NAME = /^(changes|history|news|releases)([-_.]v?\d[\w.]*)?(\.\w+){0,2}$/i;
const CHANGELOG_FOLDER = /^\.?(change(set|log)s?(\.d|_unreleased)?|news(\.d|fragments)|release[-_]?notes|(next_)?whats_?new|upcoming_changes|chloggen)$/i;
const PLAIN_CHANGELOG_FOLDER = /(^|\/)(\.?changes(\.d)?|news|\.unreleased)(\/(unreleased|next|v?\d[\d.]*))?\/[^/]+$/i;
/** Articles of a site, and Liquibase's "changelogs" of a database. */
const NO_CHANGELOG_FOLDER = /^(workflows|_posts|blog|db|liquibase)$/;
function isChangelog(path) {
    const name = baseName(path);
    if (isSource(path) || isMedia(path) || isVendored(path) || isTestData(path) || inFolder(path, NO_CHANGELOG_FOLDER))
        return false;
    if (inFolder(path, CHANGELOG_FOLDER) || (PLAIN_CHANGELOG_FOLDER.test(path) && !inFolder(path, /^(content|src)$/)))
        return !/^(readme|config|\.|_?template)/i.test(name);
    if (inFolder(path, /^change$/))
        return extension(path) === 'json';
    const isText = isProse(path) || /^(txt|)$/.test(extension(path)) || /^changelog\.\w+$/i.test(name);
    return isText && (CHANGELOG_NAME.test(name) || PLAIN_CHANGELOG_NAME.test(name));
}
/** Prose that is not written for the project's users. */
const NOT_DOCS = /^(licen[cs]e|notice|authors|contributors|code_of_conduct|agents|claude|gemini|todo|pull_request_template)\b/i;
const NOT_DOCS_FOLDER = /^(\..*|plans|openspec|_posts)$/;
function isDocs(path) {
    const name = baseName(path);
    if (isChangelog(path) || isVendored(path) || NOT_DOCS.test(name) || inFolder(path, NOT_DOCS_FOLDER))
        return false;
    if (isReadme(path) || /^(openapi|swagger)\.(ya?ml|json)$/.test(name))
        return true;
    if (inFolder(path, /^(docs?|documentation|man)$/i)) {
        return isProse(path) || (!isManifest(path) && /^(txt|html|xml|tex|ipynb|rd|\d)$/.test(extension(path)));
    }
    return isProse(path) && !isTestData(path);
}
const isMigration = (path) => !isProse(path) &&
    !isTest(path) &&
    (inFolder(path, /^(migrations?|migrate|alembic|liquibase|flyway)$/i) ||
        /(^|\/)db\/changelog\//.test(path) ||
        /^V\d[\d._]*__/.test(baseName(path)));
/** Whether a word of an item names a file or a folder, rather than a property or a host. */
function looksLikePath(word) {
    if (!/^[\w.@*/-]+$/.test(word) || /^(node|next|vue|react|nuxt)\.js$/i.test(word))
        return false;
    if (/^\*?\.(?!env$)\w{1,4}$/.test(word))
        return false;
    const type = extension(word);
    if ([SOURCE, PROSE, DATA, MEDIA].some((known) => known.has(type)) || word.endsWith('/'))
        return true;
    return BARE_NAMES.test(baseName(word)) || /^\.[a-z][\w.-]{2,}$/.test(baseName(word));
}
/** One plain path from the root: no wildcard, and no way out of the repository. */
const isInsideRepository = (path) => !/[*?\\]/.test(path) && path.split('/').every((name) => name !== '' && name !== '.' && name !== '..');


/***/ }),

/***/ 1209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QE: () => (/* binding */ firstMatches),
/* harmony export */   QF: () => (/* binding */ LONGEST_PATTERN),
/* harmony export */   _W: () => (/* binding */ matchesWildcard),
/* harmony export */   jB: () => (/* binding */ regexOf),
/* harmony export */   jE: () => (/* binding */ MATCHING_MS)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
// The config's patterns: text in any case, /regex/, and names with wildcards.

const LONGEST_PATTERN = 500;
/** For all patterns on all items of one pull request. */
const MATCHING_MS = 1000;
/** Null for a pattern that is plain text. Throws a SyntaxError for a regular expression that is invalid. */
function regexOf(pattern) {
    const [, source, flags = ''] = /^\/(.+)\/([imsu]*)$/s.exec(pattern) ?? [];
    return source === undefined ? null : new RegExp(source, flags);
}
/** `*` stands for any characters; case is ignored. */
function matchesWildcard(name, pattern) {
    const text = name.toLowerCase();
    const [first = '', ...rest] = pattern.toLowerCase().split('*');
    const last = rest.pop();
    if (last === undefined)
        return text === first;
    let at = text.startsWith(first) ? first.length : -1;
    for (const part of rest) {
        const found = at < 0 ? -1 : text.indexOf(part, at);
        at = found < 0 ? -1 : found + part.length;
    }
    return at >= 0 && text.length - last.length >= at && text.endsWith(last);
}
/**
 * For each text, the index of the first pattern that it matches, or -1. Anyone can write a text that makes a careless
 * regular expression run for years, so matching is stopped in time, and the list then ends at the text it had reached.
 */
function firstMatches(patterns, texts) {
    const regexes = patterns.map(regexOf);
    // An item's text has single plain spaces, and a pattern that was copied from a page may not.
    const plain = patterns.map((pattern) => pattern.toLowerCase().replace(/\s+/g, ' '));
    const found = [];
    const matchAll = () => {
        for (const text of texts) {
            // "Storybook **builds**" is matched as it reads, too.
            const forms = [text, text.replace(/[*`]/g, '')];
            const lower = forms.map((form) => form.toLowerCase());
            const matches = (pattern, i) => {
                const regex = regexes[i];
                return regex ? forms.some((form) => regex.test(form)) : lower.some((form) => form.includes(plain[i] ?? ''));
            };
            found.push(patterns.findIndex(matches));
        }
    };
    if (!regexes.some(Boolean))
        matchAll();
    else {
        try {
            // A script's time limit is the one way to interrupt a regular expression on this thread.
            new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('matchAll()').runInNewContext({ matchAll }, { timeout: MATCHING_MS });
        }
        catch (error) {
            if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
    }
    return found;
}


/***/ }),

/***/ 1013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ testCommand)
/* harmony export */ });
// Guesses how a project runs its tests. The answer is only ever named, never run.
const PACKAGE_MANAGERS = [
    ['pnpm-lock.yaml', 'pnpm test'],
    ['yarn.lock', 'yarn test'],
    ['bun.lock', 'bun run test'],
    ['bun.lockb', 'bun run test'],
];
/** The first that fits wins, so a wrapper comes before its tool, and `make` comes last. */
const BY_ROOT_FILE = [
    [/^Cargo\.toml$/, 'cargo test'],
    [/^go\.(mod|work)$/, 'go test ./...'],
    [/^tox\.ini$/, 'tox'],
    [/^noxfile\.py$/, 'nox'],
    [/^uv\.lock$/, 'uv run pytest'],
    [/^poetry\.lock$/, 'poetry run pytest'],
    [/^(pyproject\.toml|pytest\.ini|setup\.py|setup\.cfg|conftest\.py)$/, 'pytest'],
    [/^gradlew$/, './gradlew test'],
    [/^build\.gradle(\.kts)?$/, 'gradle test'],
    [/^mvnw$/, './mvnw test'],
    [/^pom\.xml$/, 'mvn test'],
    [/^\.rspec$/, 'bundle exec rspec'],
    [/^(Gemfile|Rakefile)$/, 'bundle exec rake test'],
    [/\.(slnx?|[cf]sproj)$/, 'dotnet test'],
    [/^deno\.jsonc?$/, 'deno test'],
    [/^mix\.exs$/, 'mix test'],
    [/^Package\.swift$/, 'swift test'],
    [/^Makefile$/, 'make test'],
];
function hasTestScript(packageJson) {
    try {
        const manifest = JSON.parse(packageJson.replace(/^\ufeff/, ''));
        const script = manifest?.scripts?.test;
        // `npm init` writes a script that only says there are no tests.
        return typeof script === 'string' && script.trim() !== '' && !script.includes('no test specified');
    }
    catch {
        return false;
    }
}
/** The project's likely test command, from the names in its root folder and the text of its package.json. */
function testCommand(rootFiles, packageJson) {
    if (packageJson !== null && hasTestScript(packageJson)) {
        return PACKAGE_MANAGERS.find(([lockfile]) => rootFiles.includes(lockfile))?.[1] ?? 'npm test';
    }
    return BY_ROOT_FILE.find(([file]) => rootFiles.some((name) => file.test(name)))?.[1] ?? null;
}


/***/ }),

/***/ 8820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MOST_ITEMS: () => (/* binding */ MOST_ITEMS),
  anticipate: () => (/* binding */ anticipate),
  tasksOf: () => (/* binding */ tasksOf)
});

// EXTERNAL MODULE: ./src/checklist/checks/check.ts
var check = __webpack_require__(8880);
;// CONCATENATED MODULE: ./src/checklist/checks/issue.ts

/** The number in `#12`, `owner/name#12` or the issue's address, when the text is nothing else. */
function referenceIn(text, { repository }) {
    const starts = [
        '#',
        `${repository.owner}/${repository.name}#`,
        `${repository.url}/issues/`,
        `${repository.url}/pull/`,
    ];
    const start = starts.find((each) => text.toLowerCase().startsWith(each.toLowerCase()));
    const digits = start === undefined ? '' : text.slice(start.length);
    return /^[1-9]\d{0,8}$/.test(digits) ? Number(digits) : null;
}
function verifyDone(number, { issues }) {
    const issue = issues.get(number);
    if (!issue)
        return (0,check/* manual */.jW)(`#${number} could not be read`);
    if (issue.state === 'open')
        return (0,check/* fail */.fJ)(`#${number} is open`, issue.url);
    if (issue.state === 'dropped')
        return (0,check/* manual */.jW)(`#${number} was closed, but not as done`, issue.url);
    return (0,check/* pass */.IX)(`#${number} is ${issue.state}`, issue.url);
}

;// CONCATENATED MODULE: ./src/checklist/conventions.ts
/** Every box of these is a control or a copy of another system's list. */
const BUTTON_BOTS = /^(renovate|mend|dependabot|coderabbit|linear|sourcery|qodo|codium|gitpod|ellipsis|korbit)/i;
const BUTTON_NOTE = /checkboxId|^(rebase|retry|recreate|approve|unlimit|unschedule|unpend|create|manual job|other-branch)\b[-=]?/;
const BUTTON_TEXT = /\b(check|tick|click|select) (this|the) (box|checkbox) to (re-?run|re-?try|rebase|trigger|run|start|request|generate|deploy)\b/i;
/** "Docs updated or N/A" offers a way out; it does not take it. */
const OFFERS_NA = /\b(or|mark|marked|write|put|state)\b[^.]{0,30}N\/A|N\/A,? (if|for|when|unless|otherwise|or)\b|\/ ?N\/A/;
const isButton = (box, { author }) => (author.bot && BUTTON_BOTS.test(author.login)) ||
    box.notes.some((note) => BUTTON_NOTE.test(note) && (author.bot || /checkboxId|^[\w-]+-(check|branch|prs)\b/.test(note))) ||
    BUTTON_TEXT.test(box.text);
function optOut(text) {
    if (/^(~(?!\d)|<(s|del|strike)>)/i.test(text.replace(/^[*_]+/, '')))
        return 'struck out';
    if (text.includes('POST-MERGE'))
        return 'marked POST-MERGE';
    return text.includes('N/A') && !OFFERS_NA.test(text) ? 'marked N/A' : null;
}
/** Why a box is not asked for; null if it is. What is nested in an opted-out item goes with it. */
function whySkipped(box, post) {
    if (isButton(box, post))
        return 'a button, not a task';
    if (box.ignored)
        return 'in an ignore-task-list block';
    if (box.text === '')
        return 'empty';
    return [box.text, ...box.parents].map((text) => optOut(text.slice(0, 2000))).find(Boolean) ?? null;
}
const isOptional = ({ text, parents }) => [text, ...parents].some((each) => each.includes('OPTIONAL')) || text.includes('N/A');
/** A list that `<!--Checkmate-->` asks for is never taken for a list of options. */
const isDemanded = ({ listNotes }) => listNotes.some((note) => /^checkmate$/i.test(note));
/** The groups that a box is in, each with how many of its boxes must be ticked. */
function groupsOf({ notes, listNotes, list }) {
    const radios = notes.flatMap((note) => /^TaskRadio\s+(\S.*)/s.exec(note)?.[1] ?? []);
    const select = listNotes.map((note) => /^checkmate\s+select=(\d+)/i.exec(note)?.[1]).find(Boolean);
    return [...new Set(radios)]
        .map((name) => [`radio ${name}`, 1])
        .concat(select ? [[`list ${list}`, Number(select)]] : []);
}
/** The boxes of one post that are choices. A group with the wrong number ticked blocks once, at its first box. */
function choicesIn(boxes) {
    const groups = new Map();
    for (const box of boxes) {
        for (const [key, wanted] of groupsOf(box)) {
            const group = groups.get(key) ?? { wanted, members: [] };
            group.members.push(box);
            groups.set(key, group);
        }
    }
    const choices = new Map();
    for (const { wanted, members } of groups.values()) {
        const picked = members.filter(({ checked }) => checked).length;
        const evidence = `pick exactly ${wanted} of these ${members.length}; ${picked} picked`;
        for (const [i, box] of members.entries()) {
            if (!choices.get(box)?.blocking)
                choices.set(box, { evidence, blocking: i === 0 && picked !== wanted });
        }
    }
    return choices;
}

// EXTERNAL MODULE: ./src/report/secrets.ts
var secrets = __webpack_require__(7663);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/checklist/language/lexicon.ts + 3 modules
var lexicon = __webpack_require__(7382);
// EXTERNAL MODULE: ./src/checklist/paths.ts
var paths = __webpack_require__(6828);
;// CONCATENATED MODULE: ./src/checklist/checks/patches.ts


const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const UNREAD_FILES = 'the list of changed files is incomplete';
function parsePatch({ filename: path, patch = '' }) {
    const diff = { path, added: [], removed: [] };
    let number = 0;
    for (const row of patch.split('\n')) {
        const text = row.slice(1).replace(/\r$/, '');
        if (row.startsWith('@@'))
            number = Number(/\+(\d+)/.exec(row)?.[1] ?? 0);
        else if (row.startsWith('+'))
            diff.added.push({ path, number: number++, text });
        else if (row.startsWith('-'))
            diff.removed.push(text);
        else if (!row.startsWith('\\'))
            number++;
    }
    return diff;
}
/** GitHub also counts 0 lines for a diff that it finds too large, so that count excuses no missing patch. */
function isWhole(patch, diff) {
    if (patch.patch)
        return diff.added.length === patch.additions;
    return (0,paths/* isMedia */.FN)(patch.filename) || patch.sha === EMPTY_BLOB || (patch.status === 'renamed' && patch.additions === 0);
}
/** The diff of the files that `matters` picks, other than removed ones. */
function diffOf(snapshot, { patches }, matters) {
    const listed = new Map(patches?.map((patch) => [patch.filename, patch]));
    const [files, unread] = [[], []];
    for (const { path, change } of snapshot.pull.files) {
        if (change === 'removed' || !matters(path))
            continue;
        const patch = listed.get(path);
        const diff = patch && parsePatch(patch);
        if (diff)
            files.push(diff);
        if (!patch || !diff || !isWhole(patch, diff))
            unread.push(path);
    }
    if (snapshot.gaps.includes('files'))
        return { files, gap: UNREAD_FILES };
    return { files, gap: unread.length > 0 ? `GitHub gave no complete diff of ${(0,check/* few */.H$)(unread)}` : null };
}
const changes = ({ pull }, matters) => pull.files.some(({ path, change }) => change !== 'removed' && matters(path));

;// CONCATENATED MODULE: ./src/checklist/checks/added-lines.ts






/** For each language: what only debugging uses, then what a program may also print on purpose. */
const DEBUGGING = [
    [
        'js jsx mjs cjs ts tsx mts cts vue svelte astro html',
        /\bconsole\.(log|debug|dir|trace)\s*\(|(^|[\s;{])debugger\s*(;|}|$)/,
        /\bconsole\.(info|table)\b|\bconsole\.log\b|(?<![.\w])alert\(/,
    ],
    ['py', /\b(i?pdb\.set_trace|breakpoint)\(|\bimport i?pdb\b/, /(?<![.\w])p?print\(/],
    ['rb rake erb', /\b(binding\.(pry|irb|break)|byebug|debugger)\b/, /^\s*(puts|pp?)[ (]/],
    ['go', /\bspew\.Dump\(|(?<![.\w])println\(/, /\bfmt\.Print(ln|f)?\(/],
    ['rs', /\bdbg!/, /\be?print(ln)?!/],
    ['java kt kts scala groovy', null, /\bSystem\.(out|err)\.print|\.printStackTrace\(|(?<![.\w])println\(/],
    ['cs fs vb', /\bDebugger\.(Break|Launch)\(/, /\b(Console|Debug)\.Write(Line)?\(/],
    ['php', /(?<![>:\w])(var_dump|dd|dump)\(/, /\bprint_r\(/],
    ['c h cc cpp cxx hpp m mm', null, /(?<!\w)(printf|NSLog|qDebug)\(|\bstd::c(out|err)\b/],
    ['swift dart lua', null, /(?<![.\w])(print|debugPrint|NSLog)\(/],
    ['ex exs', /\bIEx\.pry\b|(?<![.\w])dbg\(/, /\bIO\.(inspect|puts)\b/],
    ['sh bash', null, /^\s*set -\w*x/],
];
const debuggingIn = (path) => DEBUGGING.find(([extensions]) => extensions.split(' ').includes((0,paths/* extension */.ck)(path)));
/** A line this long is generated, and is not worth the time that searching it could take. */
const LONGEST_LINE = 5000;
const COMMENT = /^\s*(\/\/|\/?\*|#(?![[!])|--\s|<!--)/;
const STRING = /"[^"]*"|'[^']*'/g;
const TODO = /(\/\/|\/\*|#|--|<!--|;|^\s*\*|^\s*)\s?\s?@?(TODO|FIXME)\b|(\/\/|\/\*|#)\s?@?(todo|fixme|Todo)\b|\btodo!\(/;
const namesPrinting = ({ terms }) => terms.some(({ text }) => text.startsWith('print'));
function findDebugging({ path, text }, claim) {
    const [, certain, likely] = debuggingIn(path) ?? [];
    if (!certain?.test(text) && !likely?.test(text))
        return null;
    const code = COMMENT.test(text) ? '' : text.replace(STRING, '""');
    return certain?.test(code) || (namesPrinting(claim) && likely?.test(code)) ? 'certain' : 'likely';
}
const findTodo = ({ text }) => {
    if (!/todo|fixme/i.test(text))
        return null;
    if (TODO.test(text.replace(STRING, '""')))
        return 'certain';
    return /\b(TODO|FIXME)\b/.test(text) ? 'likely' : null;
};
/** Gives places only, never what is written there. */
function conclude(snapshot, diff, what, certain, likely) {
    const found = certain.length > 0 ? certain : likely;
    if (found[0]) {
        const places = (0,check/* few */.H$)(found.map(({ path, number }) => `${path}:${number}`));
        const link = (0,check/* fileLink */.RF)(snapshot, found[0].path, found[0].number);
        return found === certain ? (0,check/* fail */.fJ)(`${what} at ${places}`, link) : (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(`possibly ${what} at ${places}`, link));
    }
    if (diff.gap)
        return (0,check/* manual */.jW)(diff.gap, (0,check/* tab */.Mf)(snapshot, 'files'));
    const count = diff.files.reduce((sum, { added }) => sum + added.length, 0);
    return (0,check/* pass */.IX)(`none in ${(0,report_text/* plural */.LS)(count, 'added line')}`, (0,check/* tab */.Mf)(snapshot, 'files'));
}
const absent = (about) => [
    { about, says: [['not', 'remove']], allows: ['linger', 'statement', 'write', 'not', 'remove'] },
];
function lineCheck(id, about, what, matters, find) {
    return (0,check/* pullCheck */.i7)({
        id,
        category: 'shell',
        wordings: absent(about),
        wants: (_, snapshot) => ({ patches: changes(snapshot, matters) }),
        verify: (0,check/* once */.Oo)((claim, snapshot, evidence) => {
            const diff = diffOf(snapshot, evidence, matters);
            const lines = diff.files.flatMap(({ added }) => added);
            const findings = lines.map((line) => (line.text.length > LONGEST_LINE ? null : find(line, claim)));
            const long = lines.find(({ text }) => text.length > LONGEST_LINE);
            const unknown = about === 'debug' ? diff.files.find(({ path }) => !debuggingIn(path)) : undefined;
            diff.gap ??= long ? `${long.path}:${long.number} is too long to search` : null;
            diff.gap ??= unknown ? `the debug statements of ${unknown.path} are not known` : null;
            const those = (finding) => lines.filter((_, i) => findings[i] === finding);
            return conclude(snapshot, diff, what, those('certain'), those('likely'));
        }, namesPrinting),
    });
}
const isOwnText = (path) => !(0,paths/* isVendored */.Ee)(path) && !(0,paths/* isLockfile */.em)(path) && !(0,paths/* isProse */.y6)(path);
const isProgram = (path) => !(0,paths/* isVendored */.Ee)(path) && ((0,paths/* isSource */.__)(path) || (0,paths/* extension */.ck)(path) === 'html') && !/^(sql|tf)$/.test((0,paths/* extension */.ck)(path));
/** An `.env.example` is meant to be committed. */
const ENV_FILE = /(^|\/)\.env(\.(local|production|development))*$/;
const noSecrets = (0,check/* pullCheck */.i7)({
    id: 'diff:no-secrets',
    category: 'shell',
    // "Remove the tokens" may be about a service, not about the diff.
    wordings: [
        { about: 'secret', says: [['not']], allows: ['linger', 'statement', 'write'] },
        { about: 'secret', says: [['remove']], allows: ['linger', 'statement'], approximate: true },
    ],
    wants: () => ({ patches: true }),
    verify: (0,check/* once */.Oo)(async (_, snapshot, evidence) => {
        const diff = diffOf(snapshot, evidence, () => true);
        const { findSecrets } = await Promise.all(/* import() */[__webpack_require__.e(4570), __webpack_require__.e(3620)]).then(__webpack_require__.bind(__webpack_require__, 3620));
        const { found, unread } = await findSecrets(diff.files);
        diff.gap ??= unread ? `${unread} is too large to search` : null;
        // secretlint knows vendors' formats. A password in quotes has none, but it must not pass for clean.
        const lines = diff.files.flatMap(({ path, added }) => ((0,paths/* isLockfile */.em)(path) || unread ? [] : added));
        return conclude(snapshot, diff, 'a secret', found, lines.filter(({ path, text }) => (0,secrets/* maskSecrets */.Q)(text) !== text || ENV_FILE.test(path)));
    }),
});
const ADDED_LINE_CHECKS = [
    lineCheck('diff:no-debug', 'debug', 'a debug statement', isProgram, findDebugging),
    lineCheck('diff:no-todo', 'todo', 'a TODO', isOwnText, findTodo),
    lineCheck('diff:no-trailing-space', 'whitespace', 'trailing white space', (path) => !(0,paths/* isVendored */.Ee)(path), ({ path, text }) => {
        if (text === text.trimEnd())
            return null;
        return (0,paths/* isProse */.y6)(path) ? 'likely' : 'certain';
    }),
    noSecrets,
];

// EXTERNAL MODULE: ./src/checklist/patterns.ts
var checklist_patterns = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/checklist/project-command.ts
var project_command = __webpack_require__(1013);
// EXTERNAL MODULE: ./src/checklist/language/vocabulary/subjects.ts
var subjects = __webpack_require__(447);
;// CONCATENATED MODULE: ./src/checklist/checks/jobs.ts




const NAMES = {
    test: `test+, testing, testsuite, unit, unittest+, doctest+, specs, e2e, ${subjects/* TOOLS */.It.tests}`,
    lint: `lint+, linter+, linting, static analysis, vet, code style, codestyle, style check+, codeclimate, ${subjects/* TOOLS */.It.lint}`,
    format: `format, formatting, formatter, fmt, ${subjects/* TOOLS */.It.format}`,
    types: `typecheck*, type check*, types, typing, ty, ${subjects/* TOOLS */.It.types}`,
    build: 'build+, compile, compilation, assemble, cargo check',
    coverage: 'coverage, codecov, coveralls',
    docs: 'doc+, documentation, readthedocs, mkdocs, sphinx, rustdoc, javadoc',
    security: `security, audit, vulnerability, vulnerabilities, sast, ${subjects/* TOOLS */.It.security}`,
};
const SLOW_SUITES = 'integration, e2e, end to end, acceptance, smoke, playwright, cypress';
/** These prepare for the work or pass its results on: "Install test tools", "Upload coverage". */
const CHORES = `set up, setup, install*, cache, restore, checkout, download, upload, publish, deploy*, post, notify, report+,
  summary, comment, prepare, generate, cleanup, skip, detect, determine, filter, changes, trigger, testflight, testpypi`;
/** These look after the pull request, and never see its code. */
const HOUSEKEEPING = `title, label+, labeler, cla, easycla, dco, triage, welcome, greeting+, assign, stale, wip, commitlint,
  commit lint, lint commit+, commit message+, conventional, semantic, lint pr, pr lint, checklist, task list, coderabbit`;
const phrases = new Map();
/** `buildAndTest (20, ubuntu-latest)` is ` build and test 20 ubuntu latest `. */
const spaced = (name) => {
    const words = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, ' ');
    return ` ${words(name)} | ${words(name.replace(/([a-z])([A-Z])/g, '$1 $2'))} `;
};
function names(name, vocabulary) {
    if (!phrases.has(vocabulary))
        phrases.set(vocabulary, (0,lexicon/* phrasesOf */.ED)(vocabulary).map((phrase) => ` ${phrase} `));
    const words = spaced(name);
    return phrases.get(vocabulary)?.some((phrase) => words.includes(phrase)) ?? false;
}
/** `test (20, ubuntu-latest)` is a leg of `test`. */
const withoutMatrix = (name) => name.replace(/ \(.*/s, '');
const isHousekeeping = (job) => names(withoutMatrix(job.name), HOUSEKEEPING);
const kindsNamed = (name) => Object.keys(NAMES).filter((kind) => names(name, NAMES[kind]));
/** Within one task, one kind describes the other: "Build docs" builds no code, and "Lint tests" runs none. */
function kindsOfTask(task) {
    const kinds = names(withoutMatrix(task), CHORES) ? [] : kindsNamed(task);
    if (kinds.includes('docs'))
        return ['docs'];
    const narrow = kinds.filter((kind) => kind === 'lint' || kind === 'format' || kind === 'types');
    if (narrow.length > 0)
        return kinds.length > 2 || /\w[-_/]\w/.test(task) ? kinds : narrow;
    return /^(build|compile) (the )?(\w+ )?tests?\b/i.test(task) ? ['build'] : kinds;
}
const known = new Map();
/** What a job, a step or a workflow does, going by its name. */
function kindsOf(name) {
    let kinds = known.get(name);
    if (!kinds) {
        const tasks = name.replace(/([a-z])And([A-Z])/g, '$1 and $2').split(/[ _-]and[ _-]|[&+,](?![^(]*\))/i);
        kinds = names(withoutMatrix(name), HOUSEKEEPING)
            ? []
            : [...new Set(tasks.flatMap((task) => kindsOfTask(task.trim())))];
        known.set(name, kinds);
    }
    return kinds;
}
const wholeJob = (job) => ({ name: job.name, state: job.state, job });
/** By the job's name, else by its steps' names, else by its workflow's name. */
function witnessesIn(job, kind) {
    const own = kindsOf(job.name);
    const steps = job.steps
        .filter((step) => kindsOf(step.name).includes(kind))
        .map((step) => ({ name: `${job.name} › ${step.name}`, state: step.state, job }));
    // A job that does several things may have failed at another, and any job may have skipped the step that matters.
    const stepsKnowBetter = steps.length > 0 && (own.length > 1 || (job.state === 'success' && steps.every(({ state }) => state === 'skipped')));
    if (own.includes(kind) && !stepsKnowBetter)
        return [wholeJob(job)];
    if (isHousekeeping(job))
        return [];
    if (steps.length > 0) {
        // A step that failed before this one leaves the claim open, whatever other jobs say.
        const cutShort = job.state !== 'success' && steps.some(({ state }) => state === 'skipped');
        return cutShort ? [...steps, { ...wholeJob(job), doubtful: true }] : steps;
    }
    const isPlain = own.every((other) => other === 'build') && !names(job.name, CHORES);
    const [only, ...others] = kindsOf(job.workflow ?? '');
    const ranSomethingElse = job.steps.some((step) => kindsOf(step.name).length > 0) && job.state === 'success';
    return isPlain && only === kind && others.length === 0 && !ranSomethingElse ? [wholeJob(job)] : [];
}
function witnessesOf(jobs, kind) {
    const found = jobs.flatMap((job) => witnessesIn(job, kind));
    const family = (job) => `${job.workflow ?? ''}/${withoutMatrix(job.name)}`;
    const [heard, families] = [new Set(found.map(({ job }) => job)), new Set(found.map(({ job }) => family(job)))];
    // A matrix leg that died before it listed its steps, a job called "smoke", or a "test-install" that we took for a chore.
    const mayMatter = (job) => families.has(family(job)) ||
        (kind === 'test' && names(job.name, SLOW_SUITES)) ||
        (names(job.name, CHORES) && names(job.name, NAMES[kind]) && !isHousekeeping(job));
    const troubled = jobs.filter((job) => !heard.has(job) && !['success', 'skipped'].includes(job.state) && mayMatter(job));
    return [...found, ...troubled.map((job) => ({ ...wholeJob(job), doubtful: true }))];
}
/** These run whatever they are set up to run. */
const WRAPPERS = ['pre commit', 'precommit', 'prek', 'tox', 'nox', 'golangci', 'golangci lint', 'unittest'];
const SIDE_LINTS = 'markdown, markdownlint, md, yaml, yamllint, actionlint, shellcheck, hadolint, dockerfile, spelling';
const toolsIn = (name) => (0,lexicon/* phrasesOf */.ED)(Object.values(subjects/* TOOLS */.It).join(', ')).filter((tool) => !WRAPPERS.includes(tool) && names(name, tool));
/** A green "markdownlint" says nothing of the code's linter, nor "jest" of `pytest`. `claim` is the claim's text. */
function ranOtherTools(witnesses, kind, claim) {
    const wanted = toolsIn(claim);
    return witnesses.every(({ name }) => {
        const ran = toolsIn(name);
        if (ran.some((tool) => wanted.includes(tool)))
            return false;
        return ((wanted.length > 0 && ran.length > 0) || (kind === 'lint' && names(name, SIDE_LINTS) && !names(claim, SIDE_LINTS)));
    });
}
const UNREAD_JOBS = 'not all CI results could be read';
/** `what` names the jobs that were looked for, for when there are none. */
function readJobs(witnesses, what, snapshot) {
    const [sha, checks] = [(0,report_text/* shortSha */.Fu)(snapshot.pull.headSha), (0,check/* tab */.Mf)(snapshot, 'checks')];
    if (snapshot.gaps.includes('jobs'))
        return (0,check/* manual */.jW)(UNREAD_JOBS, checks);
    const inState = (state, verdict, words) => {
        const found = witnesses.filter((witness) => witness.state === state);
        const link = found.length > 1 && state === 'success' ? checks : found[0]?.job.url || checks;
        return found.length > 0 ? verdict(`${(0,check/* few */.H$)(found.map(({ name }) => name).sort())} ${words} on ${sha}`, link) : null;
    };
    const unfinished = witnesses.find(({ job }) => job.runUnfinished)?.job;
    const running = witnesses.length === 0 && snapshot.pull.jobs.some((job) => job.state === 'pending' || job.runUnfinished);
    const isCertain = witnesses.some(({ state, doubtful }) => state === 'failure' && !doubtful);
    const mayFail = (evidence, link) => (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(evidence, link));
    return (inState('failure', isCertain ? check/* fail */.fJ : mayFail, 'failed') ??
        inState('pending', check/* pending */.Ub, 'still running') ??
        inState('cancelled', mayFail, 'was cancelled') ??
        (unfinished ? (0,check/* pending */.Ub)(`${unfinished.workflow ?? 'CI'} has more jobs to run on ${sha}`, checks) : null) ??
        inState('success', check/* pass */.IX, 'succeeded') ??
        inState('skipped', check/* manual */.jW, 'was skipped') ??
        (running
            ? (0,check/* pending */.Ub)(`no ${what} yet; CI is still running on ${sha}`, checks)
            : (0,check/* manual */.jW)(`no ${what} ran on ${sha}`, checks)));
}

;// CONCATENATED MODULE: ./src/checklist/checks/ci.ts





const MANNER = (0,lexicon/* tags */._A)('properly tally job local runner language variant finish command number pass faultless run');
const TEST_WORDS = ['unit', 'testKind'];
/** "Tests run in CI" is about the workflow, so beside CI only a result counts. */
const succeeds = (about, ...allows) => [
    { about, says: [['pass', 'faultless']], allows: [...MANNER, ...allows, 'ci'] },
    { about, says: [['run']], allows: [...MANNER, ...allows] },
    { about, says: [['mend'], ['problem']], allows: [...MANNER, ...allows] },
];
const obeyed = (about) => ({ about, says: [['tool'], ['follow']], allows: [...MANNER, 'style'] });
const mended = (about) => ({ about, says: [['mend']], allows: [...MANNER, 'problem', 'typing'] });
const triedWith = (about) => ({ about, says: [['command']], allows: [...MANNER, 'tried'] });
const SYNONYMS = [
    'e2e, end to end, playwright, cypress, selenium',
    'macos, mac, osx, darwin',
    'linux, ubuntu',
    'frontend, front end',
    'backend, back end',
    'sonar, sonarcloud, sonarqube',
];
/** The vocabulary of names that a job or a path may have for this variant. */
const spellingsOf = (variant) => SYNONYMS.find((group) => group.split(', ').includes(variant)) ?? variant;
const isCalled = ({ name, job }, vocabulary) => names(`${job.workflow ?? ''} ${name}`, vocabulary);
const hasNoCi = ({ pull, gaps }) => !gaps.includes('jobs') && pull.jobs.every(isHousekeeping);
function withoutCi(snapshot, { project }) {
    const command = project && (0,project_command/* testCommand */.e)(project.rootFiles, project.packageJson);
    const hint = command ? `; the project's tests seem to run with \`${command}\`, which a \`run\` rule can check` : '';
    return (0,check/* manual */.jW)(`no CI ran on ${(0,report_text/* shortSha */.Fu)(snapshot.pull.headSha)}${hint}`, (0,check/* tab */.Mf)(snapshot, 'checks'));
}
/** "Integration tests pass" also needs a job of that name; "unit tests pass" is not failed by one. */
function verifyKind(kind, { terms }, snapshot) {
    const { jobs } = snapshot.pull;
    const what = kind === 'all' ? 'job' : `${kind} job`;
    const all = kind === 'all' ? jobs.map(wholeJob) : witnessesOf(jobs, kind);
    const onlyUnit = kind === 'test' && (0,lexicon/* mentions */.wy)(terms, 'unit') && !(0,lexicon/* mentions */.wy)(terms, 'variant');
    const general = onlyUnit ? all.filter((one) => !isCalled(one, SLOW_SUITES) || isCalled(one, 'unit')) : all;
    // With an "or" in the claim, any of them will do, and plain tests will if they are on offer.
    const listed = (0,lexicon/* textsOf */.CB)(terms, 'variant');
    const either = listed.length > 1 && !(0,lexicon/* mentions */.wy)(terms, 'unit') ? [listed.map(spellingsOf).join(', ')] : [];
    const variants = (0,lexicon/* mentions */.wy)(terms, 'or') ? either : listed;
    const named = variants.map((variant) => {
        // A job that is only called "integration" runs those tests.
        const isSuite = kind === 'test' && names(variant, SLOW_SUITES);
        const bare = isSuite ? jobs.filter(({ name }) => withoutMatrix(name).toLowerCase() === variant) : [];
        return [...all.filter((one) => isCalled(one, spellingsOf(variant))), ...bare.map(wholeJob)];
    });
    const verdicts = named.map((witnesses, i) => readJobs(witnesses, `${what} for ${variants[i]}`, snapshot));
    const open = verdicts.find(({ result }) => result === 'fail') ?? verdicts.find(({ result }) => result !== 'pass');
    const whole = readJobs([...general, ...named.flat()], what, snapshot);
    const words = terms.map(({ text }) => text).join(' ');
    if (!open && whole.result === 'pass' && kind !== 'all' && ranOtherTools(general, kind, words))
        return (0,check/* unsure */.Nf)(whole);
    // The claim may or may not be about the other jobs too: "Tests pass, including e2e".
    return open ?? (variants.length > 0 && whole.result === 'fail' ? (0,check/* unsure */.Nf)(whole) : whole);
}
function ciCheck(kind, wordings, qualify) {
    const namesCommand = kind === 'test' || kind === 'all';
    return (0,check/* pullCheck */.i7)({
        id: `ci:${kind}`,
        category: 'ci',
        wordings,
        wants: (_, snapshot) => ({ project: namesCommand && hasNoCi(snapshot) }),
        verify: (claim, snapshot, evidence) => {
            if (hasNoCi(snapshot))
                return withoutCi(snapshot, namesCommand ? evidence : { ...evidence, project: null });
            const verdict = verifyKind(kind, claim, snapshot);
            return qualify ? qualify(verdict, claim) : verdict;
        },
    });
}
/** A job can be green with warnings in its log. */
const mindWarnings = (verdict, { terms }) => verdict.result === 'pass' && (0,lexicon/* mentions */.wy)(terms, 'warning') ? (0,check/* unsure */.Nf)(verdict) : verdict;
/** A green job shows no particular figure, and only a coverage service compares with the base. */
const mindFigures = (verdict, { terms }) => (0,lexicon/* mentions */.wy)(terms, 'number') || ((0,lexicon/* mentions */.wy)(terms, 'steady') && !/codecov|coveralls/i.test(verdict.evidence))
    ? (0,check/* unsure */.Nf)(verdict)
    : verdict;
const CI_CHECKS = [
    ciCheck('test', [...succeeds('tests', ...TEST_WORDS), triedWith('tests')]),
    ciCheck('lint', [
        ...succeeds('lint', 'warning', 'style', 'follow'),
        mended('lint'),
        obeyed('lint'),
        { about: 'style', says: [['job'], ['pass']], allows: MANNER },
        triedWith('lint'),
        { about: 'lint', says: [['job'], ['follow']], allows: MANNER },
        { about: 'style', says: [['lint'], ['follow']], allows: MANNER },
        { about: 'unused', says: [['not', 'remove']], allows: ['linger'], approximate: true },
    ]),
    ciCheck('format', [
        ...succeeds('format', 'style'),
        { about: 'format', says: [['command']], allows: [...MANNER, 'tried', 'follow'] },
        mended('format'),
        obeyed('format'),
        { about: 'style', says: [['format'], ['follow']], allows: [...MANNER, 'tried'] },
    ]),
    ciCheck('types', [
        ...succeeds('types', 'typing'),
        mended('types'),
        { about: 'typing', says: [['faultless', 'pass']], allows: MANNER },
    ]),
    ciCheck('build', [...succeeds('build', 'warning'), triedWith('build')], mindWarnings),
    ciCheck('coverage', [...succeeds('coverage'), { about: 'coverage', says: [['steady']], allows: [...MANNER, 'follow', 'tests'] }], mindFigures),
    ciCheck('docs', [
        { about: 'docs', says: [['build', 'command']], allows: [...MANNER, 'warning'] },
        { about: 'docs', says: [['job'], ['pass']], allows: MANNER },
    ], mindWarnings),
    ciCheck('security', succeeds('security')),
    ciCheck('all', [
        { about: 'ci', says: [['pass', 'faultless']], allows: [...MANNER, 'testKind', 'platform'] },
        { about: 'job', says: [['every'], ['pass']], allows: [...MANNER, 'testKind'] },
        { about: 'umbrella', says: [], allows: [...MANNER, 'tried'], approximate: true },
    ]),
];

;// CONCATENATED MODULE: ./src/checklist/checks/changed-files.ts








/** A name stands for that file in any folder, a folder for all that is in it. */
function isNamed(path, name) {
    const [whole, wanted] = [`/${path.toLowerCase()}`, name.toLowerCase().replace(/^\.?\//, '')];
    const bare = wanted.includes('.') ? [] : [`*/${wanted}.*`];
    return [`*/${wanted}`, `*/${wanted.replace(/\/$/, '')}/*`, ...bare].some((pattern) => (0,checklist_patterns/* matchesWildcard */._W)(whole, pattern));
}
/** Files that gained a line: deleting or moving one adds nothing. */
const grown = ({ pull }, fits) => pull.files.filter(({ path, additions }) => additions > 0 && fits(path)).map(({ path }) => path);
/** `doubtful` files may be what is claimed, so while one of them changed, the claim is not plainly false. */
function findChanged(snapshot, what, fits, doubtful = fits) {
    const [first, ...more] = grown(snapshot, fits);
    if (first)
        return (0,check/* pass */.IX)(`${(0,check/* few */.H$)([first, ...more])} changed`, (0,check/* fileLink */.RF)(snapshot, first));
    if (snapshot.gaps.includes('files'))
        return (0,check/* manual */.jW)(UNREAD_FILES, (0,check/* tab */.Mf)(snapshot, 'files'));
    const verdict = (0,check/* fail */.fJ)(`nothing was added to ${what}`, (0,check/* tab */.Mf)(snapshot, 'files'));
    return snapshot.pull.files.some(({ path }) => doubtful(path)) ? (0,check/* unsure */.Nf)(verdict) : verdict;
}
/** A claim that names a file of the kind is about that file alone. */
function findKind(claim, snapshot, what, kind, doubtful = kind) {
    const named = (0,lexicon/* textsOf */.CB)(claim.terms, 'path').filter((path) => !path.includes('*'));
    const isAmong = (path) => named.some((name) => isNamed(path, name));
    if (named.length === 0)
        return findChanged(snapshot, what, kind, doubtful);
    return findChanged(snapshot, (0,check/* few */.H$)(named), isAmong, (path) => isAmong(path) || doubtful(path));
}
/** Rust and Zig keep tests beside the code. */
const holdsTests = (path) => /^(rs|zig)$/.test((0,paths/* extension */.ck)(path));
const INLINE_TEST = /^\s*(#\[(\w+::)?(test|rstest|test_case)\b|test ["{])/;
function verifyTests(claim, snapshot, evidence) {
    const mayBeTest = (path) => (0,paths/* isTest */.Nu)(path) || (0,paths/* isTestData */.rv)(path) || holdsTests(path);
    // "Unit/integration tests" asks for either.
    for (const variant of (0,lexicon/* mentions */.wy)(claim.terms, 'or', 'slash') ? [] : (0,lexicon/* textsOf */.CB)(claim.terms, 'variant')) {
        const ofVariant = (path) => (0,paths/* isTest */.Nu)(path) && names(path, spellingsOf(variant));
        const verdict = findChanged(snapshot, `any ${variant} test`, ofVariant, mayBeTest);
        if (verdict.result !== 'pass')
            return verdict;
    }
    const verdict = findKind(claim, snapshot, 'any test file', paths/* isTest */.Nu, mayBeTest);
    if (verdict.result === 'pass' || (0,lexicon/* mentions */.wy)(claim.terms, 'path'))
        return verdict;
    const added = diffOf(snapshot, evidence, holdsTests).files.flatMap((file) => file.added);
    const test = added.find(({ text }) => INLINE_TEST.test(text));
    return test ? (0,check/* pass */.IX)(`${test.path}:${test.number} adds a test`, (0,check/* fileLink */.RF)(snapshot, test.path, test.number)) : verdict;
}
function verifyDocs(claim, snapshot) {
    const subjects = claim.terms.filter((term) => (0,lexicon.is)(term, 'docs') && !(0,lexicon.is)(term, 'write'));
    const anyWillDo = (0,lexicon/* mentions */.wy)(claim.terms, 'or', 'slash') || subjects.length > 1;
    // Documentation may be a comment in the code.
    const doubtful = (path) => (0,paths/* isDocs */.q5)(path) || (0,paths/* isSource */.__)(path);
    if (anyWillDo)
        return findChanged(snapshot, 'the documentation', paths/* isDocs */.q5, doubtful);
    if (/^read ?mes?$/.test(subjects[0]?.text ?? ''))
        return findChanged(snapshot, 'a README', paths/* isReadme */.ro);
    const guide = /^(migrat|upgrad)/.exec(subjects[0]?.text ?? '')?.[0];
    if (guide)
        return findChanged(snapshot, 'the guide', (path) => (0,paths/* isDocs */.q5)(path) && /migrat|upgrad/i.test(path), paths/* isDocs */.q5);
    return findKind(claim, snapshot, 'the documentation', paths/* isDocs */.q5, doubtful);
}
function verifyChangelog(claim, snapshot) {
    if (claim.terms.some(({ text }) => /^change ?sets?$/.test(text)) && !(0,lexicon/* mentions */.wy)(claim.terms, 'or')) {
        return findChanged(snapshot, '.changeset/', (path) => (0,paths/* isChangelog */.$P)(path) && isNamed(path, '.changeset/'), paths/* isChangelog */.$P);
    }
    const verdict = findKind(claim, snapshot, 'a changelog', paths/* isChangelog */.$P);
    // Some projects collect their release notes from descriptions.
    const mayBeInDescription = claim.terms.some(({ text }) => text.startsWith('release note'));
    return verdict.result === 'fail' && mayBeInDescription ? (0,check/* unsure */.Nf)(verdict) : verdict;
}
function verifyFiles(claim, snapshot) {
    const verdicts = (0,lexicon/* textsOf */.CB)(claim.terms, 'path').map((name) => findChanged(snapshot, name, (path) => isNamed(path, name)));
    return verdicts.find(({ result }) => result !== 'pass') ?? verdicts[0] ?? (0,check/* manual */.jW)('no file is named');
}
function verifyLockfile(claim, snapshot) {
    const verdict = findKind(claim, snapshot, 'a lockfile', paths/* isLockfile */.em);
    if (verdict.result !== 'fail')
        return verdict;
    const manifest = snapshot.pull.files.find(({ path }) => (0,paths/* isManifest */.Yh)(path));
    if (manifest)
        return (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(`${(0,paths/* baseName */.Fl)(manifest.path)} changed, but no lockfile did`, (0,check/* fileLink */.RF)(snapshot, manifest.path)));
    return (0,check/* manual */.jW)('neither a manifest nor a lockfile changed', verdict.link);
}
function verifySize({ terms }, snapshot) {
    const [limit, ...others] = (0,lexicon/* textsOf */.CB)(terms, 'number').map(Number);
    if (!limit || others.length > 0)
        return (0,check/* manual */.jW)('the item gives no single limit');
    if (snapshot.gaps.includes('files'))
        return (0,check/* manual */.jW)(UNREAD_FILES, (0,check/* tab */.Mf)(snapshot, 'files'));
    const size = snapshot.pull.files.reduce((sum, file) => sum + file.additions + file.deletions, 0);
    const exclusive = terms.some(({ text }) => /^((less|fewer|smaller) than|under|below|<)$/.test(text));
    const verdict = (exclusive ? size < limit : size <= limit) ? check/* pass */.IX : check/* fail */.fJ;
    return verdict(`${(0,report_text/* plural */.LS)(size, 'line')} added or removed`, (0,check/* tab */.Mf)(snapshot, 'files'));
}
const written = (about, ...allows) => ({ about, says: [['write', 'revise']], allows });
const recorded = (about, ...allows) => ({
    about,
    says: [['write', 'revise', 'record']],
    allows: ['entry', ...allows],
});
const changed_files_TEST_WORDS = ['unit', 'testKind', 'language', 'variant', 'cover', 'coverage', 'write', 'revise'];
const CHANGED_FILE_CHECKS = [
    (0,check/* pullCheck */.i7)({
        id: 'diff:tests',
        category: 'auto',
        describable: true,
        wordings: [
            written('tests', ...changed_files_TEST_WORDS, 'number'),
            { about: 'tests', says: [['cover']], allows: changed_files_TEST_WORDS },
            { about: 'tests', says: [['exist'], ['work']], allows: changed_files_TEST_WORDS },
        ],
        wants: (_, snapshot) => ({ patches: changes(snapshot, holdsTests) && grown(snapshot, paths/* isTest */.Nu).length === 0 }),
        verify: verifyTests,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:docs',
        category: 'auto',
        describable: true,
        wordings: [recorded('docs', 'cover', 'describes', 'properly', 'language')],
        verify: verifyDocs,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:changelog',
        category: 'auto',
        describable: true,
        wordings: [
            recorded('changelog', ...(0,lexicon/* tags */._A)('description describes run runner follow style form self link reference issue literal')),
            { about: 'changelog', says: [['describes']], allows: ['entry'] },
            { about: 'changelog', says: [['docs'], ['write']], allows: ['entry'] },
        ],
        verify: verifyChangelog,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:lockfile',
        category: 'auto',
        wordings: [written('lockfile', 'dependency', 'runner', 'run', 'script', 'properly')],
        verify: verifyLockfile,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:migration',
        category: 'auto',
        describable: true,
        wordings: [written('migration', 'database')],
        verify: (claim, snapshot) => findKind(claim, snapshot, 'a migration', paths/* isMigration */.b4, paths/* isSource */.__),
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:size',
        category: 'auto',
        wordings: [{ about: 'lines', says: [['number'], ['atMost']], allows: ['size', 'write', 'revise', 'remove'] }],
        verify: verifySize,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:file',
        category: 'auto',
        describable: true,
        wordings: [recorded('path', 'self'), { about: 'path', says: [['docs'], ['write']], allows: ['entry'] }],
        verify: verifyFiles,
    }),
];

;// CONCATENATED MODULE: ./src/checklist/checks/commits.ts


const TYPES = /^(feat|fix|docs|style|refactor|perf|test|build|ci|chore|revert)\b/i;
const CONVENTIONAL = /^[a-z]+(\([^()\n]+\))?!?: \S/i;
const UNREAD = 'not all commits could be read';
/** `maybe` has the form, with a type that only some projects allow. */
function isConventional(subject) {
    if (!CONVENTIONAL.test(subject))
        return false;
    return TYPES.test(subject) || 'maybe';
}
/** The certificate is the author's to give. */
function isSignedOff({ message, author }) {
    const trailers = message
        .toLowerCase()
        .split('\n')
        .filter((line) => /^signed-off-by: \S/.test(line));
    if (trailers.length === 0)
        return false;
    const [email, name] = [`<${author.email.toLowerCase()}>`, `: ${author.name.toLowerCase()} <`];
    return trailers.some((line) => line.includes(email) || line.includes(name)) || 'maybe';
}
const commits_written = ({ pull }) => pull.commits.filter(({ merge }) => !merge);
function every(snapshot, commits, what, holds) {
    const wrong = commits.filter((commit) => holds(commit) === false);
    const listed = wrong.length > 0 ? wrong : commits.filter((commit) => holds(commit) === 'maybe');
    if (listed[0]) {
        const [shas, link] = [
            (0,check/* few */.H$)(listed.map(({ sha }) => (0,report_text/* shortSha */.Fu)(sha))),
            `${snapshot.repository.url}/commit/${listed[0].sha}`,
        ];
        return wrong.length > 0 ? (0,check/* fail */.fJ)(`not ${what}: ${shas}`, link) : (0,check/* manual */.jW)(`perhaps not ${what}: ${shas}`, link);
    }
    if (snapshot.gaps.includes('commits') || commits.length === 0)
        return (0,check/* manual */.jW)(UNREAD, (0,check/* tab */.Mf)(snapshot, 'commits'));
    return (0,check/* pass */.IX)(`${what}: ${commits.length === 1 ? 'the only commit' : `all ${commits.length} commits`}`, (0,check/* tab */.Mf)(snapshot, 'commits'));
}
function verifySquashed({ terms }, snapshot) {
    const { commits } = snapshot.pull;
    const [count, link] = [(0,report_text/* plural */.LS)(commits.length, 'commit'), (0,check/* tab */.Mf)(snapshot, 'commits')];
    if (snapshot.gaps.includes('commits') || commits.length === 0)
        return (0,check/* manual */.jW)(UNREAD, link);
    if (commits.length === 1)
        return (0,check/* pass */.IX)(count, link);
    if (terms.some(({ text }) => /^(single|one|1)\b/.test(text)))
        return (0,check/* fail */.fJ)(count, link);
    const fixup = commits.find(({ message }) => /^(fixup!|squash!|amend!|wip\b)/i.test(message));
    // Several commits may each be a squashed step.
    return fixup ? (0,check/* fail */.fJ)(`${(0,report_text/* shortSha */.Fu)(fixup.sha)} is still to be squashed`, link) : (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(count, link));
}
const SIGNING = ['commit', 'write', 'run', 'trailer', 'follow', 'guide', 'properly'];
const COMMIT_CHECKS = [
    (0,check/* pullCheck */.i7)({
        id: 'commits:signoff',
        category: 'auto',
        describable: true,
        wordings: [
            { about: 'signoff', says: [['commit']], allows: [...SIGNING, 'literal'] },
            { about: 'signoff', says: [['write'], ['trailer', 'literal']], allows: SIGNING },
            // This may be a person's sign-off.
            { about: 'signoff', says: [['write'], ['work']], allows: SIGNING, approximate: true },
            { about: 'dco', says: [], allows: [...SIGNING, 'signoff', 'pass', 'job'] },
        ],
        verify: (_, snapshot) => every(snapshot, commits_written(snapshot), 'signed off by the author', isSignedOff),
    }),
    (0,check/* pullCheck */.i7)({
        id: 'commits:signed',
        category: 'auto',
        wordings: [{ about: 'commit', says: [['sign', 'signature']], allows: ['sign', 'signature', 'write', 'run'] }],
        verify: (_, snapshot) => every(snapshot, snapshot.pull.commits, 'verified by GitHub', ({ signed }) => signed),
    }),
    (0,check/* pullCheck */.i7)({
        id: 'commits:conventional',
        category: 'auto',
        wordings: [
            { about: 'commit', says: [['conventional']], allows: ['follow', 'form', 'write', 'guide'] },
            { about: 'conventional', says: [['follow']], allows: ['form', 'write', 'guide'] },
        ],
        verify: (_, snapshot) => every(snapshot, commits_written(snapshot), 'conventional', ({ message }) => isConventional(message)),
    }),
    (0,check/* pullCheck */.i7)({
        id: 'commits:squashed',
        category: 'auto',
        wordings: [{ about: 'squash', says: [], allows: ['commit', 'write', 'number', 'noise'] }],
        verify: verifySquashed,
    }),
];

// EXTERNAL MODULE: ./src/checklist/parse.ts
var parse = __webpack_require__(2255);
;// CONCATENATED MODULE: ./src/checklist/checks/description.ts





const FEWEST_WORDS = 8;
const UNREAD_TEMPLATE = "the pull request template could not be read, so its words cannot be told from the author's";
const TICKET_KEY = /\b(?!UTF|SHA|ISO|RFC|CVE)[A-Z]{2,10}-\d+\b/;
const REFERENCE = new RegExp(`(?<![\\w&])#\\d+\\b|/issues/\\d+|${TICKET_KEY.source}`);
/** In Markdown, in HTML, or as a bare address that GitHub shows as a video. */
const PICTURES = [
    /!\[[^[\]\n]{0,300}\]\([^()\s]{1,500}/,
    /<(?:img|video)\b[^<>]{0,500}/,
    /https:\/\/[^\s:]{1,200}\.(?:mp4|mov|webm)\b/,
    /^https:\/\/(?:github\.com\/user-attachments\/assets|www\.loom\.com\/share)\/\S+/,
];
const PICTURE = new RegExp(PICTURES.map(({ source }) => source).join('|'), 'gi');
const STILL = /^(?!.*\.gif\b)(!\[|<img)/i;
const BADGE = /badge|shields\.io|\.svg\b|button|icon|logo/i;
const linesOf = (body) => (0,parse/* proseOf */.jv)(body).flatMap((text) => text.split('\n').map((line) => line.trim()));
/** The lines of the description that its template did not bring. */
function ownLines({ description }, templates) {
    const given = new Set(templates.flatMap(linesOf));
    return linesOf(description.body).filter((line) => !given.has(line));
}
const verifyMention = (0,check/* once */.Oo)((claim, { description, title }) => {
    // A mention may be of a pull request or of a sample in the template, and GitHub links none on a stacked branch.
    const mention = [title, ...linesOf(description.body)].map((line) => REFERENCE.exec(line)?.[0]).find(Boolean);
    if (mention)
        return (0,check/* manual */.jW)(`${mention} is mentioned, but GitHub shows no issue that this closes`, description.url);
    const verdict = (0,check/* fail */.fJ)('no issue is linked or mentioned', description.url);
    return meansGitHub(claim) && !REFERENCE.test(description.body) ? verdict : (0,check/* unsure */.Nf)(verdict);
}, meansGitHub);
/** A "ticket" may be in a tracker that we cannot see. */
function meansGitHub({ terms }) {
    return terms.some(({ text }) => text.includes('issue'));
}
/** The tracker that a claim names, unless it offers GitHub's too. */
function otherTracker({ terms }) {
    const offersGitHub = terms.some(({ text }) => text.startsWith('github')) ||
        ((0,lexicon/* mentions */.wy)(terms, 'or', 'slash') &&
            terms.some(({ text }, at) => /^issues?$/.test(text) && !(0,lexicon.is)(terms[at - 1], 'tracker')));
    return offersGitHub ? undefined : (0,lexicon/* textsOf */.CB)(terms, 'tracker')[0];
}
function verifyLinkedIssue(claim, snapshot, evidence) {
    const tracker = otherTracker(claim);
    if (tracker)
        return (0,check/* manual */.jW)(`GitHub does not show links to ${tracker}`, snapshot.description.url);
    const { closingIssues } = snapshot.pull;
    const closed = closingIssues.map(({ number }) => `#${number}`);
    const other = (0,lexicon/* textsOf */.CB)(claim.terms, 'literal').find((text) => /^#[1-9]\d*$/.test(text) && !closed.includes(text));
    if (other)
        return (0,check/* manual */.jW)(`GitHub does not show that this closes ${other}`, snapshot.description.url);
    return closingIssues[0]
        ? (0,check/* pass */.IX)(`closes ${(0,check/* few */.H$)(closed)}`, closingIssues[0].url)
        : verifyMention(claim, snapshot, evidence);
}
/** The title's first mark or word must be as in a sample such as `[name] …` or `Fixes <number>: …`. */
function fitsSample(title, sample) {
    if (sample.startsWith('['))
        return /^\[[^\]]+\]/.test(title);
    const start = /^[\w-]+(?=[:(]|$)/.exec(sample)?.[0];
    return start !== undefined && title.startsWith(start) && /^(\([^)]*\))?!?:/.test(title.slice(start.length));
}
function verifyTitle(claim, { title, description }) {
    const { terms, examples } = claim;
    const verdict = (holds, what) => (holds ? check/* pass */.IX : check/* fail */.fJ)(`the title ${holds ? 'has' : 'does not have'} ${what}`, description.url);
    const [required, samples] = [(0,lexicon/* textsOf */.CB)(terms, 'literal'), (0,lexicon/* textsOf */.CB)(examples, 'literal')];
    const showsConventional = [...required, ...samples].some((sample) => /^<?type>?[(:[]/.test(sample));
    if ((0,lexicon/* mentions */.wy)(terms, 'issue') && !(otherTracker(claim) ? TICKET_KEY : REFERENCE).test(title))
        return verdict(false, 'an issue number');
    if ((0,lexicon/* mentions */.wy)(terms, 'conventional') || showsConventional) {
        const conventional = isConventional(title);
        if (conventional === 'maybe')
            return (0,check/* manual */.jW)('the title has a type that is not one of the usual', description.url);
        // A project may ask for more than the form: a scope, a length, a case.
        const asksMore = terms.some((term) => term.tags.length === 0 || (0,lexicon.is)(term, 'number') || (term.text === 'scope' && !/^\w+\(/.test(title)));
        return { ...verdict(conventional, 'the form of a conventional commit'), unsure: conventional && asksMore };
    }
    if ((0,lexicon/* mentions */.wy)(terms, 'issue') && required.length === 0)
        return verdict(true, 'an issue number');
    if (!(0,lexicon/* mentions */.wy)(terms, 'prefix', 'follow') && required.length > 0 && required.every((text) => title.includes(text))) {
        return verdict(true, (0,check/* few */.H$)(required));
    }
    const fitting = [...required, ...samples].find((sample) => fitsSample(title, sample));
    if (fitting)
        return { ...verdict(true, `the form of ${fitting}`), unsure: !required.includes(fitting) };
    return (0,check/* manual */.jW)('the title could not be matched to the form that is asked for', description.url);
}
function verifyDescription(_, snapshot, { templates }) {
    const { url } = snapshot.description;
    if (!templates)
        return (0,check/* manual */.jW)(UNREAD_TEMPLATE, url);
    const text = ownLines(snapshot, templates)
        .join('\n')
        .replace(PICTURE, '')
        .replace(/<[^<>]*>|https?:\S+/g, '');
    const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
    const evidence = `the description has ${(0,report_text/* plural */.LS)(words, 'word')} of its own`;
    if (words >= FEWEST_WORDS)
        return (0,check/* pass */.IX)('the description has text of its own', url);
    return words === 0 ? (0,check/* fail */.fJ)(evidence, url) : (0,check/* manual */.jW)(evidence, url);
}
const wantsFilm = ({ terms }) => (0,lexicon/* textsOf */.CB)(terms, 'screenshot', 'visual').every((text) => !/shot|image|visuals|grab|capture/.test(text));
function verifyScreenshots(claim, snapshot, { templates }) {
    const { description, comments } = snapshot;
    const film = wantsFilm(claim);
    const picturesIn = (lines) => lines.some((line) => line.match(PICTURE)?.some((found) => !BADGE.test(found) && !(film && STILL.test(found))));
    if (!templates)
        return (0,check/* manual */.jW)(UNREAD_TEMPLATE, description.url);
    if (picturesIn(ownLines(snapshot, templates)))
        return (0,check/* pass */.IX)('the description has a picture or a video', description.url);
    const comment = comments.find((post) => post.author.login === description.author.login && !post.ours && picturesIn(linesOf(post.body)));
    if (comment)
        return (0,check/* pass */.IX)("the author's comment has a picture or a video", comment.url);
    if (snapshot.gaps.includes('comments'))
        return (0,check/* manual */.jW)('not all comments could be read', description.url);
    const verdict = (0,check/* fail */.fJ)(`the description has no ${film ? '' : 'picture or '}video`, description.url);
    // An uploaded GIF has no extension to tell it by.
    return film || picturesIn([description.body]) ? (0,check/* unsure */.Nf)(verdict) : verdict;
}
const LINKING = (0,lexicon/* tags */._A)('exist properly follow closes mend link write record reference literal description run set guide');
const TITLING = (0,lexicon/* tags */._A)('valid set properly follow form prefix write literal conventional guide');
const DESCRIPTION_CHECKS = [
    (0,check/* pullCheck */.i7)({
        id: 'pr:title',
        category: 'auto',
        describable: true,
        wordings: [
            { about: 'title', says: [['conventional', 'prefix', 'literal']], allows: TITLING },
            { about: 'title', says: [['follow'], ['form', 'guide']], allows: TITLING },
            { about: 'title', says: [['issue'], ['link', 'write', 'prefix']], allows: [...TITLING, 'link', 'reference'] },
        ],
        verify: verifyTitle,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'pr:linked-issue',
        category: 'auto',
        describable: true,
        wordings: [
            { about: 'issue', says: [['link']], allows: LINKING },
            { about: 'issue', says: [['write'], ['reference', 'description', 'literal']], allows: LINKING },
            { about: 'issue', says: [['write'], ['soft']], allows: LINKING },
            { about: 'closes', says: [['literal']], allows: [...LINKING, 'issue'] },
            { about: 'issue', says: [['write', 'exist', 'closes']], allows: LINKING, approximate: true },
        ],
        verify: verifyLinkedIssue,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'pr:screenshots',
        category: 'auto',
        describable: true,
        wordings: [{ about: 'screenshot', says: [['write', 'attach']], allows: ['visual', 'description'] }],
        wants: () => ({ templates: true }),
        verify: (0,check/* once */.Oo)(verifyScreenshots, wantsFilm),
    }),
    (0,check/* pullCheck */.i7)({
        id: 'pr:description',
        category: 'auto',
        wordings: [
            { about: 'description', says: [['write', 'record']], allows: ['describes'] },
            { about: 'describes', says: [['work']], allows: ['description'] },
        ],
        wants: () => ({ templates: true }),
        verify: (0,check/* once */.Oo)(verifyDescription),
    }),
];

;// CONCATENATED MODULE: ./src/checklist/checks/files.ts



/** A bare name means the one changed file of that name, if there is just one; else the path from the root. */
function pathsIn({ terms }, { pull }) {
    return (0,lexicon/* textsOf */.CB)(terms, 'path').map((written) => {
        const [only, ...others] = pull?.files.filter(({ path }) => (0,paths/* baseName */.Fl)(path) === written) ?? [];
        return only && others.length === 0 ? only.path : written.replace(/^\.\/|\/$/g, '');
    });
}
const wants = (claim, snapshot) => ({
    files: pathsIn(claim, snapshot).filter(paths/* isInsideRepository */.JM),
});
function verifyExists(path, snapshot, { files }) {
    if (!(0,paths/* isInsideRepository */.JM)(path))
        return (0,check/* manual */.jW)(`${path} is not one path inside the repository`);
    const entry = files.get(path);
    if (!entry)
        return (0,check/* manual */.jW)(`${path} could not be read`);
    if (entry.kind !== 'missing')
        return (0,check/* pass */.IX)(`${path} exists`, (0,check/* fileLink */.RF)(snapshot, path));
    return (0,check/* fail */.fJ)(`${path} does not exist`, `${snapshot.repository.url}/tree/${(0,check/* revision */.QL)(snapshot)}`);
}
async function verifyFile(path, question, claim, snapshot, evidence) {
    const exists = verifyExists(path, snapshot, evidence);
    // A bare name may mean a file in some folder.
    if (exists.result !== 'pass')
        return path.includes('/') ? exists : (0,check/* unsure */.Nf)(exists);
    if (!question)
        return exists;
    const [entry, link] = [evidence.files.get(path), (0,check/* fileLink */.RF)(snapshot, path)];
    if (entry?.kind !== 'file' || entry.text === null)
        return (0,check/* manual */.jW)(`${path} is a folder, binary or too large`, link);
    const { holds, why } = (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(960)]).then(__webpack_require__.bind(__webpack_require__, 960)))[question](path, entry.text, claim);
    return (holds === null ? check/* manual */.jW : holds ? check/* pass */.IX : check/* fail */.fJ)(`${path} ${why}`, link);
}
function fileCheck(name, question, wordings) {
    return {
        id: `file:${name}`,
        category: 'auto',
        wordings,
        wants,
        verify: async (claim, snapshot, evidence) => {
            const paths = pathsIn(claim, snapshot);
            const verdicts = await Promise.all(paths.map((path) => verifyFile(path, question, claim, snapshot, evidence)));
            const shown = verdicts.find(({ result }) => result !== 'pass');
            if (shown || !verdicts[0])
                return shown ?? (0,check/* manual */.jW)('no file is named');
            return { ...verdicts[0], evidence: (0,check/* few */.H$)(verdicts.map((verdict) => verdict.evidence)) };
        },
    };
}
const FILE_CHECKS = [
    fileCheck('exists', null, [{ about: 'path', says: [['exist']] }]),
    fileCheck('valid', 'parses', [{ about: 'path', says: [['valid']], allows: ['syntax', 'write', 'properly'] }]),
    fileCheck('field', 'hasFields', [
        { about: 'path', says: [['literal'], ['field', 'syntax'], ['write', 'set']], allows: ['field', 'syntax'] },
        { about: 'path', says: [['literal'], ['prefix', 'suffix']], allows: ['field', 'syntax', 'write'] },
    ]),
    fileCheck('sorted', 'isSorted', [{ about: 'path', says: [['sorted']], allows: ['field', 'literal', 'entry'] }]),
];

;// CONCATENATED MODULE: ./src/checklist/checks/manifests.ts






const HEADER_LINES = 20;
const VERSION_FILE = /^(_*version_*(\.\w+)?|__init__\.py|gradle\.properties|directory\.build\.props|plugin\.json|manifest\.json)$/i;
/** A project's own version is set near the margin; those of its dependencies are nested deeper. */
const VERSION = /^(?: {0,4}|\t|\{ ?)(?:(?:const|var|export const) )?["'<]?(?:\w+\.)?_*version_*["'>]?\s*[:=]?\s*["']?v?(\d+\.\d+[\w.+-]*)|^v?(\d+\.\d+[\w.+-]*)$/i;
const versionIn = (text) => {
    const found = VERSION.exec(text.slice(0, 200));
    return found?.[1] ?? found?.[2];
};
/** 1.10.0 is later than 1.9.0, and a release later than its own pre-release. */
function isLater(after, before) {
    const [[release = '', early], [previous = '', previousEarly]] = [after.split('-'), before.split('-')];
    const order = (a, b) => a.localeCompare(b, 'en', { numeric: true });
    if (release !== previous)
        return order(release, previous) > 0;
    return previousEarly !== undefined && (early === undefined || order(after, before) > 0);
}
const holdsVersion = ({ terms }) => (path) => {
    const named = (0,lexicon/* textsOf */.CB)(terms, 'path');
    if (named.length > 0)
        return named.some((name) => isNamed(path, name));
    return ((0,paths/* isManifest */.Yh)(path) || VERSION_FILE.test((0,paths/* baseName */.Fl)(path))) && !(0,paths/* isVendored */.Ee)(path);
};
function verifyVersion(claim, snapshot, evidence) {
    const { files, gap } = diffOf(snapshot, evidence, holdsVersion(claim));
    const wanted = (0,lexicon/* textsOf */.CB)(claim.terms, 'number', 'literal')
        .map((text) => text.replace(/^v/, ''))
        .findLast((text) => /^\d+\.\d/.test(text));
    const bumps = files.flatMap(({ path, added, removed }) => {
        // In these, a line that starts with "version" below the margin belongs to a dependency.
        const isOwn = (text) => !/\.(ya?ml|toml)$/.test(path) || !/^\s/.test(text);
        const line = added.find(({ text }) => isOwn(text) && versionIn(text));
        const [before, after] = [removed.filter(isOwn).map(versionIn).find(Boolean), versionIn(line?.text ?? '')];
        return line && before && after && isLater(after, before) ? [{ line, before, after }] : [];
    });
    const bump = bumps.find(({ after }) => !wanted || after === wanted) ?? bumps[0];
    const unbumped = (0,lexicon/* textsOf */.CB)(claim.terms, 'path').find((name) => !bumps.some(({ line }) => isNamed(line.path, name)));
    if (bump && !unbumped) {
        const { line, before, after } = bump;
        const verdict = !wanted || after === wanted ? check/* pass */.IX : check/* fail */.fJ;
        return verdict(`${line.path}:${line.number} goes from ${before} to ${after}`, (0,check/* fileLink */.RF)(snapshot, line.path, line.number));
    }
    if (gap)
        return (0,check/* manual */.jW)(gap, (0,check/* tab */.Mf)(snapshot, 'files'));
    // A project may keep its version anywhere.
    return (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(`no version was raised in ${unbumped ?? 'a manifest'}`, (0,check/* tab */.Mf)(snapshot, 'files')));
}
const isOwnManifest = (path) => (0,paths/* isManifest */.Yh)(path) && !(0,paths/* isVendored */.Ee)(path);
/** What is left of a line without its versions: the same before and after an upgrade. */
const withoutVersions = (text) => text.replace(/[\^~<>=]*\bv?\d+(\.[\w+-]+)+|[\s,]/g, '');
function verifyDependencies({ terms }, snapshot, evidence) {
    const link = (0,check/* tab */.Mf)(snapshot, 'files');
    const { files, gap } = diffOf(snapshot, evidence, isOwnManifest);
    const onlyNew = terms.some(({ text }) => /^(new|add|introduc|extra)/.test(text));
    const fresh = files.flatMap(({ added, removed }) => {
        const before = new Set(removed.map((text) => withoutVersions(text.slice(0, 500))));
        const isUpgrade = (text) => (onlyNew || Boolean(versionIn(text))) && before.has(withoutVersions(text.slice(0, 500)));
        return added.filter(({ text }) => /\w/.test(text) && !isUpgrade(text));
    });
    const dependency = fresh.find(({ path, text }) => /\d\.\d|^\s*gem |Reference|artifactId/.test(text) || path.endsWith('.txt'));
    const line = dependency ?? fresh[0];
    if (line) {
        const [place, at] = [`${line.path}:${line.number}`, (0,check/* fileLink */.RF)(snapshot, line.path, line.number)];
        return dependency ? (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(`${place} looks like a dependency`, at)) : (0,check/* manual */.jW)(`${place} changes a manifest`, at);
    }
    if (gap)
        return (0,check/* manual */.jW)(gap, link);
    const lockfile = snapshot.pull.files.find(({ path }) => (0,paths/* isLockfile */.em)(path));
    if (lockfile && (!onlyNew || files.length === 0))
        return (0,check/* manual */.jW)(`${lockfile.path} changed`, link);
    return (0,check/* pass */.IX)(files.length > 0 ? `no dependency was added to ${(0,check/* few */.H$)(files.map(({ path }) => path))}` : 'no manifest changed', link);
}
const isNewSource = ({ pull }) => {
    const added = new Set(pull.files.filter(({ change }) => change === 'added').map(({ path }) => path));
    return (path) => added.has(path) && (0,paths/* isSource */.__)(path) && !(0,paths/* isVendored */.Ee)(path);
};
function verifyHeaders(_, snapshot, evidence) {
    const diff = diffOf(snapshot, evidence, isNewSource(snapshot));
    const files = diff.files.filter(({ added }) => added.length > 0);
    const isHeader = ({ text }) => /copyright|spdx-license|licensed (under|to)|subject to the terms|©/i.test(text);
    const bare = files.filter(({ added }) => !added.slice(0, HEADER_LINES).some(isHeader)).map(({ path }) => path);
    if (bare[0])
        return (0,check/* fail */.fJ)(`no licence header in ${(0,check/* few */.H$)(bare)}`, (0,check/* fileLink */.RF)(snapshot, bare[0], 1));
    if (diff.gap || files.length === 0)
        return (0,check/* manual */.jW)(diff.gap ?? 'no source file is new', (0,check/* tab */.Mf)(snapshot, 'files'));
    return (0,check/* pass */.IX)(`found in ${(0,report_text/* plural */.LS)(files.length, 'new source file')}`, (0,check/* tab */.Mf)(snapshot, 'files'));
}
const MANIFEST_CHECKS = [
    (0,check/* pullCheck */.i7)({
        id: 'diff:version',
        category: 'auto',
        wordings: [
            {
                about: 'version',
                says: [['bump', 'revise']],
                allows: ['path', 'semver', 'number', 'follow', 'guide', 'field'],
            },
        ],
        wants: (claim, snapshot) => ({ patches: changes(snapshot, holdsVersion(claim)) }),
        verify: verifyVersion,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:no-deps',
        category: 'auto',
        wordings: [{ about: 'dependency', says: [['not']], allows: ['write', 'revise', 'linger', 'dependencyKind'] }],
        wants: (_, snapshot) => ({ patches: changes(snapshot, isOwnManifest) }),
        verify: verifyDependencies,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'diff:license-header',
        category: 'auto',
        wordings: [{ about: 'header', says: [['write', 'prefix']], allows: ['licence', 'literal', 'properly'] }],
        wants: (_, snapshot) => ({ patches: changes(snapshot, isNewSource(snapshot)) }),
        verify: (0,check/* once */.Oo)(verifyHeaders),
    }),
];

;// CONCATENATED MODULE: ./src/checklist/checks/pull-state.ts




function verifyLabels({ terms }, { labels, description }) {
    const named = (0,lexicon/* textsOf */.CB)(terms, 'literal');
    const has = (name) => labels.some((label) => (0,checklist_patterns/* matchesWildcard */._W)(label, name));
    const missing = named.filter((name) => !has(name));
    const enough = (0,lexicon/* mentions */.wy)(terms, 'or', 'slash', 'number') ? missing.length < named.length : missing.length === 0;
    if (named.length > 0 && !enough)
        return (0,check/* fail */.fJ)(`not labelled ${(0,check/* few */.H$)(missing)}`, description.url);
    if (labels.length === 0)
        return (0,check/* fail */.fJ)('no label is set', description.url);
    return (0,check/* pass */.IX)(`labelled ${(0,check/* few */.H$)(named.length > 0 ? named.filter(has) : labels)}`, description.url);
}
function verifyMilestone(_, { milestone, repository, description }) {
    if (milestone)
        return (0,check/* pass */.IX)(`in milestone ${milestone}`, description.url);
    if (repository.openMilestones === 0)
        return (0,check/* manual */.jW)('the repository has no open milestone', description.url);
    return (0,check/* fail */.fJ)('no milestone is set', description.url);
}
function verifyAssignee({ terms }, { assignees, description }) {
    if (assignees.length === 0)
        return (0,check/* fail */.fJ)('nobody is assigned', description.url);
    const wantsAuthor = terms.some(({ text }) => /self|to me$/.test(text));
    const verdict = !wantsAuthor || assignees.includes(description.author.login) ? check/* pass */.IX : check/* fail */.fJ;
    return verdict(`assigned to ${(0,check/* few */.H$)(assignees)}`, description.url);
}
/** The branches that a claim names. "Upstream" and "the base branch" name none. */
function branchesIn({ terms }, { repository }) {
    return (0,lexicon/* textsOf */.CB)(terms, 'trunk', 'literal')
        .filter((name) => !/^((base|target) branch|upstream|origin)$/.test(name))
        .map((name) => (name === 'default branch' ? repository.defaultBranch : name.replace(/^(origin|upstream)\//, '')));
}
function verifyBase(claim, snapshot) {
    const { pull, description } = snapshot;
    const named = branchesIn(claim, snapshot);
    const evidence = `the base is ${pull.baseBranch}`;
    if (named.length === 0)
        return (0,check/* manual */.jW)(evidence, description.url);
    const verdict = named.some((name) => (0,checklist_patterns/* matchesWildcard */._W)(pull.baseBranch, name)) ? check/* pass */.IX : check/* fail */.fJ;
    return { ...verdict(evidence, description.url), unsure: named.length > 1 && !(0,lexicon/* mentions */.wy)(claim.terms, 'or', 'slash') };
}
function verifyUpToDate(claim, snapshot, { behindBy }) {
    const { pull, description, repository } = snapshot;
    const base = pull.baseBranch;
    if (pull.conflicts)
        return (0,check/* fail */.fJ)(`conflicts with ${base}`, description.url);
    if (!(0,lexicon/* mentions */.wy)(claim.terms, 'rebase')) {
        return pull.conflicts === null
            ? (0,check/* pending */.Ub)('GitHub has not yet looked for conflicts', description.url)
            : (0,check/* pass */.IX)(`no conflicts with ${base}`, description.url);
    }
    // Templates outlive the renaming of a default branch.
    const isBase = (name) => name === base || (/^(main|master)$/.test(name) && base === repository.defaultBranch);
    const named = branchesIn(claim, snapshot);
    if (named.length > 0 && !named.some(isBase))
        return (0,check/* manual */.jW)(`the base is ${base}`, description.url);
    if (behindBy === null)
        return (0,check/* manual */.jW)(`could not be compared with ${base}`, description.url);
    const link = `${repository.url}/compare/${pull.headSha}...${encodeURIComponent(base)}`;
    // The box may have been true when a person ticked it. The count is left out, so that the report stays as it is.
    if (behindBy > 0)
        return (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(`${base} has commits that this branch lacks`, link));
    const merges = pull.commits.filter(({ merge }) => merge).length;
    const mustRebase = claim.terms.some((term) => (0,lexicon.is)(term, 'rebase') && term.text.startsWith('rebas')) && !(0,lexicon/* mentions */.wy)(claim.terms, 'or');
    if (mustRebase && merges > 0)
        return (0,check/* manual */.jW)(`up to date, but with ${(0,report_text/* plural */.LS)(merges, 'merge commit')}`, link);
    return (0,check/* pass */.IX)(`has every commit of ${base}`, link);
}
function verifyMaintainerEdits(_, { pull, description }) {
    if (!pull.fork)
        return (0,check/* pass */.IX)('the branch is in this repository', description.url);
    return pull.maintainerCanModify
        ? (0,check/* pass */.IX)('maintainers may edit the branch', description.url)
        : (0,check/* fail */.fJ)('maintainers may not edit the branch', description.url);
}
const isSet = (about, ...allows) => ({
    about,
    says: [['set', 'write']],
    allows: ['properly', 'self', ...allows],
});
const BRANCHES = ['branch', 'trunk', 'literal', 'latest', 'target', 'revise'];
const stateCheck = (name, wordings, verify) => (0,check/* pullCheck */.i7)({ id: `pr:${name}`, category: 'auto', wordings, verify });
const PULL_STATE_CHECKS = [
    stateCheck('labels', [isSet('label', 'literal', 'number'), { about: 'label', says: [['attach']] }], verifyLabels),
    stateCheck('milestone', [isSet('milestone', 'target', 'entry')], verifyMilestone),
    stateCheck('assignee', [isSet('assignee'), { about: 'self', says: [['set']] }], verifyAssignee),
    (0,check/* pullCheck */.i7)({
        id: 'pr:up-to-date',
        category: 'auto',
        wordings: [
            { about: 'rebase', says: [['branch', 'trunk', 'rebasing']], allows: [...BRANCHES, 'commit'] },
            { about: 'conflict', says: [['not', 'mend']], allows: [...BRANCHES, 'write', 'merged'] },
        ],
        wants: ({ terms }) => ({ behind: (0,lexicon/* mentions */.wy)(terms, 'rebase') }),
        verify: verifyUpToDate,
    }),
    stateCheck('base', [
        { about: 'target', says: [['trunk', 'literal']], allows: ['branch', 'literal', 'set', 'write', 'reference'] },
        { about: 'trunk', says: [['branch'], ['be']], allows: ['literal'], approximate: true },
        { about: 'target', says: [['branch']], allows: ['trunk', 'literal', 'set', 'write', 'reference'] },
    ], verifyBase),
    stateCheck('maintainer-edits', [{ about: 'maintainerEdits', says: [], allows: ['enable', 'set', 'literal'] }], verifyMaintainerEdits),
    stateCheck('not-draft', [
        { about: 'draft', says: [['not', 'remove']] },
        { about: 'ready', says: [] },
    ], (_, { pull, description }) => pull.draft ? (0,check/* fail */.fJ)('still a draft', description.url) : (0,check/* pass */.IX)('not a draft', description.url)),
];

// EXTERNAL MODULE: ./src/github/snapshot.ts
var github_snapshot = __webpack_require__(1127);
;// CONCATENATED MODULE: ./src/checklist/checks/reviews.ts
// Claims about reviews.




const reviews_UNREAD = 'not all reviews could be read';
function countIn({ terms }) {
    const [text = '1'] = (0,lexicon/* textsOf */.CB)(terms, 'number');
    return ['one', 'two', 'three'].indexOf(text) + 1 || Number(text) || 1;
}
/** Who owns the changed code is not looked up. */
const wantsOwner = ({ terms }) => terms.some(({ text }) => /^code ?owner/.test(text));
const byOthers = ({ pull, description }) => pull.reviews.filter(({ author, state }) => !author.bot && author.login !== description.author.login && state !== 'PENDING');
const logins = (reviews) => (0,check/* few */.H$)(reviews.map(({ author }) => author.login));
function verifyReviewers(claim, snapshot) {
    const { url } = snapshot.description;
    const reviewed = byOthers(snapshot).filter(({ association }) => (0,github_snapshot/* isMaintainer */.t)(association));
    const people = snapshot.pull.requestedReviewers.filter((name) => !/\[bot\]$|^copilot/i.test(name));
    const reviewers = [...new Set([...people, ...reviewed.map(({ author }) => author.login)])].sort();
    if (reviewers.length >= countIn(claim))
        return { ...(0,check/* pass */.IX)(`reviewers: ${(0,check/* few */.H$)(reviewers)}`, url), unsure: wantsOwner(claim) };
    if (snapshot.gaps.includes('reviews'))
        return (0,check/* manual */.jW)(reviews_UNREAD, url);
    // A team is hidden from a token that may not read the organisation.
    return (0,check/* unsure */.Nf)((0,check/* fail */.fJ)(reviewers.length > 0 ? `only ${(0,check/* few */.H$)(reviewers)} asked to review` : 'no review is requested', url));
}
function verifyApproved(claim, snapshot) {
    const { pull, description } = snapshot;
    if (snapshot.gaps.includes('reviews'))
        return (0,check/* manual */.jW)(reviews_UNREAD, description.url);
    const opinions = byOthers(snapshot).filter(({ state }) => state !== 'COMMENTED');
    const latest = [...new Map(opinions.map((review) => [review.author.login, review])).values()];
    // Anyone can approve a public pull request.
    const counted = latest.filter(({ association }) => (0,github_snapshot/* isMaintainer */.t)(association));
    const objections = counted.filter(({ state }) => state === 'CHANGES_REQUESTED');
    const approvals = counted.filter(({ state }) => state === 'APPROVED');
    if (objections[0])
        return (0,check/* fail */.fJ)(`${logins(objections)} asked for changes`, objections[0].url);
    if (!approvals[0] || approvals.length < countIn(claim)) {
        const verdict = (0,check/* fail */.fJ)(`${(0,report_text/* plural */.LS)(approvals.length, 'approval')} from the project's members`, description.url);
        // A private member of the organisation looks like an outsider to us.
        return latest.length > counted.length ? (0,check/* unsure */.Nf)(verdict) : verdict;
    }
    const current = approvals.filter(({ commit }) => commit === pull.headSha);
    if (current.length < countIn(claim))
        return (0,check/* unsure */.Nf)((0,check/* pass */.IX)(`${logins(approvals)} approved an earlier commit`, approvals[0].url));
    if (pull.reviewDecision === 'REVIEW_REQUIRED')
        return (0,check/* unsure */.Nf)((0,check/* pass */.IX)(`${logins(current)} approved, but GitHub asks for more`, approvals[0].url));
    const approved = (login) => current.some(({ author }) => author.login === login);
    const isUnanimous = pull.requestedReviewers.length === 0 && byOthers(snapshot).every(({ author }) => approved(author.login));
    const verdict = (0,check/* pass */.IX)(`${logins(current)} approved`, approvals[0].url);
    return wantsOwner(claim) || ((0,lexicon/* mentions */.wy)(claim.terms, 'every') && !isUnanimous) ? (0,check/* unsure */.Nf)(verdict) : verdict;
}
function verifyThreads(_, snapshot) {
    const { threads } = snapshot.pull;
    const open = threads.filter(({ resolved, comments }) => !resolved && !comments[0]?.pending);
    if (open[0])
        return (0,check/* fail */.fJ)(`${(0,report_text/* plural */.LS)(open.length, 'thread')} unresolved`, open[0].comments[0]?.url ?? (0,check/* tab */.Mf)(snapshot, 'files'));
    if (snapshot.gaps.includes('threads'))
        return (0,check/* manual */.jW)('not all threads could be read', (0,check/* tab */.Mf)(snapshot, 'files'));
    if (threads.length === 0)
        return (0,check/* manual */.jW)('there is no review thread yet', (0,check/* tab */.Mf)(snapshot, 'files'));
    return (0,check/* pass */.IX)(`${(0,report_text/* plural */.LS)(threads.length, 'thread')}, all resolved`, (0,check/* tab */.Mf)(snapshot, 'files'));
}
const REVIEW_CHECKS = [
    (0,check/* pullCheck */.i7)({
        id: 'pr:reviewers',
        category: 'auto',
        wordings: [{ about: 'reviewer', says: [['set', 'write']], allows: ['number', 'set', 'write', 'approver'] }],
        verify: verifyReviewers,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'pr:approved',
        category: 'auto',
        wordings: [{ about: 'approval', says: [['approver', 'number', 'work']], allows: ['approver', 'number', 'write'] }],
        verify: verifyApproved,
    }),
    (0,check/* pullCheck */.i7)({
        id: 'pr:threads-resolved',
        category: 'auto',
        wordings: [
            { about: 'thread', says: [['resolved']], allows: ['mend'] },
            { about: 'thread', says: [['not'], ['resolved']] },
            { about: 'thread', says: [['mend']], approximate: true },
        ],
        verify: verifyThreads,
    }),
];

;// CONCATENATED MODULE: ./src/checklist/checks/index.ts










/** Verified by the agent, if there is one. */
const scan = {
    id: 'agent:scan',
    category: 'scan',
    describable: true,
    wordings: [
        { about: 'scan', says: [], allows: ['handled', 'write', 'cover', 'quality', 'properly'], approximate: true },
        { about: 'breaking', says: [['not']], allows: ['write', 'linger'], approximate: true },
    ],
    verify: () => (0,check/* manual */.jW)('needs a reading of the code'),
};
/** Where two checks explain a clause equally well, the earlier one wins. */
const CHECKS = [
    ...CI_CHECKS,
    ...FILE_CHECKS,
    ...CHANGED_FILE_CHECKS,
    ...ADDED_LINE_CHECKS,
    ...MANIFEST_CHECKS,
    ...DESCRIPTION_CHECKS,
    ...PULL_STATE_CHECKS,
    ...REVIEW_CHECKS,
    ...COMMIT_CHECKS,
    scan,
];

;// CONCATENATED MODULE: ./src/checklist/language/beyond-proof.ts

/** That a file changed cannot show what it holds: "the docs have examples", "the entry names the flag". */
function content(terms, subject) {
    const [verb, ...object] = terms.slice(subject + 1).filter((term, at) => at > 0 || !(0,lexicon.is)(term, 'entry'));
    if (!verb || (0,lexicon.is)(terms[subject], 'title'))
        return [];
    const holds = (0,lexicon.is)(verb, 'write') && /^(ha(s|ve)|includes?|contains?)$/.test(verb.text);
    const tells = (0,lexicon.is)(terms[subject], 'docs', 'changelog', 'path') && /^(mention|describe|cover|record)s?$/.test(verb.text);
    const isPlain = (0,lexicon/* mentions */.wy)(object, 'entry', 'work') && !(0,lexicon/* mentions */.wy)(object, 'surface');
    return (holds || tells) && !isPlain ? [verb] : [];
}
/** Nor can it show that every one of something is covered. */
function completeness(terms, hasStrays) {
    const ofThings = terms.some((term, at) => (0,lexicon.is)(term, 'surface') && !(0,lexicon.is)(terms[at + 1], 'work', 'filler'));
    const countsAll = hasStrays || (ofThings && !terms.some(({ text }) => text === 'changes'));
    return terms.filter((term) => term.text.endsWith('%') || (countsAll && (0,lexicon.is)(term, 'every')));
}
/** Any edit of the docs may be about "the change". It takes a reader to find one particular thing in them. */
function particular(terms, subject) {
    const verb = terms.find((term) => (0,lexicon.is)(term, 'docs') && (0,lexicon.is)(term, 'write'));
    if (verb && (0,lexicon/* mentions */.wy)(terms, 'tests') && (0,lexicon.is)(terms[subject], 'tests'))
        return [verb];
    if (!(0,lexicon.is)(terms[subject], 'docs', 'changelog', 'path') || (0,lexicon/* mentions */.wy)(terms, 'or', 'slash'))
        return [];
    const withAt = terms.findIndex(({ text }, at) => at > subject && text === 'with');
    const detail = terms.filter((term, at) => withAt >= 0 && at > withAt && (0,lexicon.is)(term, 'link', 'reference', 'version', 'self'));
    if (detail.length > 0)
        return detail;
    const isTold = verb !== undefined || (0,lexicon/* mentions */.wy)(terms, 'record', 'describes');
    const warning = terms.filter(({ text }) => /^(breaking|deprecation|removal)/.test(text));
    if (isTold && warning.length > 0)
        return warning;
    // With no place named, "the API is documented" may as well mean comments in the code.
    const hasPlace = terms.some((term) => term !== verb && (0,lexicon.is)(term, 'docs', 'changelog', 'path'));
    return verb && !hasPlace && !(0,lexicon/* mentions */.wy)(terms, 'work') ? terms.filter((term) => (0,lexicon.is)(term, 'surface')) : [];
}
const ON_THE_PAGE = /^pr:(labels|description|linked-issue|screenshots)$/;
/** Labels "in the code" and an issue number "in the branch" are not on the pull request's page. */
const otherHolder = (terms) => terms.filter(({ text }, at) => /^(code|files?|app|application|branch|project)$/.test(text) &&
    !(0,lexicon.is)(terms[at + 1], 'work') &&
    !terms.slice(0, at).some((term) => /^(of|for|that|which)$/.test(term.text)));
function beyondProof(terms, subject, matches, hasStrays) {
    const ofPage = matches.every(({ check }) => ON_THE_PAGE.test(check.id)) ? otherHolder(terms) : [];
    if (!matches.every(({ check }) => check.describable))
        return ofPage;
    return [...ofPage, ...content(terms, subject), ...completeness(terms, hasStrays), ...particular(terms, subject)];
}

;// CONCATENATED MODULE: ./src/checklist/language/leftover.ts



const ALL_MATCHES = CHECKS.flatMap((check) => check.wordings.map((wording) => ({ check, wording })));
const SUBJECT_TAGS = [...new Set(ALL_MATCHES.map(({ wording }) => wording.about))];
/** What any claim may hold. */
const PLAIN = (0,lexicon/* tags */._A)('filler actor be soft assure work every or slash tail');
/** These turn a claim around, or cannot be read, unless its wording expects them. */
const REVERSING = (0,lexicon/* tags */._A)('not problem remove foreign script');
const DESCRIBING = [...(0,lexicon/* tags */._A)('surface guide literal path script command number'), ...lexicon/* ACTION_TAGS */.LX];
/** A term such as `npm run build` is explained by no check but its own. */
const JOBS = (0,lexicon/* tags */._A)('tests lint format types build todo debug');
/** "Documented in the description" is not about the documentation. */
const OTHER_PLACES = (0,lexicon/* tags */._A)('description title changelog lockfile commit inCode');
const CLAIMED_THINGS = [...OTHER_PLACES, ...(0,lexicon/* tags */._A)('docs tests ci issue label screenshot scan thread reviewer variant')];
const explainedBy = (matches) => [
    ...PLAIN,
    ...matches.flatMap(({ wording }) => [wording.about, ...wording.says.flat(), ...(wording.allows ?? [])]),
];
const isCaution = (term) => (0,lexicon.is)(term, ...lexicon/* CAUTION_TAGS */.ky, ...REVERSING);
/** Away from the claim itself, these cautions more often explain than claim, so there they are only doubts. */
const isMild = (term) => (0,lexicon.is)(term, 'quality', 'need', 'person', 'remove') && !/^(manual|by hand)/.test(term.text);
/** A word that starts no claim and warns of nothing. */
const isIdle = (term) => !isCaution(term) && !(0,lexicon.is)(term, ...CLAIMED_THINGS) && !(0,lexicon/* isParticiple */.Ee)(term);
/** Beside a command, a path only says where it ran. */
const isPathLike = (term) => (0,lexicon.is)(term, 'path') || ((0,lexicon.is)(term, 'literal') && /^[\w.@-]+\/[\w.*/-]*$/.test(term.text));
const isRelative = (term) => /^(that|which)$/.test(term.text);
const opensTail = (term) => (0,lexicon.is)(term, 'tail') || (term.text.endsWith('ing') && (0,lexicon.is)(term, 'cover', 'record', 'purpose'));
/** "… on Safari", "… to confirm the banner shows" */
const setsCondition = (term) => /^(on|against|under|with|using|in|inside|via|through)$/.test(term.text) ||
    isRelative(term) ||
    (0,lexicon.is)(term, 'assure', 'cover');
/** Whether a word in the tail only says what the thing is for. */
function describes(term, tail) {
    // "A test that fails without the fix" reports no failure.
    if ((0,lexicon.is)(term, 'not'))
        return tail.some(isRelative) && (0,lexicon/* mentions */.wy)(tail, 'problem', 'purpose', 'assure', 'cover');
    if (term.text === 'will')
        return tail.some(isRelative);
    if ((0,lexicon.is)(term, 'problem'))
        return tail.some((word) => isRelative(word) || (0,lexicon.is)(word, 'purpose') || word.text === 'for');
    // "Tests that pass" claims more than that they are there.
    if (/^pass(es|ed|ing)?$/.test(term.text))
        return tail.some((word) => (0,lexicon.is)(word, 'problem'));
    return (0,lexicon.is)(term, 'purpose') || ((0,lexicon.is)(term, ...DESCRIBING) && !(0,lexicon.is)(term, ...OTHER_PLACES, 'sorted') && !isCaution(term));
}
/** After "in" or "to the" comes where a thing was put, which may not be this repository; after "using", how. */
function namesPlace(tail) {
    const at = tail.findLastIndex(opensTail);
    const [word = '', next = ''] = tail.slice(at).map(({ text }) => text);
    return /^(in|into|on|at|by|from|under|using|via)$/.test(word) || (word === 'to' && /^(the|our|an?)$/.test(next));
}
/** `tail` is the part of the tail before the word, and empty for a word that is not in it. */
function weightOf(term, tail, describable) {
    if (/^#\w/.test(term.text))
        return 'caution';
    if (tail.length > 0) {
        if ((0,lexicon.is)(term, 'guide', 'script') || (describable && describes(term, tail)))
            return null;
        if (isCaution(term) && !isMild(term))
            return 'caution';
        if (namesPlace(tail) || (0,lexicon.is)(term, 'pass'))
            return 'doubt';
        if (term.tags.length === 0 || (describable && (isIdle(term) || (0,lexicon.is)(term, 'issue'))))
            return 'stray';
    }
    else if (isCaution(term))
        return 'caution';
    return describable && (0,lexicon.is)(term, 'surface') ? null : 'doubt';
}
/** "Tests or benchmarks": with the one proven, the other does not matter. A slash may also mean "and". */
function isAlternative(at, subject, terms, describable) {
    const [term, joint] = [terms[at], terms[(at + subject) / 2]];
    if (!term || Math.abs(at - subject) !== 2)
        return false;
    if ((0,lexicon.is)(joint, 'slash'))
        return describable && term.tags.length === 0;
    const isHarmless = !isCaution(term) || (describable && (0,lexicon.is)(term, 'elsewhere'));
    return (0,lexicon.is)(joint, 'or') && at > subject && isHarmless && !(0,lexicon.is)(term, ...(describable ? CLAIMED_THINGS : SUBJECT_TAGS));
}
/** In "the tests for the parser pass", the tail picks some of the tests that CI runs. */
const picksTests = (terms, subject, tail) => (0,lexicon.is)(terms[subject], 'tests') &&
    /^(for|of|related to|relevant to)$/.test(terms[tail]?.text ?? '') &&
    (0,lexicon.is)(terms.at(-1), 'pass');
/** "Changes to the parser are in the docs" has its tail in front. */
const describesWork = (term, at, terms) => /^(to|of)$/.test(term.text) && /^(changes|updates|additions)$/.test(terms[at - 1]?.text ?? '');
function weighClause(terms, matches) {
    const explained = explainedBy(matches);
    const describable = matches.every(({ check }) => check.describable);
    const subject = terms.findIndex((term) => matches.some(({ wording }) => (0,lexicon.is)(term, wording.about)));
    const tail = terms.findIndex((term, at) => at > subject && opensTail(term));
    // A command says all that is claimed, unless the words after it set a condition.
    const isDescribed = describable || picksTests(terms, subject, tail);
    const hasCommand = (0,lexicon/* mentions */.wy)(terms, 'command');
    const tolerant = isDescribed || (hasCommand && !terms.slice(tail).some(setsCondition));
    const weighed = { caution: null, doubts: [], strays: [], hasTail: tail >= 0, hasCommand, tolerant };
    for (const [at, term] of terms.entries()) {
        const before = terms[at - 1];
        // In "the job that runs the linter", the subject only describes something else.
        if (at < subject && before && isRelative(term) && !(0,lexicon.is)(before, 'assure'))
            weighed.doubts.push(term);
        const jobs = term.tags.filter((tag) => JOBS.includes(tag));
        const isExplained = (jobs.length > 0 ? jobs : term.tags).some((tag) => explained.includes(tag));
        const isScope = tail >= 0 && at > tail && isPathLike(term) && hasCommand;
        if (isExplained || isScope || isAlternative(at, subject, terms, describable) || at === tail)
            continue;
        const lead = at < subject && describable ? terms.slice(0, at).findIndex(describesWork) : -1;
        const start = lead < 0 ? tail : lead;
        const weight = weightOf(term, start < 0 ? [] : terms.slice(start, at), isDescribed);
        if (weight === 'caution')
            weighed.caution ??= term;
        else if (weight)
            weighed[weight === 'doubt' ? 'doubts' : 'strays'].push(term);
    }
    weighed.doubts.push(...beyondProof(terms, subject, matches, weighed.strays.length > 0));
    return weighed;
}

;// CONCATENATED MODULE: ./src/checklist/language/options.ts
// Tells a list to pick from, such as "Type of change", from a list of things to do.

/** In a heading or a lead-in. */
const DEMANDS_A_PICK = `type+ of, kind+ of, what type+, what kind+, what sort, change type+, pr type+, request type+,
  issue type+, release type+, commit type+, nature of, select one, choose one, pick one, check one, tick one, mark one,
  only one, one of the following, one of these, at least one of, what does this pr do`;
const SUGGESTS_A_PICK = `category, categories, classification, all that apply, delete options, affected, area+, component+,
  platform+, browser+, risk level, priority, severity, semver, impact, version bump, breaking change+, which, covered in,
  covered by, how has this been tested, how was this tested, tested on, eligibility`;
const PICK_HEADINGS = 'type+, kind, scope, risk, size, this is a, this pr is a, this pull request is a';
const ORDERS = 'select, choose, pick, check, tick, mark, delete, indicate';
const ASKS_TO_DO = `checklist+, check list, to do, todo+, task+, before, make sure, ensure, requirement+, test plan,
  definition of done, acceptance criteria, confirm, verify, following are checked, self check`;
/** How the entries of such a list start. */
const KINDS_OF_CHANGE = `bug fix, bugfix, bug, hotfix, new feature, feature, feat, fix, enhancement, improvement, breaking change,
  non breaking change, refactor, refactoring, chore, performance improvement, code style update, build related changes, revert,
  other, major, minor, patch, documentation update, documentation only, docs only, dependency update+`;
const ANSWERS = 'yes, no, maybe, none, not applicable, not sure, other, none of the above';
const LONGEST_PROMPT = 14;
const words = (text) => text
    .slice(0, 300)
    .toLowerCase()
    .replace(/:\w+:|<[^<>]*>|\]\([^()]*\)/g, ' ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
const expanded = new Map();
function options_phrases(vocabulary) {
    if (!expanded.has(vocabulary))
        expanded.set(vocabulary, (0,lexicon/* phrasesOf */.ED)(vocabulary));
    return expanded.get(vocabulary) ?? [];
}
const holds = (text, vocabulary) => {
    const spaced = ` ${words(text)} `;
    return options_phrases(vocabulary).some((phrase) => spaced.includes(` ${phrase} `));
};
/** The words before an explanation: "Bug fix" of "Bug fix (no change of API)". */
const head = (text, end = /\(| [-–—] /) => words(text.slice(0, 300).split(end, 1).join(''));
function isKindOfChange(text) {
    const name = head(text);
    return options_phrases(KINDS_OF_CHANGE).some((kind) => name === kind || name.startsWith(`${kind} or `));
}
const isAnswer = (text) => options_phrases(ANSWERS).includes(head(text, /[(:,.]| [-–—] /));
const asksToDo = (introduction) => holds(introduction, ASKS_TO_DO);
/** `introductions` are the list's parent, lead-in and heading, nearest first. */
function isListOfOptions(texts, introductions) {
    const [answers, kinds] = [texts.filter(isAnswer).length, texts.filter(isKindOfChange).length];
    if (answers >= Math.max(2, texts.length / 2) || kinds >= Math.max(2, texts.length / 3))
        return true;
    for (const introduction of introductions) {
        const prompt = words(introduction);
        // In prose, such as "This is kind of a hack.", these words mean nothing.
        const isProse = /\w[.!]$/.test(introduction) || prompt.split(' ').length > LONGEST_PROMPT;
        if (isProse && !holds(introduction, ORDERS))
            continue;
        if (holds(introduction, DEMANDS_A_PICK) || options_phrases(PICK_HEADINGS).includes(prompt))
            return true;
        if (asksToDo(introduction) || /^(for|if|when) /.test(prompt))
            return false;
        if (prompt.split(' ').length <= LONGEST_PROMPT && holds(introduction, SUGGESTS_A_PICK))
            return 'maybe';
    }
    return false;
}
/** An entry that is an option wherever it stands: it describes the change, and asks for nothing. */
const isOption = (text) => isKindOfChange(text) ||
    options_phrases(ANSWERS).includes(words(text)) ||
    /^(this|my|does this|do these) (pr|pull request|changes?) (requires?|needs?|(is|introduces?|contains?) (a )?(breaking|doc\w* changes?$))\b/.test(words(text));
/** Even among options, "I added tests" and "Tests pass" are tasks. */
const isStatement = (text) => !/\bor$/.test(words(text)) && /^i (?!am\b|m\b)|\b(pass|passes|passed|passing)\b/.test(words(text));
/** It has a verb or a command, and is not a "This change is …" that describes the pull request. */
const isSentence = (text) => text.includes('`') || /^(?!this ).*(\w{3}ed|\b(is|are|was|were|has|have|written|run|ran|no))\b/.test(words(text));

;// CONCATENATED MODULE: ./src/checklist/language/clauses.ts
// Cuts an item into clauses, and takes out its conditions and the remarks that only point elsewhere.


const LONGEST_LABEL = 4;
function splitAt(terms, ends) {
    const pieces = [[]];
    for (const [at, term] of terms.entries()) {
        if (ends(term, at))
            pieces.push([]);
        else
            pieces.at(-1)?.push(term);
    }
    return pieces.filter((piece) => piece.length > 0);
}
/** Brackets that go on with the sentence, as in "added (or updated) tests", stay in it. */
function takeAsides(terms) {
    const [rest, asides] = [[], []];
    let depth = 0;
    let inside = [];
    const close = () => {
        if ((0,lexicon.is)(inside[0], 'and', 'or'))
            rest.push(...inside);
        else
            asides.push(...splitAt(inside, (term) => (0,lexicon.is)(term, 'stop')));
        inside = [];
    };
    for (const term of terms) {
        if ((0,lexicon.is)(term, 'open'))
            depth++;
        else if (!(0,lexicon.is)(term, 'close'))
            (depth > 0 ? inside : rest).push(term);
        else if (depth > 0 && --depth === 0)
            close();
    }
    close();
    return { rest, asides };
}
const opensCondition = (term) => (0,lexicon.is)(term, 'if') || term?.text === 'for';
const opensClaim = (term) => (0,lexicon.is)(term, 'actor', 'assure') || /^(please|then)$/.test(term?.text ?? '');
/** "If you changed the API, …" and "For new features: …" */
function dropLeadingCondition(terms) {
    if (!opensCondition(terms[0]))
        return terms;
    const pieces = splitAt(terms, (term) => (0,lexicon.is)(term, 'comma', 'colon', 'dash'));
    // A condition may itself be a list, whose entries have no verb.
    const first = pieces.slice(1).find((piece) => (0,lexicon/* mentions */.wy)(piece, ...lexicon/* ACTION_TAGS */.LX) || opensClaim(piece[0])) ?? pieces[1];
    const start = first?.[0] ?? terms.slice(2).find(opensClaim);
    return start ? terms.slice(terms.indexOf(start)) : [];
}
/** "… if it adds a feature" runs to the next mark, or to where another claim starts. */
function dropInnerConditions(terms) {
    let inside = false;
    return terms.filter((term, at) => {
        const next = terms[at + 1];
        if ((0,lexicon.is)(term, 'comma', 'dash', 'colon') || ((0,lexicon.is)(term, 'and') && (opensClaim(next) || (0,lexicon/* isParticiple */.Ee)(next))))
            inside = false;
        if ((0,lexicon.is)(term, 'if'))
            inside = true;
        return !inside && !(0,lexicon.is)(term, 'hedge');
    });
}
/** "Changes that affect users are …" is a condition too. */
function dropRestriction(terms) {
    const start = terms.findIndex(isRelative);
    const end = terms.findIndex((term, at) => at > start + 1 && (0,lexicon.is)(term, 'be'));
    const head = terms.slice(0, Math.max(start, 0));
    const restricts = (0,lexicon.is)(head.at(-1), 'work') && head.every((term) => (0,lexicon.is)(term, 'work', 'filler', 'every', 'surface'));
    return restricts && end > 0 ? [...head, ...terms.slice(end)] : terms;
}
const isVerb = (term) => (0,lexicon.is)(term, 'be', 'actor') || (0,lexicon/* isParticiple */.Ee)(term);
/** "… or explain why not" and "… or it is a typo fix" are ways out: if the rest is proven, they do not matter. */
function isWayOut(at, terms) {
    const [before, term] = [terms.slice(0, at), terms[at]];
    const alternative = splitAt(terms.slice(at + 1), (next) => (0,lexicon.is)(next, 'or', 'slash', 'and'))[0] ?? [];
    if ((0,lexicon.is)(term, 'slash'))
        return (0,lexicon.is)(alternative[0], 'not') || alternative[0]?.text === 'na';
    if (!(0,lexicon.is)(term, 'or'))
        return false;
    if ((0,lexicon/* mentions */.wy)(alternative, 'excuse') || ((0,lexicon/* mentions */.wy)(alternative, 'not') && !(0,lexicon/* mentions */.wy)(before, 'not')))
        return true;
    const followsClaim = (0,lexicon/* mentions */.wy)(before, ...SUBJECT_TAGS) && (0,lexicon/* mentions */.wy)(before, ...lexicon/* ACTION_TAGS */.LX);
    return (followsClaim &&
        ((0,lexicon.is)(before.at(-1), 'comma') || !(0,lexicon/* mentions */.wy)(before, 'not')) &&
        !(0,lexicon.is)(alternative[0], 'write', 'revise') &&
        alternative.some(isVerb));
}
function dropWayOut(terms) {
    const start = terms.findIndex((_, at) => isWayOut(at, terms));
    if (start < 0)
        return terms;
    const end = terms.findIndex((term, at) => at > start && (0,lexicon.is)(term, 'and') && (opensClaim(terms[at + 1]) || (0,lexicon.is)(terms[at - 1], 'comma')));
    return [...terms.slice(0, start), ...(end < 0 ? [] : terms.slice(end))];
}
/** "See" points elsewhere when it names something to read, and is otherwise an order to look. */
const ordersToLook = ([first, ...rest]) => first?.text === 'see' &&
    !rest.some((term) => (0,lexicon.is)(term, 'guide', 'path', 'literal', 'docs', 'entry', 'dco', 'style') || /^(here|above|below)$/.test(term.text));
const opensOrder = (terms) => terms.slice(0, 2).some((term) => (0,lexicon.is)(term, 'assure', 'person', 'tried'));
const isPersonal = (terms) => terms.some(({ text }) => /^(i|we)$/.test(text)) || opensOrder(terms);
/** With no subject of its own, a remark is about the claim: "— could not run here", "It may be incomplete." */
function qualifiesClaim([first, ...rest]) {
    if ((0,lexicon.is)(first, 'modal', 'not'))
        return first?.text !== 'helps';
    return /^(it|they|this|these)$/.test(first?.text ?? '') && (0,lexicon/* mentions */.wy)(rest.slice(0, 3), 'not', 'problem', 'except');
}
/** A later sentence that gives background: "Pull requests without tests may be closed." */
function isBackground(terms) {
    if (ordersToLook(terms) || qualifiesClaim(terms))
        return false;
    if ((0,lexicon.is)(terms[0], 'pointer') || terms.every((term) => (0,lexicon.is)(term, 'guide')))
        return true;
    const exempts = (0,lexicon/* mentions */.wy)(terms, 'not') && terms.some((term) => (0,lexicon.is)(term, 'need', 'soft') || term.text === 'should');
    return ((0,lexicon/* mentions */.wy)(terms, 'modal') || terms[0]?.text === 'to' || exempts) && !isPersonal(terms);
}
/** "… the `dev` branch, not `main`" only says the same thing twice. */
const isContrast = ([first, ...rest]) => (0,lexicon.is)(first, 'not') &&
    (0,lexicon/* mentions */.wy)(rest, 'trunk', 'literal') &&
    rest.every((term) => (0,lexicon.is)(term, 'trunk', 'literal', 'branch', 'filler', 'tail'));
function clausesOf(terms, role) {
    const denialAt = terms.findIndex((term) => (0,lexicon.is)(term, 'not', 'remove') && !(0,lexicon.is)(term, 'number'));
    const denial = (0,lexicon/* mentions */.wy)(terms, 'lines') ? undefined : terms[denialAt];
    const isDenied = (at) => denial !== undefined && at > denialAt;
    const lastOr = terms.findLastIndex((term, at) => (0,lexicon.is)(term, 'or', 'slash') && isDenied(at));
    // Under a denial, "or" joins claims as "and" does, and the denial holds for each: no secrets, tokens or keys.
    const pieces = splitAt(terms, (term, at) => (0,lexicon.is)(term, 'and', 'comma') || ((0,lexicon.is)(term, 'or', 'slash') && isDenied(at)));
    const including = terms.findIndex(({ text }) => text === 'including');
    return pieces
        .filter((piece) => !((0,lexicon/* mentions */.wy)(terms, 'target') && isContrast(piece)))
        .map((piece) => {
        const start = terms.findIndex((term) => term === piece[0]);
        const shared = denial && isDenied(start) && start <= lastOr + 1 ? [denial] : [];
        return { terms: [...shared, ...piece], role: including >= 0 && start > including ? 'remark' : role };
    });
}
/** "(CI will fail otherwise)" says why the step is asked for. */
const foretellsCi = (aside) => (0,lexicon/* mentions */.wy)(aside, 'ci') &&
    aside.some(({ text }) => text === 'will') &&
    !(0,lexicon.is)(aside[0], 'modal', 'not') &&
    !isPersonal(aside) &&
    (aside.at(-1)?.text === 'otherwise' || !(0,lexicon/* mentions */.wy)(aside, 'not', 'problem'));
function partsOf(terms) {
    const parts = { clauses: [], examples: [], conditions: [] };
    const claimIn = (sentence) => {
        const kept = dropWayOut(dropInnerConditions(dropRestriction(dropLeadingCondition(sentence))));
        if (kept.length < sentence.length)
            parts.conditions.push(sentence.filter((term) => !kept.includes(term)));
        const start = kept.findIndex((term, at) => at > 0 && (0,lexicon.is)(term, 'digression') && !(0,lexicon.is)(kept[at - 1], 'and', 'tail'));
        if (start < 0 || ordersToLook(kept.slice(start)))
            return kept;
        const end = kept.findIndex((term, at) => at > start && (0,lexicon.is)(term, 'and') && (opensClaim(kept[at + 1]) || (0,lexicon/* isParticiple */.Ee)(kept[at + 1])));
        parts.examples.push(kept.slice(start, end < 0 ? undefined : end));
        return [...kept.slice(0, start), ...(end < 0 ? [] : kept.slice(end))];
    };
    const { rest, asides } = takeAsides(terms);
    for (const [i, sentence] of splitAt(rest, (term) => (0,lexicon.is)(term, 'stop')).entries()) {
        if (i > 0 && (isBackground(sentence) || (opensCondition(sentence[0]) && !(0,lexicon/* mentions */.wy)(sentence, ...SUBJECT_TAGS)))) {
            parts.examples.push(sentence);
            continue;
        }
        const pieces = splitAt(claimIn(sentence), (term) => (0,lexicon.is)(term, 'colon', 'dash'));
        const hasLabel = i === 0 && pieces.length > 1 && (pieces[0]?.length ?? 0) <= LONGEST_LABEL;
        for (const [at, piece] of pieces.entries()) {
            const isMain = (i === 0 && at === 0 && !hasLabel) || isPersonal(piece);
            const words = at === 0 && hasLabel ? piece.filter((term) => !(0,lexicon.is)(term, 'topic')) : piece;
            if (at > 0 && isBackground(piece))
                parts.examples.push(piece);
            else
                parts.clauses.push(...clausesOf(at ? claimIn(piece) : words, isMain ? 'main' : 'remark'));
        }
    }
    for (const aside of asides) {
        if ((0,lexicon.is)(aside[0], 'pointer') || foretellsCi(aside))
            parts.examples.push(aside);
        else if (opensCondition(aside[0]) || ((0,lexicon.is)(aside[0], 'hedge') && !isPersonal(aside)))
            parts.conditions.push(aside);
        else
            parts.clauses.push({ terms: claimIn(aside), role: 'aside' });
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/checklist/language/fit.ts
// Finds the checks that explain one clause best.


const isApproximate = ({ matches }) => matches.some(({ wording }) => wording.approximate);
/** "An issue exists and is linked": a check that one clause asks for exactly is enough for a looser one too. */
function onlyApproximates(fits) {
    const matches = fits.flatMap((fit) => fit.matches);
    const exact = matches.filter(({ wording }) => !wording.approximate).map(({ check }) => check.id);
    return matches.some(({ check, wording }) => wording.approximate && !(check.id.startsWith('pr:') && exact.includes(check.id)));
}
const cost = (fit) => (fit.caution ? 100 : 0) + 4 * fit.doubts.length + (isApproximate(fit) ? 2 : 0) + fit.strays.length;
const cheapest = (fits) => fits.reduce((best, fit) => (best && cost(best) <= cost(fit) ? best : fit), null);
/** A second check must share the subject ("added passing tests") or stand beside it ("tests/docs"). */
function mayJoin(terms, chosen, { check, wording }) {
    if (chosen.some((match) => match.check === check))
        return false;
    if (chosen.some((match) => match.wording.about === wording.about))
        return (0,lexicon/* mentions */.wy)(terms, 'pass');
    const bothCi = check.category === 'ci' && chosen[0]?.check.category === 'ci';
    return bothCi || check.id.startsWith('commits:') || (0,lexicon/* mentions */.wy)(terms, 'or', 'slash', 'faultless');
}
/** Starts from the check that leaves least unexplained, and adds others for as long as they explain more. */
function fitClause(terms, borrowed = []) {
    const said = new Set([...terms, ...borrowed].flatMap((term) => term.tags));
    const candidates = ALL_MATCHES.filter(({ wording }) => said.has(wording.about) && wording.says.every((tags) => tags.some((tag) => said.has(tag))));
    const fitOf = (matches) => ({ ...weighClause(terms, matches), matches, borrowed });
    let best = cheapest(candidates.map((match) => fitOf([match])));
    while (best) {
        const { matches } = best;
        const joining = candidates.filter((match) => mayJoin(terms, matches, match));
        const wider = cheapest(joining.map((match) => fitOf([...matches, match])));
        if (!wider || cost(wider) >= cost(best))
            break;
        best = wider;
    }
    return best;
}

;// CONCATENATED MODULE: ./src/checklist/language/neighbours.ts
// Completes a clause with the verb or the subject that it shares with its neighbours.



const SHARED_VERBS = [...lexicon/* ACTION_TAGS */.LX, 'not', 'faultless', 'conventional', 'signoff', 'signature', 'resolved'];
const verbsOf = (terms) => terms
    .filter((term) => (0,lexicon.is)(term, ...SHARED_VERBS) && !(0,lexicon.is)(term, 'tail', 'filler'))
    .map(({ text, tags }) => ({ text, tags: tags.filter((tag) => SHARED_VERBS.includes(tag)) }));
const subjectsOf = (terms) => terms
    .filter((term) => (0,lexicon.is)(term, ...SUBJECT_TAGS) && !((0,lexicon.is)(term, 'job') && (0,lexicon.is)(term, 'run', 'assure')))
    .map(({ text, tags }) => ({ text, tags: tags.filter((tag) => !lexicon/* ACTION_TAGS */.LX.includes(tag)) }));
const coreOf = (terms) => {
    const tail = terms.findIndex((term) => (0,lexicon.is)(term, 'tail'));
    return tail < 0 ? terms : terms.slice(0, tail);
};
const leadsWithVerb = (terms) => {
    const subject = terms.findIndex((term) => (0,lexicon.is)(term, ...SUBJECT_TAGS));
    return verbsOf(subject < 0 ? terms : terms.slice(0, subject)).length > 0;
};
/** What a clause leaves unsaid because a neighbour says it, likeliest first. */
function loansFor(at, clauses, introduction) {
    const own = clauses[at] ?? [];
    const nearest = (pick) => [
        clauses.slice(0, at).findLast((terms) => pick(terms).length > 0),
        clauses.slice(at + 1).find((terms) => pick(terms).length > 0),
    ];
    if (subjectsOf(coreOf(own)).length === 0 && verbsOf(own).length > 0) {
        // "Updated the code" has an object of its own, so it is not about a neighbour's.
        const hasObject = coreOf(own).some((term) => !(0,lexicon.is)(term, ...lexicon/* ACTION_TAGS */.LX) && (term.tags.length === 0 || (0,lexicon.is)(term, 'work', 'surface', 'literal')));
        if (hasObject && !(0,lexicon/* mentions */.wy)(own, 'pass', 'faultless', 'cover'))
            return [];
        return nearest(subjectsOf).map((terms) => subjectsOf(terms ?? []));
    }
    const [before, after] = nearest(verbsOf);
    const lenders = before && leadsWithVerb(before) ? [before, after] : [after, before];
    const hasVerb = own.some((term) => (0,lexicon.is)(term, 'be') || ((0,lexicon/* isParticiple */.Ee)(term) && !(0,lexicon.is)(term, 'soft', 'linger', 'filler', 'entry')));
    // "No secrets or tokens are committed": the denial reaches past the verb.
    if (hasVerb)
        return before && (0,lexicon/* mentions */.wy)(before, 'not') ? [verbsOf(before)] : [];
    return [...lenders.map((terms) => verbsOf(terms ?? [])), verbsOf(introduction)];
}
/** `introduction` is what the list's lead-in or the item's parent says for it: "I have added:". */
function fitAmong(at, clauses, introduction) {
    const own = clauses[at] ?? [];
    const alone = fitClause(own);
    if (alone && !isApproximate(alone))
        return alone;
    for (const loan of loansFor(at, clauses, introduction)) {
        const fit = loan.length > 0 ? fitClause(own, loan) : null;
        if (fit)
            return fit;
    }
    return alone;
}

;// CONCATENATED MODULE: ./src/checklist/language/remarks.ts


/** What may stand beside any claim, in brackets or after a dash. */
const INCIDENTAL = (0,lexicon/* tags */._A)('literal path script number guide surface comma colon dash stop and');
const NO_SUBJECT = [...(0,lexicon/* tags */._A)('filler be actor assure tail faultless'), ...lexicon/* ACTION_TAGS */.LX];
const STRAYS_COUNTED = 3;
/** Single words between commas name the parts of something, and claim nothing. */
const isList = (terms) => terms.every((term, at) => at % 2 === 0 || (0,lexicon.is)(term, 'comma', 'and', 'slash'));
function weighAside(terms, left, describable, hasCommand) {
    const unknown = left.filter((term) => term.tags.length === 0);
    const asksForMore = /^(describe|list|explain|specify|paste|please|attach|provide|link)$/.test(terms[0]?.text ?? '');
    // "(Solaris)" and "(Zendesk)" name a place that nothing else in the item accounts for.
    const namesPlace = !hasCommand &&
        unknown.length > 0 &&
        terms.every((term) => unknown.includes(term) || (0,lexicon.is)(term, 'comma', 'slash', 'and'));
    // "(README and changelog)" adds a thing to be shown, where a list between commas gives examples.
    const addsThing = (0,lexicon/* mentions */.wy)(left, 'changelog', 'screenshot') &&
        (!describable || terms.some((term) => (0,lexicon.is)(term, 'and') || term.text === 'incl'));
    // "(in `handbook`)" is no path, so it may be another repository.
    const pointsAway = describable &&
        /^(at|in|on)$/.test(terms[0]?.text ?? '') &&
        (0,lexicon.is)(terms[1], 'literal') &&
        terms[1]?.tags.length === 1 &&
        !terms.some(isPathLike);
    if (asksForMore || namesPlace || addsThing || pointsAway)
        return { doubts: terms, strays: [] };
    const saysMore = (0,lexicon/* mentions */.wy)(terms, 'actor') || left.some((term) => (0,lexicon/* isParticiple */.Ee)(term) || isCaution(term));
    return {
        doubts: saysMore || (!describable && unknown.length > 1 && !isList(terms)) ? left : [],
        strays: unknown.slice(0, STRAYS_COUNTED),
    };
}
/** The word by which a main clause shows itself to be a claim, one that we cannot read. */
function unreadClaim(terms, left, continuesTail, describes) {
    const unread = left.find((term) => (0,lexicon/* isParticiple */.Ee)(term) || (!continuesTail && terms.length > 2));
    if (unread || describes || terms.every((term) => (0,lexicon.is)(term, ...NO_SUBJECT)))
        return unread;
    return terms.find((term) => (0,lexicon.is)(term, 'be', 'actor', 'assure') || ((0,lexicon.is)(term, ...lexicon/* ACTION_TAGS */.LX) && !(0,lexicon.is)(term, ...PLAIN)));
}
/** "… and any fixes were committed": a green job on the head commit shows that too. */
const isAftermath = (terms) => terms.some(({ text }) => /^(any|all|resulting)$/.test(text)) &&
    terms.some((term) => (0,lexicon.is)(term, 'mend') || /^(made|pushed|committed)$/.test(term.text)) &&
    terms.every((term) => (0,lexicon.is)(term, 'filler', 'actor', 'be', 'every', 'tail', 'mend', 'problem', 'typing', 'finish') ||
        /^(changes|made|pushed|committed)$/.test(term.text)) &&
    !(0,lexicon/* mentions */.wy)(terms, 'warning');
/** `previous` is the nearest claim before the clause, and `fits` are all the claims of the item. */
function weighRemark({ terms, role }, previous, fits) {
    const matches = fits.flatMap((fit) => fit.matches);
    const [isMain, continuesTail] = [role === 'main', previous?.hasTail ?? false];
    const describable = matches.some(({ check }) => check.describable);
    const describes = describable && (!isMain || continuesTail);
    const harmless = [
        ...explainedBy(matches),
        ...(describes ? (0,lexicon/* tags */._A)('purpose surface cover') : []),
        ...(isMain ? [] : INCIDENTAL),
    ];
    const followsCi = previous?.matches.every(({ check }) => check.category === 'ci') ?? false;
    if (followsCi && (isAftermath(terms) || (continuesTail && terms.every(isPathLike))))
        return { caution: null, doubts: [], strays: [] };
    const left = terms.filter((term) => !(0,lexicon.is)(term, ...harmless));
    // "No secrets (no keys, tokens)" only says it again.
    const repeatsDenial = role === 'aside' &&
        matches.every(({ check }) => check.category === 'shell') &&
        terms.every((term) => term.tags.length > 0);
    const denial = terms.find((term) => (0,lexicon.is)(term, 'not') && !(0,lexicon.is)(term, 'number') && !repeatsDenial);
    // "— 88 passed in 9 packages, 2 warnings" only sums up the run.
    const isTally = !isMain && !denial && (0,lexicon/* mentions */.wy)(terms, 'number', 'pass') && matches.every(({ check }) => check.category === 'ci');
    if (isTally && left.every((term) => isIdle(term) || (0,lexicon.is)(term, 'warning')))
        return { caution: null, doubts: [], strays: left };
    const caution = left.find((term) => isCaution(term) && (isMain || !isMild(term))) ?? denial;
    const hasCommand = fits.some((fit) => fit.hasCommand);
    if (role === 'aside')
        return { caution: caution ?? null, ...weighAside(terms, left, describable, hasCommand) };
    const claim = isMain
        ? unreadClaim(terms, left, continuesTail, describes)
        : left.find((term) => (0,lexicon.is)(term, 'person') && (0,lexicon/* isParticiple */.Ee)(term));
    return { caution: caution ?? claim ?? null, doubts: left, strays: [] };
}

;// CONCATENATED MODULE: ./src/checklist/language/set-aside.ts

/** A condition that says when an item applies speaks of the change, or of whether a step is due. */
const APPLICABILITY = (0,lexicon/* tags */._A)('hedge soft need excuse work write revise remove size path literal language docs local or not');
/** "(note: two are skipped)", "see #12", "e.g. the wiki" */
function admission(terms) {
    const isReport = terms.some(({ text }) => /^(i|we|note|nb|because|since|see|eg)$/.test(text));
    const isElsewhere = (term) => /^#[1-9]/.test(term.text) || ((0,lexicon.is)(term, 'elsewhere') && /\b(pr|pull request)s?$/.test(term.text));
    const isOnlyPlace = terms[0]?.text === 'eg' && !(0,lexicon/* mentions */.wy)(terms, 'docs', 'path');
    return terms.find((term) => (terms[0]?.text === 'see' && isElsewhere(term)) ||
        (isOnlyPlace && (0,lexicon.is)(term, 'elsewhere')) ||
        (isReport && ((0,lexicon.is)(term, 'except') || term.text === 'missing')));
}
/** "… if needed and QA has approved", "If the API changed, notify the team" */
function secondStep(terms) {
    const and = terms.findIndex((term) => (0,lexicon.is)(term, 'and'));
    const isWayOut = (0,lexicon.is)(terms[0], 'pointer', 'or') || (0,lexicon/* mentions */.wy)(terms, 'not', 'modal');
    return terms.find((term, at) => (0,lexicon.is)(term, 'person', 'tried', 'approval') &&
        ((0,lexicon/* isParticiple */.Ee)(term) ? and >= 0 && at > and : !isWayOut && (0,lexicon.is)(terms[at - 1], 'comma')));
}
/** In "tests pass when run serially", the condition is on the run, and CI may have had another. */
const circumstance = (terms) => (0,lexicon/* mentions */.wy)(terms, ...APPLICABILITY) ? undefined : terms.find((term) => !(0,lexicon.is)(term, 'if', 'tail', 'filler', 'comma'));
/** "… so the export works" draws a conclusion that no check does. */
const conclusion = (terms) => terms[0]?.text === 'so' && !(0,lexicon/* mentions */.wy)(terms, 'modal', 'actor', 'ci', 'not')
    ? terms.find(({ text }) => text === 'works')
    : undefined;
function doubtsSetAside({ conditions, examples }, fits) {
    const aboutRun = fits.some(({ matches }) => matches.some(({ check }) => check.category === 'ci'));
    return [
        ...[...conditions, ...examples].flatMap((terms) => admission(terms) ?? secondStep(terms) ?? conclusion(terms) ?? []),
        ...conditions.flatMap((terms) => (aboutRun && circumstance(terms)) || []),
    ];
}

;// CONCATENATED MODULE: ./src/checklist/language/reading.ts






/** How many unknown words may describe a claim that is still ticked. */
const MOST_STRAYS = 3;
/** Past these, the item is about something else. */
const READABLE = { doubts: 3, strays: 8 };
const noClaim = (confidence) => ({
    claims: [],
    confidence,
    unexplained: [],
    conditional: false,
    lenient: false,
});
/** The checks of each clause. Asides come last among the clauses. */
function fitAll(clauses, introduction) {
    const spoken = clauses.filter(({ role }) => role !== 'aside').map(({ terms }) => terms);
    const asides = clauses.slice(spoken.length).map(({ terms }) => terms);
    // "Follows the code style (`npm run lint`)": the brackets say how.
    const means = asides.flat().filter((term) => (0,lexicon.is)(term, 'command', 'lint', 'format', 'conventional'));
    const byMeans = (terms) => {
        const isGeneral = means.length > 0 && (0,lexicon/* mentions */.wy)(terms, 'style', 'form', 'tried', 'format', 'lint', 'types');
        const fit = isGeneral ? fitClause(terms, means) : null;
        // With a linter and a formatter in the brackets, both have to pass.
        const each = fit ? means.flatMap((tool) => fitClause(terms, [tool])?.matches ?? []) : [];
        return (fit && { ...fit, matches: [...new Map([...each, ...fit.matches].map((match) => [match.check, match])).values()] });
    };
    const isClaim = (aside) => aside.some((term) => (0,lexicon.is)(term, 'command', 'pass') || (0,lexicon/* isParticiple */.Ee)(term)) && !(0,lexicon/* mentions */.wy)(aside, 'comma');
    const claimed = spoken.map((terms, at) => fitAmong(at, spoken, introduction) ?? byMeans(terms));
    // In "Lint passes (`make check`)", the command is only how that was seen.
    const aboutCi = claimed.some((fit) => fit?.matches[0]?.check.category === 'ci');
    return [
        ...claimed,
        ...asides.map((terms) => (isClaim(terms) && !(aboutCi && (0,lexicon/* mentions */.wy)(terms, 'umbrella')) ? fitClause(terms) : null)),
    ];
}
function claimsOf({ clauses, examples }, fits) {
    // Beside a command, "(macOS)" says where a person ran it, not which job is meant.
    const hasCommand = clauses.some(({ terms }) => (0,lexicon/* mentions */.wy)(terms, 'command'));
    const around = clauses.flatMap(({ terms, role }, at) => fits[at] ? [] : terms.filter((term) => !(hasCommand && role === 'aside' && (0,lexicon.is)(term, 'variant'))));
    return clauses.flatMap(({ terms }, at) => {
        const { matches = [], borrowed = [] } = fits[at] ?? {};
        return matches.map(({ check }) => ({
            check,
            claim: { terms: [...terms, ...borrowed, ...around], examples: examples.flat() },
        }));
    });
}
/** `introduction` holds the verbs that the list's lead-in or the item's parent lends it. */
function readClaim(terms, introduction = []) {
    const parts = partsOf(terms);
    const { clauses } = parts;
    const fits = fitAll(clauses, introduction);
    const found = fits.filter((fit) => fit !== null);
    const leftovers = clauses.map((clause, at) => fits[at] ?? weighRemark(clause, fits.slice(0, at).findLast(Boolean) ?? null, found));
    const caution = leftovers.find((leftover) => leftover.caution)?.caution;
    if (caution)
        return noClaim((0,lexicon.is)(caution, 'person', 'tried', 'quality') ? 'high' : 'low');
    const [doubts, strays] = [leftovers.flatMap((left) => left.doubts), leftovers.flatMap((left) => left.strays)];
    const inClaims = leftovers.flatMap((left, at) => (fits[at] || clauses[at]?.role === 'main' ? left.doubts : []));
    const hasClaim = clauses.some(({ role }, at) => role !== 'aside' && fits[at]);
    if (!hasClaim || inClaims.length > READABLE.doubts || strays.length > READABLE.strays)
        return noClaim('low');
    const straysMatter = strays.length > MOST_STRAYS || found.some((fit) => fit.strays.length > 0 && !fit.tolerant);
    const unexplained = [...doubts, ...(straysMatter ? strays : []), ...doubtsSetAside(parts, found)];
    const claims = claimsOf(parts, fits);
    return {
        claims,
        confidence: unexplained.length > 0 || onlyApproximates(found) ? 'medium' : 'high',
        unexplained,
        conditional: parts.conditions.length > 0,
        lenient: (0,lexicon/* mentions */.wy)(terms, 'soft') || (claims.length > 1 && (0,lexicon/* mentions */.wy)(terms, 'or', 'slash')),
    };
}

;// CONCATENATED MODULE: ./src/checklist/language/senses/place.ts
// Where a word stands in its item.

/** How many terms away a word still bears on another. */
const NEAR = 4;
const startsClause = (before) => !before || (0,lexicon.is)(before, 'and', 'actor', 'stop', 'comma') || before.text === 'please';

;// CONCATENATED MODULE: ./src/checklist/language/senses/runs.ts
// Words that may or may not be about a run of the tests, a linter or a build.


const tagsWithout = (term, ...dropped) => term.tags.filter((tag) => !dropped.includes(tag));
const isFeature = (term) => /^(feature|component|functionality)$/.test(term?.text ?? '');
const RUN_SENSES = [
    // "Test the change" is an order to a person, and "test data" are not tests.
    [/^test$/, ({ before, after }) => startsClause(before) && (0,lexicon.is)(after, 'filler', 'tail', 'local', 'actor') && ['tried']],
    [
        /^test$/,
        ({ after, all }) => (after?.tags.length === 0 || (0,lexicon.is)(after, 'secret') || ((0,lexicon.is)(after, 'job', 'tally') && !(0,lexicon/* mentions */.wy)(all, 'pass'))) && [],
    ],
    [/^(tests?|builds?)$/, ({ before }) => (0,lexicon.is)(before, 'ci') && ['job']],
    [/^tests?$/, ({ before }) => (0,lexicon.is)(before, 'lint', 'format', 'types') && (0,lexicon.is)(before, 'tool') && ['job']],
    [
        /^(checks|workflows?)$/,
        ({ before }) => (0,lexicon.is)(before, 'lint', 'format', 'tests', 'build', 'coverage', 'docs', 'style') && ['job'],
    ],
    [
        /^format(ted)?$/,
        ({ term, all }) => (0,lexicon/* mentions */.wy)(all, 'title', 'commit', 'changelog', 'conventional') &&
            !(0,lexicon/* mentions */.wy)(all, 'tool') &&
            tagsWithout(term, 'format', 'run'),
    ],
    // Without a word of code, what is formatted may be an entry of a list, and by hand.
    [
        /^formatted$/,
        ({ all }) => !(0,lexicon/* mentions */.wy)(all, 'tool', 'command', 'lint') &&
            all.some(({ text }) => /^(submission|addition)s?$/.test(text)) && ['person'],
    ],
    [
        /^(lint|format|build)$/,
        ({ term, before, rest }) => (startsClause(before) || (0,lexicon.is)(before, 'filler', 'tail')) &&
            (0,lexicon.is)(rest[0], 'filler') &&
            (0,lexicon.is)(rest[1], 'work') &&
            !isFeature(rest[1]) && [...term.tags, 'run'],
    ],
    [/^make$/, ({ after }) => (0,lexicon.is)(after, 'tests', 'lint', 'format', 'build', 'types') && ['runner']],
    [/^check$/, ({ before }) => before?.text === 'cargo' && ['build', 'run']],
    [
        /^(test|build|lint|fmt|format|clippy|typecheck)$/,
        ({ term, before }) => (0,lexicon.is)(before, 'runner') && [...term.tags, 'run'],
    ],
    // With an object, "go test" is English.
    [/^go$/, ({ rest }) => (0,lexicon.is)(rest[0], 'tests', 'format', 'build') && ((0,lexicon.is)(rest[1], 'filler') ? ['person'] : ['runner'])],
    // What "builds and runs" is the product, and to "build a feature" is to write it.
    [
        /^(runs?|ran)$/,
        ({ before, after, earlier, rest }) => (0,lexicon.is)(before, 'and') &&
            (0,lexicon.is)(earlier.at(-2), 'build') &&
            !(0,lexicon.is)(earlier.at(-3), 'tests') &&
            !(0,lexicon.is)(after, 'actor') &&
            !(0,lexicon/* mentions */.wy)(rest, 'tests', 'lint', 'format', 'command') && ['person'],
    ],
    [
        /^(build|built)$/,
        ({ earlier, rest }) => [earlier.at(-2), rest[1]].some(isFeature) && !(0,lexicon/* mentions */.wy)(rest, 'pass', 'faultless') && ['person'],
    ],
    [/^examples?$/, ({ after }) => (0,lexicon.is)(after, 'build') && ['variant']],
    // CI may have run another version than "Node 18".
    [/^\d/, ({ before, all }) => (0,lexicon.is)(before, 'language') && !(0,lexicon/* mentions */.wy)(all, 'ci') && ['variant']],
    [/^formatted$/, ({ earlier }) => /^(output|results?)$/.test(earlier.at(-2)?.text ?? '') && ['person']],
    [/^(fine|quiet|silent|is empty)$/, ({ all }) => !(0,lexicon/* mentions */.wy)(all, 'command', 'tool', 'build') && []],
    [/^is empty$/, ({ all }) => !(0,lexicon/* mentions */.wy)(all, 'command') && []],
    [
        /^format$/,
        ({ before, after }) => !!before && (0,lexicon.is)(after, 'be') && !(0,lexicon.is)(before, 'and', 'comma', 'slash', 'work') && ['form'],
    ],
    [/^formatting$/, ({ after, all }) => (0,lexicon.is)(after, 'follow') && !(0,lexicon/* mentions */.wy)(all, 'tool', 'command') && ['form']],
    [/^builds$/, ({ before, all }) => (0,lexicon.is)(before, 'every') && (0,lexicon/* mentions */.wy)(all, 'pass') && ['ci']],
    [/^works$/, ({ before, after }) => (0,lexicon.is)(before, 'command') && (!after || (0,lexicon.is)(after, 'stop', 'local')) && ['pass']],
    [/^nothing$/, ({ before }) => (0,lexicon.is)(before, 'finish') && ['faultless']],
    [
        /^issues?$/,
        ({ term, before, all }) => (term.text === 'issues' || before?.text === 'any') &&
            (0,lexicon/* mentions */.wy)(all, 'lint', 'format', 'types', 'typing', 'command') &&
            !(0,lexicon/* mentions */.wy)(all, 'link') && ['problem'],
    ],
    [/^(build is green|builds are green|green build)$/, () => ['ci', 'pass']],
    [/^typescript compiles$/, () => ['types', 'pass']],
];

;// CONCATENATED MODULE: ./src/checklist/language/senses/things.ts
// Words for what a pull request holds or points to: documents, tests, commits, issues and branches.


const isDestination = (earlier) => /^(to|in|into|on)$/.test(earlier.findLast((word) => !(0,lexicon.is)(word, 'filler', 'soft', 'work'))?.text ?? '');
const THING_SENSES = [
    // What is put "on the ticket" is out of sight.
    [
        /^(issue|ticket)$/,
        ({ earlier, all }) => isDestination(earlier) && !(0,lexicon/* mentions */.wy)(all, 'link', 'closes', 'tests', 'reference') && ['elsewhere'],
    ],
    [
        /^certify(ing)?$/,
        ({ before, all }) => !(0,lexicon.is)(before, 'actor', 'and') && (0,lexicon/* mentions */.wy)(all, 'commit') && (0,lexicon/* mentions */.wy)(all, 'dco') && ['follow'],
    ],
    // An issue "for this change" is the one that it closes.
    [
        /^for$/,
        ({ earlier, rest: [which, what] }) => (0,lexicon/* mentions */.wy)(earlier.slice(-NEAR), 'issue') &&
            /^(this|the) (change|pr|pull request)$/.test(`${which?.text} ${what?.text}`) && ['tail', 'link'],
    ],
    // A release note "in the description" is in no file.
    [
        /^(description|(pr|pull request|message) body)$/,
        ({ earlier }) => isDestination(earlier) && (0,lexicon/* mentions */.wy)(earlier, 'changelog') && !(0,lexicon/* mentions */.wy)(earlier, 'and') && ['person'],
    ],
    [
        /^sensitive /,
        ({ all, rest }) => /^(exposed|leaked)$/.test(rest.at(-1)?.text ?? '') &&
            all.filter((term) => (0,lexicon.is)(term, 'secret')).length === 1 && ['person'],
    ],
    [/^document$/, ({ before }) => (0,lexicon.is)(before, 'soft') && ['docs']],
    // "A pull request" is not this one.
    [
        /^(pr|pull request)$/,
        ({ before, earlier }) => before?.text === 'a' && !(0,lexicon.is)(earlier.at(-2), 'tail', 'filler') && ['elsewhere'],
    ],
    [
        /^(code|source code)$/,
        ({ earlier }) => /^doc\w* in( the| my)?$/.test(earlier
            .slice(earlier.findLastIndex((term) => (0,lexicon.is)(term, 'docs')))
            .map(({ text }) => text)
            .join(' ')) && ['person'],
    ],
    // Only branches have merge conflicts.
    [
        /^conflicts?$/,
        ({ rest }) => rest[0]?.text === 'with' &&
            rest.slice(1, NEAR).some(({ text }) => /^(code|features?|functionality)$/.test(text)) &&
            !(0,lexicon/* mentions */.wy)(rest, 'trunk', 'branch') && ['person'],
    ],
    // In "the issue is linked and labelled", the label is the issue's.
    [
        /^(labell?ed|assigned to \w+)$/,
        ({ earlier }) => (0,lexicon.is)(earlier.find((term) => !(0,lexicon.is)(term, 'filler', 'soft')), 'issue') &&
            !(0,lexicon/* mentions */.wy)(earlier, 'work') && ['elsewhere'],
    ],
    // "No hardcoded values" is about more than secrets.
    [/^values?$/, ({ before }) => (0,lexicon.is)(before, 'linger') && []],
    [/^links$/, ({ before }) => (0,lexicon.is)(before, 'issue') && []],
    [/^testing$/, ({ before, after }) => (0,lexicon.is)(before, 'write') && (!after || (0,lexicon.is)(after, 'stop', 'tail')) && ['tests']],
    [/^coverage$/, ({ before, after }) => (0,lexicon.is)(before, 'write') && after?.text === 'for' && ['tests']],
    [/^commits?$/, ({ all }) => (0,lexicon/* mentions */.wy)(all, 'tests', 'docs', 'changelog') && !(0,lexicon/* mentions */.wy)(all, 'every') && ['work']],
    // A limit for each file is not one for the diff.
    [/^files?$/, ({ all }) => (0,lexicon/* mentions */.wy)(all, 'lines') && []],
    // "The linked issue" takes the link for granted, and goes on to claim something else.
    [/^(linked|referenced)$/, ({ before, after }) => before?.text === 'the' && (0,lexicon.is)(after, 'issue') && ['soft']],
    [/^closes$/, ({ before }) => (0,lexicon.is)(before, 'work') && ['closes', 'link']],
    [/^fixed$/, ({ all }) => (0,lexicon/* mentions */.wy)(all, 'issue') && (0,lexicon/* mentions */.wy)(all, 'link') && ['closes']],
    [/^document$/, ({ before, after }) => startsClause(before) && !(0,lexicon.is)(after, 'write', 'revise') && ['docs', 'write']],
    [/^documented$/, ({ rest }) => (0,lexicon.is)(rest[0], 'tail') && (0,lexicon/* mentions */.wy)(rest.slice(1, 3), 'inCode') && ['person']],
    [/^document(ed| \w+)$/, () => ['docs', 'write']],
    [/^unit tested$/, () => ['tests', 'write']],
    // What is approved ahead of the work is an idea, not this pull request.
    [/^(feature|enhancement|solution|implementation|work)s?$/, ({ all }) => (0,lexicon/* mentions */.wy)(all, 'approval') && ['person']],
    [
        /^(staging|upstream)$/,
        ({ all }) => (0,lexicon/* mentions */.wy)(all, 'target', 'rebase', 'conflict') && !(0,lexicon/* mentions */.wy)(all, 'tests', 'tried') && ['trunk'],
    ],
];

;// CONCATENATED MODULE: ./src/checklist/language/senses/verbs.ts
// Words that say whether a step was taken, is due, or was never this pull request's.


function isAuxiliary({ before, rest }) {
    const opensQuestion = !before && rest.at(-1)?.text === '?';
    const next = rest.find((term) => (0,lexicon/* isParticiple */.Ee)(term) || !(0,lexicon.is)(term, 'filler', 'actor', 'not', 'every'));
    return opensQuestion || (0,lexicon/* isParticiple */.Ee)(next) || (0,lexicon.is)(next, 'faultless', 'steady') || (0,lexicon.is)(before, 'coverage');
}
const VERB_SENSES = [
    [/^(have|has|had|having)$/, (place) => (isAuxiliary(place) ? ['be'] : ['write'])],
    [/^there (is|are)$/, ({ after }) => (0,lexicon.is)(after, 'faultless') && ['be']],
    // "Documentation update" names a kind of change, where "update documentation" asks for one.
    [/^(updates?|fix(es)?)$/, ({ before }) => (0,lexicon.is)(before, 'docs', 'tests', 'changelog', 'dependency') && ['work']],
    [
        /^(changed|modified)$/,
        ({ before, after }) => (((0,lexicon.is)(after, 'work') && (0,lexicon.is)(before, 'tail', 'filler', 'every')) || ((0,lexicon.is)(before, 'actor') && !after)) && ['filler'],
    ],
    // "Docs required" says that they are due.
    [
        /^(needed|required|necessary)$/,
        ({ before, after, earlier }) => !!before &&
            !(0,lexicon.is)(earlier.findLast((term) => (0,lexicon.is)(term, 'write', 'revise', 'and', 'comma', 'stop', 'dash', 'colon')), 'write', 'revise') &&
            !(0,lexicon.is)(before, 'open') &&
            after?.text !== 'by' &&
            (!after || (0,lexicon.is)(after, 'stop', 'tail', 'dash', 'colon', 'open')) && ['need'],
    ],
    [
        /^(made|make|done)$/,
        ({ earlier, rest, all }) => ([...earlier.slice(-NEAR), ...rest.slice(0, NEAR)].some(({ text }) => /^(change|update)s?$/.test(text)) ||
            (0,lexicon/* mentions */.wy)(all, 'changelog')) && ['revise'],
    ],
    // What was there before is not shown by what changed.
    [/^already$/, ({ all }) => (0,lexicon/* mentions */.wy)(all, 'docs', 'tests') && !(0,lexicon/* mentions */.wy)(all, 'pass') && ['person']],
    [
        /^(existing|current)$/,
        ({ all }) => (0,lexicon/* mentions */.wy)(all, 'cover') && !(0,lexicon/* mentions */.wy)(all, 'write', 'revise', 'pass', 'and', 'or') && ['person'],
    ],
    [/^(first|before)$/, ({ before }) => /^(written|updated)$/.test(before?.text ?? '') && ['person']],
    [
        /^(above|below)$/,
        ({ before, all }) => (0,lexicon/* isParticiple */.Ee)(before) && (0,lexicon/* mentions */.wy)(all, 'docs', 'tests', 'changelog') && ['person'],
    ],
    // "Has the documentation changed?" asks what kind of change this is.
    [/^(changed|modified)$/, ({ all }) => all.at(-1)?.text === '?' && !(0,lexicon/* mentions */.wy)(all, 'actor', 'or', 'slash') && ['work']],
    // "List the changes to the docs" asks for an account of them.
    [
        /^(detail|list|outline|state)$/,
        ({ before, after }) => (startsClause(before) || (0,lexicon.is)(before, 'colon')) && (0,lexicon.is)(after, 'filler', 'every') && ['person'],
    ],
    // "Docs to update" and "tests could be added" leave the step open.
    [
        /^to$/,
        ({ before, after, rest }) => (0,lexicon.is)(before, 'docs', 'tests') && (0,lexicon.is)(after, 'write', 'revise', 'run') && !rest[1] && ['need'],
    ],
    [
        /^(can|could)$/,
        ({ after, rest }) => after?.text === 'be' && (0,lexicon.is)(rest[1], 'write', 'revise', 'run') && ['need', 'modal'],
    ],
    // "Which tests did you run?" is not answered by a tick.
    [/^(what|which)$/, ({ before }) => !before && ['person']],
    // As a predicate, these judge: "the new tests are correct", "the code is clean".
    [
        /^(correct|right|relevant|appropriate|suitable|proper|clean)$/,
        ({ term, before, after, earlier }) => (0,lexicon.is)(before, 'be') &&
            (!after || (0,lexicon.is)(after, 'stop', 'and', 'comma')) &&
            (term.text !== 'clean' || earlier.at(-2)?.text === 'code') && ['quality'],
    ],
    [/^part of$/, ({ before }) => (0,lexicon.is)(before, 'be') && ['write']],
    // "Should the docs be updated?" asks whether a step is due.
    [/^(should|must|ha(ve|s) to)$/, ({ rest }) => rest.find((term) => (0,lexicon.is)(term, 'stop'))?.text === '?' && ['need']],
];

;// CONCATENATED MODULE: ./src/checklist/language/senses/index.ts
// Settles words that mean different things in different company.




const SENSES = [...VERB_SENSES, ...RUN_SENSES, ...THING_SENSES];
const DENIAL_REACH = 5;
const retag = (term, ...tags) => ({ text: term.text, tags });
/** "No lint errors" and "does not break the tests" are good news, so neither the denial nor the problem is left. */
function foldDenials(terms) {
    const folded = [...terms];
    for (const [start, term] of terms.entries()) {
        if (!(0,lexicon.is)(term, 'not'))
            continue;
        for (let at = start + 1, last = start; at < terms.length && at <= last + DENIAL_REACH; at++) {
            const next = terms[at];
            const joinsProblems = last > start && (0,lexicon.is)(next, 'and', 'or', 'slash', 'comma') && (0,lexicon.is)(terms[at + 1], 'problem');
            if (joinsProblems && next)
                folded[at] = retag(next, 'filler');
            else if (!next || (0,lexicon.is)(next, 'tail', 'and', 'comma', 'stop', 'dash', 'close', 'not'))
                break;
            else if ((0,lexicon.is)(next, 'problem') ||
                (next.text === 'issues' && !(0,lexicon/* mentions */.wy)(terms, 'link')) ||
                (next.text === 'changes' && (0,lexicon/* mentions */.wy)(terms, 'format') && (0,lexicon/* mentions */.wy)(terms, 'tool', 'command', 'finish', 'run'))) {
                folded[start] = retag(term, 'faultless');
                folded[at] = retag(next, (0,lexicon.is)(next, 'warning') ? 'warning' : 'faultless');
                last = at;
            }
        }
    }
    return folded;
}
/**
 * An unknown word before "tests" names a suite, which a job or a path has to name too. A command says itself which
 * tests are meant, and "the existing parser tests" are among those that CI already runs.
 */
function suiteName(term, at, all) {
    const next = (0,lexicon.is)(all[at + 1], 'unit') ? all[at + 2] : all[at + 1];
    if (!next || !/^(test|spec|suite)/.test(next.text) || !(0,lexicon.is)(next, 'tests') || /(ed|ing)$/.test(term.text))
        return term;
    const isPart = (0,lexicon/* mentions */.wy)(all, 'pass') && ((0,lexicon/* mentions */.wy)(all, 'command') || all[at - 1]?.text === 'existing');
    return retag(term, isPart ? 'testKind' : 'variant');
}
function senseOf(term, at, all) {
    if ((0,lexicon.is)(term, 'faultless', 'literal', 'path', 'command'))
        return term;
    if (term.tags.length === 0)
        return suiteName(term, at, all);
    for (const [words, tagsAt] of SENSES) {
        const tags = words.test(term.text) &&
            tagsAt({ term, before: all[at - 1], after: all[at + 1], earlier: all.slice(0, at), rest: all.slice(at + 1), all });
        if (tags)
            return retag(term, ...tags);
    }
    return term;
}
/** Beside the DCO, and with no word of keys, a "signed" commit is one that is signed off. */
function settleSigning(terms) {
    if (!(0,lexicon/* mentions */.wy)(terms, 'signoff') || terms.some((term) => (0,lexicon.is)(term, 'signature') && !(0,lexicon.is)(term, 'tried')))
        return terms;
    const joinsBoth = (at) => (0,lexicon.is)(terms[at + 1], 'and') || (0,lexicon.is)(terms[at - 1], 'and');
    return terms.map((term, at) => ((0,lexicon.is)(term, 'sign') && !joinsBoth(at) ? retag(term, 'signoff') : term));
}
const settleSenses = (terms) => settleSigning(foldDenials(terms).map(senseOf));

;// CONCATENATED MODULE: ./src/checklist/language/surroundings.ts

const LONGEST_INTRODUCTION = 200;
const surroundings_LONGEST_PROMPT = 80;
const MOST_PARENTS = 3;
const AFTERWARDS = /\b(after|post|once|upon)\b[\w\s-]{0,25}\b(merg|deploy|releas|land|launch)/i;
const OUT_OF_REACH = `follow up+, followup+, future, later, next steps, out of scope, known issues, not done, not run,
  not included, staging, production, manual, manually, by hand, other pr+, separate pr+, another pr, companion pr+,
  other repo+, separate repo, another repo`;
const TEST_PLAN = 'test plan, testing plan, test steps, testing steps, testing instructions, how to test, how to verify, verification, qa';
const HEDGE = /\b(if|where|when|as) (applicable|relevant|needed|necessary|appropriate|required)\b/i;
/** Nearest first. */
const introductionsOf = ({ parents, leadIn, heading }) => [...parents.slice(-MOST_PARENTS).reverse(), leadIn, heading]
    .filter(Boolean)
    .map((text) => text.slice(0, LONGEST_INTRODUCTION));
/** It speaks of another time or place, or of a person's hands. */
const isOutOfReach = (text) => AFTERWARDS.test(text) || holds(text, OUT_OF_REACH);
/** A long lead-in is prose, which may speak of anything. */
const standsOutOfReach = (box) => introductionsOf(box.leadIn.length > surroundings_LONGEST_PROMPT ? { ...box, leadIn: '' } : box).some(isOutOfReach);
const standsInTestPlan = (box) => introductionsOf(box).some((text) => holds(text, TEST_PLAN));
const isHedged = (text) => HEDGE.test(text);
const standsUnderCondition = (box) => introductionsOf(box).some((text) => isHedged(text) || /^\W*(if|when|for|only)\b|\boptional\b/i.test(text));

;// CONCATENATED MODULE: ./src/checklist/language/commands.ts
// Tells what a quoted command does. It is only ever read, never run.


const set = (words) => new Set(words.split(/\s+/));
/** Programs whose arguments name the job. */
const RUNNERS = set(`npm pnpm yarn bun bunx npx deno node nx turbo lerna rush ng grunt gulp make gmake just task mage mise
  python python3 py uv uvx poetry pipenv pdm hatch pixi invoke tox nox go cargo cross mvn mvnw gradle gradlew sbt ant bazel
  bundle rake rails ruby dotnet composer php mix swift dart flutter cmake meson zig terraform helm sh bash ruff biome ty git
  docker vite next rye cabal stack lein rebar3 dune forge tofu buf pants buck2 mill fvm melos gleam crystal`);
/** These take several jobs in one call: `make lint test`. */
const MULTI_TASK = set('make gmake just mvn mvnw gradle gradlew sbt rake turbo');
const BUILD_TOOLS = set('mvn mvnw gradle gradlew');
const TAKES_VALUE = set('--filter -F -C --prefix --workspace --cwd --dir --directory -pl -p --package --project --tests -k -W workspace');
/** Within one name, the first kind that fits wins: `test:types` checks types, and `build:docs` builds documents. */
const TASKS = [
    ['changelog', set('changelog changeset changesets change changie towncrier reno')],
    ['types', set('typecheck typechecks flow types type typing tsc')],
    ['format', set('format formatting fmt prettify reformat')],
    ['lint', set('lint lints lintfix linter linting vet analyze analyse style codestyle')],
    ['docs', set('doc docs documentation mkdocs mdbook sphinx javadoc rustdoc')],
    ['security', set('audit security deny')],
    ['tests', set('test tests spec specs unit unittest unittests e2e testacc runtests')],
    ['coverage', set('coverage cov cover tarpaulin')],
    ['build', set('build compile assemble msbuild xcodebuild')],
];
const UMBRELLAS = set('check checks verify validate ci all qa presubmit preflight precheck');
/** Parts of a task's name that do not narrow it. */
const NEUTRAL = set(`run exec x m all ci pr check checks fix write apply verify unit coverage cov clean local prod release
  sh py js ts mjs ps1 bat race short fast quick full only changed staged code cli add main workspace debug silent quiet
  verbose once parallel strict`);
/** What a runner does when its arguments name no task. */
const DEFAULTS = {
    tox: 'tests',
    nox: 'tests',
    rake: 'tests',
    make: 'build',
    ruff: 'lint',
    biome: 'lint',
};
/** Programs that are named after their task. */
const ONE_TASK = set('mkdocs sphinx-build mdbook xcodebuild msbuild changie towncrier reno changeset');
/** `check` means something else to each of these. */
const commands_CHECKS = { cargo: 'build', ruff: 'lint', biome: 'lint', ty: 'types' };
/** `pre-commit install` and `pytest --collect-only` name a tool without doing its job. */
const RUNS_NOTHING = /\s(install|autoupdate|init|--(version|help|init|collect-only|listTests))(\s|$)/;
let tools;
function toolIn(parts) {
    tools ??= Object.entries(subjects/* TOOLS */.It).flatMap(([kind, names]) => (0,lexicon/* phrasesOf */.ED)(names).map((name) => [kind, name]));
    const name = ` ${parts.join(' ')} `;
    return tools.find(([, tool]) => name.includes(` ${tool} `));
}
const commands_partsOf = (word) => word
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
const baseName = (word) => word.slice(word.search(/[^/\\]*$/));
const command = (text, kind) => ({
    text,
    tags: [kind, 'command', kind === 'changelog' ? 'write' : 'run'],
});
/** A task, after the words that narrow it: `test:e2e` is the tests, but only those that a job calls e2e. */
function readTask(word) {
    const parts = commands_partsOf(baseName(word));
    const tool = toolIn(parts);
    const kind = tool?.[0] ?? TASKS.find(([, names]) => parts.some((part) => names.has(part)))?.[0];
    if (!kind)
        return [];
    if (kind === 'changelog')
        return [command(word, kind)];
    const narrows = (part) => /^(e2e|playwright|cypress)$/.test(part) ||
        !(NEUTRAL.has(part) || tool?.[1].split(' ').includes(part) || TASKS.some(([, names]) => names.has(part)));
    return [...parts.filter(narrows).map((text) => ({ text, tags: ['variant'] })), command(word, kind)];
}
function readGit(words, text) {
    const has = (...flags) => flags.some((flag) => words.includes(flag));
    if (has('-s', '--signoff', '-sm', '-sS'))
        return [{ text, tags: ['signoff', 'commit'] }];
    return [{ text, tags: has('-S', '--gpg-sign') ? ['signature', 'commit'] : ['script'] }];
}
/** The terms of each job that one call does; null if it is no command at all. */
function readCall(text) {
    const words = text.split(/\s+/).filter((word) => word && word !== '$' && !/^\w+=/.test(word));
    const [first = '', ...rest] = words;
    const program = baseName(first).toLowerCase();
    if (program === 'cd')
        return [];
    if (program === 'git')
        return [readGit(words, text)];
    if (RUNS_NOTHING.test(text) && !MULTI_TASK.has(program) && toolIn(words.flatMap(commands_partsOf)))
        return [[{ text, tags: ['script'] }]];
    if (!RUNNERS.has(program)) {
        if (!/^[\w./\\-]+$/.test(first))
            return null;
        const isScript = /^\.{1,2}[/\\]|^(bin|scripts?|hack|tools)\/\S+$|\.(sh|ps1|bat)$/.test(first);
        const namesTask = ONE_TASK.has(program) ? rest[0] !== 'serve' : isScript || rest[0]?.startsWith('-');
        const task = namesTask || toolIn(commands_partsOf(first)) ? readTask(first) : [];
        if (task.length > 0)
            return [task];
        return isScript ? [[{ text, tags: ['script'] }]] : null;
    }
    const names = rest.filter((word, i) => /^[\w:]/.test(word) && !TAKES_VALUE.has(word) && !TAKES_VALUE.has(rest[i - 1] ?? ''));
    const [task = '', ...more] = names.filter((word) => !/^(run|exec|run-script|clean|artisan|manage\.py|setup\.py|compose|xtask)$/.test(word));
    // Zig runs every task through `zig build`.
    if (program === 'zig' && task === 'build' && more[0])
        return readCall(`zig ${more[0]}`);
    if (RUNNERS.has(task))
        return readCall(rest.slice(rest.indexOf(task)).join(' '));
    if (task === 'check' && commands_CHECKS[program])
        return [[command(text, commands_CHECKS[program])]];
    if (BUILD_TOOLS.has(program) && /^(check|verify|install|package)$/.test(task)) {
        return [[command(text, 'build')], ...(/skipTests|-x test/.test(text) ? [] : [[command(text, 'tests')]])];
    }
    // Gradle's `:core:test` is the task `test` of one module.
    const tasks = (MULTI_TASK.has(program) ? [task, ...more] : [task]).map((name) => name.replace(/^:.*:/, ''));
    const jobs = tasks.map(readTask);
    if (jobs.every((job) => job.length > 0))
        return jobs;
    if (DEFAULTS[program] && (task === '' || program === 'tox'))
        return [[command(text, DEFAULTS[program])]];
    if (rest.includes('--test'))
        return [[command(text, 'tests')]];
    const isUmbrella = task !== '' && commands_partsOf(task).every((part) => UMBRELLAS.has(part)) && text !== 'npm ci';
    return [[isUmbrella ? command(text, 'umbrella') : { text, tags: ['script'] }]];
}
/** The terms for a code span that is a command, joined by "and"; null if it is not one. */
function readCommand(code) {
    const calls = code
        .replace(/=("[^"]*"|'[^']*')/g, '=')
        .replace(/^git diff[^|]*\|/, '')
        .split(/&&|;/);
    const read = calls.filter((call) => call.trim()).map((call) => readCall(call.trim()));
    if (read.every((jobs) => !jobs?.length))
        return null;
    const jobs = read.flatMap((each) => each ?? [[{ text: code, tags: ['script'] }]]);
    return jobs.flatMap((job, i) => (i ? [{ text: 'and', tags: ['and'] }, ...job] : job));
}
/** What a command without code marks may go on with: a flag, a path, a script's name or a task. */
function isArgument(word) {
    const isTask = (name) => TASKS.some(([, names]) => names.has(name)) || !!toolIn([name]);
    return (/^--?(\w|$)|\w[/:_]\w|^\.(\/|$)/.test(word) ||
        /^(run|exec|clean|install|verify|check|warnings)$/.test(word) ||
        isTask(word));
}
/** Finds the commands that prose holds without code marks, and puts what `hold` gives for each in its place. */
function quoteCommands(text, hold) {
    const words = text.split(' ');
    for (const [start, word] of words.entries()) {
        if (!RUNNERS.has(baseName(word)) && word !== 'pytest')
            continue;
        const end = words.findIndex((next, at) => at > start && (!isArgument(next) || /[(),]|\w[.:]$/.test(next)));
        const length = (end < 0 ? words.length : end) - start;
        const terms = length > 1 ? readCommand(words.slice(start, start + length).join(' ')) : null;
        if (terms && !(0,lexicon/* mentions */.wy)(terms, 'script'))
            words.fill('', start, start + length)[start] = hold(terms);
    }
    return words.join(' ');
}

;// CONCATENATED MODULE: ./src/checklist/language/terms.ts
// Turns an item's Markdown into terms: known phrases, commands, paths, numbers and marks.



/** Stands in the text for terms that are already read. Private-use characters are removed from the item first. */
const HELD = '\ue000';
const TOKEN = /\ue000\d+\ue000|[\p{L}\p{N}_]+(?:[./'-][\p{L}\p{N}_]+)*%?|\.\w[\w./-]*\w|#\w+|&&| - |[.!?;](?!\S)|[,:()/&+<>≤≥—–→❌]/gu;
const MARKS = {
    ...{ '.': 'stop', '!': 'stop', '?': 'stop', ';': 'stop', ',': 'comma', ':': 'colon', '/': 'slash' },
    ...{ '(': 'open', ')': 'close', ' - ': 'dash', '—': 'dash', '–': 'dash', '→': 'dash' },
};
const SPELLINGS = [
    [/[‘’]/g, "'"],
    [/\bcan(?:'t|not)\b/gi, 'can not'],
    [/\bwon't\b/gi, 'will not'],
    [/n't\b/gi, ' not'],
    [/'ve\b/gi, ' have'],
    [/'ll\b/gi, ' will'],
    [/'(?:m|re)\b/gi, ' are'],
    [/\b(it|there|that|what)'s\b/gi, '$1 is'],
    [/'s\b|\((?:e?s)\)/gi, ''],
    [/\b(e\.g|i\.e)\b\.?[,:]?/gi, ' eg '],
    [/\b(etc|ex|cf|incl|vs)\./gi, '$1'],
    [/\band ?\/ ?or\b/gi, 'or'],
    [/\bn\/a\b/gi, 'na'],
    [/\bci ?\/ ?cd\b/gi, 'ci'],
    [/\bbefore ?[/&] ?after\b/gi, 'before after'],
    [/ --+ | [-=]> /g, ' - '],
    [/(?<=[\d%])\+(?= )/g, ''],
    [/(?<=\d),(?=\d{3}\b)/g, ''],
    [/\b(passed|failed|failures|errors|skipped|warnings): ?(\d+)\b/gi, '$2 $1'],
    // "57/57" is a count, and "55/57" a failure.
    [/\b(\d+) ?(?:\/|of|out of) ?\1\b/g, '$1'],
    [/\b\d+ ?\/ ?\d+\b|\b\d+ (?:out )?of \d+\b/g, ' ❌ '],
    [/\b(\d+) (?:skipped|ignored|xfailed|deselected|filtered out)\b/gi, '$1'],
    [/(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])|\*+/gu, ''],
    [/[\u26a0\u23f3\u231b\u{1f6ab}\u{1f6a7}\u{1f534}\u2716\u2717\u2718]|:(?:x|warning):/gu, ' ❌ '],
    [/(?<!\w):[a-z_]+:(?!\w)/g, ' '],
];
const LINK = /(!?)\[([^[\]]*)\](?:\(((?:[^()\s]|\([^()\s]*\))*)[^()]*\)|\[[^[\]]*\])/g;
/** "Fixes #<number>", before its brackets are taken for markup. */
const PLACEHOLDER = /\b(fixes|closes|resolves):? #(?:[<[({_]{1,2}[a-z _-]{0,30}[>\])}_]{1,2}|(?![\w<]))/gi;
const HOST = /^www\.|\.(com|org|io|dev)$/;
const OTHER_PROJECT = /^https?:\/\/github\.com\/([\w.-]+\/[\w.-]+)(?:\/?$|\/pulls?\b|\/wiki\b)/i;
function pathTerm(path) {
    if (/^(\.github\/|docs\/)?contributing\b/i.test(path))
        return { text: path, tags: ['guide'] };
    if (/^\.env(\.local)?\*?$/.test(path))
        return { text: path, tags: ['path', 'secret'] };
    if ((0,paths/* isChangelog */.$P)(path) || (0,paths/* isChangelog */.$P)(`${path.replace(/\/$/, '')}/entry.md`))
        return { text: path, tags: ['path', 'changelog'] };
    if ((0,paths/* isLockfile */.em)(path))
        return { text: path, tags: ['path', 'lockfile'] };
    return { text: path, tags: (0,paths/* isReadme */.ro)(path) || /^(\.?\/)?docs?\/[*/]*$/.test(path) ? ['path', 'docs'] : ['path'] };
}
function codeTerms(code) {
    const [known, ...more] = (0,lexicon/* lookUp */.TE)(code
        .toLowerCase()
        .replace(/\(.*\)$|^\/\/ ?|[!:;]$/g, '')
        .split(/[\s-]+/));
    const named = more.length === 0 && (0,lexicon.is)(known, 'debug', 'todo', 'signoff', 'maintainerEdits', 'changelog', 'trunk', 'variant');
    if (((0,paths/* looksLikePath */.j8)(code) || code === 'changelog.d') && !/^\.\/|\.sh$/.test(code))
        return [pathTerm(code)];
    if (known && more.length === 0 && (0,lexicon.is)(known, 'entry', 'conventional') && !named)
        return [{ text: code, tags: [(0,lexicon.is)(known, 'entry') ? 'entry' : 'conventional', 'literal'] }];
    if (/^(close[sd]?|fix(e[sd])?|resolve[sd]?):? #/i.test(code))
        return [{ text: code, tags: ['closes', 'literal'] }];
    if (known && named)
        return [{ text: code, tags: [...known.tags.filter((tag) => tag !== 'elsewhere'), 'literal'] }];
    return readCommand(code) ?? [{ text: code, tags: ['literal'] }];
}
/** A link's words are part of the sentence, unless they are the title of something to read. */
function linkTerms(label, target, repository) {
    const words = (0,lexicon/* lookUp */.TE)(label.toLowerCase().split(/[^\p{L}\p{N}]+/u));
    // Tools and conventions have projects of their own.
    if ((0,lexicon/* mentions */.wy)(words, 'conventional', 'signoff') || (0,lexicon.is)(words.at(-1), 'tool', 'semver', 'changelog'))
        return null;
    const project = OTHER_PROJECT.exec(target)?.[1]?.toLowerCase();
    if (project && (0,lexicon.is)((0,lexicon/* lookUp */.TE)([(0,paths/* baseName */.Fl)(project)])[0], 'tool'))
        return null;
    if (project && project !== repository.toLowerCase())
        return [{ text: label, tags: ['elsewhere'] }];
    if ((0,lexicon.is)(words.at(-1), 'docs'))
        return null;
    const isTitle = (0,lexicon.is)(words.at(-1), 'guide') ||
        /^(how|why|what|writing|running|adding|troubleshooting|here|link|details)\b|\bmore (info|details)/i.test(label);
    return isTitle ? [{ text: label, tags: ['guide'] }] : null;
}
function wordTerms(words) {
    return (0,lexicon/* lookUp */.TE)(words).map((term) => {
        if (/^(\d[\d.]*(%|m?s)?|one|two|three)$/.test(term.text)) {
            return { text: term.text, tags: term.text === '0' ? ['number', 'not'] : ['number'] };
        }
        return /[^\p{ASCII}]/u.test(term.text) && term.tags.length === 0 ? { text: term.text, tags: ['foreign'] } : term;
    });
}
function tokenise(text, held) {
    const terms = [];
    let words = [];
    const push = (...read) => {
        terms.push(...wordTerms(words), ...read);
        words = [];
    };
    for (const [token] of text.matchAll(TOKEN)) {
        const [mark, lower] = [Object.hasOwn(MARKS, token) ? MARKS[token] : undefined, token.toLowerCase()];
        if (token.startsWith(HELD))
            push(...(held[Number(token.slice(1, -1))] ?? []));
        else if (mark)
            push({ text: token, tags: [mark] });
        else if (token.startsWith('#'))
            push({ text: token, tags: ['literal'] });
        else if ((0,lexicon/* tagsOf */.Fg)(lower).length > 0 || /^[\d.]+%?$/.test(token))
            words.push(lower);
        else if (HOST.test(lower))
            push({ text: token, tags: ['elsewhere'] });
        else if (token.includes('.') && (0,paths/* looksLikePath */.j8)(token))
            push(...codeTerms(token));
        else {
            for (const [i, part] of lower.split('/').entries()) {
                if (i)
                    push({ text: '/', tags: ['slash'] });
                words.push(...((0,lexicon/* tagsOf */.Fg)(part).length > 0 ? [part] : part.split(/[-_]/)));
            }
        }
    }
    push();
    return terms;
}
/** `repository` is `owner/name`: a link to any other project puts the claim elsewhere. */
function termsOf(markdown, repository) {
    const held = [];
    const hold = (terms) => ` ${HELD}${held.push(terms) - 1}${HELD} `;
    const plain = markdown
        .replace(/\p{Co}/gu, '')
        .replace(/\\(?=[^\w\s])|\\(?=_)/g, '')
        .replace(/<\/?(?:code|kbd|tt)>/gi, '`')
        .replace(/(`+)([^`]+)\1(?:s\b)?/g, (_, _marks, code) => hold(codeTerms(code.trim())))
        .replace(PLACEHOLDER, '$1 #n')
        .replace(LINK, (_, image, label, target) => {
        const terms = image ? [] : linkTerms(label, target ?? '', repository);
        const aboutSignOff = /\bsign/i.test(label) && /dco|sign-?off|certificate/i.test(target ?? '');
        return terms ? hold(terms) : `${label}${aboutSignOff ? ' dco' : ''}`;
    })
        .replace(/<?https?:\/\/[^\s>)]+>?/g, (url) => hold(linkTerms('', url, repository) ?? [{ text: url, tags: ['guide'] }]))
        .replace(/~~[^~]*~~|<(?:s|del|strike)>/gi, (struck) => hold([{ text: struck, tags: ['except'] }]))
        .replace(/["“]([^"“”\ue000]{1,60})["”]/g, (_, quote) => hold(codeTerms(quote)))
        .replace(/<\/?br ?\/?>/gi, '. ')
        .replace(/<\/?[a-z][^<>]*>|&\w+;/gi, (tag) => (tag === '&amp;' ? ' & ' : ' '));
    const quoted = quoteCommands(plain, hold);
    const spelled = SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), quoted);
    const ownNames = repository.toLowerCase().split(/[^a-z0-9]+/);
    const isOwnName = ({ text, tags }) => tags.length === 0 && ownNames.includes(text);
    return tokenise(spelled, held).map((term) => (isOwnName(term) ? { ...term, tags: ['work'] } : term));
}

;// CONCATENATED MODULE: ./src/checklist/language/verbless.ts
// Reads an item that only names a thing, such as "Changelog".




const HEADS = [...SUBJECT_TAGS, ...(0,lexicon/* tags */._A)('unit variant surface')];
const NAME_WORDS = [...SUBJECT_TAGS, ...PLAIN, ...(0,lexicon/* tags */._A)('unit variant entry visual')];
const MOST_UNEXPLAINED = 2;
const verbless_isVerb = (term) => (0,lexicon.is)(term, 'be', 'actor', 'assure') || ((0,lexicon.is)(term, ...lexicon/* ACTION_TAGS */.LX) && !(0,lexicon.is)(term, ...PLAIN));
/**
 * "Tests" may mean that they were added or that they pass, so both must hold. Outside a list of things to do,
 * a bare name may as well be an option, and is never ticked.
 */
function readVerbless(terms, inListOfTasks) {
    const words = partsOf(terms).clauses.flatMap((clause) => (clause.role === 'aside' ? [] : clause.terms));
    const head = words.find((term) => !(0,lexicon.is)(term, 'filler', 'soft', 'testKind', 'language'));
    if (words.some(verbless_isVerb) || !(0,lexicon.is)(head, ...HEADS))
        return null;
    const readings = ['write', 'pass']
        .map((verb) => readClaim(terms, [{ text: verb, tags: [verb] }]))
        .filter(({ claims, unexplained }) => claims.length > 0 && unexplained.length <= MOST_UNEXPLAINED);
    if (!readings[0])
        return null;
    // "Tests for the change" is a name with a purpose, where "documentation change" is a kind of change.
    const purpose = words.findIndex(({ text }) => /^(for|of)$/.test(text));
    const name = purpose > 0 ? words.slice(0, purpose) : words;
    const isName = name.every((term) => (0,lexicon.is)(term, ...NAME_WORDS)) &&
        words.every((term) => term.tags.length > 0) &&
        !(0,lexicon.is)(name.at(-1), 'work');
    const isSure = isName && inListOfTasks && readings.every(({ confidence }) => confidence === 'high');
    const claims = readings.flatMap((reading) => reading.claims);
    return { ...readings[0], claims, confidence: isSure ? 'high' : 'medium', lenient: true };
}

;// CONCATENATED MODULE: ./src/checklist/classify.ts
// Decides what each box asks for, from its words and from what stands around it.









const LONGEST_ITEM = 1000;
/** Reading takes time that grows with the square of this, and no claim that long could be ticked. */
const MOST_TERMS = 100;
/** An item's category is that of its dearest check. */
const DEAREST_FIRST = ['scan', 'shell', 'ci', 'auto'];
/** "Add it to the changelog?" offers a step; it does not ask whether it was taken. */
const OFFER = /^(add|include|update|write|create|run|fix)\b[^.?]*\?$/i;
const without = (category, confidence) => ({ ...noClaim(confidence), category });
/** "I have added:" lends its verb to the items under it. */
function verbsLentBy(introduction) {
    const lent = introduction.filter((term) => !(0,lexicon.is)(term, 'colon', ...PLAIN));
    const onlyVerbs = lent.every((term) => (0,lexicon.is)(term, 'write', 'revise', 'pass', 'run', 'and', 'follow'));
    return (0,lexicon.is)(introduction.at(-1), 'colon') && onlyVerbs ? lent : [];
}
/** In a test plan, "Verify the label is added" is about what the product does, not about this pull request. */
function triesTheProduct(box, { claims }) {
    const isAbout = (family) => claims.some(({ check }) => family.test(check.id));
    const isStep = /^\W*(verify|confirm|check|create|add)\b/i.test(box.text) && !/\btests\b/i.test(box.text);
    return (isAbout(/^(pr|commits):/) || (isAbout(/^diff:/) && isStep)) && standsInTestPlan(box);
}
function classifyTask(box, repository) {
    const introductions = introductionsOf(box);
    const inListOfTasks = introductions.some(asksToDo);
    if (box.text.length > LONGEST_ITEM || (OFFER.test(box.text) && !inListOfTasks))
        return without('human', 'low');
    const read = (text = '') => settleSenses(termsOf(text, repository));
    const terms = read(box.text);
    if (terms.length > MOST_TERMS)
        return without('human', 'low');
    const own = readClaim(terms, introductions[0]?.includes(':') ? verbsLentBy(read(introductions[0])) : []);
    const reading = own.claims.length > 0 ? own : (readVerbless(terms, inListOfTasks) ?? own);
    if (reading.claims.length === 0)
        return without('human', reading.confidence);
    if (standsOutOfReach(box))
        return without('human', 'medium');
    // What an item goes on to say below itself was not read as a claim.
    const goesOn = ((0,lexicon.is)(terms.at(-1), 'colon') && terms.at(-2)?.text !== 'because') ||
        isOutOfReach(box.details) ||
        (0,lexicon/* mentions */.wy)(read(box.details), 'except', 'problem');
    const categories = reading.claims.map(({ check }) => check.category);
    return {
        ...reading,
        category: DEAREST_FIRST.find((category) => categories.includes(category)) ?? 'auto',
        confidence: goesOn || triesTheProduct(box, reading) ? 'medium' : reading.confidence,
        conditional: reading.conditional || standsUnderCondition(box),
    };
}
/** A classifier for the boxes of one post. `repository` is `owner/name`. */
function classifierFor(boxes, repository) {
    const optionLists = new Map();
    return (box) => {
        if (isDemanded(box))
            return classifyTask(box, repository);
        if (!optionLists.has(box.list)) {
            const texts = boxes.filter(({ list }) => list === box.list).map(({ text }) => text);
            optionLists.set(box.list, isListOfOptions(texts, introductionsOf(box)));
        }
        const amongOptions = !isStatement(box.text) && optionLists.get(box.list);
        if (amongOptions === true)
            return without('option', 'high');
        // Where the heading only hints at options, a whole sentence is still a task.
        if (isOption(box.text) || (amongOptions && !isSentence(box.text)))
            return without('option', 'medium');
        return classifyTask(box, repository);
    };
}

;// CONCATENATED MODULE: ./src/checklist/rules.ts






const ruleWants = ({ exists, absent }) => ({ files: [exists ?? [], absent ?? []].flat() });
const ruleCategory = ({ ci, run }) => (ci ? 'ci' : run ? 'shell' : 'auto');
function jobsNamed(pattern, { pull }) {
    return pull.jobs.flatMap((job) => {
        // `test` also names the legs of its matrix, such as `test (20)`.
        const names = [
            job.name,
            withoutMatrix(job.name),
            ...(job.workflow ? [job.workflow, `${job.workflow} / ${job.name}`] : []),
        ];
        if (names.some((name) => (0,checklist_patterns/* matchesWildcard */._W)(name, pattern)))
            return [wholeJob(job)];
        const steps = job.steps.filter(({ name }) => (0,checklist_patterns/* matchesWildcard */._W)(name, pattern));
        return steps.map(({ name, state }) => ({ name: `${job.name} › ${name}`, state, job }));
    });
}
async function verifyChanged(glob, snapshot) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 4006, 23));
    const matches = picomatch(glob, { dot: true });
    const found = snapshot.pull.files.filter(({ path }) => matches(path));
    const kept = found.find(({ change }) => change !== 'removed');
    const link = kept ? (0,check/* fileLink */.RF)(snapshot, kept.path) : (0,check/* tab */.Mf)(snapshot, 'files');
    if (found.length > 0)
        return (0,check/* pass */.IX)(`${(0,check/* few */.H$)(found.map(({ path }) => path))} changed`, link);
    return snapshot.gaps.includes('files') ? (0,check/* manual */.jW)(UNREAD_FILES, link) : (0,check/* fail */.fJ)(`nothing in ${glob} changed`, link);
}
function verifyLabel(pattern, { labels, description }) {
    const label = labels.find((name) => (0,checklist_patterns/* matchesWildcard */._W)(name, pattern));
    return label ? (0,check/* pass */.IX)(`labelled ${label}`, description.url) : (0,check/* fail */.fJ)(`not labelled ${pattern}`, description.url);
}
function opposite(verdict) {
    if (verdict.result === 'manual')
        return verdict;
    return { ...verdict, result: verdict.result === 'pass' ? 'fail' : 'pass' };
}
/** `run` is the last resort: it is spared when CI answers, and when another condition has already failed. */
async function verifyRule(rule, snapshot, evidence, run) {
    const verdicts = [];
    if (rule.label)
        verdicts.push(verifyLabel(rule.label, snapshot));
    if (rule.exists)
        verdicts.push(verifyExists(rule.exists, snapshot, evidence));
    if (rule.absent)
        verdicts.push(opposite(verifyExists(rule.absent, snapshot, evidence)));
    if (!(0,github_snapshot/* isPull */.C)(snapshot))
        return (rule.ci ?? rule.changed ?? rule.run) ? [...verdicts, check/* NOT_A_PULL */.ec] : verdicts;
    if (rule.changed)
        verdicts.push(await verifyChanged(rule.changed, snapshot));
    const jobs = rule.ci ? jobsNamed(rule.ci, snapshot) : [];
    const fallsBack = rule.run !== undefined && jobs.length === 0 && !(rule.ci && snapshot.gaps.includes('jobs'));
    if (rule.ci && !fallsBack)
        verdicts.push(readJobs(jobs, `job named ${rule.ci}`, snapshot));
    if (rule.run && fallsBack && !verdicts.some(({ result }) => result === 'fail'))
        verdicts.push(await run(rule.run, snapshot));
    return verdicts;
}

;// CONCATENATED MODULE: ./src/checklist/tasks.ts







const MOST_ITEMS = 2000;
const skipped = (evidence) => ({
    category: 'option',
    confidence: 'high',
    result: 'skipped',
    evidence,
});
const plainly = { conditional: false, lenient: false, unexplained: [] };
function byRule(rule, { text }, snapshot) {
    if (rule.human)
        return { confidence: 'high', evidence: 'the config leaves this to a person' };
    const verify = (evidence, run) => verifyRule(rule, snapshot, evidence, run);
    const proof = { ...plainly, conditional: isHedged(text), wants: [ruleWants(rule)], verify };
    return { category: ruleCategory(rule), confidence: 'high', checks: ['rule'], proof };
}
function byReference(number) {
    const verify = (evidence) => Promise.resolve([verifyDone(number, evidence)]);
    const proof = { ...plainly, wants: [{ issues: [number] }], verify };
    return { category: 'auto', confidence: 'high', checks: ['issue:done'], proof };
}
function byWording(classified, snapshot) {
    const { category, confidence, claims, conditional, lenient } = classified;
    if (category === 'option')
        return { ...skipped('an option, not a task'), confidence };
    if (category === 'human')
        return { confidence };
    if (category === 'scan')
        return { category, confidence, checks: ['agent:scan'], evidence: 'needs a reading of the code' };
    const proof = {
        conditional,
        lenient,
        unexplained: classified.unexplained.map(({ text }) => text),
        wants: claims.map(({ check, claim }) => check.wants?.(claim, snapshot) ?? {}),
        verify: (evidence) => Promise.all(claims.map(async ({ check, claim }) => check.verify(claim, snapshot, evidence))),
    };
    return { category, confidence, checks: [...new Set(claims.map(({ check }) => check.id))], proof };
}
function openItem(box, post, source) {
    const { text, checked, line, offset } = box;
    const unsettled = { category: 'human', confidence: 'low', result: 'manual', evidence: '', link: null };
    return {
        text,
        checked,
        line,
        offset,
        post,
        source,
        ...unsettled,
        checks: [],
        refuted: false,
        optional: isOptional(box),
        blocking: false,
    };
}
/** Past the limit, one open item stands for the rest, so that a list which was not read is never complete. */
function theRest(box, post, source) {
    const evidence = `this item and all after it are past the limit of ${MOST_ITEMS}, and were not read`;
    return { box, item: { ...openItem(box, post, source), evidence, optional: false, blocking: true }, proof: null };
}
let readAhead;
function readingOf(body, { owner, name }) {
    const slug = `${owner}/${name}`;
    if (readAhead?.body === body && readAhead.slug === slug)
        return readAhead;
    const boxes = (0,parse/* parseBoxes */.pI)(body);
    return { body, slug, boxes, classify: classifierFor(boxes, slug) };
}
/** Does the work for a description that the snapshot will probably hold, such as the event's. */
function anticipate(body, repository) {
    const reading = readingOf(body, repository);
    const known = new Map(reading.boxes.slice(0, MOST_ITEMS).map((box) => [box, reading.classify(box)]));
    readAhead = { ...reading, classify: (box) => known.get(box) ?? reading.classify(box) };
}
/** In order: conventions, the config's `ignore`, its rules, a bare reference, the item's wording. */
function tasksOf(snapshot, config, log) {
    const { description, comments, repository } = snapshot;
    const posts = [description, ...comments.filter(({ ours, minimized }) => !ours && !minimized)];
    const found = [];
    for (const post of posts) {
        if (found.length > MOST_ITEMS)
            break;
        const reading = readingOf(post.body, repository);
        for (const box of reading.boxes)
            found.push({ box, post, source: post === description ? 'body' : 'comment', reading });
    }
    const [read, unread] = [found.slice(0, MOST_ITEMS), found[MOST_ITEMS]];
    if (unread)
        log.warn(`Only the first ${MOST_ITEMS} checklist items were read; split the list to have the rest checked.`);
    const patterns = [...config.ignore, ...config.rules.map(({ match }) => match)];
    const matched = (0,checklist_patterns/* firstMatches */.QE)(patterns, read.map(({ box }) => box.text));
    if (matched.length < read.length) {
        log.warn(`The checklist's patterns took over ${checklist_patterns/* MATCHING_MS */.jE} ms, so some items are left to a person; simplify the regular expressions in the config.`);
    }
    const choicesByPost = new Map();
    const tasks = read.map(({ box, post, source, reading }, i) => {
        const choices = choicesByPost.get(post) ?? choicesIn(reading.boxes.filter((each) => !whySkipped(each, post)));
        choicesByPost.set(post, choices);
        const decide = () => {
            const [reason, choice, match] = [whySkipped(box, post), choices.get(box), matched[i]];
            if (reason)
                return skipped(reason);
            if (match !== undefined && match >= 0 && match < config.ignore.length)
                return skipped('ignored by the config');
            if (choice)
                return { ...skipped(choice.evidence), ...choice };
            if (match === undefined)
                return { evidence: "the config's patterns took too long to reach this item" };
            const [rule, number] = [config.rules[match - config.ignore.length], referenceIn(box.text, snapshot)];
            if (rule)
                return byRule(rule, box, snapshot);
            return number === null ? byWording(reading.classify(box), snapshot) : byReference(number);
        };
        const { proof = null, ...decided } = decide();
        return { box, item: { ...openItem(box, post, source), ...decided }, proof };
    });
    return unread ? [...tasks, theRest(unread.box, unread.post, unread.source)] : tasks;
}


/***/ })

};
