import type { TaskContextOf } from 'shelfline';
import { GetReminderRecipients, ReminderDigestDue } from 'shelfline/contracts';
import { Refusal, SetupFault } from '../channels/channel.ts';
import type { Digest } from '../entities.ts';
import { composeLetter } from '../letter.ts';
import { type scope, subscribeExternal } from '../scope.ts';

/** The digest as things stand now, unless its person no longer wants it or nothing is left in it. */
async function prepare(digest: Digest, { calendar, digests, channels, query, now }: TaskContextOf<typeof scope>) {
  const channel = channels.find(({ name }) => name === digest.channel);
  const recipient = (await query(GetReminderRecipients, {})).find(({ id }) => id === digest.userId);
  if (!channel || !recipient) return undefined;
  const daysBefore = channel.daysBefore(recipient);
  if (daysBefore === null) return undefined;

  const items = await digests.refresh(digest.id, calendar.notice(daysBefore, now()), channel.maxItems);
  if (items.total === 0) return undefined;
  const letter = composeLetter(items, recipient.language, calendar.timeZone, channel.maxLabelLength);
  return { channel, recipient, letter };
}

export const sendDigest = subscribeExternal('sendDigest', [ReminderDigestDue], async (digest, context) => {
  const { calendar, digests, transaction, log, now } = context;
  const { id, userId, channel, day } = digest;
  // The job drops a digest whose day is over, and puts what is still ahead in the next one.
  if (day < calendar.dayOf(now())) return;

  // Giving up on a busy store would use up a try, or send the digest again.
  const patiently = <T>(work: () => Promise<T>) => transaction(work, { patient: true });

  const prepared = await patiently(async () => {
    const claim = await digests.claim(id, now());
    if (claim === 'busy') throw new Error('Another instance is sending this digest');
    if (claim === 'done') return undefined;
    const prepared = await prepare(digest, context);
    if (!prepared) await digests.drop(id);
    return prepared;
  });
  if (!prepared) return;

  try {
    await prepared.channel.send(prepared.letter, prepared.recipient);
    log.info({ userId, channel }, 'a digest was sent');
  } catch (error) {
    if (error instanceof SetupFault)
      log.error({ userId, channel, reason: error.message }, 'reminders are not set up correctly, and a digest waits');
    if (!(error instanceof Refusal)) {
      await patiently(() => digests.release(id));
      throw error;
    }
    log.error({ userId, channel, reason: error.message }, 'a digest was refused, and is not tried again');
  }
  await patiently(() => digests.settle(id));
});
