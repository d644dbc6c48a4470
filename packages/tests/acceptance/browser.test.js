// Bundles of the runtime's files for browsers. They run on Node, as they do under workerd and Jest's jsdom.
import { ALL_PROGRAMS } from '../support/acceptance'
import { bundled, outputOf, testPrograms } from '../support/builds'

/** These need what only Node's files have: to tell a Proxy, to show a request's fields, or to hear of a crash. */
const needsNode = ({ name }) =>
  /^(passive|lazy-proxies|remote-values|http-objects|usual-names|secrets-by-name|last-words|crash-flush)$/.test(
    name,
  )

for (const lean of [undefined, true, false])
  testPrograms(
    `with lean: ${lean}`,
    'main.cjs',
    (program) => bundled(program, { lean }, 'browser'),
    needsNode,
  )

test.each(ALL_PROGRAMS.filter(needsNode))('$name ends the same by default as with lean: false', (program) => {
  const [linked, whole] = [undefined, false].map((lean) => {
    const { stdout, stderr, status } = outputOf('main.cjs', bundled(program, { lean }, 'browser'))
    return { stdout, status, failure: /^\w*Error.*/m.exec(stderr)?.[0].slice(0, 60) }
  })
  expect(linked).toEqual(whole)
})
