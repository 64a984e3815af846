import {
  coral,
  disc,
  faint,
  gold,
  group,
  ink,
  line,
  lit,
  mirrored,
  moved,
  navy,
  oval,
  paper,
  rect,
  repeat,
  shadow,
  shape,
  steel,
  tint,
} from './svg.ts';

const hanger = () =>
  group(
    line('M200 92V76C218 70 214 50 200 50Q189 50 188 61', tint(steel, -0.35), 3.5),
    line('M152 108L200 90 248 108', '#b9855a', 9),
  );

const longSleeves =
  'M170 92Q200 104 230 92L274 108Q292 116 298 142L326 278 296 286 268 180V310Q200 322 132 310V180L104 286 74 278 102 142Q108 116 126 108Z';

export const tShirt = (color: string) =>
  group(
    shadow(85),
    hanger(),
    shape(
      'M170 92Q200 104 230 92L280 110 332 172 292 202 270 178 274 310Q200 320 126 310L130 178 108 202 68 172 120 110Z',
      lit(color),
    ),
    shape('M170 92Q200 104 230 92 226 126 200 126T170 92Z', tint(color, -0.35)),
    line('M171 95Q175 126 200 126T229 95', tint(color, -0.13), 7),
    mirrored(
      line('M122 112Q134 144 130 178', tint(color, -0.18)),
      line('M76 166L113 194', tint(color, 0.35), 1.2, '3 4'),
    ),
    line('M130 301Q200 311 270 301', tint(color, 0.35), 1.2, '3 4'),
    shape('M220 156H252V186L236 193 220 186Z', tint(color, -0.14)),
    line('M146 226Q152 256 144 284M254 240Q250 262 257 282', tint(color, -0.12), 2.5),
  );

export const sweater = (color: string) =>
  group(
    shadow(100),
    hanger(),
    shape(longSleeves, lit(color)),
    shape('M170 92Q200 104 230 92 226 122 200 122T170 92Z', tint(color, -0.4)),
    line('M171 95Q175 122 200 122T229 95', tint(color, -0.18), 10),
    repeat(2, (row) => line(`M134 ${156 + row * 38}${'l8.25-7 8.25 7'.repeat(8)}`, paper, 3)),
    repeat(8, (at) => shape(`M${142 + at * 16.5} 164l6 8-6 8-6-8Z`, at % 2 ? paper : gold)),
    shape('M132 296Q200 308 268 296V316Q200 328 132 316Z', tint(color, -0.2)),
    repeat(16, (at) => line(`M${140 + at * 8} ${300 + 5 * Math.sin((at / 15) * Math.PI)}v14`, color, 1.5)),
    mirrored(
      shape('M75 274L105 282 99 302 73 295Z', tint(color, -0.2)),
      line('M126 110Q134 144 132 180', tint(color, -0.22)),
    ),
  );

export const shirt = (color = '#8fb4d4') =>
  group(
    shadow(100),
    hanger(),
    shape(longSleeves, lit(color)),
    faint(
      0.35,
      repeat(13, (at) => line(`M${140 + at * 10} 114V308`, paper, 1)),
    ),
    shape('M172 88H228L200 130Z', tint(color, -0.35)),
    rect(193, 124, 14, 192, 1, tint(color, 0.22)),
    repeat(6, (at) => disc(200, 142 + at * 31, 3.4, paper)),
    mirrored(
      shape('M174 84L200 126 176 142 160 98Z', tint(color, 0.42)),
      shape('M77 262L109 270 103 292 72 284Z', tint(color, 0.35)),
      line('M126 110Q134 144 132 180', tint(color, -0.18)),
    ),
    shape('M222 164H254V196L238 202 222 196Z', tint(color, -0.1)),
  );

