import { CreatePost, DeleteProduct, DeleteUser, ReminderDigestDue } from 'shelfline/contracts';
import { userFactory } from 'shelfline/factories/users';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { ru } from '../../domains/reminders/locales/ru.ts';
import { serve } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { authToken, namesIn, reach, schedule, smtpPassword, startShop } from './stand-ins.ts';

const phone = '+15005550010';

/** A shop with one person who is due to hear of one product on both channels. */
async function shopWithNews(start, settings = {}, person = {}) {
  const shop = await startShop(start, settings);
  const user = await shop.app.create(userFactory, {
    role: 'editor',
    mailDaysBefore: 7,
    smsDaysBefore: 7,
    phone,
    ...person,
  });
  return { ...shop, user, lamp: await schedule(shop.app, 'Lamp', '2030-01-05T12:00:00Z') };
}

function expectDiscretion({ app, user }) {
  const written = JSON.stringify([app.logs, app.published(ReminderDigestDue)]);
  for (const secret of [smtpPassword, encodeURIComponent(smtpPassword), authToken, phone, user.email, 'Lamp'])
    expect(written).not.toContain(secret);
}

test('a digest is in the language of its reader', async ({ start }) => {
  const { app, mail, twilio } = await shopWithNews(start, {}, { language: 'ru_ru' });
  await reach(app, '2030-01-01T12:00Z');
  expect(mail.inbox[0].subject).toBe('Shelfline: 1 запланированная публикация');
  expect(twilio.sent[0].Body).toContain('5 янв., 12:00 - Товар: Lamp');
  expect([2, 5, 11, 21, 112].map(ru.heading)).toEqual([
    '2 запланированные публикации',
    '5 запланированных публикаций',
    '11 запланированных публикаций',
    '21 запланированная публикация',
    '112 запланированных публикаций',
  ]);
});

test('names stay text in HTML and in headers', async ({ start }) => {
  const { app, mail, user } = await shopWithNews(start, {}, { name: 'Sales", <other@example.com>' });
  await app.command(CreatePost, {
    title: '<b>R&D</b>\r\nBcc: other@example.com',
    published: true,
    publishedAt: '2030-01-05T12:00:00Z',
  });
  await reach(app, '2030-01-01T12:00Z');
  const [{ html, to, bcc }] = mail.inbox;
  expect(html).toContain('&lt;b&gt;R&amp;D&lt;/b&gt; Bcc: other@example.com');
  expect([to.map(({ address }) => address), bcc]).toEqual([[user.email], undefined]);
});

test('passing failures are tried again', async ({ start }) => {
  const shop = await shopWithNews(start);
  const { app, mail, twilio } = shop;
  mail.refusals.push(451);
  twilio.failures.push([429, 20429], [500, 20500], [0], [401, 20003]);
  for (const hour of [12, 13, 14, 15, 16, 17]) await reach(app, `2030-01-01T${hour}:00Z`);
  expect([mail.inbox.length, twilio.sent.length, twilio.requests]).toEqual([1, 1, 5]);
  expect(app.logs.filter(({ msg }) => msg === 'a delivery failed')).toHaveLength(5);
  expectDiscretion(shop);
});

test('faults of the set-up are shown, and the digest is sent once they are mended', async ({ start }) => {
  const shop = await shopWithNews(start);
  const { app, mail, twilio } = shop;
  mail.greetings.push(554);
  mail.refusals.push(530, [554, '5.7.1 Client host rejected'], [550, 'Relaying denied'], [553, '5.1.8 No such domain']);
  twilio.failures.push([404, 20404], [400, 21606], [400, 21408], [403]);
  for (const hour of [12, 13, 14, 15, 16, 17]) await reach(app, `2030-01-01T${hour}:00Z`);
  expect([mail.inbox.length, twilio.sent.length]).toEqual([1, 1]);
  const shown = app.logs.filter(({ level }) => level === 'error').map(({ reason }) => reason);
  expect(shown).toHaveLength(9);
  for (const cause of ['554 to the connection', '530 to RCPT TO', '554 5.7.1', '20404', '21606'])
    expect(shown.join()).toContain(cause);
  expectDiscretion(shop);
});

