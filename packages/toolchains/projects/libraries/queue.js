// The queue starts each job in the context of the one that ended before it.
import { setConfig } from 'logweave'
import PQueue from 'p-queue'

const events = []
setConfig({ sink: (event) => void events.push(event) })
const queue = new PQueue({ concurrency: 1 })

class Mail {
  async send(to, password) {
    const job = async () => this.deliver(to, `${to}:${password}`)
    await queue.add(job)
  }

  async deliver(to, login) {
    await new Promise((resolve) => setTimeout(resolve, login.length))
  }
}

const mail = new Mail()
await Promise.all(['ann', 'bob', 'cyd'].map((to) => mail.send(to, `${to}-hunter22`)))
console.log(JSON.stringify(events))
