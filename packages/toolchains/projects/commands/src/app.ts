import { sum } from './typed-sum'

class Till {
  ring(price: number): number {
    return sum(price, 2)
  }
}
console.log(new Till().ring(1))
