import { dump } from 'js-yaml';
import { documentOf } from '../draft/convert.js';
import type { Draft } from '../draft/draft.js';

/** The draft as a YAML file for `ridepass plan`. */
export function problemFile(draft: Draft): string {
  return `# Solve this with "ridepass plan", or drop it on the ridepass page.\n${dump(documentOf(draft), { flowLevel: 4, lineWidth: -1 })}`;
}
