import type { DomainEvent, Message } from 'shelfline/contracts';
import type { Guard, Handler, KernelManifest, Subscriber } from './domain.ts';

/** A part of a manifest, with the name of the domain that declared it. */
export type Owned<Part> = Part & { readonly domain: string };

export const ownerOf = ({ name }: Message | DomainEvent): string => name.slice(0, name.indexOf('.'));

/** The checked model of all domains. It holds no state, so any number of applications can share one. */
export class Registry<Manifest extends KernelManifest = KernelManifest> {
  /** Every domain, the disabled ones too. */
  readonly known: readonly Manifest[];
  /** The enabled domains, each after those that it uses. */
  readonly domains: readonly Manifest[];
  readonly handlers = new Map<string, Owned<Handler>>();
  readonly guards: ReadonlyMap<string, readonly Owned<Guard>[]>;
  readonly subscribers: readonly Owned<Subscriber>[];
  /** The subscribers of each event that an enabled domain publishes. */
  readonly audiences = new Map<string, readonly Owned<Subscriber>[]>();

  constructor(known: readonly Manifest[], disabled: readonly string[] = []) {
    checkNames(known, disabled);
    const enabled = known.filter(({ name }) => !disabled.includes(name));
    for (const domain of enabled) this.#addHandlers(domain);
    for (const domain of enabled) this.#checkUses(domain, disabled);

    this.known = known;
    this.domains = inOrderOfUse(enabled);
    this.guards = Map.groupBy(
      this.collect((domain) => domain.guards),
      ({ command }) => command.name,
    );
    this.subscribers = this.collect((domain) => domain.subscribers);
    assertUnique(
      'subscriber',
      this.subscribers.map(({ name }) => name),
    );
    assertUnique(
      'job',
      this.collect((domain) => domain.jobs).map(({ name }) => name),
    );

    for (const event of this.collect((domain) => domain.publishes)) {
      if (ownerOf(event) !== event.domain) throw new Error(`The domain ${event.domain} cannot publish ${event.name}`);
      const listens = ({ events }: Subscriber) => events === 'all' || events.some(({ name }) => name === event.name);
      this.audiences.set(event.name, this.subscribers.filter(listens));
    }
  }

  /** Each enabled domain's attachments, once for each type that they are for. A type that one names may be unknown. */
  get attachments(): (Owned<NonNullable<Manifest['attachments']>[number]> & { readonly to: string })[] {
    const resources = this.collect((domain) => domain.resources);
    return this.collect((domain) => domain.attachments).flatMap((attachment) => {
      const { to } = attachment;
      const types = typeof to === 'string' ? [to] : resources.filter((one) => to(one)).map(({ type }) => type);
      return types.map((type) => ({ ...attachment, to: type }));
    });
  }

  /** Gathers one kind of part from all enabled domains. */
  collect<Part extends object>(partsOf: (domain: Manifest) => readonly Part[] | undefined): Owned<Part>[] {
    return this.domains.flatMap((domain) => (partsOf(domain) ?? []).map((part) => ({ ...part, domain: domain.name })));
  }

  #addHandlers({ name: domain, handlers = [] }: Manifest): void {
    for (const handler of handlers) {
      const { message } = handler;
      const rival = this.handlers.get(message.name);
      if (rival) throw new Error(`${message.name} has two handlers, in the domains ${rival.domain} and ${domain}`);
      if (ownerOf(message) !== domain) throw new Error(`The domain ${domain} cannot handle ${message.name}`);
      if (!message.permission) throw new Error(`${message.name} in the domain ${domain} states no permission`);
      this.handlers.set(message.name, { ...handler, domain });
    }
  }

  #checkUses({ name, uses = [] }: Manifest, disabled: readonly string[]): void {
    const missing = uses.find((message) => !this.handlers.has(message.name));
    if (!missing) return;
    const owner = ownerOf(missing);
    throw new Error(
      disabled.includes(owner)
        ? `The domain ${name} uses ${missing.name}, but the domain ${owner} is disabled. Enable ${owner}, or disable ${name} too.`
        : `The domain ${name} uses ${missing.name}, which no domain handles`,
    );
  }
}

export function assertUnique(what: string, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`The ${what} ${repeated} is declared twice`);
}

function checkNames(domains: readonly KernelManifest[], disabled: readonly string[]): void {
  const names = domains.map(({ name }) => name);
  assertUnique('domain', names);
  const bad = names.find((name) => name === 'kernel' || !/^[a-z][a-zA-Z0-9-]*$/.test(name));
  if (bad) throw new Error(`"${bad}" cannot be a domain's name. Use letters, digits and hyphens, and not "kernel".`);
  const unknown = disabled.find((name) => !names.includes(name));
  if (unknown) throw new Error(`Cannot disable "${unknown}": the domains are ${names.join(', ')}`);
}

function inOrderOfUse<Manifest extends KernelManifest>(domains: readonly Manifest[]): Manifest[] {
  const ordered = new Set<Manifest>();

  function visit(domain: Manifest, trail: readonly { by: string; message: Message }[]): void {
    const start = trail.findIndex(({ by }) => by === domain.name);
    if (start >= 0) {
      const steps = trail.slice(start).map(({ by, message }) => `${by} uses ${message.name}`);
      throw new Error(`Domains may not use each other in a cycle: ${steps.join(', ')}`);
    }
    if (ordered.has(domain)) return;
    for (const message of domain.uses ?? []) {
      const owner = domains.find(({ name }) => name === ownerOf(message));
      if (owner && owner !== domain) visit(owner, [...trail, { by: domain.name, message }]);
    }
    ordered.add(domain);
  }

  for (const domain of domains) visit(domain, []);
  return [...ordered];
}
