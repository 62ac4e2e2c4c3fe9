// The JSON Schema of txtest.yaml, from the definitions in build/.
import { EXTRA_KEYS, SUITE_OPTIONS } from '../build/config/project.js';
import { CONFIG_OPTIONS } from '../build/config/options.js';

const text = { type: 'string' };
const oneOrMany = { anyOf: [text, { type: 'array', items: text }] };
const mapOf = (values) => ({ type: 'object', additionalProperties: values });
const variables = { anyOf: [...oneOrMany.anyOf, mapOf({ type: ['string', 'number', 'boolean', 'null'] })] };

const EXTRAS = {
  directory: text,
  setup: oneOrMany,
  commands: mapOf(oneOrMany),
  conditions: mapOf({ anyOf: [{ type: 'boolean' }, ...oneOrMany.anyOf] }),
  variants: mapOf(variables),
  plugins: oneOrMany,
};

function optionSchema(name, { kind, placeholder }) {
  if (name === 'env') return variables;
  if (kind !== 'value') return kind === 'list' ? oneOrMany : { type: 'boolean' };
  if (!placeholder.includes('|')) return placeholder === 'N' ? { type: 'integer', minimum: 0 } : text;
  return {
    anyOf: placeholder
      .split('|')
      .map((choice) => (choice === 'N' ? { type: 'integer', minimum: 1 } : { const: choice })),
  };
}

function section(optionNames, more = {}) {
  const options = optionNames.map((name) => [
    name,
    { description: CONFIG_OPTIONS[name].summary, ...optionSchema(name, CONFIG_OPTIONS[name]) },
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
    ...section(Object.keys(CONFIG_OPTIONS), { suites }),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
