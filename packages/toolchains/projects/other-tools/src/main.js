import { jsonSink } from 'logweave/sinks'
import { Cat } from './pets.js'

new Cat().eat('milk', 1234)
jsonSink()
