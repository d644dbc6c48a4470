import { Log, setConfig } from 'logweave'
import { consoleSink } from 'logweave/tree'

setConfig({ sink: consoleSink(), redact: ['pin'] })

class Till {
  @Log() ring(basket) {
    this.add(basket.note)
    basket.note = 'changed'
  }

  @Log() add(note) {
    if (!note) throw new RangeError('no note')
  }
}

new Till().ring({ note: '100%d %c', pin: '4921' })
try {
  new Till().ring({})
} catch {
  // The console has it.
}
