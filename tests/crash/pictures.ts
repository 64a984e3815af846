import { createHash } from 'node:crypto';
import { filesOf } from '../files/support.ts';
import { upload } from '../files/uploads.ts';
import { runSql } from '../support/scratch.ts';
import { answerTo } from './writers.ts';

/** The uploads that clients were told of. */
export class PictureLedger {
  /** The names of the saved files. */
  saved = new Set();
  #doubts = new Set();
  #read = new Set();
  #sent = 0;
  #shop;
  #figures;

  constructor(shop, figures) {
    this.#shop = shop;
    this.#figures = figures;
  }

  async keepUploading({ server, signal }) {
    while (!signal.aborted) {
      const number = this.#sent++;
      const name = `${number}.png`;
      if (!(await answerTo(upload(server, number), name))) {
        this.#figures.unanswered++;
        return void this.#doubts.add(name);
      }
      this.#figures.uploads++;
      this.saved.add(name);
    }
  }

  traces() {
    return [...this.saved].map((name) => `media.created ${name}`);
  }

  /** A file that an earlier check has read is read again only if `rereads`. */
  async faults({ rereads }) {
    const { database, filesFolder } = this.#shop;
    const rows = await runSql(database, 'select file_name, hash from media_pictures where deleted_at is null');
    const stored = new Set(rows.map((row) => row.file_name));
    for (const name of this.#doubts.intersection(stored)) {
      this.#figures.unansweredButSaved++;
      this.saved.add(name);
    }
    this.#doubts.clear();

    const faults = [...this.saved.difference(stored)].map((name) => `the upload ${name} is lost`);
    const files = await filesOf({ filesFolder });
    for (const { file_name: name, hash } of rows) {
      if (this.#read.has(hash) && !rereads) continue;
      this.#read.add(hash);
      const bytes = await files.read(`media/originals/${hash}`);
      if (!bytes) faults.push(`the upload ${name} has no file`);
      else if (createHash('sha256').update(bytes).digest('hex') !== hash) faults.push(`the file of ${name} is damaged`);
    }
    return faults;
  }
}
