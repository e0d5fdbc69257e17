import GithubSlugger from 'github-slugger';
import type { MarkdownIt, StateCore, Token } from 'markdown-it';

const TASK = /^\[([ xX])\] /;
const ALERT = /^\[!([\w-]+)\][+-]? *(.*)\n?/;

export function plainText(inline: Token | undefined): string {
  const words = (inline?.children ?? []).filter(({ type }) => type === 'text' || type === 'code_inline');
  return words.map(({ content }) => content).join('');
}

function nameHeadings({ tokens }: StateCore): void {
  const slugger = new GithubSlugger();
  tokens.forEach((token, index) => {
    if (token.type === 'heading_open') token.attrSet('id', slugger.slug(plainText(tokens[index + 1])));
  });
}

function markTasks({ tokens, Token }: StateCore): void {
  tokens.forEach((token, index) => {
    const inline = tokens[index + 2];
    if (token.type !== 'list_item_open' || inline?.type !== 'inline') return;
    const [first] = inline.children ?? [];
    const task = TASK.exec(inline.content);
    if (!task || first?.type !== 'text') return;
    const box = new Token('html_inline', '', 0);
    box.content = `<input type="checkbox" disabled${task[1] === ' ' ? '' : ' checked'}>`;
    first.content = first.content.replace(TASK, '');
    inline.children?.unshift(box);
    token.attrJoin('class', 'task');
  });
}

/** A quote that starts with `[!NOTE]` is drawn as an admonition. */
function markAlerts({ tokens }: StateCore): void {
  const quotes: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.type === 'blockquote_close' && quotes.pop()?.type === 'admonition_open') token.type = 'admonition_close';
    if (token.type !== 'blockquote_open') return;
    quotes.push(token);
    const inline = tokens[index + 2];
    const alert = inline?.type === 'inline' ? ALERT.exec(inline.content) : null;
    if (!inline || !alert) return;
    inline.content = inline.content.slice(alert[0].length);
    Object.assign(token, { type: 'admonition_open', info: alert[1], meta: { title: alert[2] || undefined } });
  });
}

function openAdmonition({ info, meta }: Token, markdown: MarkdownIt): string {
  const kind = info.toLowerCase();
  const title = typeof meta?.title === 'string' ? meta.title : kind.charAt(0).toUpperCase() + kind.slice(1);
  const heading = title && `<p class="admonition-title">${markdown.renderInline(title)}</p>\n`;
  return `<aside class="admonition" data-kind="${kind}">\n${heading}`;
}

/** What GitHub adds to Markdown beyond tables and footnotes: heading ids, task lists and alerts. */
export function githubExtras(markdown: MarkdownIt): void {
  markdown.core.ruler.before('inline', 'alerts', markAlerts);
  markdown.core.ruler.push('heading_ids', nameHeadings);
  markdown.core.ruler.push('tasks', markTasks);
  markdown.renderer.rules.admonition_open = (tokens, index) => openAdmonition(tokens[index] as Token, markdown);
  markdown.renderer.rules.admonition_close = () => '</aside>\n';
}
