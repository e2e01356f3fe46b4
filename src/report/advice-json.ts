import type { Guidance } from '../model/advice.js';
import { adviceOf } from './advice-result.js';
import { inertJson } from './json.js';

/** With each entry of a list on a line of its own. */
export function adviceJson(guidance: Guidance): string {
  const fields = Object.entries(adviceOf(guidance)).map(([key, value]) => {
    const entries = Array.isArray(value) ? value.map((entry) => `    ${JSON.stringify(entry)}`) : [];
    return `  "${key}": ${entries.length > 0 ? `[\n${entries.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return inertJson(`{\n${fields.join(',\n')}\n}\n`);
}
