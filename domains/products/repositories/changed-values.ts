/** The values that an edit has replaced. Writing only those spares the indexes of all other columns. */
export function changedValues<Row extends object>(row: Row, stored: Row): Partial<Row> {
  const changed: Partial<Row> = {};
  for (const name in row) if (row[name] !== stored[name]) changed[name] = row[name];
  return changed;
}
