// Parts with like code stand together, which spares a bundle some bytes once it is compressed.
import { linkPassive } from './parts/passive'
import { linkFilters } from './parts/filters'
import { linkFollowing } from './parts/following'
import { linkFormatters } from './parts/formatters'
import { linkInstances } from './parts/instances'
import { linkEvents } from './parts/events'
import { linkChecks } from './parts/checks'
import { linkFields } from './parts/fields'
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
