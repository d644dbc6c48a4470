import { Log, LogClass } from 'logweave'

@LogClass()
export class Clock {
  @Log()
  tick(seconds: number): number {
    return seconds * 1000
  }
}
