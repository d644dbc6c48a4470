import { Log } from 'logweave'
import { Counter } from './counter'

export const dynamic = 'force-dynamic'

class Menu {
  @Log() today(): string {
    return 'soup'
  }
}

export default function Page() {
  return <Counter dish={new Menu().today()} />
}
