import type { Diagnostic, RenderResult } from 'inkfence';
import { startDrawer } from './drawer.ts';
import { input, paint, select } from './editor.ts';
import { byId, element } from './elements.ts';
import { linkTo, readLink, type Sketch } from './link.ts';
import type { Outcome } from './worker.ts';

/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY_MS = 300;
const COPIED_MS = 2000;

const examples = byId('example', HTMLSelectElement);
const language = byId('language', HTMLSelectElement);
const theme = byId('theme', HTMLSelectElement);
const stage = byId('picture', HTMLElement);
const status = byId('status', HTMLElement);
const notice = byId('notice', HTMLElement);
const problems = byId('problems', HTMLElement);
const share = byId('share', HTMLButtonElement);
const download = byId('download', HTMLButtonElement);

let drawn: RenderResult | undefined;
let addressTimer: number | undefined;

function sketch(): Sketch {
  return { source: input.value, language: language.value, theme: theme.value };
}

function listed(problem: Diagnostic): HTMLElement {
  const { severity, line, column, message, hint } = problem;
  const button = element('button', severity, [
    element('b', '', [`${severity} ${line}:${column}`]),
    element('span', '', [hint ? `${message} ${hint}` : message]),
  ]);
  button.addEventListener('click', () => select(problem));
  return element('li', '', [button]);
}

function setPicture(picture: RenderResult | undefined, summary: string): void {
  drawn = picture;
  if (picture) stage.innerHTML = picture.svg;
  stage.classList.toggle('stale', !picture);
  download.disabled = !picture;
  status.textContent = summary;
}

function show({ picture, diagnostics }: Outcome): void {
  setPicture(picture, picture ? `${picture.type} · ${picture.width} × ${picture.height}` : 'Not drawn: see the errors');
  problems.replaceChildren(...diagnostics.map(listed));
  paint(diagnostics);
}

const draw = startDrawer(show, (reason) => setPicture(undefined, `The renderer failed. ${reason}`));

function saveAddress(): void {
  history.replaceState(null, '', linkTo(sketch()));
}

function changed(): void {
  notice.textContent = '';
  paint();
  draw(sketch());
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(saveAddress, ADDRESS_DELAY_MS);
}

/** A name that the list lacks is added to it, so that the renderer can say what is wrong with it. */
function choose(list: HTMLSelectElement, name: string): void {
  if (![...list.options].some(({ value }) => value === name)) list.add(new Option(name));
  list.value = name;
}

function openAddress(): void {
  clearTimeout(addressTimer);
  const linked = readLink(location.hash);
  notice.textContent = linked === 'damaged' ? 'This link is damaged, so its diagram could not be opened.' : '';
  if (typeof linked === 'object') {
    input.value = linked.source;
    choose(language, linked.language);
    choose(theme, linked.theme);
    examples.value = '';
    stage.replaceChildren();
  }
  paint();
  draw(sketch());
}

function openExample(): void {
  const chosen = examples.selectedOptions[0]?.dataset;
  if (!chosen?.source || !chosen.language) return;
  input.value = chosen.source;
  language.value = chosen.language;
  changed();
}

async function copyLink(): Promise<void> {
  saveAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = 'Copied';
    setTimeout(() => share.replaceChildren('Copy link'), COPIED_MS);
  } catch {
    notice.textContent = 'The browser kept the clipboard closed. The link is in the address bar.';
  }
}

function saveSvg(): void {
  if (!drawn) return;
  const href = URL.createObjectURL(new Blob([drawn.svg], { type: 'image/svg+xml' }));
  Object.assign(document.createElement('a'), { href, download: `${drawn.type}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

input.addEventListener('input', () => {
  examples.value = '';
  changed();
});
language.addEventListener('change', changed);
theme.addEventListener('change', changed);
examples.addEventListener('change', openExample);
share.addEventListener('click', copyLink);
download.addEventListener('click', saveSvg);
addEventListener('hashchange', openAddress);
openAddress();
