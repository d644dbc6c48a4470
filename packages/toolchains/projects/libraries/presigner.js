import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { getSignedUrl } from '@aws-sdk/s3-request-presigner'

const credentials = {
  accessKeyId: 'MADEUPKEYID',
  secretAccessKey: 'made-up-secret',
  sessionToken: 'made-up-session',
}

class Files {
  link(Key) {
    return getSignedUrl(
      new S3Client({ region: 'eu-west-1', credentials }),
      new GetObjectCommand({ Bucket: 'shop', Key }),
    )
  }
}

process.stderr.write(await new Files().link('invoice.pdf'))
