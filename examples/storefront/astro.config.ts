import node from '@astrojs/node';
import { defineConfig, envField, passthroughImageService } from 'astro/config';

/** Astro reads a `secret` when the server runs, so one build serves any shop. */
const setting = (fallback: string) => envField.string({ context: 'server', access: 'secret', default: fallback });

export default defineConfig({
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  server: { host: '127.0.0.1', port: 4321 },
  devToolbar: { enabled: false },
  // Shelfline resizes the pictures.
  image: { service: passthroughImageService() },
  env: {
    schema: {
      SHELFLINE_URL: setting('http://127.0.0.1:3000'),
      SHELFLINE_STOREFRONT_URL: setting('http://127.0.0.1:4321'),
      SHOP_NAME: setting('Shelf & Line'),
    },
  },
});
