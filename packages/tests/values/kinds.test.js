import Decimal from 'decimal.js'
import { setConfig } from 'logweave'
import { createReadStream } from 'node:fs'
import { Agent, createServer } from 'node:http'
import { Socket } from 'node:net'
import { PassThrough } from 'node:stream'
import { outputsFor } from '../support/outputs'

const error = (message, fields, Type = Error) => Object.assign(new Type(message), { stack: 'S' }, fields)
class User {
  id = 1
  hash = 'SECRET'
  toJSON() {
    return { id: this.id }
  }
}
class Holder {
  constructor(value) {
    this.value = value
  }
}
class Settings extends Map {
  toJSON() {
    return [...this]
  }
}
class Clone {
  hash = 'SECRET'
  toJSON() {
    return Object.assign(new Clone(), { hash: undefined, id: 1 })
  }
}
class Element {
  nodeType = 1
  nodeName = 'INPUT'
  id = 'pin'
  __reactFiber = 'SECRET'
  get [Symbol.toStringTag]() {
    return 'HTMLInputElement'
  }
}
const form = new FormData()
form.append('name', 'ann')
form.append('passcode', 'SECRET')
const missing = createReadStream('/no/such/file').on('error', () => {})

describe.each([[undefined], [['unrelated']]])('with redact: %j', (redact) => {
  test.each([
    ['a toJSON', new User(), 'User {"id":1}', { id: 1 }],
    [
      'a toJSON in a field',
      new Holder(new User()),
      'Holder {"value":"User {\\"id\\":1}"}',
      { value: { id: 1 } },
    ],
    ['a toJSON that gives its own class', new Clone(), 'Clone {"id":1}', { id: 1 }],
    ['a Decimal', new Decimal('19.99'), 'Decimal "19.99"', '19.99'],
    ['a Map with toJSON', new Settings([['a', 1]]), 'Settings [["a",1]]', [['a', 1]]],
    [
      'a URL',
      new URL('postgres://app:SECRET@db.test/shop'),
      'URL "postgres://app@db.test/shop"',
      'postgres://app@db.test/shop',
    ],
    [
      'Headers',
      new Headers({ accept: 'a', 'x-api-key': 'SECRET' }),
      'Headers {"accept":"a","x-api-key":"[Redacted]"}',
      { accept: 'a', 'x-api-key': '[Redacted]' },
    ],
    [
      'a name given twice',
      new URLSearchParams('a=1&a=2&token=SECRET&token=SECRET'),
      'URLSearchParams {"a":"1","a#1":"2","token":"[Redacted]","token#3":"[Redacted]"}',
      { a: '1', 'a#1': '2', token: '[Redacted]', 'token#3': '[Redacted]' },
    ],
    [
      'FormData',
      form,
      'FormData {"name":"ann","passcode":"[Redacted]"}',
      { name: 'ann', passcode: '[Redacted]' },
    ],
    [
      'a Response',
      new Response(null, { status: 404 }),
      'Response {"status":404,"headers":{}}',
      { type: 'Response', status: 404, headers: {} },
    ],
    [
      'a nested Request',
      { r: new Request('http://a.test/?sessionId=SECRET') },
      '{"r":{"type":"Request","method":"GET","url":"http://a.test/?sessionId=[Redacted]","headers":{}}}',
      { r: { type: 'Request', method: 'GET', url: 'http://a.test/?sessionId=[Redacted]', headers: {} } },
    ],
    ['a socket', new Socket(), 'Socket {}', { type: 'Socket' }],
    ['a stream', new PassThrough().end('SECRET'), 'PassThrough {}', { type: 'PassThrough' }],
    [
      'a file stream',
      missing,
      'ReadStream {"path":"/no/such/file"}',
      { type: 'ReadStream', path: '/no/such/file' },
    ],
    ['a web stream', new ReadableStream(), 'ReadableStream {}', { type: 'ReadableStream' }],
    ['a server', createServer(), 'Server {}', { type: 'Server' }],
    ['an agent', new Agent({ key: 'SECRET' }), 'Agent {}', { type: 'Agent' }],
    [
      'a DOM node',
      new Element(),
      'Element {"nodeName":"INPUT","id":"pin"}',
      { type: 'Element', nodeName: 'INPUT', id: 'pin' },
    ],
    ['an event', new Event('click'), 'Event {"event":"click"}', { type: 'Event', event: 'click' }],
    [
      "an error's own fields",
      error('x', {
        status: 422,
        type: 'mine',
        apiKey: 'SECRET',
        input: 'redis://a:SECRET@b',
        detail: { password: 'SECRET' },
      }),
      'Error {"message":"x","name":"Error","stack":"S"}',
      {
        type: 'Error',
        message: 'x',
        stack: 'S',
        status: 422,
        apiKey: '[Redacted]',
        input: 'redis://a:[Redacted]@b',
        detail: { password: '[Redacted]' },
      },
    ],
    [
      'an error with toJSON',
      error('x', { hash: 'SECRET', toJSON: () => ({ message: 'other', status: 1 }) }),
      'Error {"message":"x","name":"Error","stack":"S"}',
      { type: 'Error', message: 'x', stack: 'S', status: 1 },
    ],
    [
      'an error shaped as those of Nest',
      error('x', { options: {}, response: { message: ['too old'] }, status: 400 }),
      'Error {"message":"x","name":"Error","stack":"S"}',
      {
        type: 'Error',
        message: 'x',
        stack: 'S',
        options: {},
        response: { message: ['too old'] },
        status: 400,
      },
    ],
    [
      'an AggregateError',
      error([error('a')], {}, AggregateError),
      'AggregateError {"message":"","name":"AggregateError","stack":"S","errors":[{"message":"a","name":"Error","stack":"S"}]}',
      {
        type: 'AggregateError',
        message: '',
        stack: 'S',
        errors: [{ type: 'Error', message: 'a', stack: 'S' }],
      },
    ],
  ])('%s', (_name, value, line, event) => {
    const outputs = outputsFor([value], { redact })
    expect(outputs).toMatchObject({
      line,
      subclassed: line,
      startEnd: `[Start] with args ${JSON.stringify({ 0: event })}`,
      faults: [],
    })
    expect(outputs.event).toEqual({ 0: event })
    expect(outputs.data ?? '').not.toContain('SECRET')
  })
})

