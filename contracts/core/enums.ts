import { z } from 'zod';

export const locales = ['en', 'ru'] as const;
export type Locale = (typeof locales)[number];
/** One text in every language that Shelfline speaks. */
export type Translated = Readonly<Record<Locale, string>>;

type EnumValue = string | number;

interface Member<Value extends EnumValue> {
  readonly value: Value;
  readonly label: Translated;
  readonly color?: string;
  readonly icon?: string;
}

export interface EnumOption<Value extends EnumValue = EnumValue> {
  readonly value: Value;
  readonly key: string;
  readonly label: string;
  readonly color?: string;
  readonly icon?: string;
}

export interface Enum<Value extends EnumValue = EnumValue> {
  readonly name: string;
  readonly values: readonly Value[];
  /** Validates a value, and gives its type and its OpenAPI schema. */
  readonly schema: z.ZodType<Value, Value>;
  options(locale: Locale): readonly EnumOption<Value>[];
  /** How a value is shown beside its record, as in a resource's `meta`. */
  badge(value: Value, locale: Locale): Pick<EnumOption<Value>, 'value' | 'label' | 'color'>;
}

export type ValueOf<E extends Enum> = E['values'][number];

/** Defines an enum once: its values, their order, and how each is shown. */
export function defineEnum<const Value extends EnumValue>(
  name: string,
  members: Readonly<Record<string, Member<Value>>>,
): Enum<Value> {
  const values = Object.values(members).map((member) => member.value);
  const labelled = (locale: Locale) =>
    Object.entries(members).map(([key, { value, label, ...look }]) => ({ value, key, label: label[locale], ...look }));
  const options = { en: labelled('en'), ru: labelled('ru') };

  return {
    name,
    values,
    schema: z.literal(values, `Must be one of: ${values.join(', ')}`).meta({ enumName: name }),
    options: (locale) => options[locale],
    badge(value, locale) {
      const found = options[locale].find((option) => option.value === value);
      if (!found) throw new RangeError(`${value} is not a value of the enum ${name}`);
      const { key, icon, ...badge } = found;
      return badge;
    },
  };
}

/** The schema of what an enum's `badge` gives. */
export const badgeOf = <Value extends EnumValue>({ schema }: Enum<Value>) =>
  z.object({ value: schema, label: z.string(), color: z.string().optional() });

/** The schema of what an enum's `options` gives. */
export const optionsOf = <Value extends EnumValue>(values: Enum<Value>) =>
  z.array(badgeOf(values).extend({ key: z.string(), icon: z.string().optional() }));
