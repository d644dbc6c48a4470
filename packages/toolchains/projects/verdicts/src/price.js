function parse(text) {
  if (text === '') throw new RangeError('no price')
  return Number(text)
}

function total(texts) {
  return texts.reduce((sum, text) => sum + parse(text), 0)
}

async function later(text, ms) {
  await new Promise((resolve) => setTimeout(resolve, ms))
  return parse(text)
}

function never() {
  return new Promise(() => {})
}

module.exports = { later, never, parse, total }
