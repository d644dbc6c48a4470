import { Log } from 'logweave'
import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

class Form {
  @Log() take(value) {
    return !!value
  }
}

const [form, ref] = [new Form(), createRef()]
function Save() {
  const element = <button id="save" ref={ref} onClick={(event) => form.take(event)} />
  form.take(element)
  return element
}

flushSync(() => createRoot(document.body.appendChild(document.createElement('div'))).render(<Save />))
form.take(ref)
ref.current.click()
