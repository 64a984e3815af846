// Works out the types of records, as read and as written. `S` is all the descriptions, and `T` is one resource's type.
import type { InputOf, Message, Perspective, z } from 'shelfline/contracts';

export type Get<Owner, Key, Otherwise = unknown> = Key extends keyof Owner ? Owner[Key] : Otherwise;
/** Has an editor show the members, and not the types that they were made from. */
export type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};

export type TypesOf<S, T> = Get<Get<S, T>, 'types'>;
export type Declared<S, T, Key> = Get<TypesOf<S, T>, Key>;
export type InputTo<S, T, Action> = Declared<S, T, Action> extends infer M extends Message ? InputOf<M> : unknown;

export type Relationships<S, T> = Get<Get<S, T>, 'relationships'>;
type RelationshipName<S, T> = keyof Relationships<S, T> & string;
type Part<S, T, Name, Key> = Name extends string ? Get<Get<Relationships<S, T>, Name>, Key, never> : never;
type HeldKey<S, T> = Part<S, T, RelationshipName<S, T>, 'key'> & string;
/** The relationships whose description has this part. */
type NamesWith<S, T, Key> = {
  [Name in RelationshipName<S, T>]: [Part<S, T, Name, Key>] extends [never] ? never : Name;
}[RelationshipName<S, T>];

type Shape<S, T> = z.output<Declared<S, T, 'shape'>>;
export type Attributes<S, T> = Omit<Shape<S, T>, 'id' | HeldKey<S, T>> & Declared<S, T, 'attributes'>;

/** The paths that `include` takes, as deep as the server follows them. */
export type Include<S, T, Depth extends 0[] = []> = Depth['length'] extends 4
  ? never
  : {
      [Name in RelationshipName<S, T>]: Name | `${Name}.${Include<S, Part<S, T, Name, 'type'>, [...Depth, 0]>}`;
    }[RelationshipName<S, T>];

export type Fieldsets<S> = {
  readonly [T in keyof S]?: readonly ('id' | keyof Attributes<S, T> | RelationshipName<S, T>)[];
};

type Head<Path> = Path extends `${infer Name}.${string}` ? Name : Path;
type Below<Path, Name extends string> = Path extends `${Name}.${infer Rest}` ? Rest : never;
type Listed<Names> = [Names] extends [never] ? string : Names extends readonly (infer Name)[] ? Name : string;
type Narrowed<Members, Names> = { [Key in keyof Members as Key extends Names ? Key : never]: Members[Key] };

/** A list, one member, or one or null: whichever the ids are. */
type Like<Ids, Member> = Ids extends readonly unknown[] ? Member[] : Ids extends string ? Member : Ids;
type IdsOf<S, T, Name> = Name extends NamesWith<S, T, 'key'> ? Get<Shape<S, T>, Part<S, T, Name, 'key'>> : string[];

export interface Identifier<T = string> {
  type: T;
  id: string;
}

/** An include holds at most 100 members of a looked-up relationship. */
type Totals<Names extends string> = [Names] extends [never]
  ? unknown
  : { included: Record<Names, { total: number; capped: boolean }> };

/** On a record that is shown in another locale or currency than the stored one. It cannot be sent back. */
type Marked = { perspective?: Perspective };

type Held<S, T, I> = {
  [Name in Exclude<NamesWith<S, T, 'key'>, Head<I>>]: Like<IdsOf<S, T, Name>, Identifier<Part<S, T, Name, 'type'>>>;
};

type Included<S, T, I, F, Name> = Name extends string
  ? Like<IdsOf<S, T, Name>, Read<S, Part<S, T, Name, 'type'>, Below<I, Name>, F, Listed<Part<S, T, Name, 'only'>>>>
  : never;

/** A record with the paths `I` included and the fieldsets `F` applied. */
export type Read<S, T, I = never, F = unknown, Only = string> = T extends string
  ? Flat<
      Identifier<T> &
        Narrowed<Attributes<S, T> & Held<S, T, I> & Marked, Listed<Get<F, T>> & Only> & {
          [Name in Head<I> & string]: Included<S, T, I, F, Name>;
        } & { $meta: Declared<S, T, 'meta'> & Marked & Totals<Exclude<Head<I>, NamesWith<S, T, 'key'>> & string> }
    >
  : never;

/** A related record in a write: its id, anything that has its id, or the local id of an earlier operation. */
export type Reference<T = string> = string | { readonly id: string; readonly type?: T } | { readonly lid: string };

type References<Ids, T> = Ids extends readonly unknown[]
  ? readonly Reference<T>[]
  : Ids extends string
    ? Reference<T>
    : Ids;
type NameOfKey<S, T, Key> = {
  [Name in RelationshipName<S, T>]: Key extends Part<S, T, Name, 'key'> ? Name : never;
}[RelationshipName<S, T>];

/** A command's input, with each relationship in place of its key. */
export type Write<S, T, Action, Input = InputTo<S, T, Action>> = Flat<
  Omit<Input, 'id' | HeldKey<S, T>> & {
    [Key in keyof Input as NameOfKey<S, T, Key>]: References<Input[Key], Part<S, T, NameOfKey<S, T, Key>, 'type'>>;
  } & {
    [Name in NamesWith<S, T, 'inverseKey'> | NamesWith<S, T, 'writable'>]?: readonly Reference<
      Part<S, T, Name, 'type'>
    >[];
  } & Partial<Declared<S, T, 'writes'>>
>;

export type WritableToMany<S, T> = {
  [Name in RelationshipName<S, T>]: never[] extends Get<Write<S, T, 'update'>, Name, never> ? Name : never;
}[RelationshipName<S, T>];
