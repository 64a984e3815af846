import { defineRoute } from 'shelfline';
import { CreatePreview, GetPreviewStatus, Preview, RevokePreviews, z } from 'shelfline/contracts';

const pathOf = (type: string) => type.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const routes = [
  defineRoute({
    name: 'previews:create',
    method: 'POST',
    path: '/previews',
    message: CreatePreview,
    doc: {
      summary: 'Make a link that shows one unpublished record to someone with no key',
      status: 201,
      attributes: CreatePreview.input.keyof().options,
      document: z.object({
        data: z.object({
          type: z.literal('previews'),
          id: z.string(),
          attributes: Preview.extend({ url: z.string() }),
        }),
      }),
    },
    input: ({ attributes }) => attributes,
    reply(preview, { origin }) {
      const { recordType, recordId, token } = preview;
      const url = `${origin}/api/v1/${pathOf(recordType)}/${recordId}?preview=${token}`;
      return { status: 201, document: { data: { type: 'previews', id: token, attributes: { ...preview, url } } } };
    },
  }),
  defineRoute({
    name: 'previews:status',
    method: 'GET',
    path: '/previews/:type/:id',
    message: GetPreviewStatus,
    doc: {
      summary: 'Say whether a record is public, and where the storefront shows it',
      document: z.object({ meta: GetPreviewStatus.output }),
    },
    input: ({ params }) => ({ recordType: params.type, recordId: params.id }),
    reply: (meta) => ({ document: { meta } }),
  }),
  defineRoute({
    name: 'previews:revoke',
    method: 'DELETE',
    path: '/previews',
    message: RevokePreviews,
    doc: { summary: 'End every preview link', status: 204 },
    reply: () => ({ status: 204 }),
  }),
];
