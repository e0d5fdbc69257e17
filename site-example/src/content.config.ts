import { defineCollection } from 'astro:content';
import { exampleSchema, fixturesLoader } from './gallery/loader.ts';

export const collections = {
  examples: defineCollection({ loader: fixturesLoader('../fixtures/'), schema: exampleSchema }),
};
