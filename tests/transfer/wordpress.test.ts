import { expect, test } from 'vitest';
import { renderWordPress } from '../../domains/transfer/wordpress/render.ts';

const frame = (src) => `<iframe src="${src}" width="560" height="315" allowfullscreen></iframe>`;

test.for([
  ['One\r\ntwo\n\n\nThree', '<p>One<br>\ntwo</p>\n<p>Three</p>'],
  ['One<br />\ntwo<br><br>Three', '<p>One<br>\ntwo</p>\n<p>Three</p>'],
  ['<h2>Care</h2>\nWash\n<ul>\n<li>a\nb</li>\n</ul>', '<h2>Care</h2><p>Wash</p><ul>\n<li>a<br>\nb</li>\n</ul>'],
  ['<p>a\n\nb</p>', '<p>a</p>\n<p>b</p>'],
  ['<div>a</div><div>b\n\nc</div>', '<div>a</div><div><p>b</p>\n<p>c</p></div>'],
  ['<blockquote>a</blockquote>', '<blockquote><p>a</p></blockquote>'],
  ['<pre>a\n\nb</pre>', '<pre>a\n\nb</pre>'],
  ['<img src="a.jpg"\n\nalt="">', '<p><img src="a.jpg"  alt=""></p>'],
  ['<a href="/"><div>a</div></a>', '<a href="/"><div>a</div></a>'],
  ['<b>a\n\nb</b>', '<p><b>a</p>\n<p><b>b</b></p>'],
  ['<!-- wp:paragraph -->\n<p>a\nb</p>\n<!-- /wp:paragraph -->', '<p>a\nb</p>'],
  ['Fits [most] [1] [[gallery]] [videos]', '<p>Fits [most] [1] [gallery] [videos]</p>'],
  [
    '[caption id="a_1"]<a href="/"><img src="a.jpg" /></a> A <i>jar</i>[/caption]',
    '<figure><a href="/"><img src="a.jpg" /></a><figcaption>A <i>jar</i></figcaption></figure>',
  ],
  [
    `[video mp4="https://a.test/v.mp4?a&b" poster='p".jpg'][/video]`,
    '<p><video controls src="https://a.test/v.mp4?a&amp;b" poster="p&quot;.jpg"></video></p>',
  ],
  ['[audio src=https://a.test/a.mp3]', '<p><audio controls src="https://a.test/a.mp3"></audio></p>'],
  ['[embed]https://vimeo.com/12/ab34[/embed]', `<p>${frame('https://player.vimeo.com/video/12?h=ab34')}</p>`],
  ['[embed]https://a.test/x[/embed]', '<p><a href="https://a.test/x">https://a.test/x</a></p>'],
  ['https://www.youtube.com/watch?v=a_b&amp;t=1m5s', `<p>${frame('https://www.youtube.com/embed/a_b?start=65')}</p>`],
  ['<p>https://youtu.be/ab</p>', `<p>${frame('https://www.youtube.com/embed/ab')}</p>`],
  ['See https://youtu.be/ab\nhttps://a.test/', '<p>See https://youtu.be/ab<br>\nhttps://a.test/</p>'],
  ['<pre>\nhttps://youtu.be/ab\n</pre>', '<pre>\nhttps://youtu.be/ab\n</pre>'],
  ['[youtube=https://youtu.be/ab]', `<p>${frame('https://www.youtube.com/embed/ab')}</p>`],
  ['[audio https://a.test/a.mp3]', '<p><audio controls src="https://a.test/a.mp3"></audio></p>'],
  ['[code lang="js"]\na<b\n\n[gallery]\n[/code]', '<pre><code>a&lt;b\n\n[gallery]</code></pre>'],
  ['Enter [code] or [youtube]', '<p>Enter [code] or [youtube]</p>'],
  ['a<!--nextpage-->b<!--more On-->c', '<p>a</p>\n<p>bc</p>'],
  [
    '<!-- wp:cover --><div class="wp-block-cover" style="background-image:url(a.jpg)">a</div>',
    '<div class="wp-block-cover" style=""><img src="a.jpg" alt="">a</div>',
  ],
])('%j is shown as WordPress shows it', ([stored, html]) => {
  expect(renderWordPress(stored)).toEqual({ html, removed: [], unknown: [] });
});

test("what only the site can draw is named, and so are plugins' shortcodes", () => {
  expect(renderWordPress('<!-- wp:latest-posts /-->[gallery ids="1"][playlist][row]a[/row]')).toEqual({
    html: '[row]a[/row]',
    removed: ['wp:latest-posts', '[gallery]', '[playlist]'],
    unknown: ['[row]'],
  });
});

test('a gallery is drawn where its pictures are known', () => {
  const gallery = ({ ids }) => ids.map((id) => ({ url: `/${id}.jpg`, alt: `"${id}"`, caption: '' }));
  expect(renderWordPress('[gallery ids="2, 1"]', { gallery }).html).toBe(
    '<figure><figure><img src="/2.jpg" alt="&quot;2&quot;"></figure><figure><img src="/1.jpg" alt="&quot;1&quot;"></figure></figure>',
  );
});

test("a block's template is removed with it", () => {
  const stored = '<!-- wp:query --><!-- wp:paragraph --><p>No results</p><!-- /wp:paragraph --><!-- /wp:query --><hr>';
  expect(renderWordPress(stored)).toMatchObject({ html: '<hr>', removed: ['wp:query'] });
});
