import { BrowserConnectionTokenBackendContribution } from '@theia/core/lib/node/hosting/browser-connection-token';
import { WsOriginValidator } from '@theia/core/lib/node/hosting/ws-origin-validator';
import * as express from '@theia/core/shared/express';
import { inject, injectable } from '@theia/core/shared/inversify';
import { IncomingMessage, Server, STATUS_CODES } from 'node:http';
import { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { AccessToken } from './access-token';
import { PreviousRun } from './previous-run';

const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const EXPLANATIONS = {
    [UNAUTHORIZED]: 'ECB needs its access token. Open the URL that the ecb command printed.\n',
    [FORBIDDEN]: 'ECB does not answer pages from another origin.\n'
};

/**
 * The files that are served without a cookie. Plugins' webviews run on subdomains, to which the browser sends none. These are the
 * static files of Theia's frame, and they hold no user data.
 */
const WEBVIEW_FRAME_FILE = /^\/webview\/(index\.html|fake\.html|host\.js|main\.js|service-worker\.js)$/;

/**
 * Refuses each request and WebSocket that lacks the access cookie or comes from another origin. It replaces Theia's connection
 * token, which Theia hands to anyone who loads the page.
 */
@injectable()
export class AccessGuard extends BrowserConnectionTokenBackendContribution {
    @inject(AccessToken) protected readonly token!: AccessToken;
    @inject(PreviousRun) protected readonly previousRun!: PreviousRun;
    @inject(WsOriginValidator) protected readonly originValidator!: WsOriginValidator;

    onStart(server: Server): void {
        server.prependOnceListener('connection', (socket: Socket) => (this.token.port = socket.localPort!));
        // socket.io would answer a refused upgrade with 400, which hides the cause.
        server.prependListener('upgrade', (request: IncomingMessage, socket: Duplex) => {
            const status = this.refusal(request);
            if (status) {
                socket.on('error', () => socket.destroy());
                socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`);
            }
        });
    }

    override allowWsUpgrade(request: IncomingMessage): boolean {
        return this.refusal(request) === undefined;
    }

    override validateRequest(request: express.Request, response: express.Response, next: express.NextFunction): void {
        const status = this.refusal(request);
        if (status) {
            refuse(response, status);
        } else {
            admit(response, next);
        }
    }

    protected override expressMiddleware(request: express.Request, response: express.Response, next: express.NextFunction): void {
        if (request.path === '/' && request.query.token !== undefined) {
            this.exchangeToken(request, response).catch(next);
        } else if (request.path === '/' && this.refusal(request) === UNAUTHORIZED) {
            this.renewCookie(request, response, next).catch(next);
        } else if (request.hostname?.includes('.webview.') && WEBVIEW_FRAME_FILE.test(request.path)) {
            next();
        } else {
            this.validateRequest(request, response, next);
        }
    }

    protected async exchangeToken(request: express.Request, response: express.Response): Promise<void> {
        const { token } = request.query;
        if (typeof token === 'string' && this.token.matches(token)) {
            await this.giveCookie(request, response);
            response.set('Cache-Control', 'no-store').redirect('./');
        } else {
            refuse(response, UNAUTHORIZED);
        }
    }

    protected async renewCookie(request: express.Request, response: express.Response, next: express.NextFunction): Promise<void> {
        if (await this.previousRun.hasItsCookie(request)) {
            await this.giveCookie(request, response);
            admit(response, next);
        } else {
            refuse(response, UNAUTHORIZED);
        }
    }

    protected async giveCookie(request: express.Request, response: express.Response): Promise<void> {
        // A configuration folder that cannot be written must not lock the user out.
        await this.previousRun.replace().catch(error => console.warn('Pages will not reconnect after a restart.', error));
        response.set('Set-Cookie', this.token.setCookieHeader(request));
    }

    protected refusal(request: IncomingMessage): keyof typeof EXPLANATIONS | undefined {
        if (!this.originValidator.allowWsUpgrade(request)) {
            return FORBIDDEN;
        }
        return this.token.hasCookie(request) ? undefined : UNAUTHORIZED;
    }
}

function admit(response: express.Response, next: express.NextFunction): void {
    // A page on another port of this host counts as the same site, so the browser would send the cookie with its requests. These
    // headers stop such a page from framing ECB or embedding its files.
    response.set({ 'Content-Security-Policy': "frame-ancestors 'self'", 'Cross-Origin-Resource-Policy': 'same-origin' });
    next();
}

function refuse(response: express.Response, status: keyof typeof EXPLANATIONS): void {
    response.status(status).type('text').send(EXPLANATIONS[status]);
}
