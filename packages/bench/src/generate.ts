// Sources that are too long to keep as files.
const times = (count: number, text: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => text(index)).join('\n')

const withInstances = (header: string, count: number, classText: (index: number) => string): string =>
  `${header}\n${times(count, classText)}\nexport const create = () => [${times(count, (index) => `new C${index}(),`)}]`

/** Many classes with one logged method each. */
export const loggedClasses = (count: number): string =>
  withInstances(
    "import { Log, LogClass } from 'logweave'",
    count,
    (index) =>
      `@LogClass({ include: { construct: false } }) class C${index} { @Log() add(a, b) { return a + b } }`,
  )

/** The same classes, logged by hand. */
export const handLoggedClasses = (count: number): string =>
  withInstances(
    "import { log } from '../output.js'",
    count,
    (index) => `class C${index} { add(a, b) {
      log(\`C${index}.add. Args: [\${a}, \${b}].\`)
      const result = a + b
      log(\`C${index}.add -> done. Args: [\${a}, \${b}]. Res: \${result}.\`)
      return result
    } }`,
  )

/** A service as people write them, with or without decorators. */
export function service(methods: number, isLogged: boolean): string {
  const method = (index: number): string => `
    ${isLogged ? '@Log()' : ''}
    ${index % 2 ? 'async' : ''} find${index}(id: string, limit: number = 10) {
      const rows = this.store.query(id).filter((row: Row) => row.rank > ${index})
      if (rows.length === 0) return undefined
      return { id, rows: rows.slice(0, limit) }
    }`
  return `
    import { type Row, Store } from '@shop/store'
    ${isLogged ? "import { Log, LogClass } from 'logweave'\n@LogClass()" : ''}
    export class Service {
      store = new Store()
      ${times(methods, method)}
    }`
}

/** A class that is mostly comments, in every place where one can stand. */
export const commented = (methods: number): string => `
  import { Log } from 'logweave'
  export class Steps {${times(
    methods,
    (index) => `
    /**
     * Step ${index}, as in @link (other) [1].
     * @param id - what to take
     */
    /* istanbul ignore next */ // and why
    @Log() /* a */ /* b */ // c
    step${index}(id: string /* never empty */) /* no result */ /* at all */ {}`,
  )}}`

/** One file of a project: a service of ten methods, which uses the one before it. */
export function projectFile(index: number, isLogged: boolean): string {
  const method = (number: number): string => `
    ${isLogged ? '@Log()' : ''}
    async find${number}(id: string, limit: number = 10): Promise<{ id: string; tags: string[]; more?: string } | undefined> {
      const rows = this.rows.filter((row) => row.id === id && row.rank > ${number})
      if (rows.length === 0) return undefined
      return { id, tags: rows.flatMap((row) => row.tags).slice(0, limit)${index ? `, more: (await this.next.find${number}(id))?.id` : ''} }
    }`
  return `
    ${isLogged ? "import { Log, LogClass } from 'logweave'" : ''}
    ${index ? `import { Service${index - 1} } from './file${index - 1}.js'` : ''}
    export interface Row${index} { id: string; rank: number; tags: string[] }
    ${isLogged ? '@LogClass()' : ''}
    export class Service${index} {
      ${index ? `private readonly next = new Service${index - 1}()` : ''}
      constructor(private readonly rows: Row${index}[] = []) {}
      ${times(10, method)}
    }`
}
