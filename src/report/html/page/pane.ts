// The main pane, which scrolls by itself in a wide window, and with the page in a narrow one.
import { el, fill } from './dom.js';
import { highlight } from './highlight.js';

export class Pane {
  readonly element = el('main', { tabindex: 0 });
  private content: HTMLElement | undefined;
  private words: readonly string[] = [];
  private readonly positions = new WeakMap<HTMLElement, { own: number; page: number }>();
  /** Folded parts are built when they are opened, and need their marks then. */
  private readonly observer = new MutationObserver(() => this.mark());

  constructor() {
    history.scrollRestoration = 'manual';
    this.observer.observe(this.element, { childList: true, subtree: true });
  }

  /** Call this before the layout changes. Content that is opened again is then where the reader left it. */
  notePosition(): void {
    if (this.content) this.positions.set(this.content, { own: this.element.scrollTop, page: scrollY });
  }

  open(content: HTMLElement, words: readonly string[] = []): void {
    if (content === this.content) return;
    const hadFocus = this.element.contains(document.activeElement);
    const position = this.positions.get(content);
    [this.content, this.words] = [content, words];
    fill(this.element, content);
    this.mark();
    this.element.scrollTop = position?.own ?? 0;
    if (position) scrollTo(0, position.page);
    if (hadFocus) this.focus();
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  /** In a narrow window this scrolls new content to the top. In a wide one it is there already. */
  reveal(): void {
    if (this.content && !this.positions.has(this.content)) this.element.scrollIntoView({ block: 'start' });
  }

  private mark(): void {
    highlight(this.element, this.words);
    this.observer.takeRecords();
  }
}
