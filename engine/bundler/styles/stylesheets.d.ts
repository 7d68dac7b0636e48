// A theme's code can import a stylesheet.
declare module '*.css' {}
