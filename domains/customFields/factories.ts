import { CreateCustomField } from 'shelfline/contracts';
import { defineFactory } from 'shelfline/testing';

export const customFieldFactory = defineFactory(CreateCustomField, (n) => ({
  on: 'products' as const,
  key: `field${n}`,
}));
