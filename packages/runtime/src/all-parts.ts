import { linkChecks } from './parts/checks'
import { linkEvents } from './parts/events'
import { linkFields } from './parts/fields'
import { linkFilters } from './parts/filters'
import { linkFollowing } from './parts/following'
import { linkFormatters } from './parts/formatters'
import { linkInstances } from './parts/instances'
import { linkPassive } from './parts/passive'
import { linkSecrets } from './parts/secrets'

/** Links every part that a config can ask for. */
export function linkAll(): void {
  linkChecks()
  linkEvents()
  linkFields()
  linkFilters()
  linkFollowing()
  linkFormatters()
  linkInstances()
  linkPassive()
  linkSecrets()
}
