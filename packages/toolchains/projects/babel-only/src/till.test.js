import { use } from './use'

test('all of it runs', async () => expect((await use()).sum).toBe(3))
