import { describeBabel } from './support/babel-suite'

describeBabel('babel-7')
