/** The same page with some parameters replaced. Another filter or order starts at the first page. */
export function withParameters(url: URL, changes: Record<string, string | string[] | undefined>): string {
  const parameters = new URLSearchParams(url.search);
  for (const [name, values] of Object.entries({ page: undefined, ...changes })) {
    parameters.delete(name);
    for (const value of [values ?? []].flat()) parameters.append(name, value);
  }
  return parameters.size > 0 ? `${url.pathname}?${parameters}` : url.pathname;
}

/** The same page with one value of a filter switched on or off. */
export function toggled(url: URL, name: string, value: string): string {
  const values = url.searchParams.getAll(name);
  const others = values.filter((other) => other !== value);
  return withParameters(url, { [name]: others.length < values.length ? others : [...values, value] });
}

export function wholeNumber(url: URL, name: string): number | undefined {
  const text = url.searchParams.get(name) ?? '';
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

export const pageNumber = (url: URL) => wholeNumber(url, 'page') || 1;
