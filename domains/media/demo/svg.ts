// A drawing is SVG text on a square of 400 units, with its floor at 330 and its light from the top left.

export const ink = '#2b2f38';
export const paper = '#fbf7ef';
export const steel = '#c3c9d1';
export const gold = '#e2ae4f';
export const coral = '#ec7459';
export const leaf = '#5f9463';
export const dusk = '#5a6b99';
export const navy = '#2f4468';

/** Mixes a colour with white, or with black if the amount is negative. */
export function tint(color: string, amount: number): string {
  const mixed = (hex: string) => Number.parseInt(hex, 16) * (1 - Math.abs(amount)) + Math.max(amount, 0) * 255;
  return color.replace(/\w\w/g, (hex) => Math.round(mixed(hex)).toString(16).padStart(2, '0'));
}

/** A fill that is lighter on the side of the light. `scene` defines each one that is used. */
export const lit = (color: string) => `url(#lit-${color.slice(1)})`;

export const rect = (x: number, y: number, width: number, height: number, radius: number, fill: string) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
export const oval = (x: number, y: number, rx: number, ry: number, fill: string) =>
  `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${fill}"/>`;
export const disc = (x: number, y: number, radius: number, fill: string) => oval(x, y, radius, radius, fill);
export const ring = (x: number, y: number, radius: number, color: string, width: number) =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="none" stroke="${color}" stroke-width="${width}"/>`;
export const shape = (path: string, fill: string) => `<path d="${path}" fill="${fill}"/>`;
export const line = (path: string, color: string, width = 2, dashes = 'none') =>
  `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-dasharray="${dashes}"/>`;

export const group = (...parts: string[]) => parts.join('');
export const moved = (transform: string, ...parts: string[]) => `<g transform="${transform}">${group(...parts)}</g>`;
export const faint = (opacity: number, ...parts: string[]) => `<g opacity="${opacity}">${group(...parts)}</g>`;
/** The parts, and their mirror image across the middle. */
export const mirrored = (...parts: string[]) => group(...parts, moved('matrix(-1 0 0 1 400 0)', ...parts));
export const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

export const shadow = (halfWidth: number, x = 200, y = 332) => oval(x, y, halfWidth * 1.2, 15, 'url(#shadow)');
export const glow = (x: number, y: number, radius: number) => disc(x, y, radius, 'url(#glow)');

const fading = (id: string, color: string, opacity: number) =>
  `<radialGradient id="${id}"><stop stop-color="${color}" stop-opacity="${opacity}"/><stop offset="1" stop-color="${color}" stop-opacity="0"/></radialGradient>`;

/** Stands a drawing before a backdrop of the given colour. */
export function scene(drawing: string, backdrop: string, pixels: number): string {
  const gradients = [...new Set(drawing.match(/(?<=#lit-)\w{6}/g))].map(
    (hex) =>
      `<linearGradient id="lit-${hex}" x2="1" y2=".7"><stop stop-color="${tint(`#${hex}`, 0.14)}"/><stop offset="1" stop-color="${tint(`#${hex}`, -0.12)}"/></linearGradient>`,
  );
  return group(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 0 400 400" stroke-linecap="round" stroke-linejoin="round">`,
    `<defs>${group(...gradients, fading('shadow', ink, 0.38), fading('glow', '#ffe08a', 0.9))}</defs>`,
    rect(0, 0, 400, 400, 0, backdrop),
    disc(200, 192, 158, tint(backdrop, backdrop === dusk ? 0.14 : 0.42)),
    rect(0, 304, 400, 96, 0, tint(backdrop, -0.05)),
    drawing,
    '</svg>',
  );
}
