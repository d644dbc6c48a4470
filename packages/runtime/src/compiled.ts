// Everything that generated code imports. Published libraries hold such code, so these names and the
// members listed in docs/compiled-format.md never change: they can only be added to.
import { run, TREE } from './call/context'
import { WovenClass } from './site/woven-class'

/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
export const __weave = (name: string, file?: string, params?: string[]): WovenClass =>
  new WovenClass(name, file, params, undefined)

/** For generated code only: the same under `callTree`. */
export const __weaveTree = (name: string, file?: string, params?: string[]): WovenClass =>
  new WovenClass(name, file, params, TREE)

export { run as __weaveRun }
export { keepInheritedTypes as __weaveInherited } from './site/metadata'
export { beside as __weaveBeside, startEnd as __weaveStartEnd } from './site/start-end'
export { wrapAssigned as __weaveAssigned, wrapField as __weaveField } from './site/wrap'
