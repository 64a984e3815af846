export const notPublic = (address: string): string =>
  `${address} is not a public address. SHELFLINE_WEBHOOKS_ALLOW_PRIVATE=true allows it`;
