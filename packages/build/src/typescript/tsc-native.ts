// `logweave tsc` on TypeScript 7, which takes no transformers. tsc runs as it is, and then the woven files are emitted
// again through its API, over what it wrote.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { FileProblem } from '../problem'
import { findNearest } from '../settings'
import { PrePass } from '../transform'
import { isBuildMode } from './command-line'
import type { Installed } from './load'
import { towardsOriginal } from './outputs'
import { type Source, startWeaving } from './weaving'

/** A project, as the API parses it. */
interface Project {
  fileNames: string[]
  options: Record<string, any>
  projectReferences?: { path: string }[]
}

/** Writes woven code over what tsc has emitted since `startedAt`. Gives the number of errors, which it has printed. */
export type Overwrite = (startedAt: number, isClean: boolean) => number

const describeAsTsc = ({ file, line, column, message }: FileProblem): string =>
  `${relative('.', file).replaceAll('\\', '/')}(${line},${column + 1}): error: ${message}`

const configAt = (path: string): string =>
  path.endsWith('.json') ? resolve(path) : resolve(path, 'tsconfig.json')

/** The flags of `-b`, which the API's parser does not take. */
const BUILD_FLAG = /^--?(?:b|build|verbose|v|force|f|stopBuildOnErrors)$/i

/** The projects that a command line builds. */
function projectsOf(api: any, args: string[]): Project[] {
  const isBuild = isBuildMode(args)
  if (args.some((arg) => /^--?(?:help|h|\?|all|version|init|showConfig|listFilesOnly|clean|dry)$/i.test(arg)))
    return []
  if (args.includes(isBuild ? '-d' : '-v')) return []
  const given: Project = api.parseCommandLine(isBuild ? args.filter((arg) => !BUILD_FLAG.test(arg)) : args)
  if (!isBuild && given.fileNames.length > 0) return [given]

  const { project } = given.options
  const first = isBuild
    ? given.fileNames.length > 0
      ? given.fileNames
      : ['.']
    : [project ?? findNearest('tsconfig.json', process.cwd()) ?? '.']
  const configs = new Set(first.map(configAt))
  const projects: Project[] = []
  for (const config of configs) {
    if (!existsSync(config)) continue
    const parsed: Project = api.parseConfigFile(config)
    projects.push({ ...parsed, options: { ...parsed.options, ...given.options, configFilePath: config } })
    if (isBuild) for (const { path } of parsed.projectReferences ?? []) configs.add(configAt(path))
  }
  return projects
}

/** A file that was woven last time has to be emitted again even if it no longer is, since tsc takes it for done. */
function rememberWoven(list: string | undefined, files: string[]): string[] {
  if (!list || !existsSync(dirname(list))) return []
  const before: string[] = existsSync(list) ? readFileSync(list, 'utf8').split('\n') : []
  writeFileSync(list, files.map((file) => relative(dirname(list), file)).join('\n'))
  return before.map((file) => resolve(dirname(list), file))
}

/** Loads the API. Gives what works out the woven code of a command line, which it can do while tsc runs. */
export async function loadNative({ folder }: Installed, args: string[]): Promise<() => Overwrite> {
  const load = (name: string): Promise<any> =>
    import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve(name)).href)
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const [{ API }, { createFileSystemLayer }] = await Promise.all([load(`${name}/sync`), load(`${name}/fs`)])
  const everWoven = new Set<string>()

  function prepareProject(api: any, { fileNames, options, projectReferences }: Project): Overwrite {
    const programOf = (layer: Source[]): any =>
      api.createSnapshot({
        fileSystem: createFileSystemLayer(layer),
        createPrograms: [{ rootFiles: fileNames, compilerOptions: options, options: { projectReferences } }],
      }).operation.createdPrograms[0]
    const files = (programOf([]).getSourceFileNames() as string[]).filter(
      (file) =>
        !/\.d\.[cm]?ts$/.test(file) &&
        (!file.includes('/node_modules/') || fileNames.includes(file)) &&
        existsSync(file),
    )
    const prePass = new PrePass(options.configFilePath ? dirname(options.configFilePath) : process.cwd())
    const { woven, errors } = startWeaving(
      prePass,
      files.map((file) => [file, readFileSync(file, 'utf8').replace(/^\uFEFF/, '')]),
    )()

    return (startedAt, isClean) => {
      const buildInfo =
        (options.incremental || options.composite || isBuildMode(args)) &&
        api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })
      for (const file of [
        ...woven.keys(),
        ...rememberWoven(
          buildInfo ? `${buildInfo}.logweave` : undefined,
          errors.size > 0 ? files : [...woven.keys()],
        ),
      ])
        everWoven.add(resolve(file))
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
