import { z } from 'zod';
import { defineEnum, type ValueOf } from './enums.ts';

/** Each role may do everything that the roles before it may. */
export const Role = defineEnum('role', {
  viewer: { value: 'viewer', label: { en: 'Viewer', ru: 'Наблюдатель' } },
  editor: { value: 'editor', label: { en: 'Editor', ru: 'Редактор' } },
  admin: { value: 'admin', label: { en: 'Administrator', ru: 'Администратор' } },
});
export type Role = ValueOf<typeof Role>;

export interface Permission {
  readonly name: string;
  /** The lowest role that holds it, or null when no credentials are needed. */
  readonly role: Role | null;
}

/** Declares a permission such as `categories.create`, and the lowest role that holds it. */
export function permission(name: `${string}.${string}`, role: Role): Permission {
  return { name, role };
}

/** The permission of messages that need no credentials. */
export const anyone: Permission = { name: 'anyone', role: null };

/** On whose behalf a message is sent. */
export const Actor = z.object({
  kind: z.enum(['anonymous', 'user', 'key', 'system']),
  id: z.string().nullable(),
  name: z.string(),
  role: Role.schema.nullable(),
  /** Set for a signed-in user. It names the session, and is not its token. */
  sessionId: z.string().optional(),
  /** Set for an anonymous reader with a preview token: the one record that opens although it is not public. */
  preview: z.object({ type: z.string(), id: z.string() }).optional(),
});
export type Actor = z.output<typeof Actor>;
