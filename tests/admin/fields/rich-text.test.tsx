import { screen } from '@testing-library/react';
import { beforeAll, expect, test } from 'vitest';
import { fieldOf, showField } from './harness.tsx';

beforeAll(async () => {
  // The editor measures its text to scroll to the caret, and jsdom has no layout.
  Range.prototype.getClientRects = () => [];
  Range.prototype.getBoundingClientRect = () => document.body.getBoundingClientRect();
  await import('../../../src/admin/fields/rich-text-editor.tsx');
});

const findText = () => screen.findByRole('textbox', { name: 'Thing' });

test.each([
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
  '<p>H<sub>2</sub>O</p>',
  '<dl><dt>A</dt><dd>B</dd></dl>',
  '<table><caption>Sizes</caption><tr><td>S</td></tr></table>',
  '<p lang="fr">Oui</p>',
  '<p>Watch</p><iframe src="https://www.youtube.com/embed/abc"></iframe>',
  '<video controls><source src="/a.mp4" type="video/mp4"></video>',
  '<h2 id="care">Care</h2>',
  '<p style="text-align:center">Middle</p>',
  '<p align="right">Right</p>',
  '<p><img src="/a.jpg" srcset="/a2.jpg 2x"></p>',
  '<p><code class="language-js">a</code></p>',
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
