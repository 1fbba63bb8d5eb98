import { NextResponse } from 'next/server'
import { settings } from './settings.js'

export function proxy() {
  const response = NextResponse.next()
  response.headers.set('x-title', settings.get('title'))
  return response
}
