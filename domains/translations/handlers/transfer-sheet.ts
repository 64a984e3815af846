import { TransferTables, writeTranslations } from 'shelfline/contracts';
import { contribute } from '../scope.ts';
import { columns } from '../sheet/keys.ts';
import { SheetSaver } from '../sheet/sheet-saver.ts';

export const transferSheet = contribute(TransferTables, (_input, context, writer) => {
  let saver: SheetSaver | undefined;
  return {
    name: 'translation',
    columns,
    // A sheet that has lost a column is claimed too, so that it is refused for that and not read as products.
    claims: (given) =>
      given.includes('translation') && ['key', 'locale', 'original'].filter((name) => given.includes(name)).length > 1,
    save(rows, report) {
      context.authorize(writeTranslations);
      saver ??= new SheetSaver(writer());
      return saver.save(rows, report);
    },
  };
});
