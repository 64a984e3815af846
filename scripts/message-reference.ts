// Writes docs/messages.md from the contracts. With --check it writes nothing, and fails if the page is stale.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { DomainEvent, ExtensionPoint, Message, Permission } from '../contracts/index.ts';
import * as contracts from '../contracts/index.ts';

type Contract = Message | DomainEvent | ExtensionPoint;

const root = join(import.meta.dirname, '..');
const page = join(root, 'docs/messages.md');
const regenerate = 'npx -c "node scripts/message-reference.ts"';
const exported = Object.entries<unknown>(contracts);
const isContract = (value: unknown): value is Contract =>
  ['query', 'command', 'event', 'extensionPoint'].includes(Object(value).kind);

/** The comment above each export. */
const comments = new Map(
  globSync('contracts/**/*.ts', { cwd: root }).flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/^\/\*\*((?:(?!\*\/).)*)\*\/\nexport const (\w+)/gms)].map(
      ([, text = '', name]) => [name, text.replace(/\s*\n \*/g, '').trim()] as const,
    ),
  ),
);

const shapeNames = new Map(exported.flatMap(([name, value]) => (value instanceof z.ZodObject ? [[value, name]] : [])));
const shapesShown = new Map<string, z.ZodObject>();

function fieldsOf({ shape }: z.ZodObject, io: 'input' | 'output'): string {
  const isOptional = (field: z.ZodType) => (io === 'input' ? field._zod.optin : field._zod.optout) !== undefined;
  const names = Object.entries<z.ZodType>(shape).map(([name, field]) => {
    const type = io === 'output' && name === 'items' ? `: ${outline(field, io)}` : '';
    return `${name}${isOptional(field) ? '?' : ''}${type}`;
  });
  return `{${names.join(', ')}}`;
}

/** A schema in a few words: an exported shape by its name, and any other by its fields' names. */
function outline(schema: z.core.$ZodType, io: 'input' | 'output'): string {
  if (schema instanceof z.ZodObject) {
    const name = shapeNames.get(schema);
    if (!name || (io === 'input' && Object.keys(schema.shape).length < 4)) return fieldsOf(schema, io);
    shapesShown.set(name, schema);
    return name;
  }
  if (schema instanceof z.ZodArray) return `${outline(schema.element, io)}[]`;
  if (schema instanceof z.ZodReadonly) return outline(schema.unwrap(), io);
  if (schema instanceof z.ZodRecord) return `{[key]: ${outline(schema.valueType, io)}}`;
  if (schema instanceof z.ZodNullable) return `${outline(schema.unwrap(), io)} or null`;
  if (schema instanceof z.ZodOptional) return `${outline(schema.unwrap(), io)} or undefined`;
  if (schema instanceof z.ZodUnion) return [...new Set(schema.options.map((each) => outline(each, io)))].join(' or ');
  if (schema instanceof z.ZodPipe) return outline(io === 'input' ? schema.in : schema.out, io);
  return schema._zod.def.type;
}

const code = (text: string) => `\`${text}\``;
const row = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head: readonly string[], rows: readonly string[][]) =>
  rows.length > 0 ? [[row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n')] : [];
const holder = ({ name, role }: Permission) => (role ? `${role} (${code(name)})` : 'anyone');

function section(domain: string, all: readonly (readonly [string, Contract])[]): string[] {
  const rows: Record<Contract['kind'], string[][]> = { query: [], command: [], event: [], extensionPoint: [] };
  for (const [name, contract] of all) {
    const cells =
      contract.kind === 'event'
        ? [code(outline(contract.payload, 'output'))]
        : [
            ...(contract.kind === 'extensionPoint' ? [] : [holder(contract.permission)]),
            code(outline(contract.input, 'input')),
            code(outline(contract.output, 'output')),
          ];
    rows[contract.kind].push([`${code(name)} ${code(contract.name)}`, ...cells, comments.get(name) ?? '']);
  }
  return [
    `## ${domain}`,
    ...table(['Query', 'Who', 'Input', 'Result', 'Notes'], rows.query),
    ...table(['Command', 'Who', 'Input', 'Result', 'Notes'], rows.command),
    ...table(['Event', 'Payload', 'Notes'], rows.event),
    ...table(['Extension point', 'Question', 'Answer', 'Notes'], rows.extensionPoint),
  ];
}

const found = exported.flatMap(([name, value]) => (isContract(value) ? [[name, value] as const] : []));
found.sort(([, a], [, b]) => (a.name < b.name ? -1 : 1));
const sections = [...Map.groupBy(found, ([, { name }]) => name.slice(0, name.indexOf('.')))].flatMap(([domain, all]) =>
  section(domain, all),
);
// Describing a shape can name another, which this loop then reaches too.
const shapes: string[][] = [];
for (const [name, shape] of shapesShown) shapes.push([code(name), code(fieldsOf(shape, 'output'))]);

const text = `${[
  '# Messages',
  `Every query, command, event and extension point that \`shelfline/contracts\` exports, with its export's name and its name on the bus.
"Who" is the lowest role that may send a message by default, and its permission. A field with \`?\` is optional; the contracts
have each field's type and limits. \`${regenerate}\` writes this page.`,
  ...sections,
  '## Shapes',
  ...table(['Shape', 'Fields'], shapes.sort()),
].join('\n\n')}\n`;

if (!process.argv.includes('--check')) writeFileSync(page, text);
else if (readFileSync(page, 'utf8') !== text) {
  console.error(`docs/messages.md is stale. Regenerate it with: ${regenerate}`);
  process.exitCode = 1;
}
