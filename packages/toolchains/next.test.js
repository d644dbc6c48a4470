import { launchBrowser } from './support/browser'
import { installPrePass } from './support/project'

let project, browser
beforeAll(async () => {
  browser = await launchBrowser()
  project = installPrePass('next')
})
afterAll(() => browser?.close())

test.each(['--turbopack', '--webpack'])('a server and a client component log under %s', async (flag) => {
  project.run(`next build ${flag}`)
  const server = await project.serve('next', 'start', '--hostname', '127.0.0.1', '--port', '0')
  const page = await browser.newPage()
  const lines = []
  let printed
  page.on('console', (message) => lines.push(message.text()))
  try {
    await page.goto(server.url, { waitUntil: 'networkidle' })
    await page.click('text=soup 0')
    await page.waitForSelector('text=soup 1')
    await server.until(/Menu\.today -> done\. Args: \[\]\. Res: soup\./)
    for (const way of ['back', 'none', 'front'])
      await fetch(`${server.url}/door/${way}`, { redirect: 'manual' })
    await server.until(/Door\.open -> error\. Args: \[front\]/)
  } finally {
    await page.close()
    printed = await server.stop()
  }
  expect(lines).toContain('Tally.next -> done. Args: [0]. Res: 1.')
  // The docs' recipe silences what redirect() and notFound() throw.
  expect(printed.match(/Door\.open(\.| -> error)/g).sort()).toEqual([
    'Door.open -> error',
    ...Array(3).fill('Door.open.'),
  ])
})

test('a misplaced decorator fails the build, with its line', async () => {
  const misplace = (source) => source.replace('class Menu', '@Log() class Menu')
  const { stdout, stderr, status } = await project.with('app/page.tsx', misplace, () =>
    project.attempt('next build'),
  )
  expect([status, stdout + stderr]).toEqual([
    1,
    expect.stringMatching(/page\.tsx:6:1: logweave: @Log goes on a member/),
  ])
})

test('auto leaves server actions alone', async () => {
  project.write(
    'app/act/actions.ts',
    "'use server'\nexport async function save(name: string) { return name }\nexport const drop = async () => 1",
  )
  project.write(
    'app/act/page.tsx',
    `import { drop, save } from './actions'
     export default async function Page() {
       async function inline() { 'use server'; await drop() }
       return <form action={inline}>{await save('soup')}</form>
     }`,
  )
  const printed = await project.withOptions({ auto: { include: ['app'], functions: 'all' } }, () =>
    project.run('next build'),
  )
  expect(printed).toContain('page.Page -> done')
  project.run('rm -r app/act')
})
