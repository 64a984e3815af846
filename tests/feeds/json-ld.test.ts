import { productJsonLd } from 'shelfline/client';
import { expect, test } from 'vitest';

const url = 'https://shop.example/products/mug?currency=EUR';
const mug = { id: 'p', name: 'Mug', price: '8.00', maxPrice: '9.00', currency: 'EUR', available: true };
const red = {
  id: 'r',
  sku: 'M R',
  barcode: '4006381333931',
  price: '8.00',
  regularPrice: '10.00',
  available: true,
  options: { Colour: 'Red' },
};
const blue = { id: 'b', barcode: '4006381333932', price: '9.00', available: false, options: { Colour: 'Blue' } };
const described = (product) => JSON.parse(productJsonLd({ ...mug, ...product }, { url }));

test('no text can end the script element, and each reads back as it was', () => {
  const name = '</script><!-- & \u2028';
  const text = productJsonLd({ ...mug, name, description: '<p>A<b>b</b></p><p>&lt;/script&gt; &#233;</p>' }, { url });

  expect(text).not.toMatch(/[<>&\u2028]/);
  expect(JSON.parse(text)).toMatchObject({ '@context': 'https://schema.org', name, description: 'Ab </script> é' });
});

test('several variants make a group, with an offer for each that is enabled', () => {
  const group = described({ images: [{ url: '/a.jpg' }], variants: [red, blue, { ...blue, id: 'x', enabled: false }] });

  expect(group).toMatchObject({
    '@type': 'ProductGroup',
    productGroupID: 'p',
    variesBy: ['https://schema.org/color'],
    hasVariant: [
      {
        name: 'Mug (Red)',
        sku: 'M-R',
        gtin: '4006381333931',
        color: 'Red',
        image: 'https://shop.example/a.jpg',
        offers: {
          url: `${url}&variant=r`,
          price: '8.00',
          priceCurrency: 'EUR',
          priceSpecification: { price: '10.00' },
        },
      },
      { sku: 'b', offers: { availability: 'https://schema.org/OutOfStock' } },
    ],
  });
  expect(group.hasVariant[1].gtin).toBeUndefined();
});

test('one variant, or none, makes a product', () => {
  expect(described({ variants: [red] })).toMatchObject({ '@type': 'Product', offers: { url, price: '8.00' } });
  expect(described({}).offers).toMatchObject({ '@type': 'AggregateOffer', lowPrice: '8.00', highPrice: '9.00' });
  expect(described({ price: null, maxPrice: null }).offers).toBeUndefined();
});
