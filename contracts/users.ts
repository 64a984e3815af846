import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  line,
  listInput,
  pageOf,
  permission,
  query,
  RecordChange,
  Role,
  recordFields,
  type ValueOf,
} from './core/index.ts';

export const Language = defineEnum('language', {
  english: { value: 'en_us', label: { en: 'English', ru: 'Английский' } },
  russian: { value: 'ru_ru', label: { en: 'Russian', ru: 'Русский' } },
});
export type Language = ValueOf<typeof Language>;

/** How long before something goes live a reminder is sent. Where it is null, none is. */
export const DaysBefore = defineEnum('daysBefore', {
  sameDay: { value: 0, label: { en: 'On the same day', ru: 'В тот же день' } },
  oneDay: { value: 1, label: { en: '1 day before', ru: 'За 1 день' } },
  twoDays: { value: 2, label: { en: '2 days before', ru: 'За 2 дня' } },
  threeDays: { value: 3, label: { en: '3 days before', ru: 'За 3 дня' } },
  oneWeek: { value: 7, label: { en: 'A week before', ru: 'За неделю' } },
  oneMonth: { value: 31, label: { en: 'A month before', ru: 'За месяц' } },
});
export type DaysBefore = ValueOf<typeof DaysBefore>;

const Password = z.string().min(8, 'Must have at least 8 characters').max(1024).meta({ widget: 'password' });

const fields = {
  name: line(190),
  /** Unique among live users, whatever its case. */
  email: z
    .string()
    .trim()
    .max(254)
    .check(z.email({ pattern: z.regexes.html5Email, error: 'Must be an email address' })),
  phone: z
    .string()
    .trim()
    .regex(/^\+[1-9]\d{6,14}$/, 'Must be in E.164 form, such as +15005550006')
    .nullable(),
  role: Role.schema,
  language: Language.schema,
  mailDaysBefore: DaysBefore.schema.nullable(),
  smsDaysBefore: DaysBefore.schema.nullable(),
};

export const User = z.object({ ...recordFields, ...fields });
export type User = z.output<typeof User>;

/** A user as the caller may see them: without `readUsers`, other people have only their names. */
export const VisibleUser = User.partial().required({ id: true, name: true, createdAt: true, updatedAt: true });
export type VisibleUser = z.output<typeof VisibleUser>;

/** Needed to see, filter or sort by anything of other users but their names. */
export const readUsers = permission('users.read', 'admin');
/** Needed to change other users. */
export const updateUsers = permission('users.update', 'admin');
const listUsers = permission('users.list', 'viewer');

export const ListUsers = query('users.list', {
  permission: listUsers,
  input: listInput(
    {
      id: z.array(Id).max(100),
      /** A part of the name, in any case, with or without accents. */
      search: z.string().max(200),
      /** The whole address, in any case. */
      email: z.string().trim().max(254),
      role: Role.schema,
      deleted: z.boolean(),
    },
    ['name', 'email', 'role', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(VisibleUser),
});

/** The live users among `ids`, in the order asked. */
export const GetUsersByIds = query('users.getByIds', {
  permission: listUsers,
  input: ByIds,
  output: z.array(VisibleUser),
});

/** The live users among `ids`, in the order asked, with their names and nothing else. */
export const GetUserNames = query('users.getNames', {
  permission: anyone,
  input: ByIds,
  output: z.array(z.object({ id: Id, name: z.string() })),
});

/** The live users who have asked for a reminder by mail or by SMS. */
export const GetReminderRecipients = query('users.getReminderRecipients', {
  permission: readUsers,
  input: z.strictObject({}),
  output: z.array(
    User.pick({
      id: true,
      name: true,
      email: true,
      phone: true,
      language: true,
      mailDaysBefore: true,
      smsDaysBefore: true,
    }),
  ),
});

/** A user without a password cannot sign in, but can be an author and get reminders. */
export const CreateUser = command('users.create', {
  permission: permission('users.create', 'admin'),
  input: z
    .strictObject({ ...fields, password: Password })
    .partial()
    .required({ name: true, email: true }),
  output: User,
});

/** Nobody changes their own role, and one's own email or password needs `currentPassword`. */
export const UpdateUser = command('users.update', {
  permission: permission('users.updateOwn', 'viewer'),
  input: z
    .strictObject({ ...fields, password: Password, currentPassword: z.string().max(1024).meta({ widget: 'password' }) })
    .partial()
    .extend({ id: Id }),
  output: User,
});

export const DeleteUser = command('users.delete', {
  permission: permission('users.delete', 'admin'),
  input: ById,
  output: User,
});

export const RestoreUser = command('users.restore', { permission: DeleteUser.permission, input: ById, output: User });

export const UserCreated = event('users.created', RecordChange);
/** A new password shows as a change of `passwordChangedAt`. */
export const UserUpdated = event('users.updated', RecordChange);
export const UserDeleted = event('users.deleted', RecordChange);
export const UserRestored = event('users.restored', RecordChange);
