// The runner checks that it sees this fail, before it trusts a pass.
import { test } from 'node:test'
import { folder, succeeds } from './project.js'

test('a command that fails', () => succeeds(folder({}), ['get', 'nothing']))
