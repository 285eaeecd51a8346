// A real bare repository: the history behind the local GitHub, and the remote that fixes are pushed to.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904'
const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' }

export class GitRepo {
  #answers = new Map()

  constructor(dir) {
    this.dir = dir
    execFileSync('git', ['init', '-q', '--bare', '-b', 'main', dir])
    this.run(['config', 'uploadpack.allowAnySHA1InWant', 'true'])
    this.run(['config', 'uploadpack.allowFilter', 'true'])
  }

  run(args, input, encoding = 'utf8') {
    const options = { input, encoding, maxBuffer: 1 << 29, stdio: 'pipe' }
    return execFileSync('git', ['-c', 'core.quotepath=off', '--git-dir', this.dir, ...args], options)
  }

  /** For questions about object ids, whose answers never change. Null when git refuses. */
  ask(...args) {
    const key = args.join('\0')
    if (!this.#answers.has(key)) {
      try {
        this.#answers.set(key, this.run(args))
      } catch {
        this.#answers.set(key, null)
      }
    }
    return this.#answers.get(key)
  }

  /** The commit behind a branch, a ref, HEAD or an (abbreviated) id. */
  resolve(rev) {
    const [, name, suffix] = /^(.*?)((?:[~^]\d*)*)$/.exec(rev)
    const ref = name === 'HEAD' ? 'refs/heads/main' : name
    const file = [ref, `refs/${ref}`, `refs/heads/${ref}`]
      .filter((r) => r.startsWith('refs/'))
      .map((r) => join(this.dir, r))
      .find(existsSync)
    const id = file ? readFileSync(file, 'utf8').trim() : /^[0-9a-f]{4,40}$/.test(ref) ? ref : null
    return id && (this.ask('rev-parse', '--verify', `${id}${suffix}^{commit}`)?.trim() ?? null)
  }

  /** `files` maps a path to its content, or to null to delete it. `parents` other than the tip is a force-push. */
  commit(branch, { files, message, date, parents, author = 'author' }) {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n']
    const who = `${author} <${author}@example.com> ${Math.floor(Date.parse(date) / 1000)} +0000`
    const stream = [
      `commit refs/heads/${branch}\nauthor ${who}\ncommitter ${who}\n`,
      data(message),
      ...parents.map((sha, i) => `${i ? 'merge' : 'from'} ${sha}\n`),
      ...Object.entries(files).map(([path, text]) =>
        text === null ? `D ${path}\n` : [`M 100644 inline ${path}\n`, ...data(text)],
      ),
    ]
    this.run(['fast-import', '--quiet', '--force'], Buffer.concat(stream.flat().map((part) => Buffer.from(part))))
    return this.resolve(branch)
  }

  info(sha) {
    const [parents, tree, name, email, authored, committed, message] = this.ask(
      'show',
      '-s',
      '--format=%P%x00%T%x00%an%x00%ae%x00%at%x00%ct%x00%B',
      sha,
    ).split('\0')
    const iso = (seconds) => new Date(seconds * 1000).toISOString().replace('.000', '')
    return {
      sha,
      parents: parents.split(' ').filter(Boolean),
      tree,
      name,
      email,
      authored: iso(authored),
      committed: iso(committed),
      message: message.trimEnd(),
    }
  }

  list(...args) {
    return (this.ask('rev-list', ...args) ?? '').split('\n').filter(Boolean)
  }
  range(base, head) {
    return this.list('--reverse', '--topo-order', `${base}..${head}`)
  }
  mergeBase(a, b) {
    return this.ask('merge-base', a, b)?.trim() ?? null
  }
  diff(from, to) {
    return this.ask('diff', '-M', from ?? EMPTY_TREE, to)
  }
  text(sha, path) {
    return this.ask('cat-file', 'blob', `${sha}:${path}`)
  }

  /** A blob or a tree at a path, or null. */
  entry(sha, path) {
    const oid = this.ask('rev-parse', '--verify', `${sha}:${path}`)?.trim()
    return oid ? { oid, type: this.ask('cat-file', '-t', oid).trim(), path } : null
  }

  children(oid, recursive = false) {
    return this.ask('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), oid)
      .split('\0')
      .filter(Boolean)
      .map((row) => {
        const [, mode, type, id, path] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(row)
        return { mode, type, oid: id, path }
      })
  }

  /** Changed files in the REST shape. As on GitHub, binary and very large files have no `patch`. */
  files(from, to) {
    const fields = this.ask('diff', '-M', '--raw', '--no-abbrev', '-z', from ?? EMPTY_TREE, to).split('\0')
    const sections = this.diff(from, to)
      .split(/^diff --git /m)
      .slice(1)
    return sections.map((section) => {
      const [, , before, after, code] = fields.shift().split(' ')
      const previous = code[0] === 'R' ? fields.shift() : undefined
      const start = section.indexOf('\n@@ ')
      const patch = start < 0 ? '' : section.slice(start + 1).replace(/\n$/, '')
      const additions = patch.match(/^\+/gm)?.length ?? 0
      const deletions = patch.match(/^-/gm)?.length ?? 0
      return {
        sha: code[0] === 'D' ? before : after,
        filename: fields.shift(),
        previous_filename: previous,
        status: STATUS[code[0]],
        additions,
        deletions,
        changes: additions + deletions,
        patch: patch && patch.length < 500_000 ? patch : undefined,
      }
    })
  }

  /** Where a line of `from` stands in `to`; null once it was changed or its file is gone. */
  follow(from, to, path, line) {
    if (from === to) return line
    const diff = this.ask('diff', '-U0', `${from}:${path}`, `${to}:${path}`)
    if (diff === null) return null
    let shift = 0
    for (const [, start, removed = 1, added = 1] of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm)) {
      if (line >= +start && line < +start + +removed) return null
      if (line > +start) shift += added - removed
    }
    return line + shift
  }

  /** The hunk that a review comment shows: it ends on the commented line. */
  hunk(base, sha, path, line) {
    const rows = (this.ask('diff', '-U100000', base, sha, '--', path) ?? '').split('\n')
    const body = rows.slice(rows.findIndex((row) => row.startsWith('@@')) + 1)
    let [left, right] = [0, 0]
    const numbered = body.map((row) => ({
      row,
      left: row[0] === '+' ? left : ++left,
      right: row[0] === '-' ? right : ++right,
    }))
    const shown = numbered.filter(
      (r) => r.right > line - 12 && r.right <= line && !(r.right === line && r.row[0] === '-'),
    )
    if (!shown.length) return ''
    const count = (skip) => shown.filter((r) => r.row[0] !== skip).length
    return `@@ -${shown[0].left},${count('+')} +${shown.find((r) => r.row[0] !== '-').right},${count('-')} @@\n${shown.map((r) => r.row).join('\n')}`
  }

  blame(sha, path) {
    const groups = (this.ask('blame', '--porcelain', sha, '--', path) ?? '').matchAll(
      /^([0-9a-f]{40}) \d+ (\d+) (\d+)$/gm,
    )
    return [...groups].map(([, commit, start, count]) => ({ commit, start: +start, end: +start + +count - 1 }))
  }
}
