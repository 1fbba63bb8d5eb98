import { filePath, setting, z } from 'isoconf/schema'

export const options = {
  root: 'workspace',
  envFiles: { like: 'vite' },
  schema: z.object({
    site: z.object({ title: setting(z.string(), { variable: 'SITE_TITLE', public: true }) }),
    db: z.object({ path: setting(filePath(), { variable: 'DB_PATH' }) }),
    worker: z.object({ jobs: setting(z.int().positive(), { variable: 'WORKER_JOBS' }) }),
    mailer: z.object({ retries: z.int() }),
  }),
}
