// The page in Chromium, from a recording of an Express app that takes five orders at once. The third one fails.
import { pathToFileURL } from 'node:url'
import { launchBrowser } from './support/browser'
import { installPrePass } from './support/project'

const viewOf = (logger) =>
  `LOGGER=${logger} node -r logweave-build/register -r ./logging.js main.js | logweave view - --html ${logger}.html`
const SOURCES = {
  run: 'logweave run --html run.html main.js',
  pino: viewOf('pino'),
  winston: viewOf('winston'),
}

let project, browser, page, trouble
beforeAll(async () => {
  project = installPrePass('express-shop')
  for (const command of Object.values(SOURCES)) project.run(command)
  browser = await launchBrowser()
})
afterAll(() => browser.close())
afterEach(async () => {
  await page.close()
  expect(trouble).toEqual([])
})

async function open(name) {
  const url = pathToFileURL(project.path(`${name}.html`)).href
  trouble = []
  page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
  page.on('request', (request) => request.url() === url || trouble.push(request.url()))
  page.on('console', (message) => trouble.push(message.text()))
  page.on('pageerror', (error) => trouble.push(error.message))
  await page.goto(url)
  await page.waitForSelector('#calls .row')
}

const painted = () => page.evaluate(() => new Promise(requestAnimationFrame))
const texts = async (selector) => (await painted(), page.locator(selector).allTextContents())
const selected = async (list) => (await texts(`#${list} [aria-selected=true]`))[0]
const details = async () => (await texts('.details'))[0]
const click = (selector, hasText, index = 0) => page.locator(selector, { hasText }).nth(index).click()
async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key).then(painted)
}
const openOrderOf = async (name) => {
  for (let index = 0; !(await texts('#calls .row')).join().includes(`${name}@`); index++)
    await click('#roots .row', 'POST /orders', index)
}

