import { parse } from 'cookie';
import { createHash, timingSafeEqual } from 'node:crypto';
import { IncomingMessage } from 'node:http';

/** The secret in the printed URL, and the cookie that it is exchanged for. */
export class AccessToken {
    /**
     * The server's port, which is set at the first connection. It cannot be read from a request whose socket a proxy has closed.
     */
    port = 0;

    /** The cookie holds a digest of the token, so that a token may contain characters that a cookie may not. */
    private readonly cookieValue: string;

    /** `isRandom` is true if the `ecb` command made up the token for this run, and false if the user supplied it. */
    constructor(
        private readonly token: string,
        readonly isRandom = false
    ) {
        this.cookieValue = digest(`cookie:${token}`);
    }

    /** A digest that is enough to recognize the cookie, but does not reveal it. It is safe to store. */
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

    /** Replaces the token in a text, also where it is escaped for a URL or for JSON. It replaces the value of the cookie too. */
    replaceIn(text: string, replacement: string): string {
        const forms = [this.cookieValue, this.token, encodeURIComponent(this.token), JSON.stringify(this.token).slice(1, -1)];
        return [...new Set(forms)].reduce((rest, secret) => rest.replaceAll(secret, () => replacement), text);
    }

    hasCookie(request: IncomingMessage, cookieDigest = this.cookieDigest): boolean {
        return hasDigest(parse(request.headers.cookie ?? '')[this.cookieName] ?? '', cookieDigest);
    }

    /**
     * The cookie is `Lax`, because a browser withholds a `Strict` cookie from the redirect that follows a link on another site.
     * It has no `Path`, so it applies to the folder of the page, wherever a proxy has put that.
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
