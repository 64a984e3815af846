import { Readable } from 'node:stream';
import { defineResource, defineRoute, type RouteRequest } from 'shelfline';
import {
  DeleteMedia,
  GetMediaByIds,
  GetMediaFile,
  ListMedia,
  Media,
  UpdateMedia,
  UploadMedia,
} from 'shelfline/contracts';
import { uploadIn } from './upload-body.ts';

export const mediaResource = defineResource({
  type: 'media',
  shape: Media,
  list: ListMedia,
  byIds: GetMediaByIds,
  update: UpdateMedia,
  delete: DeleteMedia,
});

const upload = defineRoute({
  name: 'media:create',
  method: 'POST',
  path: '/media',
  message: UploadMedia,
  parameters: ['fileName', 'alt'],
  streamsBody: true,
  doc: {
    summary: 'Upload the picture in the body, or in a multipart form. A file that is there already answers 200',
    status: 201,
    type: 'media',
    formFields: ['alt'],
  },
  input: uploadIn,
  reply: async ({ isRepeat, ...media }, { origin, render }) => ({
    ...(await render('media', media)),
    status: isRepeat ? 200 : 201,
    headers: { location: `${origin}/api/v1/media/${media.id}` },
  }),
});

const embeddable = {
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
  // A browser shows a picture that is opened by itself on a page with inline styles.
  'content-security-policy': "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'",
  vary: 'Accept-Encoding',
};

/** It is weak, because a rendition that is made again by a later encoder looks the same and has other bytes. */
const tagOf = ({ params }: RouteRequest) => `"${params.hash?.slice(0, 16)}-${params.name}"`;

const file = defineRoute({
  name: 'media:file',
  method: 'GET',
  path: '/media/files/:hash/:name',
  message: GetMediaFile,
  isAsset: true,
  doc: { summary: 'A picture, at a URL that its record gives', mediaType: 'image/*' },
  input: (request) => ({ ...request.params, isCached: request.headers['if-none-match']?.includes(tagOf(request)) }),
  reply(result, request) {
    if (result.kind === 'moved') {
      const location = request.origin + result.url;
      return { status: 302, headers: { ...embeddable, location, 'cache-control': 'no-cache' } };
    }
    const headers = {
      ...embeddable,
      etag: `W/${tagOf(request)}`,
      'cache-control': 'public, max-age=31536000, immutable',
    };
    if (result.kind === 'unchanged') return { status: 304, headers };
    const { contentType, size, body } = result;
    return {
      headers: { ...headers, 'content-type': contentType, 'content-length': String(size) },
      body: Buffer.isBuffer(body) || body instanceof Readable ? body : Readable.from(body),
    };
  },
});

export const routes = [upload, file];
