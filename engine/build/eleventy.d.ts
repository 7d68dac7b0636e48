/** Eleventy ships no types. These are the parts of it that Parboil uses. */
declare module '@11ty/eleventy' {
  export interface BuildEvent {
    directories: { input: string; output: string }
    outputMode: 'fs' | 'json' | 'ndjson'
  }

  export interface EleventyConfig {
    on(event: 'eleventy.before' | 'eleventy.after', listener: (event: BuildEvent) => unknown): void
    addPlugin<Options>(
      plugin: (config: EleventyConfig, options?: Options) => void,
      options?: Options,
    ): void
    addTemplate(path: string, template: object): void
    setTemplateFormats(formats: string[]): void
    setUseGitIgnore(use: boolean): void
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { configPath: false; quietMode: boolean; config(config: EleventyConfig): unknown },
    )
    disableLogger(): void
    write(): Promise<unknown>
  }
}
