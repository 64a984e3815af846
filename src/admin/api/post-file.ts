import { ApiError, apiUrl, refusal } from './client.ts';
import type { Resource } from './documents.ts';

/** Makes a record of a file. `fetch` cannot tell how much of a body it has sent. */
export function postFile(path: string, file: File, onProgress: (share: number) => void, signal: AbortSignal) {
  return new Promise<Resource>((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', `${apiUrl(path)}?${new URLSearchParams({ fileName: file.name })}`);
    request.setRequestHeader('accept-language', document.documentElement.lang);
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 1);
    request.onloadend = () => {
      const { status, response } = request;
      if (status >= 400) reject(refusal(path, status, response?.errors));
      else if (response?.data) resolve(response.data);
      else reject(new ApiError(0, []));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
