'use client'
import { Log } from 'logweave'
import { useState } from 'react'

class Tally {
  @Log() next(count: number): number {
    return count + 1
  }
}

export function Counter({ dish }: { dish: string }) {
  const [count, setCount] = useState(0)
  return <button onClick={() => setCount(new Tally().next(count))}>{`${dish} ${count}`}</button>
}
