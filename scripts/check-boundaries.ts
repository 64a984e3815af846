// Fails on an import that crosses a boundary, goes up a layer or closes a circle.
// Usage: node scripts/check-boundaries.ts [ROOT]
import { globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';

/** The folders of `src/http`, from the bottom. The files beside them are the top layer. */
const httpLayers = ['locales', 'declarations', 'edge', 'jsonapi', 'routes', 'descriptions'];

/** -1 for a folder that is not a layer. */
function layerOf(path: string): number {
  const folder = /src\/http\/([^/]+)\//.exec(path)?.[1];
  return folder ? httpLayers.indexOf(folder) : httpLayers.length;
}

/** Where an import leads: a path from the root, or a package's name. */
function targetOf(file: string, specifier: string): string {
  if (specifier.startsWith('.')) return `./${posix.join(posix.dirname(file), specifier)}`;
  const factory = /^shelfline\/factories\/(.+)/.exec(specifier);
  return factory ? `./domains/${factory[1]}/factories.ts` : specifier;
}

function violation(file: string, target: string): string | undefined {
  const [area, name] = file.split('/');
  const within = (...folders: string[]) => folders.some((folder) => target.startsWith(`./${folder}/`));

  if (area === 'contracts')
    return target === 'zod' || within('contracts') ? undefined : 'contracts import only zod and each other';
  if (area === 'domains') {
    if (within('domains')) return within(`domains/${name}`) ? undefined : 'a domain may not import another domain';
    return target.startsWith('./') && !within('contracts')
      ? "a domain uses only Shelfline's public entry points"
      : undefined;
  }
  if (
    name === 'admin' &&
    (target.startsWith('./') ? !within('src/admin') : /^shelfline(?!\/contracts$)/.test(target))
  ) {
    return 'the admin uses only the public API';
  }
  if (within('domains')) return 'the kernel and its adapters may not import a domain';
  if (area === 'src' && name === 'http') {
    if (layerOf(file) < 0) return `its folder is none of the layers: ${httpLayers.join(', ')}`;
    if (within('src/http') && layerOf(target) > layerOf(file)) return 'imports go only down the layers of src/http';
  }
  if (
    name === 'kernel' &&
    (target.startsWith('./')
      ? !within('src/kernel')
      : /^(shelfline|shelfline\/testing|fastify|node:http)$/.test(target))
  ) {
    return 'the kernel may not import the layers above it';
  }
  return undefined;
}

/** Static, dynamic and type imports, and re-exports. */
function importsOf(file: string, text: string): string[] {
  const specifiers: string[] = [];
  const note = ({ source }: { source: object | null }) => {
    if (source && 'value' in source && typeof source.value === 'string') specifiers.push(source.value);
  };
  const visitor = new Visitor({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportAllDeclaration: note,
    ExportNamedDeclaration: note,
    TSImportType: note,
  });
  visitor.visit(parseSync(file, text).program);
  return specifiers;
}

/** Gives a circle for each import that leads back to a file on the way to it. */
function circlesIn(graph: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const visited = new Set<string>();
  function visit(file: string, trail: readonly string[]): void {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of new Set(graph.get(file))) visit(target, [...trail, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const entryPoints: Readonly<Record<string, string>> = {
  shelfline: 'src/index.ts',
  'shelfline/client': 'src/client/index.ts',
  'shelfline/contracts': 'contracts/index.ts',
  'shelfline/testing': 'src/testing/index.ts',
};

const root = process.argv[2] ?? '.';
const files = globSync('{bin,contracts,domains,scripts,src,tests}/**/*.{js,ts,tsx}', { cwd: root })
  .map((file) => file.replaceAll('\\', '/'))
  .sort();
const imports = files.map((file) => [file, importsOf(file, readFileSync(join(root, file), 'utf8'))] as const);

const crossings = imports
  .filter(([file]) => /^(contracts|domains|src)\//.test(file))
  .flatMap(([file, specifiers]) =>
    specifiers.flatMap((specifier) => {
      const rule = violation(file, targetOf(file, specifier));
      return rule ? [`${file} imports ${specifier}: ${rule}`] : [];
    }),
  );
const graph = new Map(
  imports.map(([file, specifiers]) => [
    file,
    specifiers.map((specifier) => entryPoints[specifier] ?? targetOf(file, specifier).replace(/^\.\//, '')),
  ]),
);
const faults = [...crossings, ...circlesIn(graph).map((circle) => `Import circle: ${circle.join(' -> ')}`)];

console.log(faults.length > 0 ? faults.join('\n') : `Boundaries hold in ${files.length} files.`);
process.exitCode = faults.length > 0 || files.length === 0 ? 1 : 0;
