const isErrorLike = (value: any): boolean => typeof value?.message === 'string'

/**
 * Dresses an event's error so that pino prints it as it is, its `redact` paths reach into it, and a serializer of the
 * user's can treat it as an error.
 */
export function asErr(error: any): unknown {
  if (!isErrorLike(error)) return error
  const type = String(error.type ?? 'Object')
  // pino's serializer takes `type` from the constructor.
  const prototype = Object.create(Error.prototype, {
    constructor: { value: { [type]() {} }[type], writable: true },
    name: { value: type, writable: true },
  })
  const err = Object.setPrototypeOf({ ...error }, prototype)
  // It also folds a cause into the text, repeats `errors`, and rewrites any field that has a message. But it leaves
  // alone an error whose message is a String object, which JSON prints as the string.
  if (Array.isArray(error.errors) || Object.values(error).some(isErrorLike))
    err.message = Object(error.message)
  return err
}
