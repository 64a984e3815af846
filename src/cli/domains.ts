import { Option } from 'commander';
import type { Domain } from '../app/domain.ts';
import type { Toolbox } from './toolbox.ts';

const namesOf = (parts: readonly { readonly name: string }[] = []) => parts.map(({ name }) => name);

function outlineOf(domain: Domain, all: readonly Domain[]) {
  const {
    name,
    handlers = [],
    uses,
    publishes,
    subscribers = [],
    guards = [],
    attachments = [],
    resources = [],
  } = domain;
  const everyResource = all.flatMap((one) => one.resources ?? []);
  return {
    name,
    handles: handlers.map(({ message }) => message.name),
    uses: namesOf(uses),
    publishes: namesOf(publishes),
    subscribes: [...new Set(subscribers.flatMap(({ events }) => (events === 'all' ? ['*'] : namesOf(events))))],
    guards: guards.map(({ command }) => command.name),
    resources: resources.map(({ type }) => type),
    attaches: attachments.flatMap(({ to, attributes, relationships }) => {
      const types = typeof to === 'string' ? [to] : everyResource.filter((one) => to(one)).map(({ type }) => type);
      return types.flatMap((type) =>
        Object.keys({ ...attributes, ...relationships }).map((field) => `${type}.${field}`),
      );
    }),
  };
}

/** `off` marks a domain that runs only once its settings switch it on. */
type Outline = ReturnType<typeof outlineOf> & { off?: true };

const prefixOf = (name: string) => name.slice(0, name.indexOf('.'));
const titleOf = ({ name, off }: Outline) => (off ? `${name} (off until it is configured)` : name);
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
    `${nodeOf(from)}["${titleOf(from)}${from.subscribes.includes('*') ? ' (hears every event)' : ''}"]`,
    ...outlines.filter((to) => to !== from).flatMap((to) => arrowsBetween(from, to)),
  ]);
  return ['flowchart LR', ...lines].join('\n  ');
}

function asText(outline: Outline): string {
  const { name: _name, off: _off, ...lists } = outline;
  const filled = Object.entries(lists).filter(([, names]) => names.length > 0);
  const lines = filled.flatMap(([label, names]) =>
    names.map((each, index) => `  ${(index === 0 ? label : '').padEnd(12)}${each}`),
  );
  return [titleOf(outline), ...lines].join('\n');
}

export function addDomains({ program, plan: { blueprint } }: Toolbox): void {
  program
    .command('domains')
    .description('show what each domain handles, uses, publishes and subscribes to')
    .option('--json', 'print JSON')
    .addOption(new Option('--mermaid', 'print a Mermaid diagram').conflicts('json'))
    .action(({ json, mermaid }: { json?: boolean; mermaid?: boolean }) => {
      const { domains: running, known } = blueprint.registry;
      const all = [...running, ...known.filter((one) => one.runsIf && !running.includes(one))];
      const outlines = all.map(
        (one): Outline => ({ ...outlineOf(one, all), ...(!running.includes(one) && { off: true }) }),
      );
      if (mermaid) console.log(diagramOf(outlines));
      else console.log(json ? JSON.stringify(outlines, null, 2) : outlines.map(asText).join('\n\n'));
    });
}
