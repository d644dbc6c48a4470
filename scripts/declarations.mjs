// Cuts the declarations that tsc has written down to those that the public exports lead to.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import ts from 'typescript'

/** `./config/types.js`: how one file names another. */
const specifierOf = (from, file) =>
  `./${relative(dirname(from), file).replaceAll('\\', '/')}`
    .replace(/\.d\.ts$/, '.js')
    .replace('./../', '../')

const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent))

/**
 * Rewrites a folder of declarations. Each of `entries`, a file in it, keeps the exports that `isPublic` takes. The
 * ones that generated code imports stay without a type. Each import then goes straight to what it names.
 */
export function keepPublic(folder, entries, isPublic) {
  const options = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  }
  const program = ts.createProgram(entries, options)
  const checker = program.getTypeChecker()
  const isOurs = (node) => !relative(folder, node.getSourceFile().fileName).startsWith('..')
  const targetOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  /** By file: the statements that stay, and the lines that go before them. */
  const kept = new Map()
  const keptOf = (file) =>
    kept.get(file) ?? kept.set(file, { statements: new Set(), lines: new Set() }).get(file)

  /** Keeps what a name stands for. Gives where and under which name that is exported, unless it is a package's. */
  function reach(symbol) {
    const target = targetOf(symbol)
    const statements = (target.declarations ?? []).filter(isOurs).flatMap((each) => statementOf(each) ?? [])
    statements.forEach(keep)
    return statements[0] && { file: statements[0].getSourceFile().fileName, name: target.name }
  }

  function keep(statement) {
    const file = statement.getSourceFile()
    const { statements, lines } = keptOf(file.fileName)
    if (statements.has(statement)) return
    statements.add(statement)
    ts.forEachChild(statement, function visit(node) {
      if (ts.isImportTypeNode(node) && node.argument.literal.text.startsWith('.'))
        throw new Error(`${file.fileName}: give ${node.getText()} a name by an import.`)
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
      const origin = symbol && reach(symbol)
      const imported =
        symbol && symbol.declarations?.map(statementOf).find((each) => each && ts.isImportDeclaration(each))
      if (imported && origin)
        lines.add(
          `import { ${origin.name} as ${node.text} } from '${specifierOf(file.fileName, origin.file)}';`,
        )
      else if (imported) lines.add(imported.getText())
      ts.forEachChild(node, visit)
    })
  }

  for (const entry of entries) {
    const file = program.getSourceFile(entry)
    const { lines } = keptOf(file.fileName)
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
      const origin = isPublic(entry, symbol.name) && reach(symbol)
      const isValue = !origin && targetOf(symbol).flags & ts.SymbolFlags.Value
      if (isValue && /^(__|link|setStripped)/.test(symbol.name))
        lines.add(`export declare const ${symbol.name}: any;`)
      else if (origin && origin.file !== file.fileName)
        lines.add(
          `export { ${origin.name} as ${symbol.name} } from '${specifierOf(file.fileName, origin.file)}';`,
        )
    }
    for (const statement of file.statements) if (ts.isExportAssignment(statement)) keep(statement)
  }

  rmSync(folder, { recursive: true })
  for (const [file, { statements, lines }] of kept) {
    const texts = [...statements].sort((a, b) => a.pos - b.pos).map((each) => each.getFullText().trim())
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(
      file,
      `${[...lines, ...texts, 'export {};'].join('\n').replaceAll(/{ (\w+) as \1 }/g, '{ $1 }')}\n`,
    )
  }
}
