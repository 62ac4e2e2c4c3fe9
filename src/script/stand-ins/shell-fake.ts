// A fake for Unix, as a script for sh. `command -p` passes over other fakes, and needs nothing of PATH.
import { singleQuote } from '../../util/shell-quote.js';

/**
 * A call writes its arguments, each ended by a NUL, to a new file, and then appends that file's name to `calls`: a
 * write so short is never torn. `set -C` keeps a reused process number from replacing an earlier call. A call that
 * cannot do so empties the file `complete`, which needs no room on the disk.
 */
const RECORD = String.raw`set -C
trap '' XFSZ
lost() { true >|"$folder/complete"; echo "txtest: cannot record the call of $0" >&2; exit 126; }
call=$$ again=0
until true 2>/dev/null >"$folder/$call"; do
  [ -e "$folder/$call" ] || lost
  again=$((again + 1)); call=$$.$again
done
{ printf '%s\000' '' "$@" >>"$folder/$call" && echo "$call" >>"$folder/calls"; } 2>/dev/null || lost
trap - XFSZ`;

/**
 * The writer of a pipe dies when its last reader has gone, and a fake cannot wait for an input that may never end. So
 * it leaves a process behind that discards the input, for at most 5 seconds and 128 MiB.
 *
 * A caller that has the same input may still want it, as a `while read` loop does. The process then first waits for the
 * outermost such caller to end, and one process is enough for all its calls. Where /proc cannot tell, it only keeps the
 * pipe open for a while. It must keep no other pipe open, so this comes after the answer.
 */
const SPARE_WRITER = `discard() {
  (exec "$(command -pv head)" -c 134217728) <&3 &
  reader=$!
  exec 3<&-
  for turn in 1 2 3 4 5 6 7 8 9 10; do
    command -p sleep 0.5
    kill -0 $reader || return
  done
  kill $reader
}
spare() {
  owner= next=$PPID
  while [ /dev/stdin -ef /proc/$next/fd/0 ] && read -r stat </proc/$next/stat; do
    set -- \${stat##*) }
    owner=$next next=$2
  done
  [ -z "$owner" ] || true >"$folder/held.$owner" || return
  [ /proc/self -ef /proc/$$ ] && [ -r /proc/$PPID/fd ] || owner=unknown
  {
    [ "$owner" != unknown ] || exec "$(command -pv sleep)" 2
    while [ -n "$owner" ] && [ -e /proc/$owner/cwd ]; do command -p sleep 0.2 || exit; done
    discard
  } &
}
if [ -p /dev/stdin ] || [ -S /dev/stdin ]; then
  exec 3<&0 >/dev/null 2>&1 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
  spare
fi`;

/** Returns the script of a fake that prints the files `streams` of its folder, and exits with `status`. */
export function shellFake(folder: string, status: number, streams: readonly string[]): string {
  const prints = streams.map((name) => `command -p cat "$folder/${name}"${name === 'stderr' ? ' >&2' : ''}`);
  const lines = ['#!/bin/sh', `folder=${singleQuote(folder)}`, RECORD, ...prints, SPARE_WRITER];
  return `${lines.join('\n')}\nexit ${status}\n`;
}
