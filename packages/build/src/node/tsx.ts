// Where tsx's `load` hook runs before ours, it has lowered the decorators. Such a file is woven from its source and
// compiled here, by tsx's own esbuild and as tsx would have.
import type * as GetTsconfig from 'get-tsconfig'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loaderOf } from '../project/selection'
import { nodeArguments } from './node-options'

/** How Node was told to load tsx: its name, or a path into it. */
const tsxArgument = nodeArguments().find((argument) => /(?:^|[\\/])tsx(?:$|[\\/])/.test(argument))

/** Whether this process runs under tsx. */
export const isUnderTsx = (): boolean => tsxArgument !== undefined

interface Esbuild {
  transformSync(code: string, options: object): { code: string }
}

let tools: { esbuild: Esbuild; configOf: GetTsconfig.FileMatcher | undefined } | undefined

function loadTools(): NonNullable<typeof tools> {
  const { createFilesMatcher, getTsconfig, parseTsconfig } = createRequire(__filename)(
    'get-tsconfig',
  ) as typeof GetTsconfig
  const tsx = tsxArgument!.startsWith('tsx')
    ? createRequire(join(process.cwd(), 'package.json')).resolve('tsx/package.json')
    : tsxArgument!
  const path = process.env.TSX_TSCONFIG_PATH
  const tsconfig = path ? { path: resolve(path), config: parseTsconfig(path) } : getTsconfig()
  return {
    esbuild: createRequire(tsx)('esbuild'),
    configOf: tsconfig ? createFilesMatcher(tsconfig) : undefined,
  }
}

/** Compiles woven code. esbuild follows the source map that it holds. */
export function compileAsTsx(code: string, file: string, format: 'esm' | 'cjs'): string {
  const { esbuild, configOf } = (tools ??= loadTools())
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) }
  return esbuild.transformSync(code, {
    format,
    loader: loaderOf(file),
    sourcefile: file,
    sourcemap: 'inline',
    platform: 'node',
    target: `node${process.versions.node}`,
    keepNames: true,
    tsconfigRaw: configOf?.(file),
    define: format === 'cjs' ? { 'import.meta': JSON.stringify(meta) } : {},
  }).code
}
