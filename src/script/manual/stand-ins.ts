// The manual of the commands that stand in for programs and servers, and that call a server.
import type { ManualEntries } from './entry.js';

export const STAND_INS = {
  fake: {
    detail: [
      'A call prints the files that `-stdout` and `-stderr` name, as they were on the `fake` line. Either file may be `stdout` or `stderr`. It exits with `-status`, or else with 0, without waiting for its input.',
      'A call that cannot be recorded for `calls` fails the test. A second `fake` of the name changes the answer, and keeps the calls.',
    ],
    example: `fake -status=1 -stderr=refusal git
! exec sh -c 'git push origin main'
stderr rejected

-- refusal --
error: rejected
`,
  },
  serve: {
    detail: [
      'The server listens on `127.0.0.1` until the test ends. The URL has no final slash.',
      'A request with any method gets the file as it is at that moment, or the `index.html` of a folder. Any other request gets 404, as does a path with `..` or a link that leads out of the folder.',
    ],
    example: `serve URL www
exec node -e 'fetch(process.env.URL + "/latest").then((r) => r.text()).then(console.log)'
stdout v1.2.0
calls URL
stdout '^GET /latest$'

-- www/latest --
v1.2.0
`,
  },
  calls: {
    detail: [
      "`name` is the fake's name, or the variable that `serve` set. Each call is one line of stdout, and the oldest comes first. A call of a fake is quoted as for a shell. A request is shown as its method and its path, with the query.",
    ],
    example: `fake git
exec sh -c 'git add .; git commit -m "first try"'
calls git
cmp stdout want

-- want --
git add .
git commit -m 'first try'
`,
  },
  http: {
    detail: [
      'The body of the response goes to stdout, and its status line and headers go to stderr. Redirects are not followed, and no proxy is used.',
      '`-d` sends a file, or `stdout`, as the body. As with curl, the method is then `POST` and the content type is that of a form, unless `-X` and `-H` say otherwise.',
      'If the line starts with `!` or `?` and no complete response arrives, it passes with a warning.',
    ],
    example: `serve URL www
http -H 'Accept: application/json' $URL/user.json
cmp stdout www/user.json
stderr '^Content-Type: application/json$'

! http $URL/missing
stderr '^HTTP/1.1 404 '

-- www/user.json --
{"name": "Ada"}
`,
  },
  freeport: {
    detail: ['No other test gets the same port until this test has ended.'],
    example: `freeport PORT
? exec node server.js &
eventually http http://127.0.0.1:$PORT/
stdout hello

-- server.js --
require('http').createServer((_, response) => response.end('hello')).listen(process.env.PORT, '127.0.0.1');
`,
  },
} satisfies ManualEntries;
