import type { JSX } from 'preact'
import { type Fate, fateOf, faultOf, leadOf } from '../model/errors'
import { throwSiteOf } from '../model/throw-site'
import { valueTokens } from '../model/tokens'
import type { Place } from './place'
import { Text, Tokens } from './text'

const OPENINGS: Record<Fate, string> = {
  fatal: 'It began in ',
  caught: 'Caught. It began in ',
  unfinished: 'Unfinished: the log does not say what became of it. It began in ',
  late: 'It came after its caller had ended. It began in ',
}

/** Says what went wrong in the chosen root, and where. */
export function Fault({ place, onPick }: { place: Place; onPick(call: number): void }): JSX.Element | null {
  const { trace } = place
  const [root] = place.outline.roots
  const call = faultOf(trace, root)
  if (call === undefined) return null
  const error = trace.valueAt(trace.calls[call].outcome)
  const fate = fateOf(trace, call)
  const lead = leadOf(trace, root)
  const opening =
    lead && !lead.isSure ? `The cause is not known. This was the ${lead.label}, in ` : OPENINGS[fate]
  const where = throwSiteOf(trace, call)
  const isUnseen = trace.methodOf(call)?.kind !== undefined
  return (
    <button class={`fault ${fate === 'fatal' ? '' : 'caught'}`} onClick={() => onPick(call)}>
      <strong>{error ? <Tokens tokens={valueTokens(error)} /> : 'An error'}</strong>
      {isUnseen ? (
        <span>No logged call threw. The cause is in a result, or in code that is not logged.</span>
      ) : (
        <span>
          {opening}
          <code>
            <Text text={trace.nameOf(call)} />
          </code>
          {where && (
            <>
              , at{' '}
              <code>
                <Text text={where} />
              </code>
            </>
          )}
        </span>
      )}
    </button>
  )
}
