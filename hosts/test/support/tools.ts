import { spawnSync } from 'node:child_process';

/** Whether a command is installed. Without it the tests that need it are skipped, except in CI. */
export function hasTool(command: string, debianPackage: string): boolean {
  if (!spawnSync(command, ['-h']).error) return true;
  const advice = `${command} was not found. Install it: apt-get install ${debianPackage}`;
  if (process.env.CI === 'true') throw new Error(advice);
  console.warn(`${advice}\nThe tests that need it are skipped.`);
  return false;
}
