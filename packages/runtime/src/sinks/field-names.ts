/** The keys of an event, and those that pino and winston give a meaning. */
const TAKEN = new Set(
  (
    'phase level message className methodName callId parentId causeId rootId depth declaredIn args result error ' +
    'instance durationMs file line fields kind at dropped msg time timestamp pid thread classes argOrder loggingMs hostname err stack splat toJSON __proto__'
  ).split(' '),
)

/** `fieldLevel`, of `field` and `level`. */
export const prefixed = (prefix: string, name: string): string =>
  prefix + name[0].toUpperCase() + name.slice(1)

/** Puts a call's fields at the top level of a logger's record. One whose name is taken gets `field` before it. */
export function spreadFields(
  record: Record<string, unknown>,
  fields: Record<string, unknown>,
  isTaken?: (name: string) => boolean,
): void {
  // A library's event has the key `library` too.
  for (const name of Object.keys(fields))
    record[
      TAKEN.has(name) || (name === 'library' && name in record) || isTaken?.(name)
        ? prefixed('field', name)
        : name
    ] = fields[name]
}
