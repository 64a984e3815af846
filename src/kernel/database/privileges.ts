import { sql } from './sql.ts';
import type { Store } from './store.ts';

/** A role's access to a table. Both names are quoted for SQL. */
interface Grant {
  readonly table: string;
  readonly role: string;
  readonly isRevocable: boolean;
}

const inSchema = sql`c.relnamespace = (select oid from pg_namespace where nspname = current_schema())
  and c.relkind in ('r', 'p', 'v', 'm', 'S')`;

/** The tables, views and sequences in a PostgreSQL store's schema, which other applications may share. */
export async function relationsIn(store: Store): Promise<string[]> {
  const rows = await store.all<{ name: string }>(sql`select relname as name from pg_class c where ${inSchema}`);
  return rows.map(({ name }) => name);
}

/**
 * The access to these tables that everyone has or that roles named in the database's default
 * privileges have. Hosts use those to publish new tables through an API of their own. Where the tables belong to
 * another user, the grants that this one works through are left out.
 */
export async function unwantedGrants(store: Store, tables: readonly string[]): Promise<Grant[]> {
  const grants = await store.all<Grant>(sql`
    select distinct c.oid::regclass::text as "table", coalesce(quote_ident(r.rolname), 'public') as role,
      pg_has_role(c.relowner, 'usage') as "isRevocable"
    from pg_class c cross join aclexplode(c.relacl) a left join pg_roles r on r.oid = a.grantee
    where ${inSchema} and c.relname::text in ${sql.list(tables)}
      and a.grantee <> c.relowner
      and (r.oid is null or r.oid in (select (aclexplode(defaclacl)).grantee from pg_default_acl))
      and (r.oid is null or pg_has_role(c.relowner, 'usage') or not pg_has_role(r.oid, 'usage'))
    order by 1, 2`);
  const trusted = store.driver.trustedRoles ?? [];
  return grants.filter(({ role }) => !trusted.some((name) => role === name || role === `"${name}"`));
}

/** Call it in a transaction. Gives the roles that lost their access, and throws if any has kept it. */
export async function revokeUnwantedGrants(store: Store, tables: readonly string[]): Promise<string[]> {
  const grants = await unwantedGrants(store, tables);
  if (grants.length === 0) return [];
  const revocable = grants.filter(({ isRevocable }) => isRevocable);
  if (revocable.length > 0) await store.script(revokeOf(revocable));

  const kept = await unwantedGrants(store, tables);
  if (kept.length > 0) {
    throw new Error(
      "Other roles can use the store's tables, which hold password hashes and keys, and this user cannot change that. " +
        `Name the roles in trusted_roles in the database's URL, or run this as the tables' owner: ${revokeOf(kept)}`,
    );
  }
  return unique(grants, 'role');
}

const unique = (grants: readonly Grant[], key: 'table' | 'role') => [...new Set(grants.map((grant) => grant[key]))];

const revokeOf = (grants: readonly Grant[]) =>
  `revoke all on ${unique(grants, 'table').join(', ')} from ${unique(grants, 'role').join(', ')} cascade`;
