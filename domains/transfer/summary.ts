import type { ImportFinding, ImportReport } from 'shelfline/contracts';

const formatNames = {
  woocommerce: 'a WooCommerce export',
  shopify: 'a Shopify export',
  table: 'a plain table',
  categories: 'a category list',
  wordpress: 'a WordPress export',
};

const leftOutNouns = [
  ['pages', 'page'],
  ['comments', 'comment'],
  ['menuItems', 'menu item'],
  ['products', 'product'],
  ['trashed', 'trashed post'],
  ['other', 'other item'],
] as const;

export const count = (number: number) => number.toLocaleString('en-US');

const several = (number: number, noun: string) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

type Flags = {
  readonly dryRun?: boolean | undefined;
  readonly skipInvalid?: boolean | undefined;
  readonly keepNewer?: boolean | undefined;
};

/** The report as a shop owner reads it. */
export function summaryOf(report: ImportReport, flags: Flags): string {
  const unit = report.format === 'wordpress' ? 'Line' : 'Row';
  const sections = [
    report.refused ? [] : [...countLines(report), ...leftOutLines(report)],
    flags.dryRun ? changeLines(report) : [],
    findingLines('Warnings', report.warnings, unit),
    findingLines('Conflicts', report.conflicts ?? [], unit),
    findingLines('Errors', report.errors, unit),
    errorTotals(report.errors, unitOf(report)),
    [verdict(report, flags), ...nextSteps(report, flags)],
  ];
  const text = sections.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join('\n'));
  return `${text.join('\n\n')}\n`;
}

/** A file's text must not be able to steer the terminal. */
const printable = (line: string) => line.replace(/\p{Cc}/gu, ' ');

function countLines({ format, products, variants, categories, posts, rows }: ImportReport): string[] {
  const kinds = posts
    ? { Posts: posts }
    : {
        ...(format !== 'categories' && format !== 'other' && { Products: products, Variants: variants }),
        ...(format !== 'other' && { Categories: categories }),
        ...(rows && { [format === 'other' ? 'Rows' : 'Other rows']: rows }),
      };
  return Object.entries(kinds).map(
    ([name, { created, updated, unchanged }]) =>
      `${name.padEnd(11)} ${count(created)} created, ${count(updated)} updated, ${count(unchanged)} unchanged`,
  );
}

function leftOutLines({ leftOut }: ImportReport): string[] {
  const parts = leftOutNouns.flatMap(([kind, noun]) => (leftOut?.[kind] ? several(leftOut[kind], noun) : []));
  return parts.length > 0 ? [`Left out    ${parts.join(', ')}`] : [];
}

function changeLines({ changes }: ImportReport): string[] {
  if (!changes) return [];
  const shown = (value: string | null) => (value === null ? 'nothing' : `"${value}"`);
  return [
    'Changes:',
    ...changes.records.flatMap(({ type, label, fields }) => [
      `  ${label} (${type})`,
      ...fields.map(({ field, from, to }) => `    ${field}: ${shown(from)} → ${shown(to)}`),
    ]),
    ...(changes.omitted > 0 ? [`  And ${several(changes.omitted, 'more record')}`] : []),
  ];
}

/** What an error leaves out. */
const unitOf = ({ format }: ImportReport) => (format === 'wordpress' ? 'post' : 'row');

function findingLines(title: string, findings: readonly ImportFinding[], unit: string): string[] {
  const alike = Map.groupBy(findings, ({ row, message }) => `${row}\n${message}`);
  const lines = [...alike.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const row = first.row === null ? [] : [`${unit} ${first.row}`];
    const columns = group.flatMap(({ column }) => (column === null ? [] : `"${column}"`));
    if (columns.length > 1) return `  ${[...row, first.message].join(': ')}: ${columns.join(', ')}`;
    const place = [...row, ...columns].join(', ');
    return `  ${place ? `${place}: ` : ''}${first.message}`;
  });
  return lines.length === 0 ? [] : [`${title}:`, ...lines];
}

/** A long list scrolls away, and most often has one cause. */
function errorTotals(errors: readonly ImportFinding[], unit: string): string[] {
  if (errors.length <= 10) return [];
  const rows = new Set(errors.flatMap(({ row }) => row ?? []));
  const columns = [...Map.groupBy(errors, ({ column }) => column)].sort(([, a], [, b]) => b.length - a.length);
  return [
    `${several(errors.length, 'error')} in ${several(rows.size, unit)}:`,
    ...columns.map(
      ([column, { length }]) => `  ${count(length)} ${column === null ? 'in no one column' : `in "${column}"`}`,
    ),
  ];
}

function nextSteps(report: ImportReport, flags: Flags): string[] {
  const { refused, stopped, errors, products, variants, categories, posts, rows } = report;
  if (refused) {
    const maySkip = !stopped && !flags.skipInvalid && errors.every(({ row }) => row !== null);
    return maySkip
      ? [
          `Correct the file and import it again. If only some ${unitOf(report)}s are bad, --skip-invalid imports the rest.`,
        ]
      : [];
  }
  const changes = [products, variants, categories, posts, rows].some(
    (counts) => counts && counts.created + counts.updated > 0,
  );
  if (report.conflicts) return ['The rows under Conflicts are left out. Export again, and repeat those edits there.'];
  if (flags.dryRun && changes) return ['Run it without --dry-run to import.'];
  if (errors.length > 0)
    return [`Correct those ${unitOf(report)}s and import the whole file again: what is already in is not doubled.`];
  return changes || flags.keepNewer ? [] : ['The store already holds everything in this file.'];
}

function verdict(report: ImportReport, { dryRun }: Flags): string {
  const { format, table, refused, errors } = report;
  if (refused || !format) return 'Refused. Nothing was written.';
  const name = format === 'other' ? `a ${table} table` : formatNames[format];
  const rest = format === 'other' || format === 'wordpress' ? '' : ' and the rest of their products';
  const skipped = errors.length > 0 ? `, without the ${unitOf(report)}s named under Errors${rest}` : '';
  return dryRun ? `Dry run of ${name}${skipped}. Nothing was written.` : `Imported ${name}${skipped}.`;
}
