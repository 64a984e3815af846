// Bundles Shelfline's own modules, since Node spends most of a start on finding and reading files. Libraries stay outside.
import { globSync } from 'node:fs';
import { build } from 'rolldown';

const entries = globSync([
  'contracts/index.ts',
  'domains/*/{index,factories}.ts',
  'src/{index,require-node,cli/main,testing/index}.ts',
]);

await build({
  input: Object.fromEntries(entries.map((path) => [path.replaceAll('\\', '/').replace(/\.ts$/, ''), path])),
  platform: 'node',
  external: /^(?!shelfline(\/|$))[@a-z][^:]|^node:/,
  resolve: { conditionNames: ['shelfline-source'] },
  output: {
    dir: process.argv[2] ?? 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    // The bundler does not keep the order of imports, and this one must come first.
    banner: ({ name }) => (name === 'src/index' ? "import './require-node.js';" : ''),
  },
});
