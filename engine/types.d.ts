// A theme's checker reads the engine's source, so it needs the types of Node that come with Parboil.
/// <reference types="node" />
export * from './index.js'