describe.each(Object.keys(SOURCES))('from %s', (source) => {
  beforeEach(() => open(source))

  test('it opens on the first failure, at the call where its error began', async () => {
    expect(await selected('roots')).toMatch(/✗POST \/orders500/)
    expect(await selected('calls')).toMatch(/^pricing\.line.*Blue mug has no price.*began here/)
    expect(await texts('.fault')).toEqual([
      expect.stringMatching(/TypeError.*pricing\.line, at src\/pricing\.js:3/),
    ])
  })

  describe('what did this request do?', () => {
    async function expectOnlyDee() {
      expect(await texts('#calls .call:not(.note) .name')).toEqual([
        'HTTP.POST',
        "app.post('/orders')",
        'service.place',
        'service.signIn',
        'Db.find',
        'pricing.line',
        'pricing.total',
        'Db.save',
      ])
      const rows = (await texts('#calls .row')).join('\n')
      expect(new Set(rows.match(/\w+(?=@example)/g))).toEqual(new Set(['dee']))
      expect(rows).toMatch(/Db\.find×5[^]*pricing\.total\(lines: \[900, .*→ 4500[\d.]+ ms/)
    }

    test('by clicks', async () => {
      await openOrderOf('dee')
      await expectOnlyDee()
      await page.locator('#calls .fold .twisty').first().click()
      expect(await texts('#calls .done:has-text("Db.find")')).toHaveLength(5)
    })

    test('by keys', async () => {
      await press(...Array(6).fill('['))
      for (let step = 0; step < 6 && !(await texts('#calls .row')).join().includes('dee@'); step++)
        await press(']')
      await expectOnlyDee()
      await press('j', 'j', 'j', 'ArrowDown', 'ArrowRight', 'ArrowDown')
      expect(await selected('calls')).toMatch(/^Db\.find\(sku: "tea"\)/)
    })
  })

  test.each([
    ['by clicks', async () => (await click('#roots .failed'), click('.fault'))],
    ['by keys', () => press('e')],
  ])('where did the error come from? %s', async (_how, ask) => {
    await openOrderOf('ada')
    expect(await texts('#roots .failed')).toHaveLength(1)
    await ask()
    expect(await details()).toMatch(/pricing\.line[^]*price: null[^]*TypeError: Blue mug has no price/)
  })

  test.each([
    ['by clicks', async () => (await page.fill('input', 'blue mug'), click('#matches .row', 'Db.find'))],
    [
      'by keys',
      async () => {
        await press('/')
        await page.keyboard.type('blue mug')
        await press('Escape')
        for (let step = 0; step < 3 && !(await selected('matches')).startsWith('Db.find'); step++)
          await press('n')
      },
    ],
  ])('where did this value come from? %s', async (_how, ask) => {
    await ask()
    expect(await selected('matches')).toMatch(/^Db\.findresult/)
    expect(await details()).toMatch(/^Db\.findsrc\/db\.js:19[^]*sku: "mug"[^]*price: null/)
    expect((await details()).includes('Product {')).toBe(source === 'run')
  })

  test.each([
    ['by clicks', () => click('button', 'Methods of all'), () => click('#methods .row', 'Db.save')],
    ['by keys', () => press('m', 'm'), () => press('Enter')],
  ])('where did the time go? %s', async (_how, showTable, pickFirst) => {
    const widthOf = async (name) =>
      (await page.locator('#calls .row', { hasText: name }).locator('.bar').first().boundingBox()).width
    await showTable()
    const rows = await texts('#methods .row')
    expect(rows).toContainEqual(expect.stringMatching(/^Db\.savesrc\/db\.js:244\d+ ms\d+ ms$/))
    // On a busy machine another method may have taken longer.
    await press(...Array(rows.findIndex((row) => row.startsWith('Db.save'))).fill('j'))
    await pickFirst()
    expect(await selected('calls')).toMatch(/^Db\.save/)
    expect(await widthOf('Db.save')).toBeGreaterThan(await widthOf('pricing.total'))
  })

  test('markup in a value stays text, and no password is in the file', async () => {
    await openOrderOf('ben')
    await click('#calls .name', 'Db.save')
    expect(await details()).toContain('</script><img src=\\"x\\" onerror=')
    expect([await page.locator('img').count(), await page.title()]).toEqual([
      0,
      expect.stringContaining('logweave'),
    ])
    expect(project.read(`${source}.html`)).not.toContain('hunter2')
  })
})

test.each(['pino', 'winston'])("a line of the app's own through %s stands under its call", async (source) => {
  await open(source)
  await openOrderOf('ada')
  const note = page.locator('#calls .note')
  expect([await note.textContent(), await note.getAttribute('aria-level')]).toEqual([
    expect.stringMatching(/^infoorder placedorderId: \d/),
    '3',
  ])
})

test('of a long tree, only the visible rows are in the document', async () => {
  project.write(
    'long.js',
    'function step(n) {} function main() { for (let n = 0; n < 20000; n++) step(n) } main()',
  )
  project.run('logweave run --html long.html long.js')
  await open('long')
  await press('j', 'ArrowRight', 'End')
  expect(await selected('calls')).toMatch(/^long\.step\(n: 19999\)/)
  expect(await page.locator('.row').count()).toBeLessThan(40)
})

test('the address holds the place, through a reload and Back', async () => {
  await open('run')
  const first = await selected('calls')
  await click('#calls .row', 'service.signIn')
  const second = await selected('calls')
  await page.reload()
  await page.waitForSelector('#calls .row')
  expect(await selected('calls')).toBe(second)
  await page.goBack()
  await page.waitForSelector('#calls [aria-selected=true]:has-text("pricing.line")')
  expect(await selected('calls')).toBe(first)
})

test('a reload keeps the search and the tab', async () => {
  await open('run')
  await page.fill('input', 'price: null')
  await click('button', 'Methods of all')
  const matches = await texts('#matches .row')
  await page.reload()
  await page.waitForSelector('#methods .row')
  expect([await page.inputValue('input'), await texts('#matches .row')]).toEqual(['price: null', matches])
  expect(matches).not.toHaveLength(0)
})

test('a capital letter makes a search exact in case', async () => {
  await open('run')
  const counts = []
  for (const query of ['blue mug', 'Blue mug', 'Blue Mug']) {
    await page.fill('input', query)
    counts.push((await texts('#matches .row')).length > 0)
  }
  expect(counts).toEqual([true, true, false])
})

describe('where errors are caught', () => {
  beforeEach(() => {
    project.write(
      'caught.js',
      `function peek(key) { throw new Error('no ' + key) }
      function load(key) { try { peek(key) } catch {} }
      function parseTheSettingsOfEachCustomerAccount() { throw new Error('bad') }
      function fine() { load('a') }
      function broken() { load('b'); parseTheSettingsOfEachCustomerAccount() }
      fine()
      try { broken() } catch {}`,
    )
    project.run('logweave run --html caught.html caught.js')
    return open('caught')
  })

  test('"Failed only" leaves out a root that has ended well', async () => {
    await click('button', 'Failed only')
    expect(await texts('#roots .row')).toEqual([expect.stringContaining('broken')])
  })

  test('e goes to the blamed call first', async () => {
    await click('#calls .row', 'caught.broken')
    await press('e')
    expect(await selected('calls')).toMatch(/parseThe.*began here/)
  })

  test('in a window 900 px wide, the names of methods are whole', async () => {
    await page.setViewportSize({ width: 900, height: 700 })
    await click('button', 'Methods of all')
    const cut = await page.$$eval('#methods .row .name', (names) =>
      names.map(
        (name) =>
          name.getBoundingClientRect().right > name.parentElement.getBoundingClientRect().right + 1 ||
          name.scrollWidth > name.clientWidth + 1,
      ),
    )
    expect(cut).toEqual(Array(5).fill(false))
  })
})

test('in a window 900 px wide, the footer is whole', async () => {
  await open('run')
  await page.setViewportSize({ width: 900, height: 700 })
  await painted()
  const overflow = await page.$eval('footer', (footer) =>
    Math.max(
      footer.scrollWidth - innerWidth,
      footer.scrollHeight - footer.clientHeight,
      footer.getBoundingClientRect().bottom - innerHeight,
    ),
  )
  expect(overflow).toBeLessThanOrEqual(1)
})

test("an error's stack has only lines that its file has", async () => {
  await open('run')
  const places = [...(await details()).matchAll(/express-shop\/((?:src\/)?\w+\.js):(\d+)/g)]
  expect(places.length).toBeGreaterThan(0)
  for (const [, file, line] of places) expect(project.read(file).split('\n').length).toBeGreaterThan(+line)
})

test('a log that is cut says unfinished, and a search says that values were cut', async () => {
  const source =
    "function inner(text) { throw new Error('no') }\nfunction outer() { try { inner('x'.repeat(9000)) } finally { process.exit() } }\nouter()"
  project.write('crash.js', source)
  project.run('logweave run --html crash.html crash.js')
  await open('crash')
  expect((await texts('.fault'))[0]).toMatch(/unfinished|no end/i)
  expect((await texts('main'))[0]).not.toMatch(/caught/i)
  await page.fill('input', 'absent')
  expect(await page.locator('.notice').textContent()).toContain('--limit')
})
