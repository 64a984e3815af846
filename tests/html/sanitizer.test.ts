import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { Sanitizer, sanitizeHtml } from 'shelfline';
import { Html } from 'shelfline/contracts';
import { describe, expect, test } from 'vitest';

const { clean, removals } = Sanitizer.create({ shop: { embedHosts: ['www.youtube.com'] } });
const frame = (src) => `<iframe src="${src}"></iframe>`;

test.for([
  '<h2 id="setup">Set-up</h2><p style="text-align:center">A &amp; B<br />C</p>',
  '<iframe src="https://www.youtube.com/embed/a?b=1&amp;c=2" width="560" allow="autoplay; fullscreen" allowfullscreen></iframe>',
  '<video controls poster="/p.jpg"><source src="/v.mp4" type="video/mp4" /><track src="/v.vtt" kind="captions" default />Old</video>',
  '<figure><picture><source srcset="/w_1,h_2/a.webp 1x, /b.webp 2x" media="print" /><img src="/a.jpg" alt="" /></picture></figure>',
  '<audio src="https://cdn.test/a.mp3" controls></audio>',
  '<pre><code class="language-c++">a &lt; b</code></pre>',
  '<a href="mailto:a@b.test" title="&quot;Hi&quot;">Write</a>',
])('keeps %s', (html) => {
  expect(clean(html)).toBe(html);
  expect(removals(html)).toEqual([]);
});

test.for([
  'Fits wrists <15 cm and weight<max load, keeps 3 > 2. Then more text.',
  'if a<b and c>d',
  'size<x-large or so, 3 > 2',
  'Press <Enter>, or write to <sales@shop.test> or <https://shop.test>',
  'Love <3 </3 <? <!',
  'the end a<b',
  'cut <a href="/x>off',
])('reads as text: %s', (text) => {
  expect(clean(text)).toBe(text.replaceAll('<', '&lt;').replaceAll('>', '&gt;'));
});

test.for([
  ['<o:p>a</o:p><font color=red>b<my-widget>c<foo>d</foo><bar x="1">', 'abcd'],
  ['a<script>x("<b>")</script><style>p{}</style><!-- <b> --><?xml x?><!DOCTYPE html>b', 'ab'],
  ['<P onclick="x()" STYLE="color:red; TEXT-ALIGN: Right">a', '<p style="text-align:right">a</p>'],
  ['<figure class="big aligncenter">a</figure>', '<figure class="aligncenter">a</figure>'],
  ['<img align=LEFT><img class="alignright-x"><p class="alignleft">a', '<img class="alignleft" /><img /><p>a</p>'],
  ['<center>a</center>', '<div style="text-align:center">a</div>'],
  [
    '<p align=left>a<p class="has-text-align-right">b',
    '<p style="text-align:left">a</p><p style="text-align:right">b</p>',
  ],
  ['<p>a<font><p>b</font></p>', '<p>a</p><p>b</p>'],
  ['<code class="big language-js">a</code>', '<code class="language-js">a</code>'],
  ['<h2 id=a></h2><h2 id=a></h2><h2 id=dataLayer></h2>', '<h2 id="a"></h2><h2></h2><h2></h2>'],
  ['<img name=cookie id=x>', '<img />'],
  [
    '<iframe src="//www.youtube.com/e" srcdoc=x allow=camera>No frames</iframe>a',
    `${frame('https://www.youtube.com/e')}a`,
  ],
  ['<iframe src="https://www.youtube.com/e"><p>a', `${frame('https://www.youtube.com/e')}<p>a</p>`],
])('rewrites %s, and a reader misses nothing', ([html, result]) => {
  expect(clean(html)).toBe(result);
  expect(removals(html)).toEqual([]);
});

test.for([
  'http://www.youtube.com/e',
  'https://www.youtube.com.shop.test/e',
  'https://www.youtube.com@shop.test/e',
  'https://shop.test\\@www.youtube.com/e',
  'https://www.youtube.com:8443/e',
  'https://player.vimeo.com/video/1',
  '//shop.test/e',
  '/e',
  'javascript://www.youtube.com/%0ax()',
])('removes the frame %s', (url) => {
  expect(clean(`a${frame(url)}b`)).toBe('ab');
  expect(removals(frame(url))).toEqual([{ element: 'iframe', url }]);
});

