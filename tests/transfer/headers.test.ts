import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { catalog, importing } from './files.ts';

// Short rows, no SKUs, and a variation before its parent.
const body = ['2;variation;;1;9,5;12;;id:1;Size;L', '1;variable;Mug;1;;;Home'];
const mug = {
  name: 'Mug',
  status: 'published',
  variants: [{ price: '9.50', compareAtPrice: '12.00', options: { Size: 'L' } }],
};

test.for([
  'ID;Type;Name;Published;Sale price;Regular price;Categories;Parent;Attribute 1 name;Attribute 1 value(s)',
  "ID;TYPE;NOM;PUBLIE;Tarif promo;Tarif\u00a0régulier;Catégories;Parent;Nom de l'attribut 1;Valeur(s) de l’attribut 1\u00a0",
  'ID;Typ;Name;Veröffentlicht;Angebotspreis;Regulärer Preis;Kategorien;Übergeordnetes Produkt;Attribut 1 Name;Attribut 1 Wert(e)',
  'ID;Tipo;Nombre;Publicado;Precio rebajado;Precio normal;Categorías;Superior;Nombre del atributo 1;Valor(es) del atributo 1',
  "ID;Tipo;Nome;Pubblicato;Prezzo in offerta;Prezzo di listino;Categorie;Genitore;Nome dell'attributo 1;Valore dell'attributo 1",
  'ID;Tipo;Nome;Publicado;Preço promocional;Preço;Categorias;Ascendente;Nome do atributo 1;Valores do atributo 1',
  'ID;Type;Naam;Gepubliceerd;Actieprijs;Reguliere prijs;Categorieën;Hoofd;Naam eigenschap 1;Waarde eigenschap 1',
  'Identyfikator;Rodzaj;Nazwa;Opublikowano;Cena promocyjna;Cena;Kategorie;Nadrzędny;Nazwa atrybutu 1;Wartości atrybutu 1',
  'KİMLİK;Tür;İsim;YAYIMLANMIŞ;İndirimli satış fiyatı;Normal fiyat;Kategoriler;Ebeveyn;Nitelik 1 ismi;Nitelik 1 değer(ler)i',
  'ID;Тип;Имя;Опубликован;Акционная цена;Базовая цена;Категории;Родительский;Название атрибута 1;Значения атрибутов 1',
  'ID;Тип;Имя;Опубликован;Цена распродажи;Базовая цена;Категории;Родительский;Имя атрибута 1;Значение(-я) атрибута(-ов) 1',
  'ID;Typ;Nazwa;Opublikowano;Cena promocyjna;Cena;Kategorie;Element nadrzędny;Nazwa atrybutu 1;Wartości atrybutu 1',
  'ID;Tipo;Nombre;Publicado;Precio rebajado;Precio normal;Categorías;Superior;Atributo 1 nombre;Atributo 1 valor(es)',
])('WooCommerce headers are known: %s', async (header, { app }) => {
  expect(await importing(app, [header, ...body])).toMatchObject({
    format: 'woocommerce',
    errors: [],
    unknownColumns: [],
  });
  expect(await catalog(app)).toMatchObject([mug]);
});

test.for([
  'Name;Regulärer Preis;Angebotspreis;"Datum, an dem Angebotspreis endet"',
  'Name;Regulärer Preis;Angebotspreis;"Datum, an dem der Angebotspreis endet"',
  'Nazwa;Cena;Cena promocyjna;Data zakończenia promocji',
])('a sale that has ended is seen: %s', async (header, { app }) => {
  await importing(app, [header, 'Mug;12;9;2001-01-31']);

  expect(await catalog(app)).toMatchObject([{ price: '12.00' }]);
});

