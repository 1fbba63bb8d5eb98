// ArkType leaves what `configure` was given out of its JSON Schema, so that is read from its own nodes.

import type { Shape } from '../layers/standard-schema.js'
import { oncePer } from '../tree/once-per.js'

export interface ArkNode {
  readonly meta?: { readonly isoconf?: unknown }
  /** What the node takes, which differs from itself if it transforms. */
  readonly in?: ArkNode
  /** The type that rules such as `atLeast` were added to. */
  readonly basis?: ArkNode
  readonly branches?: readonly ArkNode[]
  readonly structure?: {
    readonly props: readonly { readonly key: unknown; readonly value: ArkNode }[]
    readonly index?: readonly { readonly value: ArkNode }[]
    readonly sequence?: { readonly element: ArkNode }
  }
}

/** A recursive schema is known by its shapes coming up again, so each is made once. */
const madeFor = oncePer<Shape, Map<ArkNode, Shape>>(() => new Map())

export function withArkMetadata(shape: Shape | undefined, node: ArkNode | undefined): Shape | undefined {
  if (!shape || !node) return shape
  const made = madeFor(shape).get(node) ?? {
    ...shape,
    declared: node.meta?.isoconf ?? node.in?.meta?.isoconf ?? node.in?.basis?.meta?.isoconf,
    ...(shape.inner && { inner: () => shape.inner?.().map((each) => withArkMetadata(each, node)) ?? [] }),
    ...(shape.member && { member: (key: string) => withArkMetadata(shape.member?.(key), memberOf(node, key)) }),
  }
  madeFor(shape).set(node, made)
  return made
}

function memberOf(node: ArkNode, key: string): ArkNode | undefined {
  return node.in?.branches
    ?.map(
      ({ structure: it }) =>
        it?.props.find((each) => each.key === key)?.value ?? it?.index?.[0]?.value ?? it?.sequence?.element,
    )
    .find(Boolean)
}
