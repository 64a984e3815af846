import '../require-node.ts';

export { defineFactory, type Factory, type StatefulFactory } from './factory.ts';
export { test } from './fixtures.ts';
export { swapHandler, swapService } from './swaps.ts';
export { createTestApp, type Session, type TestApp, type TestOptions } from './test-app.ts';
