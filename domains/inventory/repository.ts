import { type Db, sortedPage, sql } from 'shelfline';
import type { ListStockAdjustments, Page, ParsedInputOf } from 'shelfline/contracts';
import { variantIdsOf } from './adjustment.ts';
import { AdjustedVariantEntity, AdjustmentEntity, type AdjustmentRow } from './entities.ts';

const sortColumns = { id: sql`id`, createdAt: sql`id` };

export class AdjustmentRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add(adjustment: AdjustmentRow): Promise<void> {
    await this.#db.insert(AdjustmentEntity, [adjustment]);
    await this.#db.insert(
      AdjustedVariantEntity,
      variantIdsOf(adjustment).map((variantId) => ({ variantId, adjustmentId: adjustment.id })),
    );
  }

  async byReference(reference: string): Promise<AdjustmentRow | undefined> {
    const [adjustment] = await this.#db.select(AdjustmentEntity, sql`where reference = ${reference}`);
    return adjustment;
  }

  byIds(ids: readonly string[]): Promise<AdjustmentRow[]> {
    return this.#db.select(AdjustmentEntity, sql`where id in ${sql.list(ids)}`);
  }

  async list(input: ParsedInputOf<typeof ListStockAdjustments>): Promise<Page<AdjustmentRow>> {
    const { variant, reference } = input;
    const where = sql`where ${sql.and(
      reference !== undefined && sql`reference = ${reference}`,
      variant !== undefined &&
        sql`id in (select adjustment_id from stock_adjustment_variants where variant_id = ${variant})`,
    )}`;
    return {
      items: await this.#db.select(AdjustmentEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`),
      total: await this.#db.count(AdjustmentEntity, where),
    };
  }
}
