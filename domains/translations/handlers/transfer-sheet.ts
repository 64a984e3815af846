import { TransferTables, writeTranslations } from 'shelfline/contracts';
import { contribute, type WriteContext } from '../scope.ts';
import { columns } from '../sheet/keys.ts';
import { SheetSaver } from '../sheet/sheet-saver.ts';

export const transferSheet = contribute(TransferTables, (_input, context) => {
  // `save` runs in the import's transaction, where the context can write.
  const saver = new SheetSaver(context as WriteContext);
  return {
    name: 'translation',
    columns,
    // A sheet that has lost a column is claimed too, so that it is refused for that and not read as products.
    claims: (given) =>
      given.includes('translation') && ['key', 'locale', 'original'].filter((name) => given.includes(name)).length > 1,
    save(rows, report) {
      context.authorize(writeTranslations);
      return saver.save(rows, report);
    },
  };
});
