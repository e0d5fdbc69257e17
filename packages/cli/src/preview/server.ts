import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cannot } from '../files/system-error.js';
import { type Document, writeDocument } from '../page/document.js';

const LOOPBACK = '127.0.0.1';
/** Any other name is a foreign site whose own name has been pointed at this machine. The port may be forwarded. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
const EVENTS_PATH = '/events';

/** Only the reload script runs, and the page's own HTML can fetch nothing but pictures. */
function policyFor(nonce: string): string {
  const sources = `script-src 'nonce-${nonce}'; style-src 'unsafe-inline'; img-src data: https:; connect-src 'self'`;
  return `default-src 'none'; ${sources}; base-uri 'none'; form-action 'none'`;
}

/** Serves one page from memory, and tells the browsers that show it when it changes. */
export class PreviewServer {
  private readonly listeners = new Set<ServerResponse>();
  private version = randomUUID();

  constructor(private page: Document) {}

  /** Gives the page's address. */
  async listen(port: number): Promise<string> {
    const server = createServer((request, response) => this.answer(request, response)).listen(port, LOOPBACK);
    try {
      await once(server, 'listening');
    } catch (thrown) {
      throw cannot(`listen on port ${port}`, thrown);
    }
    return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  }

  show(page: Document): void {
    this.page = page;
    this.version = randomUUID();
    for (const listener of this.listeners) this.announce(listener);
  }

  private announce(listener: ServerResponse): void {
    listener.write(`retry: 500\ndata: ${this.version}\n\n`);
  }

  private answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const [path] = url.split('?');
    response.setHeader('cache-control', 'no-store');
    if (!LOCAL_HOST.test(headers.host ?? '')) response.writeHead(403).end();
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (path === '/') this.sendPage(response);
    else if (path === EVENTS_PATH) this.addListener(response);
    else response.writeHead(404).end();
  }

  private sendPage(response: ServerResponse): void {
    const nonce = randomUUID();
    const reload = `new EventSource('${EVENTS_PATH}').onmessage = ({ data }) => data === '${this.version}' || location.reload();`;
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policyFor(nonce),
    });
    response.end(writeDocument(this.page, `<script nonce="${nonce}">${reload}</script>`));
  }

  private addListener(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.on('close', () => this.listeners.delete(response));
    this.listeners.add(response);
    this.announce(response);
  }
}
