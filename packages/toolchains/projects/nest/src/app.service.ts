import { Injectable } from '@nestjs/common'
import { Log, LogClass } from 'logweave'
import { CatDto } from './cat.dto.js'

@Injectable()
export class Names {
  first = 'Tom'
}

@Injectable()
class Base {
  constructor(protected readonly names: Names) {}
}

@Injectable()
@LogClass()
export class AppService extends Base {
  @Log()
  find(lives: number) {
    if (lives > 9) throw new RangeError('too many lives')
    return Object.assign(new CatDto(), { name: this.names.first, lives }) as CatDto
  }
}
