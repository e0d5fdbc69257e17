import { Marp } from '@marp-team/marp-core';
import engine from 'inkfence/marp/engine';
import markdown from '../../../examples/deck.md?raw';

// Marp would fetch emoji pictures and maths fonts from a CDN.
const marp = new Marp({ emoji: { shortcode: false, unicode: false }, math: false });

export const { html, css } = engine({ marp }).render(markdown);
