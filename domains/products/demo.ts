import { GetCategoryBySlug, type ProductStatus, SaveProducts } from 'shelfline/contracts';
import { task } from './scope.ts';

/** In hundredths, as are all prices here. A second one is the price before the sale. */
type Prices = readonly [price: number, compareAtPrice?: number];
type Item = readonly [name: string, brand: string, prices: Prices, tags: string, description: string, extras?: Extras];

interface Extras {
  /** An option's name, then its values: one variant for each. */
  readonly option?: readonly [name: string, ...values: string[]];
  /** The variants come in each of these. */
  readonly colors?: readonly string[];
  /** How much more each variant costs than the one before. */
  readonly step?: number;
  readonly stock?: number | null;
  readonly status?: ProductStatus;
  readonly dueInDays?: number;
  readonly alsoIn?: string;
  readonly summary?: string;
  /** A sale that runs from today, and takes this much off. */
  readonly sale?: readonly [off: number, days: number];
  readonly backorder?: boolean;
}

const sizes = ['Size', 'S', 'M', 'L', 'XL'] as const;
const shoeSizes = ['Size', '40', '41', '42', '43', '44'] as const;
const bindings = { option: ['Binding', 'Paperback', 'Hardcover'], step: 900 } as const;

// biome-ignore format: a table, with one product on each line
const shelves: Readonly<Record<string, readonly Item[]>> = {
  audio: [
    ['Hush Wireless Headphones', 'Larkwave', [14900, 17900], 'wireless sale', 'Noise cancelling, and 40 hours on a charge.', { option: ['Color', 'Black', 'Sand'] }],
    ['Pebble Speaker', 'Larkwave', [5900], 'wireless outdoor', 'Fits a coat pocket and shrugs off rain.', { option: ['Color', 'Slate', 'Coral', 'Moss'], summary: 'Waterproof, and plays for twelve hours.' }],
    ['Belt-Drive Turntable', 'Larkwave', [27900], 'new', 'A walnut plinth with a built-in preamp.', { dueInDays: 14 }],
  ],
  computers: [
    ['Featherbook 14', 'Ohmstead', [89900], 'travel', 'A fanless laptop that weighs one kilogram.', { option: ['Storage', '512 GB', '1 TB'], step: 20000, summary: 'All-day battery, and no fan.' }],
    ['Compact Mechanical Keyboard', 'Ohmstead', [9900], 'wireless', 'Swap its switches without a soldering iron.', { option: ['Switch', 'Linear', 'Tactile'] }],
    ['Seven-Port USB-C Hub', 'Ohmstead', [3990], 'travel', 'HDMI, Ethernet and card slots on one cable.', { stock: 0 }],
  ],
  phones: [
    ['Slate One Phone', 'Ohmstead', [54900], 'new', 'A six-inch phone with a battery that you can replace.', { option: ['Storage', '128 GB', '256 GB'], step: 8000 }],
    ['Magnetic Charging Stand', 'Ohmstead', [2990, 3990], 'wireless sale', 'Holds a phone upright while it charges.'],
    ['Micro-USB Cable', 'Ohmstead', [690], 'travel', 'One metre long, in braided nylon.', { status: 'archived', stock: 0 }],
  ],
  tops: [
    ['Heavyweight T-Shirt', 'Fell & Fold', [2400], 'cotton', 'Thick organic cotton that keeps its shape.', { option: sizes, colors: ['Rust', 'Navy', 'Sand'] }],
    ['Merino Crew Sweater', 'Fell & Fold', [6900, 8900], 'wool sale', 'Fine enough to wear next to the skin.', { option: sizes, colors: ['Green', 'Navy'] }],
    ['Linen Summer Shirt', 'Fell & Fold', [5400], 'linen new', 'A loose cut with shell buttons.', { option: sizes, status: 'draft' }],
  ],
  outerwear: [
    ['Packable Rain Jacket', 'Tarnpath', [11900], 'outdoor travel sale', 'Taped seams. Folds into its own pocket.', { option: sizes, sale: [2000, 10], summary: 'Waterproof, at 190 grams.' }],
    ['Canvas Work Apron', 'Fell & Fold', [4200], 'cotton outdoor', 'Waxed canvas with room for secateurs.', { alsoIn: 'garden' }],
  ],
  shoes: [
    ['Ridge Trail Runners', 'Tarnpath', [10900, 12900], 'outdoor sale', 'Deep lugs for mud and wet rock.', { option: shoeSizes }],
    ['Felt House Slippers', 'Fell & Fold', [3800], 'wool gift', 'Boiled wool on a cork sole.', { option: shoeSizes }],
  ],
  fiction: [
    ['The Last Ferry to Skerrow', 'Quillon Press', [1499], 'mystery', 'Nine passengers board, and ten step ashore.', bindings],
    ['An Atlas of Borrowed Weather', 'Quillon Press', [1699], 'gift new', 'Twelve stories from a town that rents its seasons.', bindings],
  ],
  cooking: [
    ['One Pot, Six Nights', 'Quillon Press', [2250], 'gift', 'Eighty suppers with little to wash up.', { ...bindings, alsoIn: 'kitchen' }],
    ['Slow Bread', 'Quillon Press', [1990], 'baking', 'Sourdough that fits around a working day.', { stock: null }],
  ],
  kitchen: [
    ['Cast Iron Skillet', 'Emberwick', [3450], 'gift', 'Seasoned, and ready for any stove.', { option: ['Diameter', '20 cm', '26 cm', '30 cm'], step: 1000 }],
    ['Pour-Over Coffee Set', 'Emberwick', [4400, 5200], 'gift sale', 'A stoneware dripper with a glass jug.'],
  ],
  lighting: [
    ['Jointed Desk Lamp', 'Emberwick', [7900], 'new', 'Dims from daylight to candlelight.', { option: ['Finish', 'Brass', 'Black'] }],
    ['Solar String Lights', 'Emberwick', [2790], 'outdoor', 'Ten metres that switch on at dusk.', { alsoIn: 'garden' }],
  ],
  garden: [
    ['Bypass Secateurs', 'Tarnpath', [3200], 'outdoor', 'Forged blades that can be sharpened and replaced.', { stock: 0, backorder: true }],
    ['Windowsill Herb Kit', 'Emberwick', [1850], 'gift', 'Basil, chives and parsley, with three clay pots.'],
  ],
};

