import { once } from 'node:events';
import { Agent, createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { BucketFiles } from '../../src/toolkit/files/bucket.ts';
import { bucketUrl, S3Client } from '../../src/toolkit/files/s3-client.ts';
import { startS3 } from './s3-server.ts';
import { configOf, filesOf, keysOf, putText } from './support.ts';

const keys = { s3Bucket: 'shop-files', s3AccessKeyId: 'id', s3SecretAccessKey: 'secret' };
const unavailable = (words) => ({ kind: 'unavailable', message: expect.stringContaining(words) });

/** A bucket whose server gives the answers in turn, and then repeats the last. */
async function answering(answers, settings = {}) {
  const paths = [];
  const server = createServer((request, response) => {
    paths.push(request.url);
    request.resume();
    (answers[paths.length - 1] ?? answers.at(-1))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { paths, files: filesOf({ ...keys, s3Endpoint: `http://127.0.0.1:${server.address().port}`, ...settings }) };
}

test('a list is read page by page, within the prefix of the store', async () => {
  const { config } = await startS3();
  const files = new BucketFiles(new S3Client(configOf(config)), 'shops/main', 2);
  const names = ['a/1', 'a/2', 'a/3', 'a/4', 'b'];
  for (const name of names) await putText(files, name);
  await putText(filesOf({ ...config, s3Prefix: 'shops/main-2/' }), 'c');
  expect(await keysOf(files)).toEqual(names);
  expect(await keysOf(filesOf(config))).toEqual(['shops/main-2/c', ...names.map((name) => `shops/main/${name}`)]);
});

test('the bucket can be named in the host', async () => {
  // This server signs the bucket's name as part of the path in either style, which S3 does not.
  const { config, port } = await startS3({ allowMismatchedSignatures: true });
  const hosts = new Set();
  const agent = new Agent();
  agent.createConnection = ({ host }) => hosts.add(host) && connect(port, '127.0.0.1');
  const settings = configOf({ ...config, s3Endpoint: `http://s3.shelfline.test:${port}`, s3PathStyle: false });
  const files = new BucketFiles(new S3Client(settings, agent));
  await putText(files, 'a/b');
  expect([await keysOf(files), [...hosts]]).toEqual([['a/b'], ['shop-files.s3.shelfline.test']]);
  expect(String(await filesOf(config).read('a/b'))).toBe('a/b');
});

test.each([
  [{ s3Region: 'eu-west-1' }, 'https://shop-files.s3.eu-west-1.amazonaws.com/'],
  [{ s3Bucket: 'shop.files' }, 'https://s3.us-east-1.amazonaws.com/shop.files/'],
  [{ s3Endpoint: 'https://example.com/storage/s3' }, 'https://example.com/storage/s3/shop-files/'],
  [{ s3Endpoint: 'http://[::1]:9000', s3PathStyle: false }, 'http://[::1]:9000/shop-files/'],
])('%o has the URL %s', (settings, url) => {
  expect(bucketUrl(configOf({ ...keys, ...settings })).href).toBe(url);
});

test('settings that are half given are refused', () => {
  expect(() => configOf({ s3Bucket: 'shop' })).toThrow(/S3_ACCESS_KEY_ID.*\n.*S3_SECRET_ACCESS_KEY/);
  expect(() => configOf({ ...keys, s3Bucket: undefined })).toThrow('SHELFLINE_S3_BUCKET');
  expect(() => configOf({ ...keys, s3Endpoint: 'localhost:9000' })).toThrow('SHELFLINE_S3_ENDPOINT');
});

test('a wrong secret or bucket is named, and not taken for a missing file', async () => {
  const { config } = await startS3();
  for (const [settings, code] of [
    [{ s3SecretAccessKey: 'wrong' }, 'SignatureDoesNotMatch'],
    [{ s3Bucket: 'other' }, 'NoSuchBucket'],
  ]) {
    const files = filesOf({ ...config, ...settings });
    for (const work of [() => putText(files, 'a'), () => files.get('a'), () => keysOf(files)])
      await expect(work()).rejects.toMatchObject(unavailable(code));
  }
});

test('an error and a cut answer are tried again', async () => {
  const { files } = await answering([
    (response) => response.writeHead(503).end('<Error><Code>SlowDown</Code></Error>'),
    (response) => response.writeHead(200, { 'content-length': 5 }).write('wh', () => response.destroy()),
    (response) => response.end('whole'),
  ]);
  expect(String(await files.read('a'))).toBe('whole');
});

test('a silent or broken server is given up after three tries', async () => {
  const silent = await answering([() => undefined], { s3TimeoutMs: 20 });
  await expect(silent.files.has('a')).rejects.toMatchObject(unavailable('ETIMEDOUT'));
  const { files, paths } = await answering([(response) => response.end('<html>Welcome</html>')]);
  await expect(keysOf(files)).rejects.toMatchObject({ ...unavailable('InvalidListing'), retryAfterSeconds: 5 });
  expect(paths).toHaveLength(3);
});

test('a redirect is not followed', async () => {
  const { files, paths } = await answering([(response) => response.writeHead(307, { location: '/moved' }).end()]);
  await expect(files.read('a')).rejects.toMatchObject(unavailable('HTTP 307'));
  expect(paths).toEqual(['/shop-files/a']);
});
