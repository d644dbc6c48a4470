function label(count) {
  return `VERSION ${count}`
}

function useCount() {
  return useState(0)
}

function Counter() {
  const [count, setCount] = useCount()
  return <button onClick={() => setCount(count + 1)}>{label(count)}</button>
}

window.app = <Counter />
