import type { Reporter } from '../source/reporter.js';

/** Tells the author that the router ran out of its budget of work, and drew some lines as plain elbows. */
export function warnOfBlindRoutes(report: Reporter): void {
  report.warn(
    'crowded',
    'The diagram is too crowded to route every line; some are plain elbows that may cross other things.',
    undefined,
    'Split the diagram, or put the things that are joined nearer to each other.',
  );
}
