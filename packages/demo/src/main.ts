import { setConfig } from 'logweave'
import { Checkout } from './checkout'

setConfig({
  include: { argNames: true, args: { start: true, end: false }, duration: true },
  redact: ['cardNumber'],
  repeatErrors: false,
  limits: { length: 120 },
})

async function main(): Promise<void> {
  const checkout = new Checkout('corner-shop')
  const card = { brand: 'visa', cardNumber: '4111 1111 1111 1111' }
  await checkout.order({ tea: 2, mug: 1 }, card)
  // The last mug is gone, so this one fails.
  await checkout.order({ mug: 1 }, card).catch(() => {})
}

void main()
