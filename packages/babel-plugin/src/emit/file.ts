// The last pass: writes the sites and bodies, and tidies the imports.
import type * as t from '@babel/types'
import type { SourceFile } from '../find/file'
import { linkersOfAll } from '../plan/parts'
import type { ClassPlan, FunctionPlan } from '../plan/types'
import { emitClass, stripDecorators } from './class'
import { createEmitter, type Emitter } from './emitter'
import { declareSharedSites, emitFunction } from './function'
import { dropUnusedImports, redirectClassLogger } from './imports'
import { linkConfigs, moveImports } from './linking'
import { keepFirst, pragmasOf } from './pragmas'

type Plans = (ClassPlan | FunctionPlan)[]

/** Gives whether anything has changed. */
function tidyImports(file: SourceFile, emitter: Emitter): boolean {
  const { options, moduleNames, found, runtimeImports, linking } = file
  const isStripped = options.strip === true
  const isRedirected = redirectClassLogger(moduleNames)
  if (!isStripped && linking !== 'library') linkConfigs(file, emitter)
  const isMoved = linking === 'by entry' && runtimeImports.length > 0
  const isUsed = found.consumed.size > 0 || isMoved
  if (isUsed || isStripped) dropUnusedImports(found, isStripped)
  if (isMoved) moveImports(runtimeImports, isStripped)
  return isUsed || isRedirected || (isStripped && found.imports.size > 0)
}

function emitPlans(plans: Plans, emitter: Emitter): void {
  const logged = new Set(
    plans.flatMap((plan): t.Node[] =>
      'members' in plan ? plan.members.map(({ node }) => node) : [plan.node],
    ),
  )
  for (const plan of plans) {
    if ('members' in plan) emitClass(plan, emitter)
    else emitFunction(plan, logged, emitter)
  }
}

/** Rewrites a file by its plans. `finish` is the work that must wait for other plugins. */
export function emitFile(file: SourceFile, plans: Plans): { isChanged: boolean; finish?: () => void } {
  const { program, babelFile, options, found, isPrePass, linking } = file
  // Before the imports are tidied, since they tell ESM from CommonJS.
  const emitter = createEmitter(program, babelFile.opts.filename, found, {
    callTree: options.callTree,
    linking,
    library: file.library,
    linksByUse: linking.startsWith('by') && linkersOfAll(file).uses.length === 0,
    isPrePass,
  })
  const pragmas = pragmasOf(program.node)
  const isChanged = tidyImports(file, emitter) || plans.length > 0
  stripDecorators(found, options.strip !== true)
  emitPlans(plans, emitter)
  declareSharedSites(program.node, emitter)
  keepFirst(program.node, pragmas)

  // Other plugins trust the scope: TypeScript's drops an import that it finds no reference to.
  if (isChanged && !isPrePass) program.scope.crawl()
  function finish(): void {
    for (const work of emitter.postponed) work()
    program.scope.crawl()
  }
  return { isChanged, finish: emitter.postponed.length > 0 ? finish : undefined }
}
