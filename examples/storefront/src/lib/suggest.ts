/** Runs in the browser, and turns a plain search form into a combobox. The server renders the options. */
export function suggestIn(form: HTMLFormElement): void {
  const input = form.querySelector('input');
  const list = form.querySelector<HTMLElement>('[role=listbox]');
  if (!input || !list) return;
  let request: AbortController | undefined;
  let active: HTMLAnchorElement | undefined;

  const activate = (option?: HTMLAnchorElement) => {
    active?.removeAttribute('aria-selected');
    active = option;
    active?.setAttribute('aria-selected', 'true');
    input.setAttribute('aria-activedescendant', active?.id ?? '');
  };
  const show = (html: string) => {
    request?.abort();
    list.innerHTML = html;
    list.hidden = list.childElementCount === 0;
    input.ariaExpanded = String(!list.hidden);
    activate();
  };

  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: 'false' });
  input.setAttribute('aria-controls', list.id);

  input.addEventListener('input', async () => {
    if (!input.value.trim()) return show('');
    request?.abort();
    request = new AbortController();
    const { signal } = request;
    try {
      const response = await fetch(`${form.dataset.suggestions}?q=${encodeURIComponent(input.value)}`, { signal });
      show(response.ok ? await response.text() : '');
    } catch {
      if (!signal.aborted) show('');
    }
  });

  input.addEventListener('keydown', (event) => {
    const options = [undefined, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) activate(options.at((options.indexOf(active) + step) % options.length));
    else if (event.key === 'Enter' && active) active.click();
    else if (event.key === 'Escape' && !list.hidden) show('');
    else return;
    event.preventDefault();
  });

  input.addEventListener('blur', () => show(''));
  // The input keeps the focus, so that the list is still there for the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
}
