import { z } from 'zod';
import type { Settings } from '../settings.ts';
import { type Channel, Refusal, SetupFault } from './channel.ts';

const timeoutMs = 20_000;

/** The number is invalid, has opted out or is no mobile. Twilio adds codes often, so an unknown one drops no digest. */
const recipientCodes = new Set([21211, 21610, 21614]);
const passingStatuses = new Set([408, 429]);

const TwilioError = z.object({ code: z.number() });
const NetworkError = z.object({ cause: z.object({ code: z.string() }) });

/** Twilio's own message is left out: it repeats the phone number. */
async function failureOf(response: Response): Promise<Error> {
  const { status } = response;
  const { data } = TwilioError.safeParse(await response.json().catch(() => undefined));
  const explained = data ? `: see https://www.twilio.com/docs/errors/${data.code}` : '';
  const message = `Twilio answered ${status}${explained}`;
  if (status >= 500 || passingStatuses.has(status)) return new Error(message);
  if (data && recipientCodes.has(data.code)) return new Refusal(message);
  return new SetupFault(`${message} (check the Twilio account and the SHELFLINE_REMINDERS_TWILIO_* settings)`);
}

export function smsChannel(settings: Settings): Channel | undefined {
  const { twilioAccountSid: sid, twilioAuthToken: token, twilioFrom: from, twilioBaseUrl: baseUrl } = settings;
  if (!sid || !token || !from) return undefined;
  return {
    name: 'sms',
    // These keep a message far below Twilio's limit of 1,600 characters.
    maxItems: 5,
    maxLabelLength: 50,
    daysBefore: ({ phone, smsDaysBefore }) => (phone ? smsDaysBefore : null),
    async send({ heading, lines, timeZone }, { phone }) {
      const response = await fetch(`${baseUrl.replace(/\/+$/, '')}/2010-04-01/Accounts/${sid}/Messages.json`, {
        method: 'POST',
        headers: { authorization: `Basic ${Buffer.from(`${sid}:${token}`).toString('base64')}` },
        body: new URLSearchParams({ To: phone ?? '', From: from, Body: [heading, ...lines, timeZone].join('\n') }),
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      }).catch((error: Error) => {
        throw new Error(`Twilio was not reached: ${NetworkError.safeParse(error).data?.cause.code ?? error.name}`);
      });
      if (!response.ok) throw await failureOf(response);
      await response.body?.cancel();
    },
  };
}
