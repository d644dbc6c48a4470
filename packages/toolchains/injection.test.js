import { installProject, linesOf } from './support/project'

describe.each(['injection-babel-7', 'injection-babel-8'])('%s', (name) => {
  let project
  beforeAll(() => void (project = installProject(name, 'injection')))

  /** Builds with the recipe's other plugins, and with ours wherever `arrange` puts it. */
  function build(folder, arrange) {
    const [, ...others] = JSON.parse(project.read('babel.config.json')).plugins
    project.write(`${folder}.json`, JSON.stringify({ plugins: arrange(others) }))
    project.run(`babel src --config-file ./${folder}.json --extensions .ts --out-dir ${folder}`)
  }

  describe.each([
    ['first', (others) => ['logweave', ...others]],
    ['last', (others) => [...others, 'logweave']],
  ])('with the plugin %s', (folder, arrange) => {
    beforeAll(() => build(folder, arrange))

    test('NestJS routes, guards and injects, and logs through pino', async () => {
      const server = await project.serve('node', `${folder}/nest.js`)
      const ask = async (path, options) => {
        const response = await fetch(server.url + path, options)
        return [response.status, await response.json()]
      }
      const post = (role) =>
        ask('/cats', {
          method: 'POST',
          headers: { 'content-type': 'application/json', 'x-role': role },
          body: JSON.stringify({ name: 'Kit', password: 'hunter2' }),
        })
      let output
      try {
        expect(await post('visitor')).toMatchObject([403, {}])
        expect(await post('keeper')).toEqual([201, { id: 1 }])
        expect(await ask('/cats/1')).toEqual([200, { name: 'Kit' }])
        expect(await ask('/cats/7')).toMatchObject([404, { message: 'no cat 7' }])
        expect(await ask('/cats/x')).toMatchObject([400, {}])
      } finally {
        output = await server.stop()
      }

      const records = linesOf(output).flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []))
      const messages = records.map(({ msg }) => msg)
      expect(messages.slice(0, 3).sort()).toEqual([
        'CatsController.construct',
        'CatsService.construct',
        'RoleGuard.construct',
      ])
      expect(records.slice(3)).toMatchObject([
        { msg: 'RoleGuard.canActivate' },
        { msg: 'RoleGuard.canActivate -> done', result: false },
        { msg: 'RoleGuard.canActivate' },
        { msg: 'RoleGuard.canActivate -> done', result: true },
        { msg: 'CatsController.add', args: { cat: { name: 'Kit', password: '[Redacted]' } } },
        { msg: 'CatsService.add', args: { name: 'Kit' }, file: 'src/cats.ts' },
        { msg: 'CatsService.add -> done', result: 1 },
        { msg: 'CatsController.add -> done', result: { id: 1 } },
        { msg: 'CatsController.find', args: { id: 1 } },
        { msg: 'CatsService.find' },
        { msg: 'CatsService.find -> done', result: 'Kit' },
        { msg: 'CatsController.find -> done', result: { name: 'Kit' } },
        { msg: 'CatsController.find', args: { id: 7 } },
        { msg: 'CatsService.find' },
        {
          msg: 'CatsService.find -> error',
          level: 50,
          err: { type: 'NotFoundException', message: 'no cat 7' },
        },
        { msg: 'CatsController.find -> error', level: 50 },
      ])
    })

    test('Inversify injects by type and by name, and runs its hooks', () => {
      expect(linesOf(project.run(`node ${folder}/inversify.js`))).toEqual([
        'Oven.construct. Args: [].',
        'Cook.construct. Args: [Oven {}, pie].',
        'Cook.wash. Args: [].',
        'Cook.wash -> done. Args: []. Res: undefined.',
        'Cook.serve. Args: [].',
        'Oven.bake. Args: [pie].',
        'Oven.bake -> done. Args: [pie]. Res: baked pie.',
        'Cook.serve -> done. Args: []. Res: baked pie.',
        'baked pie',
      ])
    })

    test('the metadata equals that of a build with no logging', () => {
      build('stripped', (others) => [['logweave', { strip: true }], ...others])
      const metadata = project.run('node stripped/metadata.js')
      expect(metadata).toContain('["design:paramtypes",["CatsService"]]')
      expect(project.run(`node ${folder}/metadata.js`)).toBe(metadata)
    })
  })
})
