// `logweave tsc` on TypeScript 5 and 6: reads the command line as tsc does.
import { resolve } from 'node:path'
import type * as ts from 'typescript'
import { isBuildMode } from './command-line'
import { Compiler, readConfig } from './compiler'
import { internalsOf } from './internals'
import type { Ts } from './load'

/** With one of these, tsc emits no code. */
const NO_BUILD = ['help', 'all', 'version', 'init', 'showConfig', 'listFilesOnly', 'clean']

/** The project that a command line means, or nothing where tsc would refuse it. */
function projectOf(typescript: Ts, given: ts.ParsedCommandLine): ts.ParsedCommandLine | undefined {
  const { sys } = typescript
  const { project, ignoreConfig } = given.options
  const nearest = typescript.findConfigFile(sys.getCurrentDirectory(), sys.fileExists)
  if (given.fileNames.length > 0) {
    const isAmbiguous =
      project !== undefined || (nearest && !ignoreConfig && Number.parseInt(typescript.version) >= 6)
    return isAmbiguous ? undefined : given
  }
  const file =
    project === undefined
      ? nearest
      : sys.directoryExists(resolve(project))
        ? resolve(project, 'tsconfig.json')
        : resolve(project)
  // Paths on the command line start at the working directory.
  given.options = internalsOf(typescript).convertToOptionsWithAbsolutePaths(given.options, (path: string) =>
    resolve(path).replaceAll('\\', '/'),
  )
  return file ? readConfig(typescript, file, given.options) : undefined
}

/** Runs a command line. Gives the exit code, nothing for a watch, and `'tsc'` where tsc itself has to answer. */
export function runClassic(typescript: Ts, args: string[]): number | undefined | 'tsc' {
  const buildsNothing = (options: object): boolean =>
    NO_BUILD.some((name) => (options as ts.CompilerOptions)[name])
  if (isBuildMode(args)) {
    const { buildOptions, watchOptions, projects, errors } = internalsOf(typescript).parseBuildCommand(
      args.slice(1),
    )
    if (errors.length > 0 || buildsNothing(buildOptions)) return 'tsc'
    return new Compiler(typescript, buildOptions).build(projects, watchOptions)
  }
  const given = typescript.parseCommandLine(args, typescript.sys.readFile)
  const project =
    given.errors.length > 0 || buildsNothing(given.options) ? undefined : projectOf(typescript, given)
  if (!project) return 'tsc'
  const compiler = new Compiler(typescript, project.options)
  if (project.options.watch) return void compiler.watch(project, given)
  return compiler.compile(project, typescript.getConfigFileParsingDiagnostics(project))
}
