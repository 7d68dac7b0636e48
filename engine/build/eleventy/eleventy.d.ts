/** Eleventy ships no types. These are the parts of it that Parboil uses. */
declare module '@11ty/eleventy' {
  export interface BuildEvent {
    directories: { input: string; output: string }
    outputMode: 'fs' | 'json' | 'ndjson'
    results: { url: string; inputPath: string; outputPath: string; content: string }[]
  }

  export interface PageData {
    url: string
    date: Date
    inputPath: string
    outputPath: string
    fileSlug: string
    filePathStem: string
    outputFileExtension: string
  }

  export interface CollectionItem extends PageData {
    page: PageData
    data: object
    content: string
    templateContent: string
  }

  interface Events {
    'eleventy.beforeConfig': unknown
    'eleventy.extensionmap': { passthroughCopyKeys: string[] }
    'eleventy.before': BuildEvent
    'eleventy.contentMap': { inputPathToUrl: Record<string, (string | false)[]> }
    'eleventy.passthrough': { map: Record<string, string> }
  }

  type Callback = (this: object, ...args: unknown[]) => unknown
  type Collect = (api: { add(item: CollectionItem): void }) => unknown

  export interface EleventyConfig {
    pathPrefix: string
    directories: { input: string; output: string }
    ignores: Set<string>
    watchIgnores: Set<string>
    collections: Record<string, Collect>
    transforms: Record<string, Callback>
    linters: Record<string, Callback>
    passthroughCopies: object
    logger: { log(text: string): void; toStream(text: string): void }
    events: {
      listenerCount(event: string): number
      prependListener(event: 'afterBuild', listener: (event: BuildEvent) => void): void
    }
    htmlTransformer: {
      isTransformable(extension: string, page: { inputPath: string }): boolean
      addUrlTransform(
        extension: string,
        transform: (url: string) => string,
        options: { priority: number; enabled(page: { inputPath?: string }): boolean },
      ): void
    }
    on<Name extends keyof Events>(event: Name, listener: (event: Events[Name]) => unknown): void
    addPlugin(plugin: () => void): void
    addCollection(name: string, collect: Collect): void
    addPreprocessor(
      name: string,
      extensions: string,
      preprocess: (this: { inputPath: string }, data: Record<string, unknown>) => false | undefined,
    ): void
    addTemplate(path: string, template: object): void
    addTemplateFormats(formats: string): void
    addWatchTarget(glob: string, options: { resetConfig: boolean }): void
    getFilter(name: string): Callback | undefined
    setUseTemplateCache(isUsed: boolean): void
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
    config: { events: { emit(event: 'eleventy#render'): Promise<unknown> } }
    templateData: { getGlobalData(): Promise<object> }
    watchTargets: { clearImportCacheFor(paths: string[]): void }
    init(): Promise<void>
    disableLogger(): void
    write(): Promise<unknown>
  }
}
