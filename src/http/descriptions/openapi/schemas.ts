import { z } from 'zod';

export type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
export const arrayOf = (items: Schema): Schema => ({ type: 'array', items });
export const orNull = (schema: Schema): Schema => ({ anyOf: [schema, { type: 'null' }] });

export function objectOf(properties: Record<string, Schema>, required: readonly string[] = []): Schema {
  return { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

export const pascalCase = (name: string) =>
  name.replace(/(?:^|[^a-zA-Z0-9]+)(.?)/g, (_, letter) => letter.toUpperCase());

/** Collects the named schemas of an OpenAPI document. */
export class Components {
  readonly schemas: Record<string, Schema> = {};

  /** Adds a schema under a name, unless it is there already, and refers to it. */
  named(name: string, make: () => Schema): Schema {
    if (!(name in this.schemas)) {
      this.schemas[name] = {};
      this.schemas[name] = make();
    }
    return ref(name);
  }

  /** A contract's schema as JSON Schema. Enums and recursive parts become named schemas, the latter after `name`. */
  convert(schema: z.core.$ZodType, io: 'input' | 'output', name: string): Schema {
    const { $schema, $defs = {}, ...converted } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
    const parts = Object.keys($defs);
    const nameOf = (part: string) => `${pascalCase(name)}Part${parts.indexOf(part) + 1}`;

    const tidy = (key: string, value: unknown): unknown => {
      if (key === '$ref' && typeof value === 'string' && !value.startsWith('#/components/')) {
        return ref(value === '#' ? pascalCase(name) : nameOf(value.replace('#/$defs/', ''))).$ref;
      }
      if (typeof value !== 'object' || value === null || Array.isArray(value) || key === 'properties') return value;
      const { enumName, widget, env, repeats, pattern, ...rest }: Schema = { ...value };
      if (typeof enumName === 'string') return this.named(pascalCase(enumName), () => rest);
      // Escaping can take stored HTML past the limit.
      if (widget === 'html' && io === 'output') rest.maxLength = undefined;
      // A format says more to a reader than the long pattern that zod puts beside it.
      return { ...rest, pattern: rest.format ? undefined : pattern, 'x-widget': widget };
    };
    const rewrite = (value: unknown): Schema => JSON.parse(JSON.stringify(value, tidy));

    for (const [part, definition] of Object.entries($defs)) this.schemas[nameOf(part)] = rewrite(definition);
    const isRecursive = JSON.stringify([converted, $defs]).includes('"$ref":"#"');
    return isRecursive ? this.named(pascalCase(name), () => rewrite(converted)) : rewrite(converted);
  }

  convertFields(
    shape: z.core.$ZodShape,
    names: readonly string[],
    io: 'input' | 'output',
    owner: string,
  ): Record<string, Schema> {
    return Object.fromEntries(
      names.map((name) => [name, this.convert(shape[name] ?? z.unknown(), io, `${owner}-${name}`)]),
    );
  }
}
