import type { DaysBefore, GetReminderRecipients, ReminderChannel, ResultOf } from 'shelfline/contracts';
import type { Letter } from '../letter.ts';

type Recipient = ResultOf<typeof GetReminderRecipients>[number];

export interface Channel {
  readonly name: ReminderChannel;
  readonly maxItems: number;
  readonly maxLabelLength: number;
  /** Null for someone who does not want this channel, or cannot be reached on it. */
  daysBefore(recipient: Recipient): DaysBefore | null;
  /** Its errors are logged and stored, so they hold no secret and no address. Any but a `Refusal` is tried again. */
  send(letter: Letter, recipient: Recipient): Promise<void>;
}

/** The recipient cannot get this message, whatever the settings are. */
export class Refusal extends Error {}

/** The service refuses the shop's account, sender or settings. The operator can mend that while the digest waits. */
export class SetupFault extends Error {}
