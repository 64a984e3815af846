// The load generator shares its cores with the servers, so a costly client would cap the faster one.
// This one sends prepared bytes, reads into one buffer, and decodes only the head of an answer.
import { once } from 'node:events';
import { connect } from 'node:net';

export function bytesOf({ method, path, headers = {}, body }) {
  const all = { host: '127.0.0.1', ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`);
}

const endOfHead = Buffer.from('\r\n\r\n');

/** An HTTP/1.1 connection for one request at a time. An answer's body is valid until the next request. */
export async function openConnection(url) {
  const received = Buffer.allocUnsafe(2 ** 21);
  let [size, head, waiting] = [0];

  function headOf() {
    const end = received.subarray(0, size).indexOf(endOfHead);
    if (end < 0) return undefined;
    const text = received.latin1Slice(0, end);
    const [, length] = /\r\ncontent-length: (\d+)/i.exec(text) ?? [];
    if (!(end + Number(length) < received.length))
      socket.destroy(new Error(`The answer has no usable length: ${text}`));
    return { status: Number(text.slice(9, 12)), from: end + 4, to: end + 4 + Number(length) };
  }

  function take(count, chunk) {
    size += chunk.copy(received, size, 0, count);
    head ??= headOf();
    if (head && size >= head.to) waiting.resolve({ status: head.status, body: received.subarray(head.from, head.to) });
  }

  const { hostname: host, port } = new URL(url);
  const socket = connect({
    host,
    port,
    noDelay: true,
    onread: { buffer: Buffer.allocUnsafe(2 ** 18), callback: take },
  });
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error(`${url} closed the connection`)));
  await once(socket, 'connect');
  return {
    send(bytes) {
      [size, head, waiting] = [0, undefined, Promise.withResolvers()];
      socket.write(bytes);
      return waiting.promise;
    },
    close: () => socket.destroy(),
  };
}
