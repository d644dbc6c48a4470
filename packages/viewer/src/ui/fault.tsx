import type { JSX } from 'preact'
import { faultOf } from '../model/errors'
import { valueTokens } from '../model/tokens'
import type { Place } from './place'
import { Text, Tokens } from './text'

/** Says what went wrong in the chosen root, and where. */
export function Fault({ place, onPick }: { place: Place; onPick(call: number): void }): JSX.Element | null {
  const { trace } = place
  const [root] = place.outline.roots
  const call = faultOf(trace, root)
  if (call === undefined) return null
  const error = trace.valueAt(trace.calls[call].outcome)
  const isCaught = !trace.hasFailed(root)
  const isUnseen = call === root && trace.methodOf(root)?.isRequest
  return (
    <button class={`fault ${isCaught ? 'caught' : ''}`} onClick={() => onPick(call)}>
      <strong>{error ? <Tokens tokens={valueTokens(error)} /> : 'An error'}</strong>
      {isUnseen ? (
        <span>No logged call threw. The cause is in a result, or in code that is not logged.</span>
      ) : (
        <span>
          {isCaught ? 'Caught. It began in ' : 'It began in '}
          <code>
            <Text text={trace.nameOf(call)} />
          </code>
          {trace.placeOf(call) && (
            <>
              , at{' '}
              <code>
                <Text text={trace.placeOf(call)} />
              </code>
            </>
          )}
        </span>
      )}
    </button>
  )
}
