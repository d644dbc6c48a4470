// What only some hosts have. The build puts `web.ts` here in the files for browsers and edge runtimes.
export * from './node'
