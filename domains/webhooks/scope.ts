import { Database, defineScope, KnownEvents, resolveByDns, service } from 'shelfline';
import { Keyring } from './keyring.ts';
import { offeredAmong } from './patterns.ts';
import { DeliveryRepository } from './repositories/deliveries.ts';
import { WebhookRepository } from './repositories/webhooks.ts';
import { Courier } from './sending/courier.ts';
import { settings } from './settings.ts';

export const Resolver = service('Resolver', {}, () => resolveByDns);

export const { scope, handle, subscribe, subscribeExternal, job, task } = defineScope({
  name: 'webhooks',
  services: {
    settings,
    webhooks: service('Webhooks', { db: Database }, ({ db }) => new WebhookRepository(db)),
    deliveries: service('Deliveries', { db: Database }, ({ db }) => new DeliveryRepository(db)),
    offeredEvents: service('OfferedEvents', { events: KnownEvents }, ({ events }) => offeredAmong(events)),
    keyring: service('Keyring', { settings }, ({ settings }) => new Keyring(settings)),
    courier: service(
      'Courier',
      { resolve: Resolver, settings },
      ({ resolve, settings }) => new Courier(resolve, settings),
    ),
  },
});
