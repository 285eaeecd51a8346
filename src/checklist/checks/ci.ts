// Claims that CI proves.
import type { Evidence } from '../../github/evidence.js'
import type { PullSnapshot } from '../../github/snapshot.js'
import { shortSha } from '../../report/text.js'
import { mentions, textsOf, type Tag } from '../language/lexicon.js'
import { testCommand } from '../project-command.js'
import { manual, pullCheck, tab, unsure, type Check, type Claim, type Verdict, type Wording } from './check.js'
import { isHousekeeping, names, readJobs, wholeJob, witnessesOf, type Kind, type Witness } from './jobs.js'

const MANNER: Tag[] = [
  'properly',
  'tally',
  'job',
  'local',
  'runner',
  'variant',
  'finish',
  'command',
  'number',
  'pass',
  'faultless',
  'run',
]
const TEST_WORDS: Tag[] = ['unit', 'testKind']

/** "Tests run in CI" is about the workflow, so beside CI only a result counts. */
const succeeds = (about: Tag, ...allows: Tag[]): Wording[] => [
  { about, says: [['pass', 'faultless']], allows: [...MANNER, ...allows, 'ci'] },
  { about, says: [['run']], allows: [...MANNER, ...allows] },
  { about, says: [['mend'], ['problem']], allows: [...MANNER, ...allows] },
]
const obeyed = (about: Tag): Wording => ({ about, says: [['tool'], ['follow']], allows: [...MANNER, 'style'] })
const mended = (about: Tag): Wording => ({ about, says: [['mend']], allows: [...MANNER, 'problem', 'warning'] })
const triedWith = (about: Tag): Wording => ({ about, says: [['command']], allows: [...MANNER, 'tried'] })

const SYNONYMS = [
  'e2e, end to end, playwright, cypress, selenium',
  'macos, mac, osx, darwin',
  'linux, ubuntu',
  'frontend, front end',
  'backend, back end',
  'sonar, sonarcloud, sonarqube',
]
const SLOW_SUITES = 'integration, e2e, end to end, acceptance, smoke, playwright, cypress'

/** The vocabulary of names that a job or a path may have for this variant. */
export const spellingsOf = (variant: string): string =>
  SYNONYMS.find((group) => group.split(', ').includes(variant)) ?? variant

/** With an "or" in the claim, any of them will do. */
export const variantsOf = ({ terms }: Claim): string[] =>
  mentions(terms, 'or', 'slash') ? [] : textsOf(terms, 'variant')

const isCalled = ({ name, job }: Witness, vocabulary: string): boolean =>
  names(`${job.workflow ?? ''} ${name}`, vocabulary)

const hasNoCi = ({ pull, gaps }: PullSnapshot): boolean => !gaps.includes('jobs') && pull.jobs.every(isHousekeeping)

function withoutCi(snapshot: PullSnapshot, { project }: Evidence): Verdict {
  const command = project && testCommand(project.rootFiles, project.packageJson)
  const hint = command ? `; the project's tests seem to run with \`${command}\`, which a \`run\` rule can check` : ''
  return manual(`no CI ran on ${shortSha(snapshot.pull.headSha)}${hint}`, tab(snapshot, 'checks'))
}

/** "Integration tests pass" needs a job of that name; "unit tests pass" is not failed by one. */
function verifyKind(kind: Kind | 'all', claim: Claim, snapshot: PullSnapshot): Verdict {
  const { jobs } = snapshot.pull
  const variants = variantsOf(claim)
  const all = kind === 'all' ? jobs.map(wholeJob) : witnessesOf(jobs, kind)
  const named = variants.map((variant) => {
    const isIt = (witness: Witness): boolean => isCalled(witness, spellingsOf(variant))
    // A job that is only called "integration" runs those tests.
    const bare =
      kind === 'test' && SLOW_SUITES.includes(variant) ? jobs.filter((job) => job.name.toLowerCase() === variant) : []
    return [...all.filter(isIt), ...bare.map(wholeJob)]
  })
  const unit = kind === 'test' && mentions(claim.terms, 'unit') && !mentions(claim.terms, 'or')
  const plain = unit ? all.filter((witness) => !isCalled(witness, SLOW_SUITES) || isCalled(witness, 'unit')) : all
  const job = kind === 'all' ? 'job' : `${kind} job`
  const verdicts = named.map((witnesses, i) => readJobs(witnesses, `${job} for ${variants[i]}`, snapshot))
  if (unit || variants.length === 0) verdicts.push(readJobs(plain, job, snapshot))
  const worst = verdicts.find(({ result }) => result === 'fail') ?? verdicts.find(({ result }) => result !== 'pass')
  return worst ?? readJobs([...named.flat(), ...(unit || variants.length === 0 ? plain : [])], job, snapshot)
}

