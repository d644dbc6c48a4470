import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { install, Project, PROJECTS } from './project'

let parent, parentName

/** Installs every tested version of TypeScript, in a folder of this name. */
export function installTypeScripts(name) {
  parent = new Project((parentName = name))
  cpSync(join(PROJECTS, 'logweave-tsc'), parent.folder, { recursive: true })
  install(parent, 'logweave-build')
}

/** A fresh copy of the shop, which sees this version of TypeScript. */
export function shopOn(version, name) {
  rmSync(parent.path(`${name}-${version}`), { recursive: true, force: true })
  const project = new Project(`${parentName}/${name}-${version}`)
  cpSync(join(PROJECTS, 'shop'), project.folder, { recursive: true })
  rmSync(project.path('src/till.spec.ts'))
  project.write('package.json', '{ "type": "module" }')
  mkdirSync(project.path('node_modules'))
  symlinkSync(parent.path(`node_modules/typescript-${version}`), project.path('node_modules/typescript'))
  project.env.PATH += `:${parent.path('node_modules/.bin')}`
  return project
}

/** That TypeScript by itself. */
export const TSC = 'node node_modules/typescript/bin/tsc'
