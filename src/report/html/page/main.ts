// The page's entry: reads the results from the document and lays out the parts.
import { DATA_ID, type PageData } from '../data.js';
import { App } from './app.js';
import { button, el, fill } from './dom.js';
import { header } from './header.js';
import { bindKeys, helpDialog } from './keys.js';
import { themeButton } from './theme.js';

const data = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as PageData;
const app = new App(data);
const help = helpDialog();
const tools = [
  el('div', { class: 'switch', role: 'group', 'aria-label': 'View' }, [...app.switches.values()]),
  themeButton(),
  button({ class: 'plain square', 'aria-label': 'Keys', title: 'Keys' }, () => help.showModal(), '?'),
];

fill(
  document.body,
  header(data, tools),
  el('nav', { class: 'side', 'aria-label': 'Find a test' }, app.controls.element, app.list.element),
  app.pane.element,
  help,
);
app.start();
bindKeys(app, help);
