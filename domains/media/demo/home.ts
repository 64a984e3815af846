import {
  disc,
  faint,
  glow,
  gold,
  group,
  ink,
  leaf,
  line,
  lit,
  mirrored,
  moved,
  oval,
  paper,
  rect,
  repeat,
  shadow,
  shape,
  steel,
  tint,
} from './svg.ts';

const blade = (x: number, y: number, angle: number, size: number, color: string) =>
  moved(
    `translate(${x} ${y}) rotate(${angle}) scale(${size})`,
    shape('M0 0C-15-8-11-26 0-34 11-26 15-8 0 0Z', lit(color)),
    line('M0-2V-24', tint(color, 0.35), 1),
  );

export const skillet = () =>
  group(
    shadow(105, 175),
    moved(
      'translate(172 224) rotate(48)',
      shape('M-22-94Q-10-118-16-172A16 16 0 0 1 16-172Q10-118 22-94Z', lit('#353942')),
      oval(0, -168, 6, 10, '#f7ebdc'),
      oval(0, 0, 113, 22, '#353942'),
      disc(0, 0, 104, lit('#3d424c')),
      disc(0, 0, 96, '#1d1f25'),
      disc(0, 0, 80, lit('#30333b')),
    ),
    shape('M122 216C116 176 160 168 182 180S232 196 222 232 186 272 160 264 126 246 122 216Z', paper),
    disc(170, 218, 22, lit('#f5ac27')),
    line('M158 213Q161 205 169 204', '#fde6ae', 3.5),
    blade(206, 268, 50, 0.9, leaf),
    blade(206, 268, -10, 0.7, leaf),
    repeat(7, (at) => disc(140 + ((at * 37) % 70), 194 + ((at * 23) % 58), 1.1, ink)),
  );

const glass = '#a9c6cc';
const jug = 'M128 196H216L214 216C250 270 252 330 214 330H130C92 330 94 270 130 216L116 200Z';

export const coffeeSet = () =>
  group(
    shadow(120),
    line('M222 224C282 212 280 296 240 294', glass, 8),
    faint(0.6, shape(jug, '#eef7f8')),
    line(jug, glass, 2.5),
    shape('M115 264H229C240 298 234 324 212 324H132C110 324 104 298 115 264Z', lit('#5c3520')),
    oval(172, 264, 57, 6, '#93603a'),
    shape('M172 220q9 15 0 17q-9-2 0-17Z', '#5c3520'),
    faint(0.6, line('M132 236Q116 268 118 298', '#ffffff', 4)),
    shape('M108 104Q172 90 236 104L228 124H116Z', paper),
    line('M224 132C262 128 250 172 204 168', '#3f6b66', 8),
    shape('M106 118H238L196 190H148Z', lit('#4d817b')),
    repeat(5, (at) => line(`M${128 + at * 22} 128L${156 + at * 8} 180`, '#3f6b66')),
    rect(120, 187, 104, 11, 5, '#3f6b66'),
    repeat(2, (at) => line(`M${160 + at * 26} 86q-9-9 0-17t0-17`, '#ffffff', 3.5)),
    line('M322 290C348 288 346 318 320 316', '#4d817b', 6),
    shape('M268 280H326V316Q326 336 306 336H288Q268 336 268 316Z', lit('#4d817b')),
    oval(297, 280, 29, 5, '#5c3520'),
  );

export const deskLamp = (color: string) =>
  group(
    shadow(60, 140),
    faint(0.5, shape('M230 182L304 142 388 326H214Z', '#fff3c4'), oval(301, 326, 87, 11, '#fff8dc')),
    line('M134 308L88 196 206 92M146 306L101 199 212 103', tint(color, -0.12), 5),
    shape('M84 330Q86 302 140 302T196 330Z', lit(color)),
    disc(94, 197, 13, lit(color)),
    disc(94, 197, 4.5, paper),
    disc(140, 302, 10, tint(color, -0.2)),
    moved(
      'translate(230 98) rotate(-28)',
      glow(0, 78, 60),
      disc(0, 70, 19, '#fffbe8'),
      rect(-18, -22, 36, 46, 12, lit(color)),
      shape('M-54 72C-54 0 54 0 54 72Z', lit(color)),
      line('M-54 72H54', tint(color, -0.25), 5),
      line('M-38 56Q-34 36-18 29', tint(color, 0.45), 3),
    ),
  );

