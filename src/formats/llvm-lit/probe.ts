// The Python that asks lit about a project's configuration, and the shape of its answer.

/** What lit's configuration says for the tests of one folder. */
export interface FolderAnswer {
  features: string[];
  /** An index into `LitAnswer.substitutions`, since most folders have the same. */
  substitutions: number;
  environment: Record<string, string>;
  unsupported: boolean;
  limitToFeatures: string[];
  pipefail: boolean;
  recursionLimit: number | null;
  preamble: string[];
  suffixes: string[];
  /** The names in this folder that are no tests. */
  excludes: string[];
  /** The name of this folder or of one above it, if lit's search does not enter that one. */
  excludedFolder: string | null;
}

export interface LoadFailure {
  cause: string;
  /** The configuration's own frames, and what it told lit. */
  trace: string;
  /** It wants something from outside itself, such as the values that a build's site configuration sets. */
  lacksInput: boolean;
}

export interface LitAnswer {
  /** In the order of the question. */
  folders: (FolderAnswer | LoadFailure)[];
  /** Lists of Python's patterns and replacements. */
  substitutions: [string, string][][];
}

export const ANSWER_MARK = 'txtest-answer:';
/** Beside the probe. It lists pairs of a folder and the file that makes it part of a suite. */
export const QUESTION_FILE = 'question.json';

/**
 * lit loads this as the configuration of an empty suite. So any launcher will do, and the project's configuration
 * gets that launcher's Python, parameters and map from source folders to site configurations.
 */
export const PROBE = String.raw`
import glob, json, os, re, signal, sys, traceback
import lit.discovery

# lit would take an interrupt for an error in one configuration, and go on to the next.
signal.signal(signal.SIGINT, signal.SIG_DFL)
answer = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

errors, lists, suites, local_configs, failed = [], {}, {}, {}, {}

def record(kind, message):
    if kind in ("error", "fatal"):
        errors.append(str(message))

lit_config._write_message = record

def describe(folder):
    suite, parts = lit.discovery.getTestSuite(folder, lit_config, suites)
    below = os.path.relpath(os.path.realpath(folder), os.path.realpath(suite.source_root)).split(os.sep)
    if below[0] != os.pardir:
        parts = tuple(part for part in below if part != os.curdir)
    own = lit.discovery.getLocalConfig(suite, parts, lit_config, local_configs)
    above = [lit.discovery.getLocalConfig(suite, parts[:at], lit_config, local_configs) for at in range(len(parts))]
    if errors:
        sys.exit(2)
    pairs = list(getattr(own.test_format, "extra_substitutions", [])) + list(own.substitutions)
    pairs = tuple(
        (str(getattr(a, "pattern", a)), str(b.replace("\\", "\\\\") if os.name == "nt" else b)) for a, b in pairs
    )
    return {
        "features": [str(name) for name in own.available_features],
        "substitutions": lists.setdefault(pairs, len(lists)),
        "environment": {str(name): str(value) for name, value in own.environment.items()},
        "unsupported": bool(own.unsupported),
        "limitToFeatures": [str(name) for name in own.limit_to_features],
        "pipefail": bool(own.pipefail),
        "recursionLimit": getattr(own, "recursiveExpansionLimit", None),
        "suffixes": sorted(str(suffix) for suffix in own.suffixes or []),
        "excludes": [str(name) for name in own.excludes or []],
        "excludedFolder": next((part for part, config in zip(parts, above) if part in (config.excludes or [])), None),
        "preamble": [str(line) for line in getattr(own.test_format, "preamble_commands", [])],
    }

def expects_site(file):
    with open(file, errors="replace") as source:
        names_one = re.search(r"site[._ ]c(on)?f", source.read(), re.I)
    return bool(names_one or glob.glob(os.path.join(glob.escape(os.path.dirname(file)), "lit.site.cfg*.in")))

def explain(stop, file):
    # lit turns an exception into an exit.
    error = stop
    while isinstance(error, SystemExit) and error.__context__:
        error = error.__context__
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename != __file__ and not frame.filename.startswith(os.path.dirname(lit.__file__) + os.sep)
    ]
    place = "%s:%d" % (frames[-1].filename, frames[-1].lineno) if frames else file
    if isinstance(error, SystemExit):
        what = errors[0] if errors else "it exited: %s" % (error.code,)
    elif isinstance(error, SyntaxError):
        place, what = "%s:%s" % (error.filename, error.lineno), "%s: %s" % (type(error).__name__, error.msg)
    else:
        what = "%s: %s" % (type(error).__name__, error)
    lacks = isinstance(error, (AttributeError, LookupError, ImportError, OSError, TypeError, SystemExit))
    return {
        "cause": "%s: %s" % (place, what.strip().split("\n")[0]),
        "trace": "".join(traceback.format_list(frames)) + what + "\n",
        "lacksInput": lacks or (not isinstance(error, SyntaxError) and expects_site(file)),
    }

def ask(folder, file):
    if file in failed:
        return failed[file]
    del errors[:]
    try:
        lit.discovery.getTestSuite(folder, lit_config, suites)
        if errors:
            sys.exit(2)
    except BaseException as stop:
        return failed.setdefault(file, explain(stop, file))
    known = set(local_configs)
    try:
        return describe(folder)
    except BaseException as stop:
        # One that only reported an error is in lit's cache, and must report it for the next folder too.
        for key in set(local_configs) - known:
            del local_configs[key]
        return explain(stop, file)

with open(os.path.join(os.path.dirname(__file__), "${QUESTION_FILE}"), encoding="utf-8") as question:
    folders = [ask(folder, file) for folder, file in json.load(question)]
answer.write("\n${ANSWER_MARK}%s\n" % json.dumps({"folders": folders, "substitutions": list(lists)}))
answer.flush()
# Without the handlers that would remove what the configuration has made for its tests.
os._exit(0)
`;

/** Undefined unless the output has a whole answer. A configuration can change anything in the process that wrote it. */
export function parseAnswer(stdout: string, count: number): LitAnswer | undefined {
  const line = stdout.split('\n').findLast((each) => each.startsWith(ANSWER_MARK));
  try {
    const answer = JSON.parse(line?.slice(ANSWER_MARK.length) ?? '') as LitAnswer;
    const isWhole = (folder: LitAnswer['folders'][number]): boolean =>
      'cause' in folder || Array.isArray(answer.substitutions[folder.substitutions]);
    return answer.folders.length === count && answer.folders.every(isWhole) ? answer : undefined;
  } catch {
    return undefined;
  }
}
