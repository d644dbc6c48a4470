import { Log, LogClass } from 'logweave'

class Component {
  state = { taps: 0 }
}

@LogClass()
class Screen extends Component {
  @Log() static open = (): Screen => new Screen()

  @Log() onPress = (times: number = 1): number => (this.state.taps += times)

  @Log() onRefresh = async (...pages: number[]): Promise<number> => {
    await Promise.resolve()
    return this.#count() + pages.length
  }

  @Log()
  #count(): number {
    return this.state.taps
  }

  @Log()
  async save(name: string): Promise<never> {
    throw `${name} is read-only`
  }
}

const { onPress, onRefresh, save } = Screen.open()
onPress()
onRefresh(7, 8)
  .then(() => save('draft'))
  .catch(() => console.log(onPress.name, onPress.length))
