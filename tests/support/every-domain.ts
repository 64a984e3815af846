import { test as base } from 'shelfline/testing';

/** The config that switches on each domain which `runsIf` keeps off. tests/kernel/disabling.test.ts checks that it does. */
export const everyDomain = {
  locales: ['en', 'de'],
  settings: { pricing: { currencies: ['EUR', 'JPY'] }, feeds: { storefrontUrl: 'https://shop.example' } },
};

/** For the tests that go over all domains, routes or resources: its applications start from that config. */
export const test = base.extend({
  start: ({ start }, use) =>
    use((options = {}) => start({ ...options, config: { ...everyDomain, ...options.config } })),
});
