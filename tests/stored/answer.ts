export const staffKey = 'a-key-that-is-long-enough-to-pass';

/** What a server answers, with its own address taken out of the links. */
export async function answerOf(url, path, asStaff) {
  const headers = asStaff ? { authorization: `Bearer ${staffKey}` } : {};
  const response = await fetch(`${url}/api/v1/${path}`, { headers, redirect: 'manual' });
  return { status: response.status, body: JSON.parse((await response.text()).replaceAll(url, '')) };
}
