import { CreatePreview, GetPreviewStatus } from 'shelfline/contracts';
import { locate } from '../record.ts';
import { handle } from '../scope.ts';

export const getStatus = handle(GetPreviewStatus, async ({ recordType, recordId }, context) => {
  const { records, can } = context;
  const storefrontUrl = await locate(recordType, recordId, context);
  return {
    public: await records.isPublic(recordType, recordId),
    canPreview: can(CreatePreview.permission) && (await records.isPublic(recordType, recordId, { preview: true })),
    storefrontUrl,
  };
});
