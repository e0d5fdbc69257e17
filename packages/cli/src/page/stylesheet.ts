/** The look of a standalone page. It follows the reader's light or dark mode, and so do its diagrams. */
export const STYLESHEET = `
:root {
  color-scheme: light dark;
  --ground: #fff; --raised: #f6f8fa; --line: #dde2e8; --ink: #1f2630; --muted: #5b6675;
  --blue: #2458d3; --green: #17753c; --amber: #935f00; --red: #c42b35; --violet: #7645d1;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --ground: #0d1117; --raised: #161b22; --line: #2d3540; --ink: #e2e8f0; --muted: #9aa6b5;
    --blue: #7fb0ff; --green: #6fd08c; --amber: #e6b450; --red: #ff8b88; --violet: #c5a3ff;
  }
}
@media print { :root { color-scheme: light; } }
* { box-sizing: border-box; }
body {
  margin: 0; background: var(--ground); color: var(--ink); overflow-wrap: break-word;
  font: 16px/1.65 Inter, "Segoe UI", system-ui, Arial, sans-serif; -webkit-text-size-adjust: 100%;
}
main { max-width: 58rem; margin: 0 auto; padding: clamp(1.5rem, 6vw, 4rem) clamp(1rem, 4vw, 2rem) 6rem; }
main > :first-child { margin-top: 0; }
h1, h2, h3, h4, h5, h6 { margin: 1.8em 0 .6em; font-weight: 650; line-height: 1.25; letter-spacing: -.015em; }
h1 { font-size: 2.125rem; letter-spacing: -.025em; }
h2 { font-size: 1.5rem; padding-bottom: .35em; border-bottom: 1px solid var(--line); }
h3 { font-size: 1.2rem; }
h4, h5, h6 { font-size: 1rem; }
p, ul, ol, dl, pre, table, blockquote, details, .admonition { margin: 0 0 1rem; }
ul, ol { padding-inline-start: 1.6em; }
li + li, li > ul, li > ol { margin-top: .25em; }
li > ul, li > ol { margin-bottom: 0; }
li::marker { color: var(--muted); }
.task { list-style: none; }
.task input { margin: 0 .5em 0 -1.35em; }
a { color: var(--blue); text-decoration-thickness: 1px; text-underline-offset: .2em; }
strong, th, summary { font-weight: 600; }
img, video { max-width: 100%; }
hr { margin: 2.5rem 0; border: 0; border-top: 1px solid var(--line); }
code, kbd, pre { font-family: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace; }
code, kbd { padding: .12em .35em; border-radius: 5px; background: var(--raised); font-size: .875em; }
kbd { border: 1px solid var(--line); }
pre {
  padding: .9rem 1.1rem; overflow-x: auto; border: 1px solid var(--line); border-radius: 8px;
  background: var(--raised); font-size: .85rem; line-height: 1.55; tab-size: 4;
}
pre code { padding: 0; background: none; font-size: inherit; }
table { display: block; max-width: 100%; overflow-x: auto; border-collapse: collapse; font-size: .93rem; }
th, td { padding: .5rem .9rem; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top; }
th { background: var(--raised); }
blockquote { padding-inline-start: 1rem; border-inline-start: 3px solid var(--line); color: var(--muted); }
summary { cursor: pointer; }
.admonition { --hue: var(--blue); padding: .8rem 1.1rem; border: 1px solid var(--line); border-inline-start: 3px solid var(--hue); border-radius: 8px; }
.admonition > :last-child { margin-bottom: 0; }
.admonition p:empty { display: none; }
.admonition-title { margin-bottom: .3rem; color: var(--hue); font-weight: 600; }
.admonition:is([data-kind=tip], [data-kind=success]) { --hue: var(--green); }
.admonition:is([data-kind=important], [data-kind=example]) { --hue: var(--violet); }
.admonition[data-kind=warning] { --hue: var(--amber); }
.admonition:is([data-kind=caution], [data-kind=danger], [data-kind=failure], [data-kind=bug]) { --hue: var(--red); }
.footnotes { color: var(--muted); font-size: .9rem; }
figure.inkfence { margin-block: 1.75rem; break-inside: avoid; }
figcaption { margin-top: .6rem; color: var(--muted); font-size: .9rem; text-align: center; }
.hljs-comment, .hljs-quote, .hljs-meta { color: var(--muted); }
.hljs-keyword, .hljs-selector-tag, .hljs-name, .hljs-deletion { color: var(--red); }
.hljs-string, .hljs-regexp, .hljs-addition { color: var(--green); }
.hljs-number, .hljs-literal, .hljs-attr, .hljs-attribute, .hljs-variable, .hljs-symbol { color: var(--blue); }
.hljs-title, .hljs-section, .hljs-selector-class { color: var(--violet); }
.hljs-type, .hljs-built_in { color: var(--amber); }
`;
