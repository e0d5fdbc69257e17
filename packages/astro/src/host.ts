/** The parts of Astro 5, 6 and 7 and of Sätteri that the integration uses. */

export interface Processor {
  readonly name: string;
  readonly options?: unknown;
}

export interface SetupParameters {
  readonly config: { readonly root: URL; readonly markdown: object };
  readonly logger: { warn(message: string): void };
  updateConfig(config: object): unknown;
}

export interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(parameters: SetupParameters): void;
  };
}

export interface CodeNode {
  readonly lang?: string | null;
  readonly meta?: string | null;
  readonly value: string;
  readonly position?: { readonly start: { readonly line: number } };
}

export interface VisitorContext {
  readonly fileURL?: URL;
  readonly source?: string;
}
