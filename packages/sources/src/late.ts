import type { Source } from '@isoconf/core'
import type { DirectoryOptions } from './directory.js'
import type { AwsParametersOptions } from './remote/aws-parameters.js'
import type { AwsSecretOptions } from './remote/aws-secret.js'
import type { EtcdOptions } from './remote/etcd.js'
import type { HttpOptions } from './remote/http.js'
import type { VaultOptions } from './remote/vault.js'
import type { SecretsDirOptions } from './secrets-dir.js'

// Each of these is a file of its own in the build, loaded when the first of its sources is made.
const loadDirectories = (): typeof import('./directories.js') => require('./directories.js')
const loadRemote = (): typeof import('./remote/index.js') => require('./remote/index.js')

/**
 * A document from a web server, in any data format. It is never run as code. Under `watch` it is polled, by its ETag
 * if it has one.
 *
 * @example
 * await Config.load({ sources: [http({ url: 'https://config.example/app.yaml', headers: { authorization } })] })
 */
export function http(options: HttpOptions): Source {
  return loadRemote().http(options)
}

/**
 * One secret from HashiCorp Vault. All its values are masked, and a key like `db.password` nests. Under `watch`, a KV
 * secret is polled.
 *
 * @example
 * await Config.load({ sources: [vault({ path: 'secret/app/db', at: 'db' })] })
 */
export function vault(options: VaultOptions): Source {
  return loadRemote().vault(options)
}

/**
 * The keys under a prefix in etcd: `/app/db/port` sets `db.port`, and its text takes the type of the value that it
 * overrides. Under `watch`, changes are pushed.
 *
 * @example
 * await watch({ sources: [etcd({ client: new Etcd3({ hosts }), prefix: '/app/' })] })
 */
export function etcd(options: EtcdOptions): Source {
  return loadRemote().etcd(options)
}

/**
 * The parameters under a path in AWS Parameter Store: `/app/db/port` sets `db.port`. A `SecureString` is masked, and a
 * `StringList` is a list. Under `watch` it is polled.
 *
 * @example
 * await Config.load({ sources: [awsParameters({ client: ssm, path: '/app' })] })
 */
export function awsParameters(options: AwsParametersOptions): Source {
  return loadRemote().awsParameters(options)
}

/**
 * One secret from AWS Secrets Manager. A JSON object sets its keys, and any other secret the key `at`. All its values
 * are masked. Under `watch` it is polled.
 *
 * @example
 * await Config.load({ sources: [awsSecret({ client: secretsManager, id: 'app/db', at: 'db' })] })
 */
export function awsSecret(options: AwsSecretOptions): Source {
  return loadRemote().awsSecret(options)
}

/**
 * Every data file in a directory, in the order of their names. A later file wins.
 *
 * @example
 * new Config({ sources: [directory('/etc/app/conf.d', { optional: true })] })
 */
export function directory(path: string | URL, options: DirectoryOptions = {}): Source {
  return loadDirectories().directory(path, options)
}

/**
 * A directory with a file for each secret, as Docker and Kubernetes mount them. `db.password`, `db__password` and
 * `db/password` all set `db.password`.
 *
 * @example
 * new Config({ sources: [secretsDir('/run/secrets', { optional: true })] })
 */
export function secretsDir(path: string | URL, options: SecretsDirOptions = {}): Source {
  return loadDirectories().secretsDir(path, options)
}
