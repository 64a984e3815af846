import { act, screen } from '@testing-library/react';
import { beforeAll, expect, test } from 'vitest';
import { sanitizeHtml } from '../../../src/toolkit/html.ts';
import { fieldOf, showField } from './harness.tsx';

beforeAll(async () => {
  // The editor measures its text to scroll to the caret, and jsdom has no layout.
  Range.prototype.getClientRects = () => [];
  Range.prototype.getBoundingClientRect = () => document.body.getBoundingClientRect();
  await import('../../../src/admin/fields/rich-text-editor.tsx');
});

const findText = () => screen.findByRole('textbox', { name: 'Thing' });

function placeOf(editor, word) {
  let found;
  editor.state.doc.descendants(({ text }, place) => {
    if (text?.includes(word)) found ??= place + text.indexOf(word);
  });
  return found;
}

test.each([
  'One line\n',
  '<p>A word <em>a <i>b</i></em></p>',
  'Bare text &amp; <b>bold</b>',
  '<div>One</div>\n<ul>\n<li>Two</li></ul>',
  '<p><a href="/x">A link</a><img src="/a.png" alt="A"></p>',
  '<table><thead><tr><th colspan="2">Size</th></tr></thead><tr><td>S</td><td>M</td></tr></table>',
])('%j is shown in the editor, and left as it is', async (html) => {
  const { user, onChange } = showField(fieldOf('html'), html);
  const text = await findText();
  text.focus();
  await user.click(screen.getByLabelText('Edit as HTML'));
  expect([text.tagName, (await findText()).value]).toEqual(['DIV', html]);
  expect(onChange).not.toHaveBeenCalled();
});

test.each([
  'One word\n\nTwo\nThree',
  '<b>One</b>\n<i>word</i>\n\nTwo<ul><li>Three</li></ul>',
  '<p>A word, H<sub>2</sub>O<wbr /> <kbd>a</kbd><kbd>b</kbd> <ruby>x<rt>y</rt></ruby><a name="top"></a></p>',
  '<dl><dt>A word</dt><dd>B</dd></dl>',
  '<table><caption>A word</caption><colgroup><col span="2" /></colgroup><thead><tr><th colspan="2" scope="col">Size</th></tr></thead><tbody><tr><td rowspan="2">S</td><td style="text-align:right">1</td></tr><tr><td></td></tr></tbody><tfoot><tr><td colspan="2">cm</td></tr></tfoot></table>',
  '<p lang="fr">A word</p><iframe src="https://www.youtube.com/embed/abc" allowfullscreen></iframe>',
  '<figure class="alignleft"><video controls><source src="/a.mp4" type="video/mp4" /></video><figcaption>A word</figcaption></figure>',
  '<h2 id="care" style="text-align:center">A word</h2><hr /><details open><summary>More</summary><p>Text</p></details>',
  '<p>A word<img src="/a.jpg" srcset="/a2.jpg 2x" /><a href="/x" target="_blank" rel="noopener"><code>a</code></a></p>',
  '<pre><code class="language-js">a word\n  <b>b</b></code></pre>',
  '<ol start="3" reversed><li><h3>A word</h3></li><li>B<ul><li>C</li></ul></li></ol><a href="/x"><div>D</div></a>',
])('%j survives the edit of a word, and a change of formatting', async (html) => {
  const { last } = showField(fieldOf('html'), html);
  const { editor } = await findText();
  const at = placeOf(editor, 'word');
  act(() => editor.view.dispatch(editor.state.tr.insertText('ar', at + 1, at + 3)));
  expect(last()).toBe(html.replace('word', 'ward'));
  act(() => editor.view.dispatch(editor.state.tr.addMark(at + 1, at + 3, editor.schema.mark('underline'))));
  expect(sanitizeHtml(last())).toBe(sanitizeHtml(html.replace('word', 'w<u>ar</u>d')));
});

test('typing leaves the spelling of the rest as it was', async () => {
  const html = '<div>\n  <b><a href="/x">One</a></b>\n  word\n</div>\n\n<p>Two<br />\n&quot;2&quot;</p>';
  const { last } = showField(fieldOf('html'), html);
  const { editor } = await findText();
  const at = placeOf(editor, 'word') + 4;
  for (const [place, letter] of [...'s & more'].entries())
    act(() => editor.view.dispatch(editor.state.tr.insertText(letter, at + place)));
  expect(last()).toBe(html.replace('word', 'words &amp; more'));
});

test('splitting a text that has only line breaks keeps its lines apart', async () => {
  const { last } = showField(fieldOf('html'), 'One\n\nTwo words');
  const { editor } = await findText();
  act(() => void editor.chain().setTextSelection(placeOf(editor, 'words')).splitBlock().run());
  expect(last()).toBe('<p>One<br><br>Two </p><p>words</p>');
});

test.each([
  '<table><tr><td>S</td><td>M</td></tr><tr><td>L</td></tr></table>',
  '<p><font color="red">Red</font></p>',
  '<img src="x" onerror="alert(1)"><script>alert(2)</script>',
])('%j is more than the editor holds, so it is edited as source', async (html) => {
  const { user, last, container } = showField(fieldOf('html'), html);
  await screen.findByText(/so it is shown as HTML/);
  await user.type(await findText(), '!');
  expect(last()).toBe(`${html}!`);
  expect(container.querySelector('script, [onerror]')).toBe(null);
});

test('a tool changes the HTML, and taking that back gives the original spelling', async () => {
  const { user, last } = showField(fieldOf('html'), '<div>Hello</div>');
  await findText();
  await user.click(screen.getByLabelText('Heading'));
  expect(last()).toBe('<h2>Hello</h2>');
  await user.click(screen.getByLabelText('Heading'));
  expect(last()).toBe('<div>Hello</div>');
});

test('a link to a script is refused, and Enter does not submit', async () => {
  const { user, onChange, onSubmit } = showField(fieldOf('html'), '<p>Hello</p>');
  await findText();
  await user.click(screen.getByLabelText('Link'));
  await user.keyboard('javascript:alert(1){Enter}');
  expect(screen.getByLabelText('Web address').getAttribute('aria-invalid')).toBe('true');
  expect([onChange.mock.calls, onSubmit.mock.calls]).toEqual([[], []]);
});
