function parse(text) {
  return Number(text)
}

function total(texts) {
  return texts.reduce((sum, text) => sum + parse(text), 0)
}

module.exports = { total }