test('refusals are logged, and not tried again', async ({ start }) => {
  const shop = await shopWithNews(start);
  const { app, mail, twilio } = shop;
  mail.refusals.push(550);
  twilio.failures.push([400, 21211]);
  for (const time of ['01T12:00', '01T13:00', '02T12:00']) await reach(app, `2030-01-${time}Z`);
  expect([mail.inbox.length, twilio.requests]).toEqual([0, 1]);
  expect(app.logs.map(({ reason }) => reason).sort()).toEqual([
    'The mail server answered 550 to RCPT TO',
    'Twilio answered 400: see https://www.twilio.com/docs/errors/21211',
  ]);
  expectDiscretion(shop);
});

test('a wrong SMTP password is logged without it, and does not hold up the SMS', async ({ start }) => {
  const shop = await shopWithNews(start, ({ smtpUrl }) => ({ smtpUrl: smtpUrl.replace('@', '-old@') }));
  await reach(shop.app, '2030-01-01T12:00Z');
  expect(shop.app.logs).toMatchObject([
    { level: 'error', reason: expect.stringMatching(/535.*SHELFLINE_REMINDERS_SMTP_URL/) },
    { msg: 'a delivery failed' },
  ]);
  expect(shop.twilio.sent).toHaveLength(1);
  expectDiscretion(shop);
});

test('a stale digest is dropped, and what is still ahead goes in the next', async ({ start }) => {
  const { app, mail } = await shopWithNews(start);
  await schedule(app, 'Passed', '2030-01-01T20:00:00Z');
  mail.refusals.push(451);
  await reach(app, '2030-01-01T12:00Z');
  app.clock.set('2030-01-02T03:00Z');
  await app.drain();
  expect(mail.inbox).toEqual([]);
  await reach(app, '2030-01-02T08:00Z');
  expect(namesIn(mail)).toEqual([['Lamp']]);
});

test.for(['product', 'user'])('a waiting digest is not sent once its %s is deleted', async (what, { start }) => {
  const { app, mail, lamp, user } = await shopWithNews(start);
  mail.refusals.push(451);
  await reach(app, '2030-01-01T12:00Z');
  await (what === 'user' ? app.command(DeleteUser, { id: user.id }) : app.command(DeleteProduct, { id: lamp.id }));
  await reach(app, '2030-01-01T13:00Z');
  expect([mail.refusals, mail.inbox]).toEqual([[], []]);
});

test('a channel with no settings records nothing, and the other works', async ({ start }) => {
  const { app, twilio } = await shopWithNews(start, { smtpUrl: undefined, mailFrom: undefined });
  await reach(app, '2030-01-01T12:00Z');
  expect(app.published(ReminderDigestDue)).toMatchObject([{ channel: 'sms' }]);
  expect(twilio.sent).toHaveLength(1);
});

test('a server says which channels are off', async () => {
  const server = await serve({ cwd: scratchFolder() });
  const { stdout, stderr } = await server.stop();
  expect(stdout + stderr).toMatch(/Reminders by mail are off.*\n.*Reminders by SMS are off/);
});

test.for([
  [{ mailFrom: undefined }, /SHELFLINE_REMINDERS_MAIL_FROM .*Is missing/],
  [
    { twilioAuthToken: undefined, twilioFrom: undefined },
    /TWILIO_AUTH_TOKEN .*Is missing.*\n.*TWILIO_FROM .*Is missing/,
  ],
  [{ smtpUrl: 'localhost:25' }, /SHELFLINE_REMINDERS_SMTP_URL .*smtp:\/\//],
  [{ timeZone: 'Mars/Olympus' }, /SHELFLINE_REMINDERS_TIME_ZONE .*Must be a time zone/],
  [{ hour: 24 }, /SHELFLINE_REMINDERS_HOUR/],
])('the settings %o are refused by name', async ([settings, fault], { start }) => {
  await expect(startShop(start, settings)).rejects.toThrow(fault);
});
