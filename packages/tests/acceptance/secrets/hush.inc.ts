// Makes each call, for lines and for events. `HUSH` must go, and what the pattern matches must stay.
function expectHidden(calls: Record<string, [() => unknown, RegExp]>) {
  const wrong = new Set<string>()
  for (const kind of ['lines', 'events']) {
    let text = ''
    const keep = (line: string) => void (text += `${line}\n`)
    resetConfig()
    setConfig({ redactCredentials: true, ...(kind === 'lines' ? { log: keep, logError: keep } : { sink: (event: object) => keep(JSON.stringify(event)) }) })
    for (const [name, [call, shown]] of Object.entries(calls)) {
      text = ''
      call()
      if (text.includes('HUSH')) wrong.add(`${name} leaks`)
      if (!shown.test(text)) wrong.add(`${name} hides too much`)
    }
  }
  assert.ok(!wrong.size, [...wrong].join(', '))
}
