import { check } from '../../src/index.js';

/** Each diagnostic as "severity code line:column". */
export function findings(source: string): string[] {
  return check(source).map(({ severity, code, line, column }) => `${severity} ${code} ${line}:${column}`);
}
