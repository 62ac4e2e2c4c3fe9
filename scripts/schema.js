// The JSON Schema of txtest.yaml, from the definitions in build/.
import { comesFrom, optionsWhere, SUITE_OPTIONS } from '../build/config/options.js';
import { EXTRA_KEYS } from '../build/config/project.js';

const text = { type: 'string' };
const oneOrMany = { anyOf: [text, { type: 'array', items: text }] };
const mapOf = (values) => ({ type: 'object', additionalProperties: values });
const variables = { anyOf: [...oneOrMany.anyOf, mapOf({ type: ['string', 'number', 'boolean', 'null'] })] };

const EXTRAS = {
  directory: text,
  setup: oneOrMany,
  'setup-once': oneOrMany,
  commands: mapOf(oneOrMany),
  conditions: mapOf({ anyOf: [{ type: 'boolean' }, ...oneOrMany.anyOf] }),
  variants: mapOf(variables),
  plugins: oneOrMany,
};

function optionSchema({ kind, type: { schema }, acceptsMap }) {
  if (acceptsMap) return variables;
  return kind === 'list' ? { anyOf: [schema, { type: 'array', items: schema }] } : schema;
}

function section(table, more = {}) {
  const options = [...table].map(([name, option]) => [
    name,
    { description: option.summary, ...optionSchema(option) },
  ]);
  const extras = Object.entries(EXTRA_KEYS).map(([name, description]) => [
    name,
    { description, ...EXTRAS[name] },
  ]);
  return {
    type: 'object',
    additionalProperties: false,
    properties: { ...Object.fromEntries([...options, ...extras]), ...more },
  };
}

export function configSchema() {
  const suites = {
    description: 'Groups of paths, each with a name and its own options.',
    ...mapOf({ ...section(SUITE_OPTIONS), required: ['paths'] }),
  };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'txtest.yaml',
    ...section(
      optionsWhere((option) => comesFrom(option, 'config')),
      { suites },
    ),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
