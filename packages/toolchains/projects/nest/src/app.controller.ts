import { Body, Controller, Get, Inject, Post, Query } from '@nestjs/common'
import { Log, LogClass } from 'logweave'
import { AppService, Names } from './app.service.js'
import { CatDto } from './cat.dto.js'

@LogClass({ methods: 'all' })
@Controller()
export class AppController {
  @Inject(Names) private readonly names: Names

  constructor(private readonly service: AppService) {}

  @Log()
  @Get('cat')
  find(@Query('lives') lives?: string) {
    return this.service.find(Number(lives ?? 9))
  }

  @Get('names')
  async all() {
    return [this.names.first]
  }

  @Post('cat')
  add(@Body() cat: CatDto) {
    return [this.service.find(cat.lives ?? 1)]
  }
}
