import { httpError } from './errors.ts';

const maxDepth = 32;
const maxMembers = 10_000;

const [quote, backslash, comma, openList, closeList, openObject, closeObject] = Buffer.from('"\\,[]{}');

/** Refuses JSON that would be costly to parse or validate, before either. Its syntax is left to the parser. */
export function checkJsonLimits(json: Uint8Array, maxValues = 50_000): void {
  const outer: number[] = [];
  let members = 0;
  let values = 0;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === quote) {
      for (at++; at < json.length && json[at] !== quote; at++) if (json[at] === backslash) at++;
    } else if (byte === closeList || byte === closeObject) {
      members = outer.pop() ?? 0;
    } else if (byte === comma || byte === openList || byte === openObject) {
      if (byte !== comma) {
        if (outer.push(members) > maxDepth)
          throw httpError(400, `The body is nested more than ${maxDepth} levels deep`);
        members = 0;
      }
      if (++members > maxMembers) throw httpError(413, `A list or object in the body has over ${maxMembers} members`);
      if (++values > maxValues) throw httpError(413, `The body has over ${maxValues} values`);
    }
  }
}
