// The fields of a problem document, from the JSON Schema that the build writes out of the reader's own description.
import { readFileSync } from 'node:fs';
import { code, page, table } from './markdown.js';

const SCHEMA = new URL('../../dist/problem.schema.json', import.meta.url);

const WORDS = { string: 'text', number: 'a number', boolean: 'true or false' };
const anchorOf = (path) => path.join('').toLowerCase();

/** What a value may be. `path` leads to the section of its own fields, if it has any. */
function takes(schema, path) {
  const { anyOf, title, type, items, properties, additionalProperties, minimum, maximum, examples } = schema;
  if (anyOf?.[1].items) return `${takes(anyOf[0], path)}; or a list of them`;
  if (anyOf) return anyOf.map((choice) => takes(choice, path)).join('; or ');
  if (properties) return `with [these fields](#${anchorOf(path)})`;
  if (additionalProperties) return title;
  if (items) return `a list, each ${takes(items, path)}`;
  if (examples) return `like ${examples.map(code).join(', ')}`;
  if (type === 'integer') return `${minimum} to ${maximum.toLocaleString('en')}`;
  return WORDS[[type].flat()[0]];
}

/** The set of fields that a value is, or holds. */
const shapeIn = (schema) =>
  schema.properties ? schema : [schema.items ?? schema.anyOf ?? []].flat().map(shapeIn).find(Boolean);

function sections({ properties, required }, path) {
  const fields = Object.entries(properties);
  const rows = fields.map(([key, field]) => [
    `${code(key)}${required.includes(key) ? ', required' : ''}`,
    takes(field, [...path, key]),
    field.description,
  ]);
  return [
    `## ${path.join('.') || 'The document'}`,
    table(['Field', 'Takes', 'Meaning'], rows),
    ...fields.flatMap(([key, field]) => (shapeIn(field) ? sections(shapeIn(field), [...path, key]) : [])),
  ];
}

export function fieldsPage() {
  return page('Fields of a problem file', 'src/read/document/schema.ts', [
    '[Problem files](problems.md) has the rules by which they combine.',
    ...sections(JSON.parse(readFileSync(SCHEMA, 'utf8')), []),
  ]);
}
