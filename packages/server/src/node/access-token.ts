import { parse } from 'cookie';
import { createHash, timingSafeEqual } from 'node:crypto';
import { IncomingMessage } from 'node:http';

/** The secret in the printed URL, and the cookie that it is exchanged for. */
export class AccessToken {
    /** Set at the first connection. A request cannot tell it after a proxy has closed its connection. */
    port = 0;

    /** A digest, so that a token may hold any characters. */
    private readonly cookieValue: string;

    /** A random token is one that the command made for this run, and not the user's own. */
    constructor(
        private readonly token: string,
        readonly isRandom = false
    ) {
        this.cookieValue = digest(`cookie:${token}`);
    }

    /** Tells the cookie from others, and does not give it away. */
    get cookieDigest(): string {
        return digest(this.cookieValue);
    }

    /** Browsers share cookies among the ports of a host, and two servers must not overwrite each other's. */
    private get cookieName(): string {
        return `ecb-access-${this.port}`;
    }

    matches(candidate: string): boolean {
        return hasDigest(candidate, digest(this.token));
    }

    /** Also as it stands in a URL or in JSON, and the cookie. */
    replaceIn(text: string, replacement: string): string {
        const forms = [this.cookieValue, this.token, encodeURIComponent(this.token), JSON.stringify(this.token).slice(1, -1)];
        return [...new Set(forms)].reduce((rest, secret) => rest.replaceAll(secret, () => replacement), text);
    }

    hasCookie(request: IncomingMessage, cookieDigest = this.cookieDigest): boolean {
        return hasDigest(parse(request.headers.cookie ?? '')[this.cookieName] ?? '', cookieDigest);
    }

    /**
     * Lax, because a browser withholds a Strict cookie from the redirect after a link on another site.
     * Without a Path, it belongs to the folder of the page, wherever a proxy has put that.
     */
    setCookieHeader(request: IncomingMessage): string {
        const secure = request.headers['x-forwarded-proto'] === 'https' ? '; Secure' : '';
        return `${this.cookieName}=${this.cookieValue}; HttpOnly; SameSite=Lax${secure}`;
    }
}

function digest(text: string): string {
    return createHash('sha256').update(text).digest('hex');
}

function hasDigest(text: string, expected: string): boolean {
    const [left, right] = [Buffer.from(digest(text)), Buffer.from(expected)];
    return left.length === right.length && timingSafeEqual(left, right);
}
