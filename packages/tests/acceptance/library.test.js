// The acceptance programs, built as a library that is listed.
import { compiled, testPrograms } from '../support/builds'
import { COMMONJS } from '../support/compile'

// A library hides credentials, and these programs expect a decorator with no config to show them.
const LIST = "require('logweave').setConfig({ libraries: ['*'], redactCredentials: HIDES })"

function asLibrary(program) {
  const list = LIST.replace('HIDES', /redact|"auto"/.test(program.source) ? 'undefined' : 'false')
  const source = program.source.replaceAll(/\bresetConfig\(\)/g, `void (resetConfig(), ${list})`)
  jest.spyOn(console, 'warn').mockImplementation(() => {})
  return `${list};${compiled({ ...program, source }, { library: 'sample' }, [COMMONJS])}`
}

testPrograms('as a library', 'main.cjs', asLibrary)
