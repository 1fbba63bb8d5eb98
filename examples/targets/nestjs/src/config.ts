import { Global, Module } from '@nestjs/common'
import { Config } from 'isoconf'
import { port, secret, setting, z } from 'isoconf/schema'

export const schema = z.object({
  db: z.object({
    host: z.string(),
    port: setting(port(), { variable: 'DB_PORT' }),
    password: setting(secret(), { variable: 'DB_PASSWORD' }),
  }),
})

export class AppConfig extends Config<z.output<typeof schema>, z.input<typeof schema>> {}

@Global()
@Module({
  providers: [{ provide: AppConfig, useFactory: () => AppConfig.load({ schema }) }],
  exports: [AppConfig],
})
export class ConfigModule {}
