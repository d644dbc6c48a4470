// ts-node checks the text that it compiles. So it gets each woven file twice: woven for the code, as written for the errors.
import { createRequire } from 'node:module'
import { extname, resolve } from 'node:path'
import { compose, inlineComment, splitInlineMap } from '../source-maps'
import { unchecked } from '../typescript/unchecked'
import { isCommonJsByName, type Loader } from './loading'

/** As much of ts-node's service as is used. */
interface Service {
  options: { transpileOnly?: boolean; swc?: boolean }
  extensions: { compiled: string[] }
  compile(code: string, file: string): string
  ignored(file: string): boolean
}

/** Where ts-node publishes it. */
const INSTANCE = Symbol.for('ts-node.register.instance')

const currentService = (): Service | undefined => Reflect.get(process, INSTANCE)

/** Whether ts-node will compile a file, and so has to get it as it is written. */
export function isForTsNode(file: string): boolean {
  const service = currentService()
  // ts-node-dev's program has no service: it asks the process that started it.
  if (!service) return !!process.env.TS_NODE_DEV && /\.tsx?$/.test(file)
  return service.extensions.compiled.includes(extname(file)) && !service.ignored(file)
}

const require = createRequire(__filename)

/** ts-node maps stack traces by the last text that it has compiled, which is the one without logging. */
function mapStacksBy(outputs: Map<string, string>): void {
  const file = Object.keys(require.cache).find((name) =>
    /@cspotcode.source-map-support.source-map-support\.js$/.test(name),
  )
  if (file)
    require(file).install({
      retrieveFile: (name: string) => outputs.get(name.replace(/^file:\/\//, '')) ?? '',
    })
  else
    console.warn(
      'logweave: this ts-node maps stack traces in a way that we do not know, so their lines may be wrong.',
    )
}

function takeOver(service: Service, loader: Loader): void {
  const { compile, options } = service
  const outputs = new Map<string, string>()
  service.compile = (code, file) => {
    const given = loader.weave(code, file, { mayBeCommonJs: isCommonJsByName(file) })
    if (!given) return compile(code, file)
    const woven = unchecked(given)
    const { code: compiled, map } = splitInlineMap(compile(woven.code, file))
    // Last, so that other files are checked against the original's types.
    if (!options.transpileOnly && !options.swc) compile(code, file)
    if (outputs.size === 0) mapStacksBy(outputs)
    const output = map ? compiled + inlineComment(compose(map, woven.map)) : compiled
    outputs.set(resolve(file), output)
    return output
  }
}

/** Has ts-node weave what it compiles, whether it is registered before us or after. */
export function hookTsNode(loader: Loader, onService?: () => void): void {
  let service = currentService()
  function take(given: Service | undefined): void {
    service = given
    if (!given) return
    takeOver(given, loader)
    onService?.()
  }
  take(service)
  Object.defineProperty(process, INSTANCE, { get: () => service, set: take, configurable: true })
}
