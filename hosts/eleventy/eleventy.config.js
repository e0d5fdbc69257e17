import inkfence from 'inkfence/markdown-it';

export default function (eleventyConfig) {
  eleventyConfig.amendLibrary('md', (md) => md.use(inkfence));
  // Liquid would run first, and turn the hexagon A{{text}} into A.
  return { markdownTemplateEngine: false };
}
