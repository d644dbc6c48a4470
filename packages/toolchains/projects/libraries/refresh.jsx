// What a dev server sets up for Fast Refresh.
import Refresh from 'react-refresh/runtime'
import { useState } from 'react'

Refresh.injectIntoGlobalHook(window)
window.$RefreshSig$ = Refresh.createSignatureFunctionForTransform
window.$RefreshReg$ = Refresh.register
window.useState = useState
window.refresh = Refresh.performReactRefresh
window.load = () => import('react-dom/client')
