// Gives the libraries that an app lists real classes and sites, behind the stand-ins of `logweave/library`.
import {
  __weave,
  type IClassLoggerConfig,
  report,
  shared,
  type Site,
  type Traits,
  type WovenClass,
} from '../../core'
import { type ClassRecord, libraries, type SiteRecord } from '../../library/records'
import { __weaveStartEnd } from '../events'
import { passes } from '../filters'
import { __weaveMaker, __weaveTree } from '../trees'

const isListed = (library: string, { libraries: names = [] }: IClassLoggerConfig): boolean =>
  names.length > 0 && passes(names.join(), library)

function realClass(record: ClassRecord): WovenClass {
  if (record.real) return record.real as WovenClass
  const { library, name, file, params, isTree, constructSite, target } = record
  const owner = (record.real = (isTree ? __weaveTree : __weave)(name, file, params))
  Object.assign(owner, { library, isListedIn: (config: IClassLoggerConfig) => isListed(library, config) })
  // The layer comes first, since a parent on an earlier release has to hear of it.
  if (constructSite) realSite(constructSite)
  if (target) owner.bind(target)
  return owner
}

/** The real site, as its record describes it now. */
function realSite(record: SiteRecord): Site {
  const { name, params, line, layer, startEnd, neighbour } = record
  const owner = realClass(record.owner)
  // Nobody in the app has looked at what these calls are given.
  const traits: Traits = { ...record.traits, covered: true }
  const site = (record.real ??=
    record === record.owner.constructSite
      ? owner.construct(params, line, traits)
      : owner.member('', params!, line, traits)) as Site
  site.name = name
  if (neighbour) site.neighbour = realSite(neighbour)
  if (layer) site.config(...layer)
  return startEnd ? __weaveStartEnd(site, ...startEnd) : site
}

/** Takes note of each class that has been defined by now. */
function findClasses(): void {
  if (libraries.unbound.length === 0) return
  for (const record of libraries.unbound.splice(0)) {
    try {
      if (record.bind(record.find!())) continue
    } catch {
      // Its definition has not run yet.
    }
    libraries.unbound.push(record)
  }
}

/** Does some waking, if the library is listed. A fault in it must not reach the library's call. */
function ifListed(record: ClassRecord | undefined, wake: () => void): void {
  try {
    if (record && (record.real || isListed(record.library, shared.config))) wake()
  } catch (fault) {
    report(shared.config, fault)
  }
}

/** A parent's layer counts before any of its own sites has been called. So looking a class up wakes it too. */
function wakeOnLookUp(): void {
  const get = shared.classes.get.bind(shared.classes)
  shared.classes.get = (prototype) => {
    findClasses()
    const record = libraries.classes.get(prototype)
    if (record && !record.real) ifListed(record, () => realClass(record))
    return get(prototype)
  }
}

/** Has every library ask again at its next call, where the config has a list. */
export function tellLibraries(): void {
  if (!(shared.config as IClassLoggerConfig).libraries) return
  if (!libraries.wake) wakeOnLookUp()
  libraries.maker = __weaveMaker
  libraries.wake = (record) =>
    ifListed(record.owner, () => {
      findClasses()
      realSite(record)
    })
}
