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
  ring,
  shadow,
  shape,
  steel,
  tint,
} from './svg.ts';

export const headphones = (color: string) =>
  group(
    shadow(105),
    line('M108 222V176A92 96 0 0 1 292 176V222', steel, 7),
    line('M108 176A92 96 0 0 1 292 176', lit(color), 19),
    line('M139 122A80 84 0 0 1 261 122', tint(color, -0.25), 15),
    mirrored(
      moved(
        'rotate(-9 125 255)',
        rect(122, 194, 42, 124, 21, tint(color, -0.28)),
        rect(84, 204, 52, 104, 24, lit(color)),
        rect(127, 200, 5, 112, 2, gold),
        line('M96 232V272', tint(color, 0.3), 3),
      ),
    ),
  );

export const speaker = (color: string) =>
  group(
    shadow(110),
    line('M276 170C290 84 356 104 304 186', tint(color, -0.3), 7),
    rect(140, 138, 34, 14, 6, tint(color, -0.3)),
    rect(184, 138, 34, 14, 6, tint(color, -0.3)),
    rect(76, 146, 248, 184, 78, lit(color)),
    rect(94, 164, 212, 148, 62, tint(color, -0.22)),
    repeat(15 * 10, (at) => {
      const [x, y] = [(at % 15) * 13 - 91, Math.floor(at / 15) * 13 - 58.5];
      return Math.hypot(Math.max(Math.abs(x) - 44, 0), Math.max(Math.abs(y) - 12, 0)) < 53
        ? disc(200 + x, 238 + y, 2.8, tint(color, -0.55))
        : '';
    }),
    disc(200, 238, 23, paper),
    line('M187 238q4-15 9 0t9 0t8 0', color, 3.5),
  );

export const turntable = () =>
  group(
    shadow(140),
    mirrored(rect(82, 314, 34, 18, 5, ink)),
    rect(54, 128, 292, 194, 14, '#6b4129'),
    rect(54, 104, 292, 200, 14, lit('#a36c44')),
    faint(
      0.25,
      repeat(8, (at) => line(`M62 ${120 + at * 24}q70-7 140 0t136-2`, '#6b4129', 1)),
    ),
    disc(168, 208, 91, tint(steel, -0.3)),
    disc(168, 203, 91, steel),
    disc(168, 203, 86, '#1e2027'),
    repeat(7, (at) => ring(168, 203, 38 + at * 7, '#3a3e49', 1)),
    faint(0.13, shape('M168 203L100 152A85 85 0 0 1 132 126ZL236 254A85 85 0 0 1 204 280Z', paper)),
    disc(168, 203, 28, coral),
    disc(168, 203, 3.5, paper),
    disc(302, 146, 21, ink),
    line('M304 120L298 206Q296 222 282 228L236 248', tint(steel, 0.4), 5),
    disc(302, 146, 10, lit(steel)),
    line('M240 246L224 254', paper, 12),
    disc(318, 278, 11, lit(steel)),
    disc(292, 282, 4, gold),
  );

const landscape = (x: number, y: number, width: number, height: number) =>
  moved(
    `translate(${x} ${y}) scale(${width / 100} ${height / 100})`,
    rect(0, 0, 100, 100, 0, lit('#f7bf8f')),
    oval(64, 42, 2200 / width, 2200 / height, paper),
    shape('M0 62Q22 34 48 58T100 52V100H0Z', coral),
    shape('M0 74Q30 84 56 68T100 72V100H0Z', '#8a5578'),
    shape('M0 84Q26 72 54 86T100 88V100H0Z', navy),
  );

export const laptop = () =>
  group(
    shadow(150),
    rect(78, 108, 244, 168, 11, ink),
    landscape(86, 117, 228, 149),
    shape('M78 274H322L358 320H42Z', lit('#d5d9df')),
    shape('M42 320H358Q357 329 345 329H55Q43 329 42 320Z', tint(steel, -0.22)),
    repeat(3, (row) =>
      line(`M${98 - row * 5} ${281 + row * 8}H${304 + row * 5}`, '#565c69', 5, `${9 + row * 0.7} 7.4`),
    ),
    shape('M170 304H230L234 317H166Z', tint(steel, -0.07)),
  );

