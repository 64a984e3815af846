import { CategoryName, maxCategoryLevels, ProductToSave, VariantToSave } from 'shelfline/contracts';
import { z } from 'zod';

const product = ProductToSave.shape;
const variant = VariantToSave.shape;
const storable = (text: string) => !text.includes('\0');
const asKey = (name: z.ZodString) => name.refine((text) => text !== '__proto__', 'Cannot be used as a name');

/** The other domains' rules, value by value, so that each fault can be reported at its cell. */
export const limits = {
  key: z.string().max(255),
  name: product.name,
  description: product.description,
  brand: product.brand,
  tags: product.tags,
  image: product.images.unwrap().element,
  imageCount: z.array(z.unknown()).max(500),
  propertyName: asKey(product.properties.unwrap().keyType),
  property: product.properties.unwrap().valueType,
  categoryPath: z.array(CategoryName.refine(storable, 'Must not hold a NUL character')).max(maxCategoryLevels),
  categoryCount: z.array(z.unknown()).max(500),
  variantCount: z.array(z.unknown()).max(10_000, 'A product can have 10,000 variants at most'),
  sku: variant.sku,
  barcode: variant.barcode,
  price: variant.price,
  stock: variant.stock,
  optionName: asKey(variant.options.unwrap().keyType),
  optionValue: variant.options.unwrap().valueType,
};