test.for([
  ['<a href=" java&#9;script:x()">a</a>', '<a>a</a>', 'a'],
  ['<img src="data:image/png;base64,AA" alt="a">', '<img alt="a" />', 'img'],
  ['<img srcset="/a.jpg 1x,javascript:x() 2x">', '<img />', 'img'],
  ['<svg><svg></svg><text>a</text></svg>b', 'b', 'svg'],
  ['<select><option>a<option>b</select><input type=hidden>c', 'c', 'select'],
  ['<img data-src="/a.jpg">', '<img />', 'img'],
  ['<div style="background: #fff url(/a.jpg)">a</div>', '<div>a</div>', 'div'],
  ['<model-viewer src="/a.glb"></model-viewer>', '', 'model-viewer'],
  ['<embed src="/a.pdf">', '', 'embed'],
  ['Use a <style> tag here', 'Use a ', 'style'],
])('tells of what is lost from %s', ([html, result, element]) => {
  expect(clean(html)).toBe(result);
  expect(removals(html)).toMatchObject([{ element }]);
});

describe('limits', () => {
  const refusal = (message) =>
    expect.objectContaining({ problems: [{ message: expect.stringContaining(message), path: ['content'] }] });

  test('nesting', () => {
    expect(clean('<b>'.repeat(512))).toBe('<b>'.repeat(512) + '</b>'.repeat(512));
    expect(() => clean('<b>'.repeat(513), 'content')).toThrow(refusal('more than 512 deep'));
    expect(clean('<p>a<font>'.repeat(600))).toBe('<p>a</p>'.repeat(600));
  });

  test('an escape counts as one character', () => {
    expect(Html.safeParse(clean('R & D '.repeat(60_000))).success).toBe(true);
    expect(Html.safeParse('a'.repeat(500_001)).success).toBe(false);
    expect(Html.safeParse('&amp;'.repeat(500_001)).success).toBe(false);
  });

  test('what could not be sent back is refused, and what came escaped is not', () => {
    expect(() => clean('<p>a'.repeat(100_000), 'content')).toThrow(refusal('too long'));
    expect(() => clean('&'.repeat(500_000), 'content')).toThrow(refusal('too long'));
    expect(clean('&amp;'.repeat(500_000))).toHaveLength(2_500_000);
  });

  test('the function has the default hosts, and refuses nothing', () => {
    expect(sanitizeHtml(frame('https://player.vimeo.com/video/1'))).toBe(frame('https://player.vimeo.com/video/1'));
    expect(sanitizeHtml('<b>'.repeat(60_000))).toHaveLength(420_000);
  });
});

test('any soup of markup comes out harmless in a browser, and is not changed again', () => {
  const names =
    `p b a li ul td tr table h2 div center font o:p max br img video source iframe script style textarea title
    xmp svg math select option template noscript form pre`.split(/\s+/);
  const attributes = [
    ...[
      '',
      '',
      ' /',
      ' id=a',
      ' align=right',
      ' onerror=x()',
      ' href="javascript:x()"',
      ' src=javascript:x()',
      ' load',
    ],
    ...[' src="//www.youtube.com/a b"', ' title="</noscript><img onerror=x()>"', " alt='", ' class="x language-a"'],
  ];
  const name = fc.constantFrom(...names);
  const piece = fc.oneof(
    fc.tuple(name, fc.constantFrom(...attributes)).map(([tag, rest]) => `<${tag}${rest}>`),
    name.map((tag) => `</${tag}>`),
    fc.constantFrom(...'< > & " \' </ <b <!-- --> <![CDATA[ &am p; &lt; &#0; &#13; &nbsp; a'.split(' '), ' ', '\n'),
  );
  const { body } = new JSDOM().window.document;

  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const once = clean(pieces.join(''));
    expect(clean(once)).toBe(once);
    expect(removals(once)).toEqual([]);
    body.innerHTML = once;
    const harmful =
      'script, style, svg, form, [onerror], [href^=java], [src^=java], iframe:not([src^="https://www.youtube.com/"])';
    expect(body.querySelector(harmful)).toBe(null);
  });
  fc.assert(property, { seed: 11, numRuns: 1000 });
});