function ciCheck(
  kind: Kind | 'all',
  wordings: Wording[],
  qualify?: (verdict: Verdict, claim: Claim) => Verdict,
): Check {
  const namesCommand = kind === 'test' || kind === 'all'
  return pullCheck({
    id: `ci:${kind}`,
    category: 'ci',
    wordings,
    wants: (_, snapshot) => ({ project: namesCommand && hasNoCi(snapshot) }),
    verify: (claim, snapshot, evidence) => {
      if (hasNoCi(snapshot)) return withoutCi(snapshot, namesCommand ? evidence : { ...evidence, project: null })
      const verdict = verifyKind(kind, claim, snapshot)
      return qualify ? qualify(verdict, claim) : verdict
    },
  })
}

/** A job can be green with warnings in its log. */
const mindWarnings = (verdict: Verdict, { terms }: Claim): Verdict =>
  verdict.result === 'pass' && mentions(terms, 'warning') ? unsure(verdict) : verdict

/** A green job shows no particular figure, and only a coverage service compares with the base. */
const mindFigures = (verdict: Verdict, { terms }: Claim): Verdict =>
  mentions(terms, 'number') || (mentions(terms, 'steady') && !/codecov|coveralls/i.test(verdict.evidence))
    ? unsure(verdict)
    : verdict

export const CI_CHECKS: Check[] = [
  ciCheck('test', [...succeeds('tests', ...TEST_WORDS), triedWith('tests')]),
  ciCheck('lint', [
    ...succeeds('lint', 'warning', 'style', 'follow'),
    mended('lint'),
    obeyed('lint'),
    { about: 'style', says: [['job'], ['pass']], allows: MANNER },
    triedWith('lint'),
    { about: 'style', says: [['lint'], ['follow']], allows: MANNER },
    { about: 'unused', says: [['not', 'remove']], allows: ['linger'], approximate: true },
  ]),
  ciCheck('format', [
    ...succeeds('format', 'style'),
    mended('format'),
    obeyed('format'),
    { about: 'style', says: [['format'], ['follow']], allows: MANNER },
  ]),
  ciCheck('types', [
    ...succeeds('types', 'typing'),
    mended('types'),
    { about: 'typing', says: [['faultless', 'pass']], allows: MANNER },
  ]),
  ciCheck('build', [...succeeds('build', 'warning'), triedWith('build')], mindWarnings),
  ciCheck(
    'coverage',
    [...succeeds('coverage'), { about: 'coverage', says: [['steady']], allows: [...MANNER, 'follow', 'tests'] }],
    mindFigures,
  ),
  ciCheck(
    'docs',
    [
      { about: 'docs', says: [['build', 'command']], allows: [...MANNER, 'warning'] },
      { about: 'docs', says: [['job'], ['pass']], allows: MANNER },
    ],
    mindWarnings,
  ),
  ciCheck('security', succeeds('security')),
  ciCheck('all', [
    { about: 'ci', says: [['pass', 'faultless']], allows: [...MANNER, 'testKind'] },
    { about: 'job', says: [['every'], ['pass']], allows: [...MANNER, 'testKind'] },
    { about: 'umbrella', says: [], allows: [...MANNER, 'tried'], approximate: true },
  ]),
]
