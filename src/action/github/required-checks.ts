// Asks which checks a branch requires. A token that may read the repository may read both kinds of rule.
import type { Api } from './api.js';

/** By its protection or by a ruleset. What cannot be read requires nothing. */
export async function requiredChecks(api: Api, branch: string): Promise<string[]> {
  const octokit = await api.octokit();
  const { repos } = octokit.rest;
  const query = { ...api.repo, branch };
  const byProtection = async (): Promise<string[]> =>
    (await repos.getBranch(query)).data.protection.required_status_checks?.contexts ?? [];
  const byRulesets = async (): Promise<string[]> =>
    (await octokit.paginate(repos.getBranchRules, { ...query, per_page: 100 })).flatMap((rule) =>
      rule.type === 'required_status_checks'
        ? (rule.parameters?.required_status_checks.map(({ context }) => context) ?? [])
        : [],
    );
  return [...(await byProtection().catch(() => [])), ...(await byRulesets().catch(() => []))];
}
