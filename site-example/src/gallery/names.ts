interface Shelf {
  readonly title: string;
  readonly summary: string;
  /** The readable name of each folder of fixtures, in the order shown. */
  readonly folders: Readonly<Record<string, string>>;
  /** Whether each example is a type of its own, and so gets a card. */
  readonly spread?: boolean;
}

export const SHELVES: readonly Shelf[] = [
  {
    title: 'Software',
    summary: 'How a system is built and how it behaves, in the Mermaid that you already write.',
    folders: {
      flowchart: 'Flowchart',
      sequence: 'Sequence',
      architecture: 'Architecture',
      class: 'Class',
      state: 'State',
      er: 'Entity relationship',
      git: 'Git graph',
      c4: 'C4',
      block: 'Block',
      packet: 'Packet',
      requirement: 'Requirement',
      treeview: 'File tree',
    },
  },
  {
    title: 'Planning',
    summary: 'Schedules, boards and trains of thought.',
    folders: {
      gantt: 'Gantt',
      kanban: 'Kanban',
      timeline: 'Timeline',
      journey: 'User journey',
      mindmap: 'Mind map',
      ishikawa: 'Fishbone',
      'decision-tree': 'Decision tree',
    },
  },
  {
    title: 'Charts',
    summary: 'Numbers that live in the page beside the prose.',
    folders: {
      xychart: 'Bar and line',
      pie: 'Pie',
      sankey: 'Sankey',
      radar: 'Radar',
      treemap: 'Treemap',
      quadrant: 'Quadrant',
      venn: 'Venn',
    },
  },
  {
    title: 'Concepts',
    summary: 'The pictures of a slide deck, each from a short list.',
    folders: { concept: 'Concept diagrams' },
    spread: true,
  },
  {
    title: 'Design',
    summary: 'Screens, icons and finishes.',
    folders: { wireframe: 'Wireframe', icons: 'Icons', themes: 'Finishes' },
  },
  {
    title: 'Notations',
    summary: 'The symbols of engineering and of family care.',
    folders: { timing: 'Digital timing', sld: 'Single-line electrical', genogram: 'Genogram', ecomap: 'Ecomap' },
  },
  {
    title: 'Languages',
    summary: 'Other diagram languages, drawn by the same engine in the same themes.',
    folders: {
      d2: 'D2',
      dot: 'Graphviz DOT',
      dgmo: 'DGMO',
      eraser: 'Eraser',
      glypho: 'Glypho',
      gridgram: 'Gridgram',
      orrery: 'Orrery',
      openflow: 'OpenFlow',
      canvas: 'JSON Canvas',
    },
  },
];

/** Where a folder goes that no shelf names. */
export const LAST_SHELF: Shelf = { title: 'More', summary: 'Further types and languages.', folders: {} };

const WORDS = new Map([
  ['c4', 'C4'],
  ['er', 'ER'],
  ['orgchart', 'org chart'],
  ['tablist', 'list,'],
]);

/** `nested-regions` as "Nested regions". */
export function readable(slug: string): string {
  const text = slug
    .split(/[-_/]/)
    .map((word) => WORDS.get(word) ?? word)
    .join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
