// The redactor of a comparison, for which no run has made one.
import type { Options } from '../config/project.js';
import { optionsFor } from '../config/resolve.js';
import { jobTokens } from '../config/secrets/job-tokens.js';
import { secretValues, valueOfSecret } from '../config/secrets/values.js';
import { Redactor } from '../results/redact.js';

/** It knows the secrets of every suite and variant. A reviewer need not have them, so one that is not set is no error. */
export function redactorFor(options: Options): Redactor {
  const profiles = (options.project?.suites ?? []).flatMap((suite) =>
    [undefined, ...suite.variants.keys()].map((variant) => optionsFor(options, { suite, variant })),
  );
  const secrets = [options, ...profiles].flatMap((own) =>
    secretValues({ ...own, secrets: own.secrets.filter((name) => valueOfSecret(own, name) !== undefined) }),
  );
  return new Redactor([...secrets, ...jobTokens(options.token)]);
}
