import { setConfig } from 'logweave'

const isNavigation = (error: unknown) => /^NEXT_(REDIRECT|HTTP_ERROR_FALLBACK)/.test(Object(error).digest)

setConfig({ errorLevel: (error) => (isNavigation(error) ? 'silent' : 'error') })
