import type { AttachedCell } from '../drafts.ts';
import type { Findings } from '../findings.ts';

/** Gives a row's sales in other currencies the rules of its own: the dates go with the price, and are in order. */
export function withWholeSales(cells: readonly AttachedCell[], findings: Findings): AttachedCell[] {
  return cells.map((cell) => {
    const { field, value } = cell.standsFor ?? {};
    if (field !== 'sale.startsAt' && field !== 'sale.endsAt') return cell;
    const beside = (wanted: string) =>
      cells.find(({ standsFor }) => standsFor?.field === wanted && standsFor.value === value)?.value;
    if (beside('sale.price') === null) return { ...cell, value: null };
    const start = beside('sale.startsAt');
    if (field === 'sale.endsAt' && start && cell.value && String(start) >= String(cell.value))
      findings.error(cell.place, 'A sale must end after it starts');
    return cell;
  });
}
