// A theme's checker reads the engine's source, so it needs the types of Node that come with Parboil,
// and those that we declare for packages without any.
/// <reference types="node" />
import './bundler/styles/stylesheets.js'
import './formats/markdown/dialects/plugins.js'
export * from './index.js'
