import { NestFactory } from '@nestjs/core'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { AppModule } from './app.module.js'
import { logToPino } from './logging.js'

async function bootstrap() {
  const app = await NestFactory.create(AppModule)
  await logToPino(app)
  SwaggerModule.setup('api', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()))
  await app.listen(0, '127.0.0.1')
  console.log(await app.getUrl())
}
void bootstrap()
