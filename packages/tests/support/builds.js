// Runs the acceptance programs in one kind of build.
import { ALL_PROGRAMS, MARK_STDERR } from './acceptance'
import { bundle } from './bundle'
import { compile } from './compile'
import { runNode } from './node'

const LEGACY = ['@babel/plugin-proposal-decorators', { version: 'legacy' }]

/** A program as the plugin compiles it, with some options over its own. */
export const compiled = ({ name, source, options, needsLegacyDecorators }, more, after = []) =>
  compile(source, {
    after: [...(needsLegacyDecorators ? [LEGACY] : []), ...after],
    options: { ...options, ...more },
    file: `src/${name}.ts`,
  })

/** The same in a real bundle. With `keepNames`, esbuild puts a helper of its own into a function that is sent as text. */
export const bundled = (program, more, platform) =>
  bundle(compiled(program, more), platform, { keepNames: program.name !== 'sent-source' })

/** What some code prints as the file `main`, and how it ends. */
export const outputOf = (main, code) => runNode({ [main]: code }, ['-r', MARK_STDERR, main])

/** Declares a test for each program: as `build` makes it, it prints what it has to. */
export function testPrograms(title, main, build, isLeftOut = () => false) {
  test.each(ALL_PROGRAMS.filter((program) => !isLeftOut(program)))(`${title}: $folder/$name`, (program) =>
    expect(outputOf(main, build(program))).toEqual({ stdout: program.stdout, stderr: '', status: 0 }),
  )
}