export function stringLights(): string {
  const bulb = (x: number, y: number) =>
    group(
      glow(x, y + 26, 36),
      disc(x, y + 26, 14, lit('#ffe9a8')),
      line(`M${x - 4} ${y + 28}l4-8 4 8`, '#e79a2d', 1.5),
      rect(x - 5, y, 10, 14, 2, ink),
    );
  const string = (top: number, count: number) =>
    group(
      line(`M0 ${top}Q200 ${top + 110} 400 ${top}`, ink, 3),
      repeat(count, (at) => {
        const along = (at + 0.5) / count;
        return bulb(400 * along, top + 220 * along * (1 - along));
      }),
    );
  return group(
    shadow(55),
    string(36, 6),
    string(128, 5),
    line('M204 300C300 350 380 300 400 128', ink),
    rect(195, 290, 10, 42, 3, ink),
    shape('M156 246H244L256 302H144Z', ink),
    shape('M161 252H239L248 296H152Z', lit('#4f7cc0')),
    line('M181 252L176 296M200 252V296M219 252L224 296M157 273H243', '#b4cdf0', 1),
  );
}

export const secateurs = () =>
  group(
    shadow(95),
    moved(
      'rotate(24 200 200) translate(0 -4)',
      shape('M206 176C160 160 160 100 190 66 184 110 200 128 218 146Z', lit('#6a7280')),
      line('M180 226l6-9 6 18 6-18 6 18 6-18 6 18 5-9', tint(steel, -0.35), 2.5),
      mirrored(
        line('M200 164L178 204', tint(steel, -0.15), 19),
        line('M178 204Q150 256 158 322', '#d4503c', 25),
        line('M172 208Q148 254 152 306', '#f08a76', 3.5),
      ),
      shape('M184 172C186 140 216 116 216 52 258 96 254 156 212 182Z', lit('#d3d8df')),
      line('M219 62C220 108 206 126 196 146', '#ffffff', 2.5),
      disc(202, 164, 13, lit(gold)),
      disc(202, 164, 5, ink),
    ),
    blade(290, 330, 62, 1.4, leaf),
    blade(290, 330, 10, 1, leaf),
  );

export function herbKit(): string {
  const pot = (x: number, plant: string) =>
    moved(
      `translate(${x} 0)`,
      plant,
      shape('M-38 262H38L29 330H-29Z', lit('#c9714a')),
      rect(-37, 262, 74, 7, 0, '#a85a39'),
      rect(-44, 246, 88, 19, 4, lit('#d5825a')),
      rect(-17, 285, 34, 20, 3, paper),
      blade(-8, 298, 70, 0.5, leaf),
    );
  const basil = group(
    line('M0 250V150', leaf, 3.5),
    repeat(6, (at) =>
      blade(
        0,
        234 - Math.floor(at / 2) * 34,
        (at % 2 ? 1 : -1) * (70 - at * 4),
        1.55 - at * 0.08,
        at % 3 ? leaf : '#7cb26a',
      ),
    ),
    blade(0, 156, 0, 1.1, '#7cb26a'),
  );
  const chives = repeat(11, (at) => {
    const [x, y] = [(at - 5) * 7.5, 96 + ((at * 37) % 60)];
    return group(
      line(`M${(at - 5) * 3.5} 250Q${(at - 5) * 3.5} 180 ${x} ${y}`, at % 2 ? leaf : '#44784f', 3.5),
      at % 3 === 2 ? disc(x, y, 10, lit('#b07cc6')) : '',
    );
  });
  const parsley = repeat(8, (at) => {
    const [x, y] = [((at * 29) % 72) - 34, 156 + at * 9];
    return group(
      line(`M0 250Q0 220 ${x} ${y}`, '#7cb26a'),
      repeat(5, (lobe) => blade(x, y, lobe * 50 - 100, 0.62, at % 2 ? '#44784f' : '#6aa55e')),
    );
  });
  return group(shadow(145), pot(200, chives), pot(100, basil), pot(300, parsley));
}