const dayMs = 86_400_000;

export const demo = task(async ({ query, command, currency, now }) => {
  const amount = (hundredths: number) => currency.format(hundredths * 10 ** Math.max(0, currency.decimals - 2));
  const idOf = async (slug: string) => (await query(GetCategoryBySlug, { slug })).id;
  const inDays = (days: number) => new Date(Date.parse(now()) + days * dayMs).toISOString();
  const products = [];

  for (const [shelf, items] of Object.entries(shelves)) {
    for (const [index, [name, brand, [price, before], tags, description, extras = {}]] of items.entries()) {
      const {
        option,
        colors,
        step = 0,
        stock,
        status = 'published',
        dueInDays,
        alsoIn,
        summary,
        sale,
        backorder = false,
      } = extras;
      const plain = option ? option.slice(1).map((value) => ({ [option[0]]: value })) : [{}];
      const choices = colors?.flatMap((Color) => plain.map((choice) => ({ Color, ...choice }))) ?? plain;
      products.push({
        name,
        brand,
        status,
        summary: summary ? `<p>${summary}</p>` : null,
        description: `<p>${description}</p>`,
        tags: tags.split(' '),
        publishedAt: dueInDays ? inDays(dueInDays) : null,
        categoryIds: [await idOf(shelf), ...(alsoIn ? [await idOf(alsoIn)] : [])],
        variants: choices.map((options, at) => ({
          options,
          sku: `${shelf.slice(0, 3).toUpperCase()}-${101 + index}-${at + 1}`,
          price: amount(price + at * step),
          compareAtPrice: before ? amount(before + at * step) : null,
          sale: sale ? { price: String(amount(price + at * step - sale[0])), endsAt: inDays(sale[1]) } : null,
          backorder,
          stock: stock === undefined ? name.length + 7 * at : stock,
        })),
      });
    }
  }
  await command(SaveProducts, { products });
});
