import { Till } from './shop/till.js'

console.log(new Till().ring(3))
