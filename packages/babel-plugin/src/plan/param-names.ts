// The names of parameters, and how they are written for the runtime. docs/compiled-format.md has the grammar.

/** One name for an argument. */
export interface ParamName {
  /** Empty for a pattern. */
  name: string
  /** Whether it stands for every later argument too. */
  isRest: boolean
  /** Present where it names another argument than its parameter's. */
  position?: number
}

/** One parameter: what its argument is shown as, and the other names under which an argument counts as a secret. */
export interface Param extends ParamName {
  aliases: ParamName[]
}

const nameText = ({ name, isRest, position }: ParamName): string =>
  (position === undefined ? '' : `${position}:`) + (isRest ? '...' : '') + name

/** Whether two names say the same. */
export const isSameName = (a: ParamName, b: ParamName): boolean => nameText(a) === nameText(b)

/** `['user', '|password', '...rest|3:pin']` */
export const paramTexts = (params: Param[] | undefined): string[] | undefined =>
  params?.map((param) => [...new Set([param, ...param.aliases].map(nameText))].join('|'))
