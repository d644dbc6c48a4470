import { transformSync } from '@babel/core'
import plugin from 'babel-plugin-logweave'
import * as runtime from 'logweave'
import { join } from 'node:path'

export const ROOT = join(__dirname, '..')
export const IMPORTS = "import { Log, LogClass, LogStartEnd, NoLog, setConfig } from 'logweave';"
export const COMMONJS = '@babel/plugin-transform-modules-commonjs'

/** Compiles TypeScript as a user's project would. `options` are the plugin's, or `false` to leave it out. */
export function compile(
  source,
  { options = {}, before = [], after = [], file = 'src/sample.ts', ...babel } = {},
) {
  return transformSync(source, {
    cwd: ROOT,
    filename: join(ROOT, file),
    configFile: false,
    babelrc: false,
    highlightCode: false,
    // Under `test`, the plugin would link every part.
    envName: 'development',
    presets: ['@babel/preset-typescript'],
    plugins: [...before, ...(options ? [[plugin, options]] : []), ...after],
    ...babel,
  }).code
}

/** Runs CommonJS code, with `given` as its free variables, and gives its exports. */
export function execute(code, { given = {}, modules = {} } = {}) {
  const module = { exports: {} }
  const load = (name) => modules[name] ?? (name === 'logweave' ? runtime : require(name))
  new Function('require', 'module', 'exports', ...Object.keys(given), code)(
    load,
    module,
    module.exports,
    ...Object.values(given),
  )
  return module.exports
}

/** Compiles and runs a whole file. */
export function runFile(source, { given, modules, after = [], ...settings } = {}) {
  return execute(compile(source, { ...settings, after: [...after, COMMONJS] }), { given, modules })
}

/** Compiles and runs a module that has the decorators in scope. */
export const run = (source, given, settings) => runFile(IMPORTS + source, { given, ...settings })
