/** The browsers for which the syntax of scripts and stylesheets is compiled. */
export const BROWSER_TARGETS = ['chrome111', 'firefox115', 'safari16']

export const SCRIPT_TARGETS = ['es2022', ...BROWSER_TARGETS]