test("an ordinary instance's getters stay unread, whatever their names", () => {
  const read = jest.fn()
  class Lamp {}
  for (const name of ['on', 'raw', 'headers', 'request', 'type'])
    Object.defineProperty(Lamp.prototype, name, { get: read })
  expect([outputsFor([new Lamp()]).line, read.mock.calls]).toEqual(['Lamp {}', []])
})

describe('inside strings', () => {
  const shown = (text, limits) => {
    const { event, data, faults } = outputsFor([text], { redact: ['password', 'api key', /token/i], limits })
    expect([data.includes('SECRET'), faults]).toEqual([false, []])
    return event[0]
  }

  test.each([
    ['password=SECRET', 'password=[Redacted]'],
    ['/a?b=1&password=SECRET;x#top', '/a?b=1&password=[Redacted]#top'],
    ['/a?next=/b?token=SECRET&c=1', '/a?next=/b?token=[Redacted]&c=1'],
    ['a=1; token=SECRET; token=SECRET', 'a=1; token=[Redacted]; token=[Redacted]'],
    [
      'user%5Bpassword%5D=SECRET&user[password]=SECRET',
      'user%5Bpassword%5D=[Redacted]&user[password]=[Redacted]',
    ],
    ["psql --password='a SECRET' db", 'psql --password=[Redacted] db'],
    ['{"token":{"a":["}SECRET"]},"b":1}', '{"token":"[Redacted]","b":1}'],
    ['{"password":1234,"api key":"SECRET\\\\"}', '{"password":"[Redacted]","api key":"[Redacted]"}'],
    [
      JSON.stringify({ body: JSON.stringify({ password: 'a"SECRET', b: 1 }) }),
      '{"body":"{\\"password\\":\\"[Redacted]\\",\\"b\\":1}"}',
    ],
    ['Error: X-Token: a SECRET\r\nB: c\r\n', 'Error: X-Token: [Redacted]\r\nB: c\r\n'],
    ['amqp://:p@SECRET@mq.test/a@b', 'amqp://:[Redacted]@b'],
  ])('%j', (text, expected) => expect(shown(text)).toBe(expected))

  test.each([
    'the password: too short\r\n',
    'password: short\n',
    '"password": is wrong',
    'http://a.test:80?to=a@b',
    'a?password=&b',
    '12:30',
  ])('%j stays', (text) => expect(shown(text)).toBe(text))

  test.each(['a://b:', 'X-Token: ', '?token=', '{"token":["'])(
    'a match that the limit cuts short: %s',
    (start) => expect(shown(start + 'SECRET'.repeat(50), { length: 100 })).toContain('[Redacted]'),
  )

  test('keys, messages and stacks are reached too', () => {
    const values = [
      new Map([['/a?token=SECRET', 1]]),
      { '/a?token=SECRET': 1 },
      new Error('GET /a?token=SECRET'),
      Symbol('token=SECRET'),
    ]
    expect(JSON.stringify(outputsFor(values, { redact: ['token'] }))).not.toContain('SECRET')
  })
})

