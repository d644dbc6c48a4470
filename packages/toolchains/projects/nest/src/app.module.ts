import { Module } from '@nestjs/common'
import { LoggerModule } from 'nestjs-pino'
import { AppController } from './app.controller.js'
import { AppService, Names } from './app.service.js'

@Module({ imports: [LoggerModule.forRoot()], controllers: [AppController], providers: [AppService, Names] })
export class AppModule {}
