import { bytesNow, type FilesRead, hasChanged, namesNow } from '@isoconf/node'
import { isLockFile } from '../runtime-file/exclusive-write.js'

/** Whether the disk no longer holds what the load saw. */
export function isOutdated(read: FilesRead): boolean {
  return hasChanged(read, isLockFile)
}

/**
 * What to watch after a load that stopped early: all that it read, the file that it could not read, and what the last
 * good load read besides.
 */
export function afterFailure(read: FilesRead | undefined, good: FilesRead, failedFile: string | undefined): FilesRead {
  const bytes = new Map(read?.bytes)
  const listings = new Map(read?.listings)
  for (const file of [...good.bytes.keys(), ...(failedFile === undefined ? [] : [failedFile])]) {
    if (!bytes.has(file)) bytes.set(file, bytesNow(file))
  }
  for (const dir of good.listings.keys()) if (!listings.has(dir)) listings.set(dir, namesNow(dir))
  return { bytes, listings }
}
