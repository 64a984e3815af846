import { type Control, type FieldValues, useWatch } from 'react-hook-form';
import { useIntl } from 'react-intl';
import type { FieldDescription } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { instantOf } from './local-time.ts';

export const scheduleTexts = defineTexts({
  scheduled: { en: 'Scheduled', ru: 'Запланировано' },
  goesLive: { en: 'Scheduled: it goes live on {time}.', ru: 'Запланировано: публикация {time}.' },
  staysHidden: {
    en: 'It will not go live at this time unless you also publish it.',
    ru: 'В это время запись не появится на сайте, если её не опубликовать.',
  },
});

type Values = Readonly<Record<string, unknown>>;

/** A record's publication time, if that is still to come, and whether the record is set to go live then. */
export function upcoming({ schedule }: FieldDescription, values: Values | undefined) {
  const time = schedule && instantOf(String(values?.[schedule.time]));
  if (!schedule || !time || time.getTime() <= Date.now()) return undefined;
  return { time, isScheduled: values?.[schedule.field] === schedule.value };
}

/** The field, in words that follow the status and the time as they stand in the form. */
export function useScheduled(field: FieldDescription, control: Control<FieldValues>): FieldDescription {
  const t = useTexts(scheduleTexts);
  const intl = useIntl();
  const { schedule } = field;
  const names = schedule ? [schedule.field, schedule.time] : [];
  const watched = useWatch({ control, name: names, disabled: !schedule });
  const next = upcoming(field, Object.fromEntries(names.map((name, place) => [name, watched[place]])));
  if (!schedule || !next) return field;
  if (field.name === schedule.time) return next.isScheduled ? field : { ...field, hint: t('staysHidden') };
  if (!next.isScheduled) return field;
  return {
    ...field,
    hint: t('goesLive', { time: intl.formatDate(next.time, { dateStyle: 'medium', timeStyle: 'short' }) }),
    options: field.options?.map((one) => (one.value === schedule.value ? { ...one, label: t('scheduled') } : one)),
  };
}
