// Published packages with every class and function logged, and `passive` on, do what they do unlogged.
import { createProject } from '../support/cli'

const WORKLOADS = {
  immer: `
    const { produce, produceWithPatches, applyPatches, current, enableMapSet, enablePatches } = require('immer')
    enableMapSet(); enablePatches()
    const base = { todos: [{ done: false }, { done: true }], tags: new Set(['a']), byId: new Map([[1, { n: 1 }]]), kept: {} }
    let copy
    const [next, patches, inverse] = produceWithPatches(base, (draft) => {
      draft.todos[0].done = true; draft.todos.push({ done: false }); draft.tags.add('b'); draft.byId.get(1).n++
      copy = current(draft)
    })
    show(next, copy, patches, applyPatches(next, inverse))
    show(next.kept === base.kept, next.todos[1] === base.todos[1], produce(base, () => {}) === base, Object.isFrozen(next))`,
  mobx: `
    const { autorun, computed, makeAutoObservable, observable, reaction, runInAction, toJS } = require('mobx')
    const counts = { effect: 0, total: 0, reaction: 0, unused: 0 }
    const cart = makeAutoObservable({
      items: [], clicks: 0, notes: new Map(),
      get total() { counts.total++; return this.items.reduce((sum, { price }) => sum + price, 0) },
      get unused() { return counts.unused++ },
      add(price) { this.items.push({ price }) },
    })
    const stop = autorun(() => (counts.effect++, show(cart.total)))
    reaction(() => cart.notes.get('a'), () => counts.reaction++)
    cart.add(2); cart.add(3)
    runInAction(() => { cart.clicks++; cart.notes.set('b', 1) })
    runInAction(() => { cart.notes.set('a', 1); cart.items[0].price = 5 })
    stop(); cart.add(1)
    show(counts, toJS(cart.items), computed(() => observable.box(4).get() * 2).get())`,
  express: `
    const express = require('express')
    const router = express.Router().get('/:id', (req, res) => res.cookie('a', 'b').json([req.params, req.query, req.baseUrl]))
    const app = express().use(express.json()).use('/cats', router)
      .post('/echo', (req, res) => res.status(201).send(req.body))
      .get('/old', (req, res) => res.redirect('/cats/2'))
      .get('/fail', async () => { throw new Error('no') })
      .use((error, req, res, next) => res.status(500).type('txt').send(error.message))
    const server = app.listen(0, '127.0.0.1', async () => {
      const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' }
      for (const [path, init] of [['/cats/1?x=2'], ['/echo', post], ['/old'], ['/fail'], ['/none']]) {
        const response = await fetch('http://127.0.0.1:' + server.address().port + path, init)
        show(response.status, [...response.headers].filter(([name]) => name !== 'date'), await response.text())
      }
      server.close()
    })`,
  semver: `
    const semver = require('semver')
    const versions = ['1.2.3', '2.0.0-beta.1', '0.9.0', '1.10.0']
    show(semver.sort(versions), semver.maxSatisfying(versions, '^1.0.0 || ~0.9'), semver.inc('1.2.3', 'premajor', 'rc'))
    show(semver.subset('^1.2', '>=1'), semver.coerce('v3 final').version, semver.minVersion('>1.0.0').raw, semver.valid('x'))
    try { new semver.SemVer('x') } catch (error) { show(error.message) }`,
}

test.each(Object.keys(WORKLOADS))('%s', (name) => {
  const show = 'const show = (...values) => console.dir(values, { depth: null })'
  const project = createProject({ 'main.js': show + WORKLOADS[name] }, [name])
  const unlogged = project.node(['main.js'])
  expect(unlogged).toMatchObject({ stderr: '', status: 0 })
  expect(project.logweave(['run', '--package', name, '--json', 'log', 'main.js'])).toEqual({
    ...unlogged,
    stderr: expect.stringMatching(/^logweave: recorded the calls.*\n$/),
  })
  const sites = new Set(project.read('log').match(RegExp(`node_modules/${name}/[^"]+","line":\\d+`, 'g')))
  expect(sites.size).toBeGreaterThan(25)
})
