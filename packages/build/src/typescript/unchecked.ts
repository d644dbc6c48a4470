// For a compiler that checks each file as it is given it: ts-jest and ts-node.
import type { Woven } from '../weave'

/** Woven code does not type-check. The compiler is given the original too, for its errors. */
export const unchecked = ({ code, map }: Woven): Woven => ({
  code: `// @ts-nocheck\n${code.replace(/^#!/, '//')}`,
  map: { ...map, mappings: `;${map.mappings}` },
})
