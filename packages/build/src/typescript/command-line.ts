/** Whether a command line is that of `tsc -b`. The flag counts only in first place. */
export const isBuildMode = (args: string[]): boolean => /^--?b(?:uild)?$/i.test(args[0] ?? '')
