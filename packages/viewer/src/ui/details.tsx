// All that the log has of the selected row.
import type { JSX } from 'preact'
import { useContext, useLayoutEffect, useRef } from 'preact/hooks'
import { durationOf } from '../model/duration'
import { isFold } from '../model/outline'
import { entriesTokens, errorTokens, type Token, valueTokens, visible } from '../model/tokens'
import type { Trace } from '../model/trace'
import { NONE, type Note, State, type Stored } from '../page-data'
import { clockText, counted, durationText } from '../format'
import type { Place } from './place'
import { Query, Text, Tokens } from './text'
import { foldName } from './tree-row'

type Section = [title: string, tokens: Token[]]
interface Content {
  name: string
  facts: (string | false)[]
  sections: Section[]
}

const words = (text: string): Token[] => [['marker', text]]
const sectionOf = (title: string, value: Stored | undefined, print: typeof valueTokens): Section[] =>
  value ? [[title, print(value, 'full')]] : []

function outcomeOf(trace: Trace, call: number): Section[] {
  const { state, outcome } = trace.calls[call]
  const value = trace.valueAt(outcome)
  if (state === State.Constructed) return []
  if (state === State.Missing)
    return [['Result', words('The log has no event of this call, only of those below it.')]]
  if (state === State.Unfinished)
    return [
      ['Result', words('The log has no end for this call. It was still running, or its end was not logged.')],
    ]
  if (state === State.Failed) return [['Error', value ? errorTokens(value) : words('Not in the log.')]]
  return [['Result', value ? valueTokens(value, 'full') : words('Not in the log.')]]
}

function callContent(trace: Trace, call: number): Content {
  const { id, process, start, args, instance, fields } = trace.calls[call]
  const { beganAt, processes } = trace.data
  const given = trace.valueAt(args)
  const listed = given ? entriesTokens(given, 'full') : words('Not in the log.')
  const duration = durationOf(trace, [call])
  return {
    name: trace.nameOf(call),
    facts: [
      trace.placeOf(call),
      duration,
      duration &&
        (trace.size[call] > 1 || trace.times.hasWaited[call] > 0) &&
        `${durationText(trace.times.own[call])} its own`,
      start !== null && `at ${clockText(beganAt! + start)}`,
      `#${id}`,
      processes.length > 1 && processes[process],
    ],
    sections: [
      ['Arguments', listed.length > 0 ? listed : words('None')],
      ...outcomeOf(trace, call),
      ...sectionOf('this', trace.valueAt(instance), valueTokens),
      ...sectionOf('Fields', trace.valueAt(fields), entriesTokens),
    ],
  }
}

const noteContent = (trace: Trace, { call, level, time, message, data }: Note): Content => ({
  name: `A line written in ${trace.nameOf(call)}`,
  facts: [level, time !== null && `at ${clockText(trace.data.beganAt! + time)}`],
  sections: [
    ['Message', [['', visible(String(trace.valueAt(message)?.[0]))]]],
    ...sectionOf('Fields', trace.valueAt(data), entriesTokens),
  ],
})

function contentOf({ trace, selected }: Place): Content {
  if (typeof selected === 'number') return callContent(trace, selected)
  if (!isFold(selected)) return noteContent(trace, selected)
  const { calls } = selected
  return {
    name: foldName(trace, selected),
    facts: [counted(calls.length, 'call'), durationOf(trace, calls) && `${durationOf(trace, calls)} in all`],
    sections: callContent(trace, calls[0]).sections.map(([title, tokens]) => [
      `${title} of the first`,
      tokens,
    ]),
  }
}

/** The panel. */
export function Details({ place }: { place: Place }): JSX.Element {
  const { trace, selected } = place
  const { name, facts, sections } = contentOf(place)
  const cause = typeof selected === 'number' ? trace.calls[selected].cause : NONE
  const panel = useRef<HTMLElement>(null)
  useLayoutEffect(() => {
    for (const value of panel.current!.querySelectorAll('pre'))
      value.scrollTop = Math.max((value.querySelector('mark')?.offsetTop ?? 0) - value.clientHeight / 2, 0)
  }, [selected, useContext(Query)])
  return (
    <section ref={panel} class="details" aria-label="Details">
      <header>
        <h2>
          <Text text={name} />
        </h2>
        {facts.map(
          (fact) =>
            fact && (
              <span>
                <Text text={fact} />
              </span>
            ),
        )}
        {cause !== NONE && (
          <button class="link" onClick={() => place.goTo(cause)}>
            started by {visible(trace.nameOf(cause))}
          </button>
        )}
      </header>
      <div class="sections">
        {sections.map(([title, tokens]) => (
          <div class={title === 'Error' ? 'error' : ''}>
            <h3>{title}</h3>
            <pre tabIndex={0} aria-label={title}>
              <Tokens tokens={tokens} />
            </pre>
          </div>
        ))}
      </div>
    </section>
  )
}
