import secret from './001-preview-secret.ts';

export const migrations = [secret];
