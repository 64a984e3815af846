import S3rver from '@20minutes/s3rver';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

/** Starts an S3 server with one empty bucket on the loopback address. It checks signatures. */
export async function startS3(options = {}) {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: scratchFolder(),
    serviceEndpoint: 'shelfline.test',
    configureBuckets: [{ name: 'shop-files' }],
    ...options,
  });
  const { port } = await server.run();
  const stop = () => void server.httpServer.close().closeAllConnections();
  onTestFinished(stop);
  const s3Endpoint = `http://127.0.0.1:${port}`;
  return {
    port,
    stop,
    config: { s3Endpoint, s3Bucket: 'shop-files', s3AccessKeyId: 'S3RVER', s3SecretAccessKey: 'S3RVER' },
    env: {
      SHELFLINE_S3_ENDPOINT: s3Endpoint,
      SHELFLINE_S3_BUCKET: 'shop-files',
      SHELFLINE_S3_ACCESS_KEY_ID: 'S3RVER',
      SHELFLINE_S3_SECRET_ACCESS_KEY: 'S3RVER',
    },
  };
}
