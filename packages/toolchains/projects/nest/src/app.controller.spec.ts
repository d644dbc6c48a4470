import { Test } from '@nestjs/testing'
import { setConfig } from 'logweave'
import { AppController } from './app.controller.js'
import { AppService, Names } from './app.service.js'

it('injects and logs', async () => {
  const lines: string[] = []
  setConfig({ log: (line) => void lines.push(line) })
  const app = await Test.createTestingModule({
    controllers: [AppController],
    providers: [AppService, Names],
  }).compile()
  expect(await app.get(AppController).all()).toEqual(['Tom'])
  expect(app.get(AppController).find('3')).toEqual({ name: 'Tom', lives: 3 })
  expect(lines).toContain('AppService.find. Args: [3].')
})
