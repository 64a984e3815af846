import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { IntlProvider } from 'react-intl';
import RichTextEditor from '../../src/admin/fields/rich-text-editor.tsx';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const client = new QueryClient();
const seen = { html: '', isUnfit: false };
const onChange = (html) => Object.assign(seen, { html });
const onUnfit = () => Object.assign(seen, { isUnfit: true });

const show = (html) =>
  flushSync(() =>
    root.render(
      <IntlProvider locale="en">
        <QueryClientProvider client={client}>
          <RichTextEditor control={{}} value={html} onChange={onChange} onUnfit={onUnfit} />
        </QueryClientProvider>
      </IntlProvider>,
    ),
  );
show('');

/** Types a letter into the middle word, and gives the new HTML, or null for a text that opens as HTML. */
globalThis.typeInto = (html, letter) => {
  seen.isUnfit = false;
  show(html);
  if (seen.isUnfit) return null;
  const { editor } = document.querySelector('.field-rich-text');
  const places = [];
  editor.state.doc.descendants(({ text = '' }, place) => {
    for (const { index } of text.matchAll(/\p{L}{3,}/gu)) places.push(place + index + 1);
  });
  editor.view.dispatch(editor.state.tr.insertText(letter, places[places.length >> 1]));
  return seen.html;
};
