// Bundles the server's modules, since Node spends most of a start on finding and reading files.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { handlerFilesOf } from '../src/app/handler-files.ts';

const entries = globSync([
  'contracts/index.ts',
  'domains/*/{index,factories}.ts',
  'src/{index,require-node,cli/main,client/index,testing/index}.ts',
  'src/kernel/database/*-worker.js',
]);
/** Libraries stay outside, where a user's domain shares them. Inversify is 250 files, and no domain meets it. */
const bundled = /^(\.|shelfline(\/|$)|inversify$|@inversifyjs\/|reflect-metadata)/;

/** The bundle has no `handlers` folders to read, so each manifest gets an import for every file of its folder. */
const staticHandlers: Plugin = {
  name: 'static-handlers',
  transform: {
    filter: { id: /[\\/]domains[\\/][^\\/]+[\\/]index\.ts$/, code: 'importHandlers' },
    handler(code, manifest) {
      const call = 'await importHandlers(import.meta.url, (file) => import(file))';
      if (!code.includes(call)) throw new Error(`To be bundled, ${manifest} must say exactly: ${call}`);
      const files = handlerFilesOf(manifest);
      const imports = files.map((file, at) => `import * as useCase${at} from ${JSON.stringify(file)};\n`);
      return imports.join('') + code.replace(call, `[${files.map((_, at) => `useCase${at}`)}]`);
    },
  },
};

const { output } = await build({
  input: Object.fromEntries(entries.map((path) => [path.replaceAll('\\', '/').replace(/\.[jt]s$/, ''), `./${path}`])),
  platform: 'node',
  plugins: [staticHandlers],
  external: (id) => !bundled.test(id) && !isAbsolute(id),
  resolve: { conditionNames: ['shelfline-source', 'node', 'import'] },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    // The bundler does not keep the order of imports, and this one must come first.
    banner: ({ name }) => (name === 'src/index' ? "import './require-node.js';" : ''),
  },
});

const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])).map((id) => relative('.', id));
const libraries = new Map(
  modules.flatMap((id) => {
    const [folder, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/')) ?? [];
    return folder ? [[name, folder] as const] : [];
  }),
);
const licences = [...libraries].map(
  ([name, folder]) => `## ${name}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}`,
);
writeFileSync('dist/chunks/LICENSES.md', `# Licences of the bundled libraries\n\n${licences.join('\n')}`);
