import { randomBytes } from 'node:crypto';
import { type Db, sql } from 'shelfline';

/** The key that signs tokens. It is read each time, so that every instance learns of a revocation at once. */
export class Secret {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async find(): Promise<string | undefined> {
    const [row] = await this.#db.all<{ secret: string }>(sql`select secret from preview_secret`);
    return row?.secret;
  }

  async create(): Promise<string> {
    const secret = randomBytes(32).toString('base64url');
    await this.#db.run(sql`insert into preview_secret (secret) values (${secret})`);
    return secret;
  }

  async forget(): Promise<void> {
    await this.#db.run(sql`delete from preview_secret`);
  }
}
