import type { Steps } from './alter-table.ts';

function literal(statements: readonly string[], indent: string): string {
  const text = statements.map((statement) => `${statement};`).join('\n') || '-- SQL for both SQLite and PostgreSQL';
  // Lines are indented, except those that begin inside a quoted value.
  const indented = text.replace(/'[^']*'|\n/g, (found) => (found === '\n' ? `\n${indent}  ` : found));
  return `\`\n${indent}  ${indented.replace(/[\\`]|\$\{/g, '\\$&')}\n${indent}\``;
}

const forBoth = (name: string, { sqlite }: Steps) => `import type { Migration } from 'shelfline';

export default {
  name: '${name}',
  up: (db) =>
    db.script(${literal(sqlite, '    ')}),
} satisfies Migration;
`;

const byDialect = (name: string, { sqlite, postgres }: Steps) => `import type { Migration } from 'shelfline';

// SQLite cannot alter a constraint, so it builds the table anew.
const sqlite = ${literal(sqlite, '')};

const postgres = ${literal(postgres, '')};

export default {
  name: '${name}',
  up: (db) => db.script(db.dialect === 'sqlite' ? sqlite : postgres),
} satisfies Migration;
`;

/** The text of a migration's file. */
export function sourceOf(name: string, steps: Steps): string {
  return steps.sqlite.join() === steps.postgres.join() ? forBoth(name, steps) : byDialect(name, steps);
}