export const rainJacket = (color = '#f0b63c') =>
  group(
    shadow(100),
    moved(
      'translate(0 8)',
      shape(longSleeves, lit(color)),
      shape('M200 42C246 42 256 92 240 116L200 138 160 116C144 92 154 42 200 42Z', lit(tint(color, 0.08))),
      shape('M200 60C230 60 236 92 224 106L200 124 176 106C164 92 170 60 200 60Z', navy),
      line('M200 124V314', navy, 4),
      rect(196, 136, 8, 16, 3, steel),
      line('M226 164H252', navy, 3.5),
      mirrored(
        line('M184 126Q178 150 183 170', paper, 2.5),
        disc(183, 172, 3.5, navy),
        line('M164 226L150 272', navy, 3.5),
        line('M158 116L132 180', tint(color, -0.18)),
        line('M77 279L101 285', navy, 8),
      ),
      line('M135 302Q200 314 265 302', tint(color, -0.25), 1.5, '3 4'),
    ),
  );

export const apron = (color = '#75805a') =>
  group(
    shadow(90),
    line('M166 124C160 36 240 36 234 124', '#8a5635', 8),
    mirrored(line('M122 200C70 190 104 262 72 286', '#8a5635', 6)),
    shape('M156 112H244Q246 186 284 194L290 312Q200 330 110 312L116 194Q154 186 156 112Z', lit(color)),
    line('M162 119H238Q240 190 278 200L283 306Q200 323 117 306L122 200Q160 190 162 119', tint(color, 0.45), 1.2, '3 4'),
    rect(180, 142, 40, 36, 4, tint(color, -0.18)),
    line('M226 240L220 210M236 240L244 212', coral, 8),
    line('M168 240V214', '#d9b384', 9),
    rect(140, 232, 120, 56, 6, tint(color, -0.2)),
    line('M200 236V284M145 239H255', tint(color, 0.4), 1.2, '3 4'),
    mirrored(disc(167, 123, 4.5, gold), disc(124, 202, 4.5, gold)),
  );

export function runners(): string {
  const shoe = (color: string) =>
    group(
      repeat(11, (at) => shape(`M${72 + at * 22} 314h16l-3 14h-10Z`, ink)),
      line('M74 196Q58 168 72 170L84 190', gold, 5),
      shape('M140 204L152 166Q166 158 176 174L184 200Z', tint(color, -0.35)),
      shape(
        'M66 286C58 250 70 220 70 190Q76 180 88 190C108 212 140 212 160 182C200 214 240 240 292 250Q338 260 338 290Z',
        lit(color),
      ),
      shape('M66 286Q60 256 67 228 108 240 120 286ZM286 288Q286 262 302 253 338 264 338 290Z', navy),
      line('M140 272L166 240 184 266 202 250 222 274', paper, 6),
      repeat(5, (at) => line(`M${172 + at * 17} ${189 + at * 11.5}l-9 16`, paper, 4.5)),
      shape('M62 276Q130 290 200 286T342 280Q346 306 312 318H72Q54 306 62 276Z', lit('#fbf7ef')),
      line('M70 316H310Q328 311 336 302', ink, 6),
      line('M78 298Q120 305 160 301', gold, 4),
    );
  return group(
    shadow(140),
    moved('translate(62 -4) scale(.88)', shoe(tint(coral, -0.15))),
    moved('translate(-6 4)', shoe(coral)),
  );
}

export function slippers(): string {
  const slipper = (color: string) =>
    group(
      shape('M0-118C50-118 58-60 50 0S48 118 0 118-42 60-50 0-50-118 0-118Z', '#c79a66'),
      shape('M0-110C44-110 50-60 43 0S41 110 0 110-36 60-43 0-44-110 0-110Z', lit('#f1e6d2')),
      faint(0.25, oval(0, 14, 43, 30, ink)),
      shape('M-49 26C-56-50-56-116 0-116S56-50 49 26Q0-20-49 26Z', lit(color)),
      line('M-47 24Q0-18 47 24', tint(color, -0.25), 7),
      line('M-43 9Q0-30 43 9', paper, 1.6, '4 5'),
      repeat(3, (at) => moved(`translate(0 -60) rotate(${at * 60})`, line('M0-13V13', paper, 2.5))),
      rect(-13, 70, 26, 12, 3, '#c79a66'),
    );
  return group(
    shadow(105),
    moved('translate(140 208) rotate(-7)', slipper('#a3505b')),
    moved('translate(260 212) rotate(7)', slipper('#a3505b')),
  );
}
