import { demoAfter } from 'shelfline';
import {
  GetCategoryBySlug,
  GetPostBySlug,
  GetProductBySlug,
  ListLocales,
  SetPhrases,
  SetTranslations,
} from 'shelfline/contracts';

const locale = 'de';
const spelledOut: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

const slugOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => spelledOut[letter] ?? letter)
    .replace(/[^a-z\d]+/g, '-');

const paragraph = (text: string | undefined) => (text ? `<p>${text}</p>` : null);

export const demo = demoAfter([GetCategoryBySlug, GetProductBySlug, GetPostBySlug], async ({ query, command }) => {
  if (!(await query(ListLocales, {})).slice(1).includes(locale)) return;
  const { categories, products, options, posts } = await import('./demo.ts');
  const translate = (type: string, { id }: { id: string }, texts: Record<string, string | null>) =>
    command(SetTranslations, { type, id, value: { [locale]: texts } });

  for (const [slug, [name, description = null]] of Object.entries(categories))
    await translate('categories', await query(GetCategoryBySlug, { slug }), { name, slug: slugOf(name), description });
  for (const [slug, [name, description, summary]] of Object.entries(products)) {
    const texts = { name, slug: slugOf(name), description: paragraph(description), summary: paragraph(summary) };
    await translate('products', await query(GetProductBySlug, { slug }), texts);
  }
  for (const [slug, [title, content]] of Object.entries(posts))
    await translate('posts', await query(GetPostBySlug, { slug }), { title, slug: slugOf(title), content });

  const phrases = (['optionName', 'optionValue'] as const).flatMap((kind) =>
    Object.entries(options[kind]).map(([original, text]) => ({ locale, kind, original, text })),
  );
  await command(SetPhrases, { phrases });
});
