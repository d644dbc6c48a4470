// Functions that run elsewhere, as text.
class Slider {
  clamp(value) {
    'worklet'
    return Math.min(value, 1)
  }

  scale = (value) => {
    'worklet'
    return value * 2
  }

  reset() {}
}

function titleOf(suffix) {
  return document.nodeName + suffix
}

new Slider().reset()
console.log(JSON.stringify({ worklet: new Slider().scale.__initData?.code, forPage: [titleOf].join() }))
