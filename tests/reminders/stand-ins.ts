import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { productFactory } from 'shelfline/factories/products';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

export const smtpPassword = 'p@ss/word-of-smtp';
export const authToken = 'token-of-twilio';
const accountSid = `AC${'0'.repeat(32)}`;

/** A real SMTP server on loopback. It answers recipients with the codes in `refusals` until none is left. */
async function mailServer() {
  const state = { inbox: [], greetings: [], refusals: [], beforeAccepting: async () => undefined };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 50,
    onAuth: ({ username, password }, _session, done) =>
      password === smtpPassword ? done(null, { user: username }) : done(new Error(`Wrong password ${password}`)),
    onConnect(_session, done) {
      const responseCode = state.greetings.shift();
      done(responseCode && Object.assign(new Error('No service'), { responseCode }));
    },
    onRcptTo({ address }, _session, done) {
      const [responseCode, words = 'No mail for'] = [state.refusals.shift()].flat();
      done(responseCode && Object.assign(new Error(`${words} ${address}`), { responseCode }));
    },
    async onData(stream, _session, done) {
      state.inbox.push(await PostalMime.parse(await buffer(stream)));
      await state.beforeAccepting();
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((closed) => server.close(closed)));
  const smtpUrl = `smtp://shop:${encodeURIComponent(smtpPassword)}@127.0.0.1:${server.server.address().port}`;
  return Object.assign(state, { settings: { smtpUrl, mailFrom: 'Shop <shop@example.com>' } });
}

/** Twilio's Messages API on loopback. It answers with the `[status, code]` pairs in `failures` until none is left. */
async function twilioStandIn() {
  const state = { sent: [], failures: [], requests: 0 };
  function faultOf({ method, url, headers }, form) {
    if (headers.authorization !== `Basic ${btoa(`${accountSid}:${authToken}`)}`) return [401, 20003];
    if (method !== 'POST' || url !== `/2010-04-01/Accounts/${accountSid}/Messages.json`) return [404, 20404];
    if (!headers['content-type'].startsWith('application/x-www-form-urlencoded')) return [400, 21604];
    if (!/^\+\d+$/.test(form.To)) return [400, 21211];
    return form.Body.length > 1600 ? [400, 21617] : state.failures.shift();
  }
  const server = createServer(async (request, response) => {
    state.requests++;
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const [status, code] = faultOf(request, form) ?? [201];
    if (status === 0) return request.socket.destroy();
    if (status === 201) state.sent.push(form);
    const body = code
      ? { code, message: `Cannot send to ${form.To}`, more_info: `https://www.twilio.com/docs/errors/${code}`, status }
      : {
          sid: `SM${'0'.repeat(32)}`,
          status: 'queued',
          to: form.To,
          from: form.From,
          body: form.Body,
          error_code: null,
        };
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const twilioBaseUrl = `http://127.0.0.1:${server.address().port}`;
  const settings = {
    twilioAccountSid: accountSid,
    twilioAuthToken: authToken,
    twilioFrom: '+15005550006',
    twilioBaseUrl,
  };
  return Object.assign(state, { settings });
}

/** An application whose two channels lead to local servers. `again` starts another with the same config, or with changes to it. */
export async function startShop(start, settings = {}, config = {}) {
  const [mail, twilio] = [await mailServer(), await twilioStandIn()];
  const own = typeof settings === 'function' ? settings(mail.settings) : settings;
  const reminders = { ...mail.settings, ...twilio.settings, ...own };
  const again = (changes = {}) => start({ config: { ...config, ...changes, settings: { reminders } } });
  return { app: await again(), mail, twilio, again };
}

/** Does what a running server would at this time. */
export async function reach(app, time) {
  await app.drain();
  app.clock.set(time);
  await app.runJobs();
  await app.drain();
}

export const schedule = (app, name, publishedAt) => app.create(productFactory.published(), { name, publishedAt });

/** The names in each mail. */
export const namesIn = ({ inbox }) =>
  inbox.map(({ text }) => [...text.matchAll(/ - \S+: (.*)/g)].map(([, name]) => name));
