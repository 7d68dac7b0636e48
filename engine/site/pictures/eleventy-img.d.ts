/** eleventy-img ships no types. These are the parts of it that Parboil uses. */
declare module '@11ty/eleventy-img' {
  import type { JpegOptions, Sharp, SharpOptions, WebpOptions } from 'sharp'

  interface Options {
    widths: number[]
    formats: string[]
    formatFiltering: string[]
    dryRun: true
    useCache: boolean
    fixOrientation: boolean
    sharpOptions: SharpOptions
    sharpWebpOptions: WebpOptions
    sharpJpegOptions: JpegOptions
    transform(image: Sharp): void
  }

  export default function resize(
    path: string,
    options: Options,
  ): Promise<Record<string, { buffer: Buffer }[]>>
}
