// Puts both streams in one, in order, as the .out files have them.
console.error = (line) => console.log(`[stderr] ${line}`)
