export class CatDto {
  name: string
  lives?: number
}
