import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';
import { UploadMedia } from 'shelfline/contracts';
import { onTestFinished } from 'vitest';

/** Each width makes another picture. */
export const png = (width) =>
  sharp({ create: { width, height: 20, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

export async function upload(app, width = 400) {
  const bytes = await png(width);
  return app.command(UploadMedia, { file: { open: () => [bytes] } });
}

/** A loopback server on which `/30.png` is a picture 30 pixels wide. `answers` has the other paths. */
export async function oldShop(answers = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    requests.push(request.url);
    const width = Number(/^\/(\d+)\.png$/.exec(path)?.[1]);
    if (answers[path]) await answers[path](response, request);
    else if (width) response.end(await png(width));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
