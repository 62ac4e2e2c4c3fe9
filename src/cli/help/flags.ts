// The flags of a subcommand, as help lists them.
import type { Option, OptionGroup } from '../../config/option-types.js';
import type { OptionSet } from '../../config/options.js';
import { OPTION_GROUPS, optionsIn } from './groups.js';
import type { HelpLayout, HelpRow } from './layout.js';

interface FlagListing {
  /** Only the first sentence of each. */
  brief?: boolean;
  /** The group that the subcommand is about. */
  first?: OptionGroup;
}

/** A section for each group. The formats' flags are left to `help formats`. */
export function flagSections(
  layout: HelpLayout,
  options: OptionSet,
  { brief, first }: FlagListing,
): string[] {
  const groups = Object.entries(OPTION_GROUPS)
    .filter(([group]) => group !== 'formats')
    .sort(([a], [b]) => Number(b === first) - Number(a === first))
    .map(([group, title]) => ({ title, rows: flagRows(optionsIn(group, options), brief) }))
    .filter(({ rows }) => rows.length > 0);
  const all = groups.flatMap(({ rows }) => rows);
  return groups.map(({ title, rows }) => layout.section(title, layout.rows(rows, all)));
}

export function flagRows(options: OptionSet, brief = false): HelpRow[] {
  return [...options]
    .filter(([name]) => name !== 'paths')
    .map(([name, option]) => [
      synopsis(name, option),
      brief ? option.summary.replace(/(?<=\.) .*/, '') : describe(option),
    ]);
}

function synopsis(name: string, { alias, type: { placeholder } }: Option): string {
  return `${alias ? `-${alias}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}

function describe({ summary, kind, fallback }: Option): string {
  if (kind === 'list') return `${summary} [may be repeated]`;
  return kind === 'value' && fallback ? `${summary} [default: ${fallback.replaceAll('`', '')}]` : summary;
}
