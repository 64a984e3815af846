import { onTestFinished, vi } from 'vitest';

/** Answers the admin's requests in turn, each with `[status, document]`. Gives the list of what was sent. */
export function answerWith(...answers) {
  const sent = [];
  vi.stubGlobal('fetch', async (address, { method, body, headers }) => {
    sent.push({ method, path: address.replace(/.*\/api\/v1/, ''), headers, body: JSON.parse(body) });
    const [status, document] = answers.shift();
    return Response.json(document, { status });
  });
  onTestFinished(() => vi.unstubAllGlobals());
  return sent;
}

export const refusalAt = (path, detail) => [
  422,
  { errors: [{ detail, source: { pointer: `/data/attributes/${path}` } }] },
];
