import { escapeUTF8 } from 'entities';
import { z } from 'zod';
import type { Letter } from '../letter.ts';
import type { Settings } from '../settings.ts';
import { type Channel, Refusal, SetupFault } from './channel.ts';

const timeoutsMs = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

const SmtpReply = z.object({ command: z.string(), responseCode: z.number(), response: z.string().default('') });

const asText = ({ heading, lines, timeZone, howToStop }: Letter) =>
  [heading, '', ...lines, '', timeZone, howToStop].join('\n');

const asHtml = ({ locale, heading, lines, timeZone, howToStop }: Letter) =>
  [
    `<!doctype html><html lang="${locale}"><body>`,
    `<h2>${escapeUTF8(heading)}</h2>`,
    `<ul>${lines.map((line) => `<li>${escapeUTF8(line)}</li>`).join('\n')}</ul>`,
    `<p>${escapeUTF8(timeZone)}<br>${escapeUTF8(howToStop)}</p>`,
    '</body></html>',
  ].join('\n');

/** RFC 3463's codes for a recipient's address or mailbox. 5.1.7 and 5.1.8 are about the sender's. */
const recipientStatus = /^5\.(1\.([1-46]|10)|2\.[12])$/;

/** Many servers put off their verdict on the client, its login and the sender until RCPT TO, so the command does not tell. */
function isAboutRecipient({ command, responseCode, response }: z.output<typeof SmtpReply>, status?: string): boolean {
  if (command !== 'RCPT TO') return false;
  if (status) return recipientStatus.test(status);
  const words = response.replace(/\S+@\S+/g, '');
  return (
    responseCode >= 550 &&
    responseCode <= 553 &&
    !/relay\w* (access|denied|not)|to relay|not relay|auth|sender|tls|blocked/i.test(words)
  );
}

/** A server's own words are left out: they can repeat the address or the login. */
function failureOf(error: unknown): Error {
  const { data: reply } = SmtpReply.safeParse(error);
  if (!reply) return new Error(`The mail was not sent: ${error instanceof Error ? error.message : error}`);
  const status = /^\d{3}[ -](\d\.\d{1,3}\.\d{1,3})(?!\S)/.exec(reply.response)?.[1];
  const step = reply.command === 'CONN' ? 'the connection' : reply.command;
  const message = `The mail server answered ${reply.responseCode}${status ? ` ${status}` : ''} to ${step}`;
  if (reply.responseCode < 500) return new Error(message);
  if (isAboutRecipient(reply, status)) return new Refusal(message);
  return new SetupFault(`${message}. Check SHELFLINE_REMINDERS_SMTP_URL and SHELFLINE_REMINDERS_MAIL_FROM`);
}

export function mailChannel({ smtpUrl, mailFrom }: Settings): Channel | undefined {
  if (!smtpUrl || !mailFrom) return undefined;
  return {
    name: 'mail',
    maxItems: 50,
    maxLabelLength: 255,
    daysBefore: ({ mailDaysBefore }) => mailDaysBefore,
    async send(letter, { name, email }) {
      const { createTransport } = await import('nodemailer');
      try {
        await createTransport({ url: smtpUrl, ...timeoutsMs }).sendMail({
          from: mailFrom,
          to: { name, address: email },
          subject: letter.heading,
          text: asText(letter),
          html: asHtml(letter),
          headers: { 'Auto-Submitted': 'auto-generated' },
        });
      } catch (error) {
        throw failureOf(error);
      }
    },
  };
}
