type Scalar = string | number | boolean | null;

/** Query parameters. An object's members go in brackets, and what is undefined is left out. */
export interface Query {
  readonly [name: string]: Scalar | readonly Scalar[] | Query | undefined;
}

/** A list is joined with commas. It is sent value by value if it is under one of `repeats`, or a value has a comma. */
export function queryString(query: Query, repeats: readonly string[] = []): string {
  const parameters = new URLSearchParams();

  function add(name: string, value: Query[string]): void {
    if (Array.isArray(value)) {
      const texts = value.map(String);
      const isRepeated = repeats.some((prefix) => name.startsWith(prefix)) || texts.some((text) => text.includes(','));
      for (const text of isRepeated ? texts : [texts.join(',')]) parameters.append(name, text);
    } else if (typeof value === 'object' && value !== null) {
      for (const [key, member] of Object.entries(value)) add(`${name}[${key}]`, member);
    } else if (value !== undefined) {
      parameters.append(name, String(value));
    }
  }

  for (const [name, value] of Object.entries(query)) add(name, value);
  const text = parameters.toString();
  return text && `?${text}`;
}
