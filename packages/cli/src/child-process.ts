import { foldersUpward, inside } from '@isoconf/node'
import spawn from 'cross-spawn'
import { writeError } from './output/terminal.js'

const SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const

/** Runs a command on this process's input and output, and gives its exit code. No shell reads the arguments. */
export function startChild([program = '', ...args]: readonly string[], vars: NodeJS.ProcessEnv): Promise<number> {
  const { isatty } = process.getBuiltinModule('node:tty')
  // A terminal sends Ctrl-C to the command too, and many programs take a second one as "stop at once".
  const isOnTerminal = process.platform === 'win32' || [0, 1, 2].some((descriptor) => isatty(descriptor))
  const pass = (signal: NodeJS.Signals): void => {
    if (!isOnTerminal || (signal !== 'SIGINT' && signal !== 'SIGQUIT')) child.kill(signal)
  }
  for (const signal of SIGNALS) process.on(signal, pass)
  const child = spawn(program, args, { stdio: 'inherit', env: withProjectTools(vars) })
  return new Promise((resolve) => {
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      writeError(
        code === 'ENOENT'
          ? `there is no command "${program}" in node_modules/.bin or on the PATH. Install it, or correct the name.`
          : `the command "${program}" cannot be started (${code}). Check that it is a program that you may run.`,
      )
      resolve(code === 'ENOENT' ? 127 : 126)
    })
    child.on('exit', (code, signal) => {
      for (const each of SIGNALS) process.off(each, pass)
      // The code of cmd.exe for a command that it does not find.
      if (code === 9009) return resolve(127)
      if (!signal) return resolve(code ?? 1)
      // A shell stops its loop only if the process dies of the signal. Other signals would dump core or start a debugger.
      if (/^SIG(INT|TERM|HUP|KILL)$/.test(signal) && process.platform !== 'win32') process.kill(process.pid, signal)
      resolve(128 + process.getBuiltinModule('node:os').constants.signals[signal])
    })
  })
}

/** Puts each `node_modules/.bin` from the working directory upward at the start of the PATH, as `npm run` does. */
function withProjectTools(vars: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const { existsSync } = process.getBuiltinModule('node:fs')
  const tools = foldersUpward()
    .map((dir) => inside(dir, 'node_modules/.bin'))
    .filter((dir) => existsSync(dir))
  const name = (process.platform === 'win32' && Object.keys(vars).find((each) => /^path$/i.test(each))) || 'PATH'
  const path = [...tools, vars[name]].filter(Boolean).join(process.getBuiltinModule('node:path').delimiter)
  return path ? { ...vars, [name]: path } : vars
}
