// Reads the reports with parsers that txtest does not use.
import { HtmlRenderer, Parser } from 'commonmark';
import { SaxesParser } from 'saxes';

/** Throws unless the XML is well formed. Returns its elements in order, each with its own text. */
export function xmlElements(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  const addText = (text) => open.length > 0 && (open.at(-1).text += text);
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ tag: name, ...attributes, text: '', parent: open.at(-1) });
    elements.push(open.at(-1));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(xml).close();
  return elements;
}

/** Renders Markdown, and returns the elements of the HTML. Throws if its tags do not balance. */
export function markdownElements(markdown) {
  const html = new HtmlRenderer().render(new Parser().parse(markdown));
  return xmlElements(`<body>${html.replaceAll('<br>', '<br/>')}</body>`);
}

export const SUMMARY_TAGS = 'body h2 h3 p a b br code pre ul li div details summary table tr th td'.split(
  ' ',
);
