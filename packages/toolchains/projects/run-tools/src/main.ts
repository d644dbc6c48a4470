import { unlock } from './typed-lock'

unlock('4921')
