import { setConfig } from 'logweave'
import { Basket, Size } from './basket'

setConfig({ include: { argNames: true } })

const basket = new Basket('guest')
basket.add(Size.Large)
document.title = await basket.pay(2)
