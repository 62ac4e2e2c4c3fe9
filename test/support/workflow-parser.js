// GitHub's own validation of workflows and action.yml. The package loads only with the hook of json-imports.js.
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';

const errorsOf = (parse) => (name, content) =>
  parse({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

export const workflowErrors = errorsOf(parseWorkflow);
export const actionErrors = errorsOf(parseAction);
