// A user's minifier cannot shorten the name of a property, since it does not know who else reads it. So the runtime's
// files for browsers come with short names for those that only the runtime reads.

/**
 * Copies of the runtime hand each other their parts, so a name keeps its place here for ever: add new ones at the end.
 * List none that a user's value, a sink, generated code or an earlier release has, and none that stands in a string.
 */
const INTERNAL_NAMES = `
  rules plan view site room isOn isStrict owner traits snapshot write names begin showArgs clean reaches awaitsEnd
  receiver field isPending follow fit isDigest hasEnded frame isUsualKey cycleStart layers title leaf errorHead family
  take exempt isMarker mayNotRun ownPlan otherPlans planFor plannedUnder isPlanned readItems readFields prototypeFor
  isStale maker carried stepsLeft finish lists addThrown hasCompany
  isBlurred copyWhole copyObject copyItem unsearched isTimed startedAt secretOnes hiddenByOutcome neighbour holdsEntries
  isRedacted unrepresentable isUsual texts isOver secretScope isReplaced wasOn writerFor rulesFor skipsInstances keep
  lookInto lastItem isTooDeep handsDown shownArgs annotate reader receiverTest copy pair own atEndOfRoot runningSecrets
  toVisit allHidden
`
  .trim()
  .split(/\s+/)

const LETTERS = 'etnrisoaclufdhpmgvybwkxjqzETNRISOACLUFDHPMGVYBWKXJQZ'
const shortName = (index) => LETTERS[index % LETTERS.length] + (index < LETTERS.length ? '' : '$')

/** rolldown's `minify`, for that alone. Variables keep their names and lines their breaks, for a debugger's sake. */
export const SHORT_NAMES = {
  compress: false,
  mangle: false,
  codegen: { removeWhitespace: false },
  mangleProps: {
    include: RegExp(`^(${INTERNAL_NAMES.join('|')})$`),
    cache: Object.fromEntries(INTERNAL_NAMES.map((name, index) => [name, shortName(index)])),
  },
}
