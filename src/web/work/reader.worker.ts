import { type ImportRequest, importFiles } from './importing.js';

self.onmessage = ({ data }: MessageEvent<ImportRequest>) =>
  importFiles(data).then((result) => self.postMessage(result), reportError);
