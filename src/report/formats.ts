import { planCsv } from './csv.js';
import { planIcs } from './ics.js';
import { planJson } from './json.js';
import { planText } from './text.js';

/** Each takes a problem and its answer, and yields the report in pieces. */
export const FORMATS = { text: planText, json: planJson, csv: planCsv, ics: planIcs };

export type Format = keyof typeof FORMATS;
