// junit-report-builder, with what it has no method for. Only this file reaches into its internals.
import junit, { type Builder, type TestCase } from 'junit-report-builder';

export interface XmlElement {
  children: XmlElement[];
  att(name: string, value: number): XmlElement;
  ele(name: string, attributes?: Record<string, string>): XmlElement;
  txt(text: string): XmlElement;
}

export function newReport(name: string, seconds: number): Builder {
  // The package's types take its default export for the module.
  const builder = (junit as unknown as Builder).newBuilder().name(name);
  (builder as unknown as { _rootTestSuites: { time(seconds: number): void } })._rootTestSuites.time(seconds);
  return builder;
}

/**
 * Lets `finish` add to the case's element once it is built. Text goes in this way because the builder writes CDATA,
 * which it leaves malformed after a second `]]>`, and whose pieces action-junit-report joins with commas.
 */
export function finishWith(testCase: TestCase, finish: (element: XmlElement) => void): void {
  const buildable = testCase as unknown as { build: (parent: unknown) => XmlElement };
  const build = buildable.build.bind(testCase);
  buildable.build = (parent) => {
    const element = build(parent);
    finish(element);
    return element;
  };
}
