import { Failure, invalid, WriteVariants } from 'shelfline/contracts';
import { inexactAmounts } from '../currency.ts';
import { handle } from '../scope.ts';
import type { VariantEdit } from '../writing/edit.ts';
import { VariantWrites } from '../writing/variant-writes.ts';

const memberOf = (value: unknown, name: string): unknown => Reflect.get(Object(value), name);

export const writeVariants = handle(
  WriteVariants,
  async (input, context) => {
    const writes = new VariantWrites(context);
    const written = new Map<string, VariantEdit>();

    async function apply(write: (typeof input.writes)[number]): Promise<VariantEdit> {
      if (write.action === 'create') return writes.create(write.input);
      if (written.has(write.input.id)) throw invalid('This variant is listed twice', 'id');
      return write.action === 'update' ? writes.update(write.input) : writes.delete(write.input.id);
    }

    for (const [index, write] of input.writes.entries()) {
      const variant = await apply(write).catch((error: unknown) => {
        if (!(error instanceof Failure) || error.kind === 'unavailable') throw error;
        const problems = error.problems.map(({ message, path = [] }) => ({
          message,
          path: ['writes', index, 'input', ...path],
        }));
        throw new Failure(error.kind, problems);
      });
      written.set(variant.row.id, variant);
    }
    return [...written.values()].map(await writes.save());
  },
  {
    check(input, { currency }) {
      const writes = memberOf(input, 'writes');
      if (!Array.isArray(writes)) return [];
      return writes.flatMap((write, index) =>
        inexactAmounts(memberOf(write, 'input'), currency, ['writes', index, 'input']),
      );
    },
  },
);
