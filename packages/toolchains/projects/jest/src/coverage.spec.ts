import { Store } from './store'

test('some of the class runs', async () => {
  const store = Store.first
  expect([store.grade(), store.bound(50), store.double(2)]).toEqual(['empty', 'medium', 4])
  expect(await store.pages().next()).toEqual({ value: 1, done: false })
})
