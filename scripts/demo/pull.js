// The demo's pull request: discount codes for a shop, after one round of review.
import { World } from '../../__tests__/local-github/world.js'

const RABBIT = 'coderabbitai[bot]'

const discount = ({
  lookup = 'codes[code]',
  total = 'cents - (cents * percent) / 100',
} = {}) => `import { codes } from './codes.js'

export function findDiscount(code) {
  const discount = ${lookup}
  return discount ?? null
}

export function isUsable(discount, now) {
  return discount.expiresAt > now && discount.usesLeft > 0
}

export function describe(discount) {
  return \`\${discount.percent}% off\`
}

export function applyDiscount(cents, { percent }) {
  return ${total}
}
`

const checkout = (extra = '') => `import { db } from './db.js'
import { applyDiscount, findDiscount } from './discount.js'

export async function checkout(order, code) {
  const discount = findDiscount(code)
${extra}  const total = discount ? applyDiscount(order.cents, discount) : order.cents
  await db.query(\`UPDATE codes SET uses_left = uses_left - 1 WHERE code = '\${code}'\`)
  return { ...order, total }
}
`

const BODY = `Shoppers can enter a discount code at checkout. Closes #1.

### Type of change
- [ ] Bug fix
- [x] New feature

### Checklist
- [ ] Tests pass
- [x] Lint passes
- [ ] I added tests
- [ ] I updated the docs
- [ ] No console.log left
- [ ] Pricing approved by finance
`

export function pullWorld() {
  const world = new World({ 'README.md': '# Shop\n', 'docs/checkout.md': '# Checkout\n' })
  world.issue({ title: 'Offer discount codes' })
  const files = {
    'src/discount.js': discount(),
    'src/checkout.js': checkout(),
    'docs/checkout.md': '# Checkout\n\nA discount code takes a percentage off the total.\n',
    'test/discount.test.js': "test('takes 10% off', () => expect(applyDiscount(1000, { percent: 10 })).toBe(900))\n",
  }
  const pull = world.pull({ title: 'Add discount codes', message: 'Add discount codes', body: BODY, files })

  const total = 'Math.round(cents - (cents * percent) / 100)'
  const lookup = 'codes[code.toUpperCase()]'
  const thread = (author, path, line, body) => world.thread(pull, { author, path, line, body })
  thread(
    RABBIT,
    'src/discount.js',
    17,
    `_⚠️ Potential issue_ | _🟠 Major_\n\n**The total can be a fraction of a cent.**\n\n\`\`\`suggestion\n  return ${total}\n\`\`\``,
  )
  thread(
    RABBIT,
    'src/checkout.js',
    7,
    '_⚠️ Potential issue_ | _🔴 Critical_\n\n**SQL injection through the discount code.**\n\nPass it as a parameter.',
  )
  thread(
    'reviewer',
    'src/discount.js',
    4,
    `Codes should match in any case.\n\n\`\`\`suggestion\n  const discount = ${lookup}\n\`\`\``,
  )
  thread('reviewer', 'src/discount.js', 9, 'Nothing calls `isUsable`, so expired codes should be rejected at checkout.')
  thread('reviewer', 'src/discount.js', 12, 'nit: a more specific name would help.')

  world.push(pull.branch, { 'src/discount.js': discount({ total }) }, 'Round totals')
  world.push(
    pull.branch,
    { 'src/discount.js': discount({ total, lookup }), 'src/checkout.js': checkout('  console.log(discount)\n') },
    'Tidy up',
  )
  world.check(pull, 'test')
  world.check(pull, 'lint', 'failure')
  return { world, pull }
}
