import { randomBytes } from 'node:crypto';
import type { Migrated } from './database/migrations.ts';

/** The kernel's own tables, migrated like a domain's. */
export const kernelSchema: Migrated = {
  name: 'kernel',
  migrations: [
    {
      name: '001-create',
      up: (db) =>
        db.script(`
          create table kernel_values (name text not null primary key, value text not null);
          insert into kernel_values values ('lastEvent', '0');

          create table kernel_events (
            seq bigint not null primary key,
            occurrence text not null
          );
          create table kernel_deliveries (
            seq bigint not null,
            subscriber text not null,
            record_id text not null,
            attempts integer not null default 0,
            due_at text,
            claimed_until text,
            parked boolean not null default false,
            error text,
            primary key (seq, subscriber)
          );
          create index kernel_deliveries_queue on kernel_deliveries (subscriber, seq);
          create index kernel_deliveries_record on kernel_deliveries (subscriber, record_id, seq);

          create table kernel_jobs (name text not null primary key, due_at text not null);

          create table kernel_answers (
            key text not null primary key,
            fingerprint text not null,
            answer text not null,
            expires_at text not null
          );
          create index kernel_answers_expiry on kernel_answers (expires_at);
        `),
    },
    {
      name: '002-change-log',
      up: (db) =>
        db.script(`
          create table kernel_changes (
            type text not null,
            id text not null,
            seq bigint not null,
            removed boolean not null,
            primary key (type, id)
          )${db.dialect === 'sqlite' ? ' without rowid' : ''};
          create unique index kernel_changes_seq on kernel_changes (seq);

          create table kernel_epochs (after_seq bigint not null primary key, token text not null);
          insert into kernel_epochs values (-1, '${randomBytes(6).toString('hex')}');
        `),
    },
  ],
};
