import { MARK_STDERR } from '../../tests/support/acceptance'

export { PROGRAMS } from '../../tests/support/acceptance'

/** Runs a compiled acceptance program. */
export const runProgram = (project, file) => project.attempt(`node -r "${MARK_STDERR}" ${file}`)
