import 'reflect-metadata'
import { CatsController, CatsService } from './cats.js'

const { prototype } = CatsController
const targets = [CatsService, CatsController, prototype.find, prototype.add]
const all = (target: object, key?: string): unknown[] =>
  Reflect.getMetadataKeys(target, key!).map((name) => [name, Reflect.getMetadata(name, target, key!)])

const metadata = [...targets.map((target) => all(target)), all(prototype, 'find'), all(CatsController, 'add')]
console.log(JSON.stringify(metadata, (_, value) => (typeof value === 'function' ? value.name : value)))
