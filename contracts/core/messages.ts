import type { z } from 'zod';
import type { Permission } from './access.ts';

/** A message's name starts with its domain's: `categories.getBySlug`. */
type MessageName = `${string}.${string}`;

interface Signature<Input extends z.ZodType, Output extends z.ZodType> {
  readonly permission: Permission;
  readonly input: Input;
  readonly output: Output;
}

export interface Query<
  Name extends MessageName = MessageName,
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
> extends Signature<Input, Output> {
  readonly kind: 'query';
  readonly name: Name;
}

export interface Command<
  Name extends MessageName = MessageName,
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
> extends Signature<Input, Output> {
  readonly kind: 'command';
  readonly name: Name;
}

export type Message = Query | Command;

/** The `id` names the record that an event is about. Events about one record are delivered in order. */
type EventPayload = z.ZodType<{ readonly id: string }>;

export interface DomainEvent<Name extends MessageName = MessageName, Payload extends EventPayload = EventPayload> {
  readonly kind: 'event';
  readonly name: Name;
  readonly payload: Payload;
  /** Needed to see it in a record's history. Without one, only administrators do. */
  readonly permission?: Permission;
}

/** What a caller sends. */
export type InputOf<M extends Message> = z.input<M['input']>;
/** What the handler receives: the input after parsing, with its defaults. */
export type ParsedInputOf<M extends Message> = z.output<M['input']>;
export type ResultOf<M extends Message> = z.output<M['output']>;
export type PayloadOf<E extends DomainEvent> = z.output<E['payload']>;

/** Declares a read. Its handler cannot write. */
export function query<const Name extends MessageName, Input extends z.ZodType, Output extends z.ZodType>(
  name: Name,
  signature: Signature<Input, Output>,
): Query<Name, Input, Output> {
  return { kind: 'query', name, ...signature };
}

/** Declares a write. Its handler runs in one transaction, with every command that it sends. */
export function command<const Name extends MessageName, Input extends z.ZodType, Output extends z.ZodType>(
  name: Name,
  signature: Signature<Input, Output>,
): Command<Name, Input, Output> {
  return { kind: 'command', name, ...signature };
}

/** Declares a fact. It is stored with the change and delivered after the commit. */
export function event<const Name extends MessageName, Payload extends EventPayload>(
  name: Name,
  payload: Payload,
  options: { readonly permission?: Permission } = {},
): DomainEvent<Name, Payload> {
  return { kind: 'event', name, payload, ...options };
}

/** A question that any number of domains may answer, so that the one who asks needs none of them. */
export interface ExtensionPoint<Input extends z.ZodType = z.ZodType, Output extends z.ZodType = z.ZodType> {
  readonly kind: 'extensionPoint';
  readonly name: MessageName;
  readonly input: Input;
  readonly output: Output;
}

/** Declares an extension point. Domains answer it with `contribute`, and ask it with `gather`. */
export function extensionPoint<Input extends z.ZodType, Output extends z.ZodType>(
  name: MessageName,
  signature: { readonly input: Input; readonly output: Output },
): ExtensionPoint<Input, Output> {
  return { kind: 'extensionPoint', name, ...signature };
}
