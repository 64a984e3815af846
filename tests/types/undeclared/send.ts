// Compiled by types.test.ts, which reads the errors.
import { defineScope } from 'shelfline';
import { CreateProduct, GetCategoryBySlug, GetProductBySlug, type InputOf } from 'shelfline/contracts';

const { task } = defineScope({ name: 'demo', uses: [GetCategoryBySlug] });

task(({ query }) => query(GetProductBySlug, { slug: 'lamp' }));
task(({ command }) => command(CreateProduct, { name: 'Lamp' }));

// A generic helper is no error.
task(({ query }) => {
  const ask = <Q extends typeof GetCategoryBySlug>(message: Q, input: InputOf<Q>) => query(message, input);
  return ask(GetCategoryBySlug, { slug: 'lamps' });
});
