import { render } from 'preact'
import { load } from './load'
import { Trace } from './model/trace'
import { App } from './ui/app'

const page = document.getElementById('page')!

load().then(
  (data) => {
    document.title = `${data.title} · logweave`
    page.replaceChildren()
    render(<App trace={new Trace(data)} />, page)
  },
  (error) => {
    page.firstElementChild!.textContent = `This page cannot be read, perhaps since it was cut off: ${error}`
  },
)
