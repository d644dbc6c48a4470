// Real libraries that hold, pass on or repeat a credential. Every credential has SECRET in it.
import 'reflect-metadata'
import { Inject, Module } from '@nestjs/common'
import { ConfigModule, ConfigService } from '@nestjs/config'
import { NestFactory } from '@nestjs/core'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { createBirpc } from 'birpc'
import { buildSchema, graphql } from 'graphql'
import Joi from 'joi'
import Koa from 'koa'
import { combineSinks, setConfig } from 'logweave'
import { otelSink } from 'logweave/otel'
import { jsonSink } from 'logweave/sinks'
import { once } from 'node:events'
import { DataSource, EntitySchema } from 'typeorm'

const written: string[] = []
const write = (line: string) => void written.push(line)
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
setConfig({ log: write, logError: write, include: { classInstance: true } })
if (process.argv[2] === 'events') setConfig({ sink: combineSinks(jsonSink(write), otelSink()) })

const outcomeOf = (work: Promise<unknown>) => work.catch((error) => error.message)

class Mailer {
  constructor(public rpc: any) {}
  send(client: any, apiKey: string) {
    return client.send(apiKey)
  }
}

async function withBirpc() {
  const asked: string[] = []
  const { port1, port2 } = new MessageChannel()
  const over = (port: any) => ({
    post: (data: any) => (data.m && asked.push(data.m), port.postMessage(data)),
    on: (listener: unknown) => port.on('message', listener),
  })
  createBirpc({ send: (key: string) => key.length }, over(port1))
  const rpc = createBirpc({}, over(port2))
  const sent = await new Mailer(rpc).send(rpc, 'SECRET-key')
  port1.close()
  return [sent, asked]
}

class Routes {
  async handle(ctx: any) {
    ctx.cookies.set('session', 'SECRET-session')
    ctx.body = { path: ctx.path, isKnown: ctx.get('authorization').length > 0 }
  }
}

async function withKoa() {
  const server = new Koa().use((ctx) => new Routes().handle(ctx)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const headers = { authorization: 'Bearer SECRET-bearer', cookie: 'id=SECRET-cookie' }
  const url = `http://127.0.0.1:${(server.address() as any).port}/me?token=SECRET-query`
  const body = await (await fetch(url, { headers })).json()
  server.close()
  return body
}

class Resolvers {
  signIn(args: any, _context: unknown, _info: unknown) {
    return this.check(args.password)
  }
  check(plain: string) {
    return plain.length
  }
}

const withGraphql = () =>
  graphql({
    schema: buildSchema('type Query { signIn(name: String, password: String): Int }'),
    source: '{ signIn(name: "kit", password: "SECRET-graphql") }',
    rootValue: new Resolvers(),
  })

class Forms {
  async submit(form: object) {
    return this.validate(form)
  }
  validate(form: object) {
    return Joi.attempt(form, Joi.object({ name: Joi.string(), password: Joi.string().pattern(/^\d+$/) }))
  }
}

const withJoi = () => outcomeOf(new Forms().submit({ name: 'kit', password: 'SECRET-joi' }))

class Accounts {
  constructor(private users: any) {}
  async signUp(email: string, password: string) {
    return (await this.users.insert({ email, password })).identifiers
  }
}

async function withTypeorm() {
  const columns = {
    id: { type: Number, primary: true, generated: true },
    email: { type: String, unique: true },
    password: { type: String },
  }
  const User = new EntitySchema({ name: 'User', columns })
  const source = await new DataSource({ type: 'sqljs', entities: [User], synchronize: true }).initialize()
  const accounts = new Accounts(source.getRepository(User))
  const signUp = () => outcomeOf(accounts.signUp('kit@example.com', 'SECRET-typeorm'))
  return [await signUp(), await signUp()]
}

class Tokens {
  constructor(private config: ConfigService) {}
  lifetime() {
    return this.config.get('auth.expires')
  }
}
class Settings {
  load(env: any) {
    return { auth: { secret: env.JWT_SECRET, expires: '15m' }, database: { url: env.DATABASE_URL } }
  }
}
class App {}

async function withNest() {
  Object.assign(process.env, { JWT_SECRET: 'SECRET-jwt', DATABASE_URL: 'postgres://app:SECRET-db@db/app' })
  Inject(ConfigService)(Tokens, undefined, 0)
  const config = ConfigModule.forRoot({ load: [() => new Settings().load(process.env)] })
  Module({ imports: [config], providers: [Tokens] })(App)
  return (await NestFactory.createApplicationContext(App, { logger: false })).get(Tokens).lifetime()
}

const results = []
for (const work of [withBirpc, withKoa, withGraphql, withJoi, withTypeorm, withNest])
  results.push(await work())
const spans = exporter
  .getFinishedSpans()
  .map(({ name, attributes, events, status }) => ({ name, attributes, events, status }))
console.log(JSON.stringify({ results, written, spans }))
