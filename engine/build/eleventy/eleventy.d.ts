/** Eleventy ships no types. These are the parts of it that Parboil uses. */
declare module '@11ty/eleventy' {
  export interface BuildEvent {
    directories: { input: string; output: string }
    outputMode: 'fs' | 'json' | 'ndjson'
  }

  export interface CollectionItem {
    inputPath: string
    url: string | false
    outputPath: string | false
    date: Date
    data: { parboilPage?: number; collections: { all: CollectionItem[] } }
  }

  interface Events {
    'eleventy.beforeConfig': unknown
    'eleventy.before': BuildEvent
    'eleventy.contentMap': { inputPathToUrl: Record<string, (string | false)[]> }
    'eleventy.after': BuildEvent
  }

  export interface EleventyConfig {
    pathPrefix: string
    ignores: Set<string>
    htmlTransformer: {
      addUrlTransform(
        extension: string,
        transform: (url: string) => string,
        options: { priority: number; enabled(page: { inputPath?: string }): boolean },
      ): void
    }
    on<Name extends keyof Events>(event: Name, listener: (event: Events[Name]) => unknown): void
    addPlugin<Options>(
      plugin: (config: EleventyConfig, options: Options) => void,
      options: Options,
    ): void
    addCollection(name: string, list: (api: { getAll(): CollectionItem[] }) => unknown): void
    addTemplate(path: string, template: object): void
    addTemplateFormats(formats: string): void
    addWatchTarget(glob: string, options: { resetConfig: boolean }): void
    getFilter(name: string): unknown
  }

  export default class Eleventy {
    constructor(
      input: string | undefined,
      output: string,
      options: {
        configPath: string | false
        quietMode: boolean
        config(config: EleventyConfig): unknown
      },
    )
    directories: { setOutput(dir: string): void }
    writer: { writePassthroughCopy(paths: string[]): Promise<unknown> }
    init(): Promise<void>
    disableLogger(): void
    write(): Promise<unknown>
  }
}
