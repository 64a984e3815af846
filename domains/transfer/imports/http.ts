import type { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { defineResource, defineRoute } from 'shelfline';
import {
  badgeOf,
  GetImportsByIds,
  Import,
  type ImportFinding,
  ImportOptions,
  ImportStatus,
  invalid,
  ListImports,
  QueueImport,
} from 'shelfline/contracts';
import { z } from 'zod';

const maxWaitSeconds = 600;

export const importResource = defineResource<Import>({
  type: 'imports',
  shape: Import,
  list: ListImports,
  byIds: GetImportsByIds,
  translate({ reason, report, ...rest }, translate) {
    const translated = (finding: ImportFinding) => ({ ...finding, message: translate(finding.message) });
    return {
      ...rest,
      reason: reason && translate(reason),
      report: report && {
        ...report,
        errors: report.errors.map(translated),
        warnings: report.warnings.map(translated),
        ...(report.conflicts && { conflicts: report.conflicts.map(translated) }),
      },
    };
  },
  meta: ({ status }, locale) => ({ status: ImportStatus.badge(status, locale) }),
  metaShape: z.object({ status: badgeOf(ImportStatus) }),
});

async function* bodyOf(stream: Readable): AsyncGenerator<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } catch {
    throw invalid('The connection closed before the file was complete');
  } finally {
    // The rest of a refused body is dropped: closing would break the client's write before it saw the answer.
    stream.resume();
  }
}

function secondsToWait(prefer: string | string[] = ''): number {
  const [, seconds = 0] = /(?:^|,)\s*wait\s*=\s*"?(\d+)/i.exec(String(prefer)) ?? [];
  return Math.min(Number(seconds), maxWaitSeconds);
}

export const uploadRoute = defineRoute({
  name: 'imports:create',
  method: 'POST',
  path: '/imports',
  message: QueueImport,
  parameters: [...ImportOptions.keyof().options, 'fileName'],
  repeatable: ['map'],
  streamsBody: true,
  doc: {
    summary: 'Import the file in the body. With "Prefer: wait=N", one that finishes within N seconds answers 201',
    status: 202,
    type: 'imports',
  },
  input({ stream, headers }) {
    if (/^multipart\/.*boundary=/i.test(headers['content-type'] ?? '')) {
      throw invalid('Send the file itself as the body, not a form that holds it. With curl, use --data-binary @FILE');
    }
    return { file: { open: () => bodyOf(stream) }, announcedBytes: Number(headers['content-length'] ?? 0) };
  },
  async reply(queued, { headers, origin, send, render, isAbandoned }) {
    const deadline = performance.now() + secondsToWait(headers.prefer) * 1000;
    let latest = queued;
    // The store is asked, since another instance may be the one to run it.
    for (let ms = 10; !latest.finishedAt && performance.now() < deadline; ms = Math.min(ms * 2, 200)) {
      await pause(ms);
      if (isAbandoned()) break;
      [latest = queued] = await send(GetImportsByIds, { ids: [queued.id] });
    }
    return {
      ...(await render('imports', latest)),
      status: latest.finishedAt ? 201 : 202,
      headers: { location: `${origin}/api/v1/imports/${queued.id}` },
    };
  },
});