export function keyboard(): string {
  const rows = [
    Array(12).fill(1),
    [1.5, ...Array(9).fill(1), 1.5],
    [2, ...Array(8).fill(1), 2],
    [1.5, 1, 1, 5, 1.5, 1, 1],
  ];
  const keys = rows.flatMap((widths: number[], row) => {
    let x = 50;
    return widths.map((units, at) => {
      const isAccent = (row === 0 && at === 0) || (row === 2 && at === 9);
      const color = isAccent ? coral : units === 5 ? gold : units > 1 || row === 3 ? '#8fb3b0' : paper;
      const [left, top, width] = [x, 168 + row * 28, units * 25];
      x += width;
      return group(
        rect(left + 1, top, width - 2, 26, 4, tint(color, -0.2)),
        rect(left + 3.5, top + 1, width - 7, 19, 3.5, color),
      );
    });
  });
  return group(
    shadow(135),
    moved(
      'rotate(-10 200 220)',
      rect(39, 164, 322, 134, 14, tint(navy, -0.35)),
      rect(39, 156, 322, 134, 14, lit(navy)),
      ...keys,
    ),
  );
}

const plug = (color: string) => group(rect(-8, -42, 16, 20, 4, lit(steel)), rect(-12, -26, 24, 38, 6, lit(color)));

export const hub = () =>
  group(
    shadow(135),
    line('M300 276C378 276 366 140 280 140H230', ink, 9),
    moved('translate(222 140) rotate(-90) scale(1.2)', plug('#8d95a3')),
    shape('M84 196H286Q296 196 300 206L316 258H54L70 206Q74 196 84 196Z', lit('#cbd0d8')),
    rect(52, 250, 266, 78, 14, lit('#8d95a3')),
    oval(185, 224, 17, 8, tint(steel, -0.15)),
    repeat(3, (at) => group(rect(70 + at * 46, 268, 36, 16, 2, ink), rect(74 + at * 46, 271, 28, 5, 1, '#58a0e8'))),
    shape('M208 268H254V277L247 284H215L208 277Z', ink),
    shape('M268 268H304V298H295V305H277V298H268Z', ink),
    repeat(6, (at) => rect(273 + at * 4.8, 271, 2, 8, 0, gold)),
    rect(70, 300, 62, 6, 2, ink),
    rect(146, 300, 32, 6, 2, ink),
    disc(244, 303, 3.5, '#9cf0ae'),
  );

const phoneFace = () =>
  group(
    rect(0, 0, 122, 248, 21, lit('#59657a')),
    landscape(8, 8, 106, 232),
    `<rect x="7" y="7" width="108" height="234" rx="15" fill="none" stroke="${ink}" stroke-width="9"/>`,
    disc(61, 22, 4, ink),
    line('M44 228H78', paper, 3),
  );

export const phone = () =>
  group(
    shadow(110),
    moved(
      'rotate(-7 150 326)',
      rect(98, 80, 122, 246, 21, lit('#59657a')),
      rect(108, 92, 40, 70, 20, ink),
      repeat(2, (at) =>
        group(
          disc(128, 112 + at * 30, 12, steel),
          disc(128, 112 + at * 30, 9, '#141a2b'),
          disc(125, 109 + at * 30, 2.5, '#7fa6e0'),
        ),
      ),
    ),
    moved('translate(182 82)', phoneFace()),
  );

export const chargingStand = () =>
  group(
    shadow(100),
    line('M260 318C320 322 300 346 410 342', paper, 5),
    rect(122, 308, 156, 16, 0, tint(steel, -0.2)),
    oval(200, 323, 78, 15, tint(steel, -0.2)),
    oval(200, 308, 78, 15, lit('#e1e4e9')),
    rect(191, 190, 18, 120, 7, lit(steel)),
    disc(205, 152, 68, tint(steel, -0.25)),
    disc(199, 150, 68, lit(steel)),
    disc(199, 150, 60, lit('#3d4452')),
    ring(199, 150, 43, '#8fe0b0', 3),
    shape('M205 122L182 155H196L192 178L216 144H202Z', '#8fe0b0'),
  );

export function cable(): string {
  const braid = (path: string) =>
    group(line(path, tint(coral, -0.3), 12), line(path, coral, 9), line(path, tint(coral, 0.55), 3, '1 7'));
  return group(
    shadow(110),
    braid('M104 140V230A92 92 0 0 0 196 322'),
    repeat(3, (at) => braid(`M${186 + at * 12} 322a80 80 0 0 1 0-160a80 80 0 0 1 0 160`)),
    braid('M206 322A92 92 0 0 0 298 230V140'),
    rect(184, 304, 32, 34, 6, ink),
    rect(89, 66, 30, 38, 2, lit(steel)),
    rect(95, 76, 6, 6, 0, ink),
    rect(107, 76, 6, 6, 0, ink),
    rect(84, 98, 40, 52, 8, lit(ink)),
    moved('translate(298 134) scale(1.15)', plug(ink)),
  );
}
