import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

/** Gives a function that lists the ways in which an exchange departs from an OpenAPI document. */
export function checkerFor(description) {
  const whole = strictCheckerFor(description);
  let sparse = null;
  return (method, url, response) => {
    if (!/[?&]fields(\[|%5B)/i.test(url)) return whole(method, url, response);
    sparse ??= strictCheckerFor(withOptionalAttributes(description));
    return sparse(method, url, response);
  };
}

/** A sparse fieldset may leave out any attribute. */
const withOptionalAttributes = (description) =>
  JSON.parse(
    JSON.stringify(description, (key, value) => (key === 'attributes' ? { ...value, required: undefined } : value)),
  );

function strictCheckerFor(description) {
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true, inlineRefs: false }));
  ajv.addSchema(description, 'api');
  const templates = Object.keys(description.paths)
    .map((path) => ({ path, pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}/?$`) }))
    // A fixed step, such as `tree`, wins over a parameter in the same place.
    .sort((a, b) => (a.path.replaceAll('{', '~') < b.path.replaceAll('{', '~') ? -1 : 1));

  function mismatches(steps, value) {
    const pointer = steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/');
    const validate = ajv.getSchema(`api#/${pointer}`);
    if (!validate) return [`Nothing is described at ${steps.join(' ')}`];
    return validate(value) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
  }

  return (method, url, { status, headers, body }) => {
    const verb = method.toLowerCase();
    const { path } =
      templates.find(({ path, pattern }) => pattern.test(url.split('?')[0]) && description.paths[path][verb]) ?? {};
    const type = String(headers['content-type']).replace(/; charset=.*/, '');
    if (status >= 400)
      return body ? mismatches(['components', 'responses', 'Refused', 'content', type, 'schema'], body) : [];
    if (!path) return method === 'HEAD' ? [] : [`${method} ${url} is not described`];

    const key = [String(status), '2XX'].find(
      (code) => code in description.paths[path][verb].responses && code[0] === String(status)[0],
    );
    if (!key) return [`The status ${status} is not described`];
    return body ? mismatches(['paths', path, verb, 'responses', key, 'content', type, 'schema'], body) : [];
  };
}

const checkers = new Map();

/** The checker for what this session's application describes. Applications with the same routes share one. */
export async function checkerOf({ http }) {
  const { text, body } = await http.get('/api/v1/openapi.json');
  if (!checkers.has(text)) checkers.set(text, checkerFor(body));
  return checkers.get(text);
}
