// Fakes Amazon's signing certificate and its S3 bucket, so that the benchmark can sign requests. It needs openssl.
import { execFileSync } from 'node:child_process';
import { createPrivateKey, sign } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** @param {string} folder */
export async function amazon(folder) {
  /** @type {(name: string, ...more: string[]) => unknown} */
  const certificate = (name, ...more) =>
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-subj',
        `/CN=${name}`,
        '-keyout',
        `${name}.key`,
        '-out',
        `${name}.pem`,
        ...more,
      ],
      { cwd: folder, stdio: 'pipe' },
    );
  certificate('root');
  certificate('signer', '-CA', 'root.pem', '-CAkey', 'root.key', '-addext', 'subjectAltName=DNS:echo-api.amazon.com');
  const key = createPrivateKey(readFileSync(join(folder, 'signer.key')));
  const bucket = createServer((_, response) => response.end(readFileSync(join(folder, 'signer.pem'))))
    .listen(0, '127.0.0.1')
    .unref();
  await once(bucket, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (bucket.address());
  return {
    settings: {
      ANTIPHON_ALEXA_TRUST_ROOTS: join(folder, 'root.pem'),
      ANTIPHON_ALEXA_CERTIFICATE_SOURCE: `http://127.0.0.1:${port}`,
    },
    /** @param {string} body */
    headers: (body) => ({
      SignatureCertChainUrl: 'https://s3.amazonaws.com/echo.api/signer.pem',
      'Signature-256': sign('sha256', Buffer.from(body), key).toString('base64'),
    }),
  };
}
