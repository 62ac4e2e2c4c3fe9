// The kinds of failure and warning. Users read these in the JSON: add codes, and never change or drop one.

export const CODES = {
  syntax: "A line or a file is not valid in the test's format.",
  'unknown-format': "txtest does not recognise the file's format.",
  'unknown-command': 'A line uses a command that does not exist.',
  'unknown-condition': 'A line uses a condition or a platform that does not exist.',
  usage: 'A command was given the wrong arguments.',
  'invalid-pattern': 'A regular expression is not valid.',
  'invalid-option': 'An option that the format needs is missing or wrong.',
  'cannot-start': 'A program was not found, or could not be started.',
  'exit-status': 'A program exited with a status that the test does not expect.',
  crash: 'A program was killed by a signal that the test did not send.',
  'http-status': 'An `http` request got a status of 400 or more.',
  'no-response': 'An `http` request got no response, or an incomplete one.',
  'unexpected-success': 'The test expects something to fail, but it succeeded.',
  mismatch: 'The output differs from the expected text.',
  'no-match': 'A pattern does not match, or matches the wrong number of times.',
  'unexpected-match': 'A pattern matches where the test expects it not to.',
  'check-failed': "A check that has no code of its own failed, such as `exists` or a plugin's command.",
  job: 'A background job does not exist, has already ended or was interrupted.',
  timeout: 'The test ran out of time.',
  limit: 'A file or an output is too large for txtest, or commands are nested too deeply.',
  'file-error': 'A file cannot be read, written or put in its place.',
  'system-error':
    'The machine has run out of a resource, such as disk space, or refuses something that txtest needs.',
  'plugin-error': 'A plugin used the API wrongly, or an action that it deferred failed.',
  'nothing-to-run': 'The test has no command to run, or nothing to compare.',
  'cannot-fail': 'A check would pass no matter what the program does.',
  'never-runs': 'A line is ignored, or cannot be reached.',
  unchecked: 'A program failed or printed something, and no line checks that.',
  'unchecked-baseline': 'A TypeScript case has a baseline that none of its variations reads.',
  'shell-mistake':
    'A line contains shell syntax, which is taken as plain text because a script has no shell.',
  'unused-input': 'A section or an input is never read by a program or a check.',
  'duplicate-section': 'A section replaces an earlier one of the same name.',
  'merge-conflict': "The test's file has a merge conflict that nobody has resolved.",
  'lost-output': 'A program exited, but a process that it started kept its output open.',
  flaky: 'The test passed only on a retry that its format asks for, and not one from the `retries` option.',
  error: 'Some other error occurred, such as an exception in a plugin.',
};

export type Code = keyof typeof CODES;
