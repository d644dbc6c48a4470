// Gives the libraries that an app lists real classes and sites, behind the stand-ins of `logweave/library`.
import {
  __weave,
  bindLater,
  bindWaiting,
  guard,
  type IClassLoggerConfig,
  linkPart,
  partNamed,
  shared,
  type Site,
  type WovenClass,
} from '../../core'
import { type ClassRecord, libraries, type SiteRecord } from '../../library/records'
import { __weaveStartEnd } from '../events'
import { passes } from '../filters'
import { linkLibraryTrees } from '../trees'

const isListed = (library: string, { libraries: names }: IClassLoggerConfig): boolean =>
  !!names?.length && passes(`${names}`, library)

function realClass(record: ClassRecord): WovenClass {
  const { library, constructSite } = record
  if (!record.real) {
    const weave = (record.isTree && partNamed('libraryTrees')?.weave) || __weave
    record.real = Object.assign(weave(record.name, record.file, record.params), {
      library,
      isListedIn: (config: IClassLoggerConfig) => isListed(library, config),
    })
    // The layer comes first, since a parent on an earlier release has to hear of it.
    if (constructSite) realSite(constructSite)
    record.real.bind(record.target)
  }
  return record.real as WovenClass
}

/** The real site, as its record describes it now. */
function realSite(record: SiteRecord): Site {
  const { params, line, traits, layer, startEnd, neighbour } = record
  const owner = realClass(record.owner)
  const weaveStartEnd = partNamed('libraryStartEnd')
  if (startEnd && !weaveStartEnd)
    throw new Error(
      'logweave: a library has @LogStartEnd. Build setConfig with the plugin, without lean: false.',
    )
  const site = (record.real ??=
    record === record.owner.constructSite
      ? owner.construct(params, line, traits)
      : owner.member('', params!, line, traits)) as Site
  site.name = record.name
  site.neighbour = neighbour && realSite(neighbour)
  if (layer) site.config(...layer)
  if (startEnd) weaveStartEnd!(site, ...startEnd)
  return site
}

/** Takes note of each class that has been defined by now. */
function findClasses(): void {
  if (libraries.unbound.length)
    for (const record of libraries.unbound.splice(0)) bindLater(record, record.find!)
  bindWaiting()
}

/** Wakes a class or a site, if its library is listed. A fault in that must not reach the library's call. */
function ifListed<Item>({ library, real }: ClassRecord, wake: (item: Item) => unknown, item: Item): void {
  if (real || isListed(library, shared.config)) guard(shared.config, wake, item)
}

/** Has every library ask again at its next call, where the config has a list. */
export function tellLibraries(): void {
  if (!(shared.config as IClassLoggerConfig).libraries) return
  if (!libraries.wake) {
    // A parent's layer counts before any of its own sites has been called. So looking a class up wakes it too.
    const get = shared.classes.get.bind(shared.classes)
    shared.classes.get = (prototype) => {
      findClasses()
      const record = libraries.classes.get(prototype)
      if (record && !record.real) ifListed(record, realClass, record)
      return get(prototype)
    }
  }
  libraries.maker = () => partNamed('libraryTrees')?.maker()
  libraries.wake = (record) => (findClasses(), ifListed(record.owner, realSite, record))
}

/** Links what a library may need beyond the parts of a config. Node's entry does, and the plugin where it sees a list. */
export function linkLibraries(): void {
  linkLibraryTrees()
  linkPart('libraryStartEnd', __weaveStartEnd)
}
