// `logweave tsc` on TypeScript 7, which takes no transformers. tsc runs as it is, and then the woven files are emitted
// again through its API, over what it wrote.
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { FileProblem } from '../problem'
import { PrePass } from '../transform'
import { isBuildMode } from './command-line'
import type { Installed } from './load'
import { hasGlobalScripts, type Parser, type Project, projectsOf } from './native-projects'
import { towardsOriginal } from './outputs'
import { startWeaving } from './weaving'

/** As much of the API as is used. */
interface Api extends Parser {
  createSnapshot(options: object): { operation: { createdPrograms: Program[] } }
  getTsBuildInfoEmitOutputFilePath(options: object): string | undefined
  close(): void
}

interface Program {
  getSourceFileNames(): string[]
  getJavaScriptEmit(files: string[]): {
    outputFiles: Iterable<[string, { text: string; sourceFileName: string }]>
  }
}

/** Writes woven code over what tsc has emitted since `startedAt`. Gives the number of errors, which it has printed. */
export type Overwrite = (startedAt: number, isClean: boolean) => number

const describeAsTsc = ({ file, line, column, message }: FileProblem): string =>
  `${relative('.', file).replaceAll('\\', '/')}(${line},${column + 1}): error: ${message}`

/** Records which outputs may be woven ones. Such a file is emitted again even if it no longer is, since tsc takes it for done. */
function rememberWoven(list: string | undefined, files: string[]): void {
  if (!list || !existsSync(dirname(list))) return
  writeFileSync(`${list}.new`, files.map((file) => relative(dirname(list), file)).join('\n'))
  renameSync(`${list}.new`, list)
}

const wovenBefore = (list: string | undefined): string[] =>
  list && existsSync(list)
    ? readFileSync(list, 'utf8')
        .split('\n')
        .map((file) => resolve(dirname(list), file))
    : []

/** Loads the API. Gives what works out the woven code of a command line, which it can do while tsc runs. */
export async function loadNative({ folder }: Installed, args: string[]): Promise<() => Overwrite> {
  const load = <Exports>(name: string): Promise<Exports> =>
    import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve(name)).href)
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const [{ API }, { createFileSystemLayer }] = await Promise.all([
    load<{ API: new (options: object) => Api }>(`${name}/sync`),
    load<{ createFileSystemLayer(files: [string, string][]): object }>(`${name}/fs`),
  ])
  const everWoven = new Set<string>()

  function prepareProject(api: Api, project: Project): Overwrite {
    const { fileNames, options, projectReferences } = project
    const programOf = (layer: [string, string][]): Program =>
      api.createSnapshot({
        fileSystem: createFileSystemLayer(layer),
        createPrograms: [{ rootFiles: fileNames, compilerOptions: options, options: { projectReferences } }],
      }).operation.createdPrograms[0]
    const files = programOf([])
      .getSourceFileNames()
      .filter(
        (file) =>
          !/\.d\.[cm]?ts$/.test(file) &&
          (!file.includes('/node_modules/') || fileNames.includes(file)) &&
          existsSync(file),
      )
    const prePass = new PrePass(options.configFilePath ? dirname(options.configFilePath) : process.cwd())
    const { woven, errors } = startWeaving(
      prePass,
      files.map((file) => [
        file,
        readFileSync(file, 'utf8').replace(/^\uFEFF/, ''),
        hasGlobalScripts(project) && !/\.[cm][jt]s$/.test(file),
      ]),
    )()

    return (startedAt, isClean) => {
      const buildInfo =
        (options.incremental || options.composite || isBuildMode(args)) &&
        api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })
      const list = buildInfo ? `${buildInfo}.logweave` : undefined
      const wovenNow = errors.size > 0 ? files : [...woven.keys()]
      for (const file of [...woven.keys(), ...wovenBefore(list)]) everWoven.add(resolve(file))
      // Until the last output is written, those of both builds may be there.
      rememberWoven(list, [...everWoven])
      const again = files.filter((file) => everWoven.has(resolve(file)) && !errors.has(file))
      // After tsc, which has by now built the projects that this one refers to.
      const outputs =
        again.length > 0
          ? programOf([...woven].map(([file, { code }]) => [file, code])).getJavaScriptEmit(again).outputFiles
          : []
      for (const [output, { text, sourceFileName }] of outputs) {
        const stats = statSync(output, { throwIfNoEntry: false })
        const isWithheld = !stats || (!isClean && options.noEmitOnError && stats.mtimeMs < startedAt)
        const source = woven.get(sourceFileName)
        const code = source ? towardsOriginal(output, text, source) : text
        if (!isWithheld && readFileSync(output, 'utf8') !== code) writeFileSync(output, code)
      }
      if (isClean || !options.noEmitOnError) rememberWoven(list, wovenNow)
      const messages = new Set([...errors.values()].map(describeAsTsc))
      for (const message of messages) console.log(message)
      return messages.size
    }
  }

  return () => {
    // A new one each time, since it keeps the files that it has read.
    const api = new API({ cwd: process.cwd() })
    const steps = projectsOf(api, args)
      .filter(({ options }) => !options.noEmit && !options.emitDeclarationOnly)
      .map((project) => prepareProject(api, project))
    return (startedAt, isClean) => {
      try {
        return steps.reduce((count, step) => count + step(startedAt, isClean), 0)
      } finally {
        api.close()
      }
    }
  }
}
