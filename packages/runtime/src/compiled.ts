// Everything that generated code imports. Published libraries hold such code, so these names and the
// members listed in docs/compiled-format.md never change: they can only be added to.
import { WovenClass } from './site/woven-class'

/** For generated code only: describes one evaluation of a class definition. */
export const __weave = (name: string, file?: string): WovenClass => new WovenClass(name, file)

export { wrapAssigned as __weaveAssigned, wrapField as __weaveField } from './call/wrap'
export { startEnd as __weaveStartEnd } from './output/start-end'
