import type { Enum } from 'shelfline/contracts';
import type { KernelManifest } from '../../kernel/domain.ts';
import type { Translations } from '../locales/translations.ts';
import type { DomainRoute } from './domain-route.ts';
import type { Attachment, Resource } from './resource.ts';
import type { Screens } from './screen.ts';

/** The part of a manifest that the HTTP adapter reads. */
export interface HttpManifest extends KernelManifest {
  readonly resources?: readonly Resource[];
  readonly attachments?: readonly Attachment[];
  /** For what is not a resource, such as an upload. */
  readonly routes?: readonly DomainRoute[];
  /** How the admin shows its resources. */
  readonly screens?: Screens;
  /** Served, with their labels, at `/enums/{name}`. */
  readonly enums?: readonly Enum[];
  /** Its messages in other languages: `{ ru: () => import('../locales/ru.ts') }`. */
  readonly translations?: Translations;
}
