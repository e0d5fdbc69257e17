/** The part of elkjs's in-process worker that allows a synchronous call. It is not public, so elkjs is pinned. */
export interface ElkWorker {
  onmessage: (event: { data: { data: unknown } }) => void;
  readonly dispatcher: { dispatch(event: { data: object }): void };
}

export function loadElkWorker(): new () => ElkWorker;