describe('the arguments share the limit', () => {
  test.each([false, true])('a large one leaves room for the later ones, with argNames: %s', (argNames) => {
    const args = ['\n'.repeat(900), { list: Array(90).fill('item') }, 'id-7', 'y'.repeat(900)]
    const { line, event, startEnd } = outputsFor(args, { limits: { length: 200 }, include: { argNames } })
    for (const text of [`[${line}]`, JSON.stringify(event), startEnd.slice('[Start] with args '.length)]) {
      expect(text).toMatch(/\\n.*item.*id-7.*yyy/)
      expect([text.length <= 200, text.length > 140]).toEqual([true, true])
    }
  })

  test('those that fit together are not cut', () => {
    const args = ['x'.repeat(180), 'a']
    const { line, event } = outputsFor(args, { limits: { length: JSON.stringify({ ...args }).length } })
    expect([line, event]).toEqual([args.join(', '), { ...args }])
  })

  test('thousands of them stay within it', () => {
    const { line, event } = outputsFor(Array(20_000).fill('word'))
    expect([line.length <= 8192, JSON.stringify(event).length <= 8192]).toEqual([true, true])
  })
})

test.each([[undefined], [['a']]])('depth 0 runs none of the code of a value, with redact: %j', (redact) => {
  const ran = jest.fn()
  class Tagged {
    static get name() {
      return ran()
    }
    get [Symbol.toStringTag]() {
      return ran()
    }
  }
  const values = [
    new Tagged(),
    Tagged,
    { toJSON: ran },
    Object.defineProperty(new Error(), 'cause', { get: ran }),
  ]
  expect(outputsFor(values, { redact, limits: { depth: 0 }, serializer: ran }).line).toBe('…, …, …, …')
  expect(ran.mock.calls).toEqual([])
})

describe('serializer', () => {
  test('is asked first, once, for what is not plain data, and its answer is redacted and bounded', () => {
    const asked = []
    const serializer = (value) => (
      asked.push(value),
      value instanceof User ? { pin: 1, list: [1, 2, 3] } : undefined
    )
    const [user, date] = [new User(), new Date(0)]
    const { line, subclassed } = outputsFor([user, [{ date }]], {
      serializer,
      redact: ['pin'],
      limits: { items: 2 },
    })
    expect([line, subclassed]).toEqual(
      Array(2).fill('User {"pin":"[Redacted]","list":[1,2,"…"]}, [{"date":"1970-01-01T00:00:00.000Z"}]'),
    )
    // Five outputs, of which four write an end too.
    expect([user, date].map((value) => asked.filter((each) => each === value).length)).toEqual([9, 9])
    expect(asked.filter((value) => Array.isArray(value) || value.constructor === Object)).toEqual([])
  })

  test('that throws is reported, and nothing of the value is shown', () => {
    const serializer = (value) => {
      if (value instanceof Holder) throw 'fault'
    }
    const outputs = outputsFor([new Holder('SECRET'), 'kept'], { serializer, redact: ['a'] })
    expect(outputs).toMatchObject({ line: 'Holder "[Unreadable]", kept', faults: Array(9).fill('fault') })
    expect(JSON.stringify(outputs)).not.toContain('SECRET')
  })
})

test('an untracked that throws is reported, and nothing is written', () => {
  const untracked = () => {
    throw 'fault'
  }
  expect(outputsFor([1], { untracked })).toEqual({ faults: Array(8).fill('fault') })
})

test.each(['serializer', 'untracked', 'filter', 'maxDepth'])('a wrong %s is refused by name', (key) =>
  expect(() => setConfig({ [key]: [] })).toThrow(`config.${key} must be`),
)

test('plain data is never taken for an object of the platform', () => {
  const query = Object.assign(Object.create(null), {
    _events: '1',
    rawHeaders: '2',
    isPropagationStopped: '3',
  })
  expect(outputsFor([query]).line).toBe(JSON.stringify(query))
})

describe('a boxed string', () => {
  class Query extends String {}
  const config = { redact: ['pin'] }

  test.each([
    [Object('pin=777'), 'String "pin=[Redacted]"'],
    [new Query('pin=777'), 'Query "pin=[Redacted]"'],
    [new Holder(Object('pin=777')), 'Holder {"value":"String \\"pin=[Redacted]\\""}'],
    [{ value: Object('pin=777') }, '{"value":"pin=[Redacted]"}'],
  ])('does not spell out a secret: %#', (value, line) => {
    const outputs = outputsFor([value], config)
    expect(outputs).toMatchObject({ line, subclassed: line, faults: [] })
    expect(JSON.stringify(outputs)).not.toContain('7')
  })

  test('with no secret is printed as class-logger does', () =>
    expect(outputsFor([Object('ab')], config).line).toBe('String {"0":"a","1":"b"}'))
})
