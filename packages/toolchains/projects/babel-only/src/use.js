import { Till } from './till'

export async function use() {
  const till = new Till(2)
  try {
    till.refuse()
  } catch ({ stack }) {
    return { sum: till.ring(-1) + till.half(2) + (await till.pay(1)), stack }
  }
}