test.for([
  'ID;Type;Name;Regular price;Parent;VISIBILITY IN CATALOG;backorders allowed?;Weight (KG);Position',
  'ID;Type;Nom;Tarif régulier;Parent;Visibilité dans le catalogue;Autoriser les commandes de produits en rupture\u00a0?;Poids (kg);Position',
  'ID;Typ;Name;Regulärer Preis;Übergeordnet;Sichtbarkeit im Katalog;Lieferrückstande erlaubt?;Gewicht (kg);Position',
  'ID;Tipo;Nombre;Precio normal;Superior;Visibilidad en el catálogo;¿Permitir reservas de productos agotados?;Peso (kg);Posición',
  'ID;Tipo;Nome;Prezzo di listino;Genitore;Visibilità nel catalogo;Abilita gli ordini arretrati?;Peso (kg);Posizione',
  'ID;Тип;Имя;Базовая цена;Родительский;Видимость в каталоге;Возможен ли предзаказ?;Вес (кг);Позиция',
])('visibility, backorders, weight and position are known: %s', async (header, { app }) => {
  const rows = ['1;variable;Mug;;;hidden;0;0.25;0', '2;variation;;5,5;id:1;;0;;2', '3;variation;;7,5;id:1;;1;1.250;1'];

  expect(await importing(app, [header, ...rows])).toMatchObject({ errors: [], unknownColumns: [] });

  const variants = [
    { price: '7.50', backorder: true, weightGrams: 1250 },
    { price: '5.50', backorder: false, weightGrams: 250 },
  ];
  expect(await catalog(app)).toMatchObject([{ listed: false, variants }]);
});

test("Shopify's compare-at price needs no hyphen", async ({ app }) => {
  await importing(app, ['Title,URL handle,Price,Compare At Price', 'Mug,mug,9,12']);

  expect(await catalog(app)).toMatchObject([{ variants: [{ price: '9.00', compareAtPrice: '12.00' }] }]);
});

test('a translated weight tells the decimal mark, and meta columns go to properties', async ({ app }) => {
  const report = await importing(app, ['UGS;Nom;Tarif régulier;Poids (kg);Méta : _x', 'a;A;1,800;0,5;y']);

  expect(report.unknownColumns).toEqual(['Méta : _x']);
  expect(await catalog(app)).toMatchObject([
    { properties: { 'Méta : _x': 'y' }, variants: [{ price: '1.80', weightGrams: 500 }] },
  ]);
});

const fields = {
  Tunnus: 'id',
  Tyyppi: 'type',
  Nimi: 'name',
  Julkaistu: 'published',
  Alehinta: 'salePrice',
  Normaalihinta: 'Regular price',
  Osastot: 'categories',
  Isäntä: 'parent',
  'Ominaisuus 1': 'attributeName1',
  'Arvo 1': 'attributeValue1',
};
const finnish = ['Tuotteet', Object.keys(fields).join(';'), ...body];
const map = Object.entries(fields).map((pair) => pair.join('='));

test("another language's headers are named, and can be mapped", async ({ app }) => {
  const report = await importing(app, finnish);

  expect(report).toMatchObject({ format: null, unknownColumns: Object.keys(fields) });
  expect(report.fields).toEqual(expect.arrayContaining(['regularPrice', 'handle', 'attributeName1']));
  expect(report.errors[0].message).toMatch(/"Normaalihinta".*--map/);
  expect(await importing(app, finnish, { map })).toMatchObject({ format: 'woocommerce', unknownColumns: [] });
  expect(await catalog(app)).toMatchObject([mug]);
});

test('a mapped column takes the place of the usual one, and an empty field keeps a column out', async ({ app }) => {
  await importing(app, ['Handle,Title,Vendor,Variant Price,Net', 'a,A,Acme,12,10'], { map: ['net=price', 'Vendor='] });

  expect(await catalog(app)).toMatchObject([
    { brand: null, properties: { Vendor: 'Acme', 'Variant Price': '12' }, variants: [{ price: '10.00' }] },
  ]);
});

test.for([
  [['Netto=price'], /no column "Netto".*"Handle", "Title", "Net"/],
  [['Net=cost'], /no field "cost".*compareAtPrice/],
  [['Net=price', 'Title=price'], /two columns/],
  [['Net=price', 'Net=sku'], /two fields/],
  [['Net'], /Header=field/],
])('a wrong map is refused: %j', async ([map, message], { app }) => {
  const report = await importing(app, ['Handle,Title,Net', 'a,A,10'], { map });

  expect(report).toMatchObject({ refused: true, errors: [{ message: expect.stringMatching(message) }] });
});
