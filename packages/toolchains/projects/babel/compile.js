// Compiles the files given on standard input in one process, since loading Babel takes longer than compiling.
import { transformSync } from '@babel/core'
import { readFileSync } from 'node:fs'

const { files, options } = JSON.parse(readFileSync(0, 'utf8'))
const results = files.map(({ name, source }) => {
  try {
    return { code: transformSync(source, { filename: `${name}.ts`, configFile: false, ...options }).code }
  } catch (error) {
    return { error: error.message }
  }
})
console.log(JSON.stringify(results))
