import { Option } from 'commander';
import type { Domain } from '../app/domain.ts';
import type { Toolbox } from './toolbox.ts';

const namesOf = (parts: readonly { readonly name: string }[] = []) => parts.map(({ name }) => name);

function outlineOf({
  name,
  handlers = [],
  uses,
  publishes,
  subscribers = [],
  guards = [],
  attachments = [],
  resources = [],
}: Domain) {
  return {
    name,
    handles: handlers.map(({ message }) => message.name),
    uses: namesOf(uses),
    publishes: namesOf(publishes),
    subscribes: [...new Set(subscribers.flatMap(({ events }) => (events === 'all' ? ['*'] : namesOf(events))))],
    guards: guards.map(({ command }) => command.name),
    resources: resources.map(({ type }) => type),
    attaches: attachments.flatMap(({ to, attributes, relationships }) =>
      Object.keys({ ...attributes, ...relationships }).map((field) => `${typeof to === 'string' ? to : '*'}.${field}`),
    ),
  };
}

type Outline = ReturnType<typeof outlineOf>;

const prefixOf = (name: string) => name.slice(0, name.indexOf('.'));
const nodeOf = ({ name }: Outline) => name.replaceAll('-', '_');

/** A solid arrow is a need. A dotted one works without the domain that it points at. */
function arrowsBetween(from: Outline, to: Outline): string[] {
  const reaches = (messages: string[]) => messages.some((message) => prefixOf(message) === to.name);
  const loose = [
    reaches(from.subscribes) && 'hears',
    reaches(from.guards) && 'guards',
    from.attaches.some((field) => to.resources.includes(prefixOf(field))) && 'attaches',
  ].filter(Boolean);
  const arrows = [];
  if (reaches(from.uses)) arrows.push('-- uses -->');
  if (loose.length > 0) arrows.push(`-. ${loose.join(', ')} .->`);
  return arrows.map((arrow) => `${nodeOf(from)} ${arrow} ${nodeOf(to)}`);
}

function diagramOf(outlines: readonly Outline[]): string {
  const lines = outlines.flatMap((from) => [
    `${nodeOf(from)}["${from.name}${from.subscribes.includes('*') ? ' (hears every event)' : ''}"]`,
    ...outlines.filter((to) => to !== from).flatMap((to) => arrowsBetween(from, to)),
  ]);
  return ['flowchart LR', ...lines].join('\n  ');
}

function asText({ name, ...lists }: Outline): string {
  const filled = Object.entries(lists).filter(([, names]) => names.length > 0);
  const lines = filled.flatMap(([label, names]) =>
    names.map((each, index) => `  ${(index === 0 ? label : '').padEnd(12)}${each}`),
  );
  return [name, ...lines].join('\n');
}

export function addDomains({ program, plan: { blueprint } }: Toolbox): void {
  program
    .command('domains')
    .description('show what each domain handles, uses, publishes and subscribes to')
    .option('--json', 'print JSON')
    .addOption(new Option('--mermaid', 'print a Mermaid diagram').conflicts('json'))
    .action(({ json, mermaid }: { json?: boolean; mermaid?: boolean }) => {
      const outlines = blueprint.registry.domains.map(outlineOf);
      if (mermaid) console.log(diagramOf(outlines));
      else console.log(json ? JSON.stringify(outlines, null, 2) : outlines.map(asText).join('\n\n'));
    });
}
