// Quicker ways to what the core does. Each costs bytes, so a lean bundle and a browser's go without. Property tests
// hold each equal to the long way.
import { linkPart, type Part } from '../../core'
import { shortenBareCalls } from './bare-calls'
import { skipKinds } from './plain-objects'
import { usualWriter } from './usual-line'

const SHORTCUTS: Part = {
  rules: skipKinds,
  plan(plan) {
    const write = usualWriter(plan)
    if (!write) return
    plan.write = write
    plan.onFinished = () => shortenBareCalls(plan, write)
  },
}

/** Links the part. */
export const linkShortcuts = (): void => linkPart('shortcuts', SHORTCUTS)
