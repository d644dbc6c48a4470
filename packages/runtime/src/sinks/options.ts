/** What an option must be, and a test for it. */
export type OptionRule = [expected: string, accepts: (value: unknown) => boolean]

/** The rule for an option that is a function. */
export const CALLBACK: OptionRule = ['a function', (value) => typeof value === 'function']

/** The rule for an option that is a boolean. */
export const FLAG: OptionRule = ['a boolean', (value) => typeof value === 'boolean']

/**
 * Refuses an unknown or ill-typed option.
 * @throws A TypeError that names it.
 */
export function checkOptions(owner: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw new TypeError(`logweave: the options of ${owner} must be an object`)
  const names = Object.keys(rules)
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const known = names.length > 1 ? `Use one of: ${names.join(', ')}` : `Its one option is ${names[0]}`
      throw new TypeError(`logweave: ${owner} has no option "${name}". ${known}.`)
    }
    const [expected, accepts] = rules[name]
    if (value !== undefined && !accepts(value))
      throw new TypeError(`logweave: the ${name} of ${owner} must be ${expected}`)
  }
}
