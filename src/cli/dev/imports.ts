import module from 'node:module';
import { fileURLToPath } from 'node:url';

/** In a server that `dev` started, names each imported file to it, since some lie outside the project or are not code. */
export function reportImports(): void {
  if (!process.env.SHELFLINE_WATCHED) return;
  delete process.env.SHELFLINE_WATCHED;
  module.registerHooks({
    resolve(specifier, context, next) {
      const resolved = next(specifier, context);
      const isOwn = resolved.url.startsWith('file:') && !resolved.url.includes('/node_modules/');
      // The callback takes the error of a channel that has closed.
      if (isOwn) process.send?.({ imported: fileURLToPath(resolved.url) }, () => {});
      return resolved;
    },
  });
}
