// Which projects a command line builds on TypeScript 7.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { findNearest } from '../plugin'
import { isBuildMode } from './command-line'

/** A project, as the API parses it. */
export interface Project {
  fileNames: string[]
  options: {
    configFilePath?: string
    project?: string
    module?: number
    moduleDetection?: number
  } & Partial<
    Record<'incremental' | 'composite' | 'noEmit' | 'noEmitOnError' | 'emitDeclarationOnly', boolean>
  >
  projectReferences?: { path: string }[]
}

/** The part of the API that reads projects. */
export interface Parser {
  parseCommandLine(args: string[]): Project
  parseConfigFile(file: string): Project
}

const configAt = (path: string): string =>
  path.endsWith('.json') ? resolve(path) : resolve(path, 'tsconfig.json')

/** The flags of `-b`, which the API's parser does not take. */
const BUILD_FLAG = /^--?(?:b|build|verbose|v|force|f|stopBuildOnErrors|dry|d|clean|builders)$/i
const BUILDS_NOTHING = /^--?(?:help|h|\?|all|version|init|showConfig|listFilesOnly|clean|dry)$/i

function withoutBuildFlags(args: string[]): string[] {
  const isValueOf = (flag = '', value: string): boolean =>
    /^--?builders$/i.test(flag) || (BUILD_FLAG.test(flag) && /^(?:true|false|null)$/.test(value))
  return args.filter((arg, index) => !BUILD_FLAG.test(arg) && !isValueOf(args[index - 1], arg))
}

/** The projects, each with the options of the command line. */
export function projectsOf(api: Parser, args: string[]): Project[] {
  const isBuild = isBuildMode(args)
  const buildsNothing = (arg: string, index: number): boolean =>
    (BUILDS_NOTHING.test(arg) || arg === (isBuild ? '-d' : '-v')) &&
    !/^(?:false|null)$/.test(args[index + 1] ?? '')
  if (args.some(buildsNothing)) return []
  const given = api.parseCommandLine(isBuild ? withoutBuildFlags(args) : args)
  if (!isBuild && given.fileNames.length > 0) return [given]

  const only = isBuild ? '.' : (given.options.project ?? findNearest('tsconfig.json', process.cwd()) ?? '.')
  const configs = new Set((given.fileNames.length > 0 ? given.fileNames : [only]).map(configAt))
  const projects: Project[] = []
  for (const config of configs) {
    if (!existsSync(config)) continue
    const parsed = api.parseConfigFile(config)
    projects.push({ ...parsed, options: { ...parsed.options, ...given.options, configFilePath: config } })
    if (isBuild) for (const { path } of parsed.projectReferences ?? []) configs.add(configAt(path))
  }
  return projects
}

const [FORCE, AUTO, NODE_16, NODE_NEXT] = [3, 2, 100, 199]

/** Whether a file with no `import` or `export` is a global script there. */
export function hasGlobalScripts({ options: { module = 0, moduleDetection } }: Project): boolean {
  return (moduleDetection ?? (module >= NODE_16 && module <= NODE_NEXT ? FORCE : AUTO)) !== FORCE
}
