import * as books from './books.ts';
import * as clothing from './clothing.ts';
import * as electronics from './electronics.ts';
import * as home from './home.ts';
import { dusk, scene } from './svg.ts';

export interface DemoPicture {
  readonly alt: string;
  /** The value of the option that it shows, such as a colour. */
  readonly choice?: string;
  readonly svg: string;
}

const pixels = 1024;
const [sky, mint, sand, blush, lilac] = ['#cfdfec', '#cfe3d6', '#f1ddc4', '#f3d5cc', '#dcd8ec'];

const one = (alt: string, drawing: string, backdrop: string): DemoPicture[] => [
  { alt, svg: scene(drawing, backdrop, pixels) },
];

const inColors = (
  alt: string,
  draw: (color: string) => string,
  backdrop: string,
  colors: Record<string, string>,
): DemoPicture[] =>
  Object.entries(colors).map(([choice, color]) => ({
    alt: `${alt}, in ${choice.toLowerCase()}`,
    choice,
    svg: scene(draw(color), backdrop, pixels),
  }));

/** By the slug of the demo product. */
// biome-ignore format: a table, with one product on each line
export const pictures: Readonly<Record<string, readonly DemoPicture[]>> = {
  'hush-wireless-headphones': inColors('Over-ear headphones', electronics.headphones, sky, { Black: '#343842', Sand: '#d2b792' }),
  'pebble-speaker': inColors('A rounded speaker with a strap', electronics.speaker, sand, { Slate: '#64748b', Coral: '#ec7459', Moss: '#71905c' }),
  'belt-drive-turntable': one('A walnut turntable playing a record', electronics.turntable(), mint),
  'featherbook-14': one('A thin silver laptop, open', electronics.laptop(), lilac),
  'compact-mechanical-keyboard': one('A navy keyboard with cream keys', electronics.keyboard(), blush),
  'seven-port-usb-c-hub': one('A grey hub with its ports and cable', electronics.hub(), mint),
  'slate-one-phone': one('A slate phone, from the back and the front', electronics.phone(), sky),
  'magnetic-charging-stand': one('A round charging pad on a steel stand', electronics.chargingStand(), sand),
  'micro-usb-cable': one('A coil of braided coral cable', electronics.cable(), lilac),
  'heavyweight-t-shirt': inColors('A T-shirt with a pocket', clothing.tShirt, sand, { Rust: '#d9694f', Navy: '#2f4468', Sand: '#d2b792' }),
  'merino-crew-sweater': inColors('A sweater with a patterned band', clothing.sweater, blush, { Green: '#3f6b66', Navy: '#2f4468' }),
  'linen-summer-shirt': one('A pale blue shirt with fine stripes', clothing.shirt(), sand),
  'packable-rain-jacket': one('A yellow jacket with a hood', clothing.rainJacket(), sky),
  'canvas-work-apron': one('An olive apron with tools in its pockets', clothing.apron(), sand),
  'ridge-trail-runners': one('A pair of coral running shoes with deep lugs', clothing.runners(), mint),
  'felt-house-slippers': one('A pair of red felt slippers, from above', clothing.slippers(), lilac),
  'the-last-ferry-to-skerrow': one('A book with a ferry under the moon on its cover', books.ferryBook(), sky),
  'an-atlas-of-borrowed-weather': one('A book with sun and rain over a town on its cover', books.weatherBook(), blush),
  'one-pot-six-nights': one('A red book with a steaming pot on its cover', books.potBook(), mint),
  'slow-bread': one('A cream book with a loaf on its cover', books.breadBook(), lilac),
  'cast-iron-skillet': one('A black skillet with a fried egg', home.skillet(), sand),
  'pour-over-coffee-set': one('A green dripper on a glass jug of coffee', home.coffeeSet(), blush),
  'jointed-desk-lamp': inColors('A jointed desk lamp', home.deskLamp, sky, { Brass: '#cf9f45', Black: '#343842' }),
  'solar-string-lights': one('Strings of lit bulbs and a solar panel, at dusk', home.stringLights(), dusk),
  'bypass-secateurs': one('Secateurs with red handles', home.secateurs(), mint),
  'windowsill-herb-kit': one('Basil, chives and parsley in clay pots', home.herbKit(), sky),
};
