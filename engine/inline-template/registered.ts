import { camelize, capitalize, type Component } from 'vue'

export type Registry = Record<string, Component>

/** Vue finds a component that is registered as `TipBox` under every spelling. */
export const registryKey = (name: string): string => capitalize(camelize(name))

export const registered = (registry: Registry, name: string): Component =>
  registry[registryKey(name)] ?? {}
