import { Log } from 'logweave'
import { notFound, redirect } from 'next/navigation'
import '../../logging'

class Door {
  @Log() open(way: string): never {
    if (way === 'back') redirect('/')
    if (way === 'none') notFound()
    throw new Error('stuck')
  }
}

export default async function Page({ params }: { params: Promise<{ way: string }> }) {
  return new Door().open((await params).way)
}
