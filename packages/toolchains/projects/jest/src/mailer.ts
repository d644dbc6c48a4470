export class Mailer {
  send(to: string): string {
    throw new Error(`a test must not mail ${to}`)
  }
}
