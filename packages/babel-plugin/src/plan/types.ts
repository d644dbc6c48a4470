import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { Diagnostics } from '../check/diagnostics'
import type { Found, Use } from '../find/decorators'
import type { Options } from '../options'
import type { Field, FunctionLiteral, Method } from '../syntax/nodes'
import type { Param } from './param-names'

/** What planning needs to know of the file. */
export interface PlanContext {
  options: Options
  /** What `auto` takes in this file. */
  auto: { classes: boolean; functions: boolean | 'all' }
  /** Whether the globs of `auto` take the file. */
  isCovered: boolean
  /** The file as events name it. */
  file: string | undefined
  diagnostics: Diagnostics
  found: Found
  /** What the file's type aliases stand for. */
  aliases: Map<string, t.TSType>
}

/** One source of lines: a decorator, or the one that `methods: 'all'` or `auto` implies. */
export interface SitePlan {
  /** Absent where the decorator is implied. */
  use: Use | undefined
  /** Absent for a constructor that is inherited. */
  params: Param[] | undefined
  line: number | undefined
  /** Whether only `auto` asks for it. */
  isAuto: boolean
  /** Whether it has a decorator, in a file that `auto` covers. It then hides what `auto` would. */
  isCovered: boolean
  /** Whether the program can change the config afterwards. */
  isLive: boolean
  /** Whether the arguments name the class, and so cannot be evaluated ahead of it. */
  isLate: boolean
}

/** A member to instrument. */
export interface MemberPlan {
  node: Method | Field
  /** Absent where the key is computed. */
  name: string | undefined
  /** Two for a member with both `@Log` and `@LogStartEnd`. */
  sites: SitePlan[]
  /** For a field: where the class's own code assigns it. */
  assignments: t.AssignmentExpression[]
}

/** The name that the language gives to a class without one of its own. */
export type InferredName = string | { computedBy: t.ObjectProperty | Field } | undefined

/** A class to instrument. */
export interface ClassPlan {
  path: NodePath<t.Class>
  /** What lines call the class. */
  name: string
  inferredName: InferredName
  file: string | undefined
  /** Its constructor's parameters, for a subclass that inherits it. */
  params: Param[] | undefined
  /** The site of `@LogClass`, which holds the class's layer. */
  site: SitePlan | undefined
  /** False where `strip` takes the construct line but the layer is still needed. */
  logsConstruction: boolean
  members: MemberPlan[]
  /** The static member that has to hand the class to its sites, since it may use the class before that is defined. */
  firstToRun: t.Node | undefined
  /** Whether nothing has to be done unless the class is used, so that a bundler may drop it with its sites. */
  isDroppable: boolean
}

/** A plain function to instrument. */
export interface FunctionPlan {
  /** What is replaced: the function, or the call of `logged` around it. */
  path: NodePath
  node: FunctionLiteral | t.FunctionDeclaration | t.ObjectMethod
  /** What lines call the function, and what stands for its class. */
  name: string
  owner: string
  /** The name that the language gives to a function without one of its own. */
  inferredName: string | undefined
  file: string | undefined
  /** Whether one site serves every evaluation of the function, which may be a closure that is made again and again. */
  sharesSite: boolean
  /** Absent where `strip` leaves the bare function. */
  site: SitePlan | undefined
}
