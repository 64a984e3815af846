import { lettering } from './lettering.ts';
import {
  coral,
  disc,
  faint,
  gold,
  group,
  ink,
  leaf,
  line,
  lit,
  moved,
  navy,
  paper,
  rect,
  repeat,
  shadow,
  shape,
  tint,
} from './svg.ts';

/** The cover reaches from 112 to 288 across, and from 70 to 330 down. */
const book = (color: string, ...cover: string[]) =>
  group(
    shadow(100),
    shape('M114 70L128 61H300V320L288 330Z', tint(color, -0.35)),
    shape('M120 70L130 64H297V318L288 326Z', paper),
    line('M128 67H293V320', tint(paper, -0.15), 0.8),
    rect(112, 70, 176, 260, 3, lit(color)),
    ...cover,
    faint(0.16, rect(112, 70, 9, 260, 2, ink), rect(121, 70, 2, 260, 0, paper)),
  );

const waves = (y: number, color: string) => shape(`M112 ${y}${'q11-9 22 0t22 0'.repeat(4)}V330H112Z`, color);

export const ferryBook = () =>
  book(
    navy,
    lettering('THE LAST', 90, 10, gold),
    lettering('FERRY', 109, 25, paper),
    lettering('TO SKERROW', 144, 10, gold),
    disc(236, 206, 30, '#f6e3ad'),
    repeat(7, (at) => disc(132 + ((at * 53) % 148), 170 + ((at * 29) % 46), 1.1, paper)),
    rect(186, 212, 14, 24, 1, coral),
    rect(162, 232, 72, 24, 3, paper),
    repeat(5, (at) => rect(169 + at * 12.5, 239, 7, 7, 1, gold)),
    shape('M142 254H262L246 284H152Z', '#151c2c'),
    waves(278, '#46709a'),
    waves(296, '#35587f'),
    waves(314, '#223654'),
  );

const cloud = (x: number, y: number, color: string) =>
  shape(`M${x} ${y}a13 13 0 0 1 2-26a19 19 0 0 1 36-4a15 15 0 0 1 6 30Z`, color);

export const weatherBook = () =>
  book(
    '#5fa3a3',
    lettering('AN ATLAS OF', 88, 9, navy),
    lettering('BORROWED', 105, 17, paper),
    lettering('WEATHER', 130, 17, paper),
    repeat(12, (at) => moved(`translate(232 204) rotate(${at * 30})`, line('M0 29V36', '#f7d277', 3))),
    disc(232, 204, 23, '#f7d277'),
    cloud(146, 212, paper),
    cloud(204, 240, '#dcecec'),
    repeat(8, (at) => line(`M${148 + (at % 4) * 12} ${222 + Math.floor(at / 4) * 16}l-3 8`, paper)),
    repeat(6, (at) =>
      moved(
        `translate(${124 + at * 27} ${282 + (at % 3) * 7})`,
        shape(`M0 0l13-15 13 15V${48 - (at % 3) * 7}H0Z`, at % 2 ? coral : navy),
        rect(9, 5, 8, 10, 1, '#f7d277'),
      ),
    ),
  );

export const potBook = () =>
  book(
    '#d4573f',
    lettering('ONE POT', 92, 22, paper),
    lettering('SIX NIGHTS', 126, 12, '#f7d277'),
    repeat(3, (at) => line(`M${178 + at * 22} 196q-9-10 0-19t0-19`, tint(coral, 0.6), 3.5)),
    rect(134, 246, 132, 10, 5, navy),
    shape('M148 238H252V280Q252 300 230 300H170Q148 300 148 280Z', lit('#fbf7ef')),
    disc(200, 210, 7, navy),
    shape('M146 234Q200 194 254 234Z', paper),
    line('M146 236H254', navy, 5),
    repeat(6, (at) => disc(165 + at * 14, 268, 4, at % 2 ? gold : leaf)),
  );

export const breadBook = () =>
  book(
    '#f0dfbd',
    lettering('SLOW', 92, 26, '#6b4129'),
    lettering('BREAD', 128, 26, '#6b4129'),
    line('M142 206H258', leaf),
    repeat(6, (at) => line(`M${216 + at * 9} 198l-8 8 8 8`, gold, 3.5)),
    rect(130, 294, 142, 10, 5, '#6b4129'),
    shape('M138 280C138 214 264 214 264 280Q264 295 244 295H158Q138 295 138 280Z', lit('#c5813e')),
    repeat(4, (at) => shape(`M${160 + at * 22} 272q0-22 18-30q-2 18-18 30Z`, '#f9edd2')),
  );
