import {
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  Inject,
  Injectable,
  Module,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  SetMetadata,
  UseGuards,
} from '@nestjs/common'
import { Reflector } from '@nestjs/core'
import { Log, LogClass } from 'logweave'

@Injectable()
@LogClass()
export class CatsService {
  constructor(@Inject('NAMES') private readonly names: string[]) {}

  @Log()
  async find(id: number): Promise<string> {
    if (!this.names[id]) throw new NotFoundException(`no cat ${id}`)
    return this.names[id]
  }

  @Log()
  add(name: string): number {
    return this.names.push(name) - 1
  }
}

@LogClass()
@Injectable()
class RoleGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  @Log({ include: { args: false } })
  canActivate(context: ExecutionContext): boolean {
    const role = this.reflector.get('role', context.getHandler())
    return context.switchToHttp().getRequest().headers['x-role'] === role
  }
}

@Injectable()
class CatsBase {
  constructor(protected readonly cats: CatsService) {}
}

// It has no constructor, so Nest has to find the parameter types of the base class.
@LogClass()
@Controller('cats')
export class CatsController extends CatsBase {
  @Log()
  @Get(':id')
  async find(@Param('id', ParseIntPipe) id: number): Promise<object> {
    return { name: await this.cats.find(id) }
  }

  @Post()
  @UseGuards(RoleGuard)
  @SetMetadata('role', 'keeper')
  @Log()
  add(@Body() cat: { name: string; password: string }): object {
    return { id: this.cats.add(cat.name) }
  }
}

@Module({ controllers: [CatsController], providers: [CatsService, { provide: 'NAMES', useValue: ['Tom'] }] })
export class CatsModule {}
