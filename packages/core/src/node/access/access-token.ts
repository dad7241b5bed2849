import { parse } from 'cookie';
import { createHash, timingSafeEqual } from 'node:crypto';
import { IncomingMessage } from 'node:http';

/** The secret in the printed URL, and the cookie that it is exchanged for. */
export class AccessToken {
    /** A digest, so that a token may hold any characters. */
    private readonly cookieValue: string;

    constructor(private readonly token: string) {
        this.cookieValue = digest(`cookie:${token}`).toString('hex');
    }

    matches(candidate: string): boolean {
        return equalInConstantTime(candidate, this.token);
    }

    hasCookie(request: IncomingMessage): boolean {
        return equalInConstantTime(parse(request.headers.cookie ?? '')[cookieName(request)] ?? '', this.cookieValue);
    }

    /**
     * Lax, because a browser withholds a Strict cookie from the redirect after a link on another site.
     * Without a Path, it belongs to the folder of the page, wherever a proxy has put that.
     */
    setCookieHeader(request: IncomingMessage): string {
        return `${cookieName(request)}=${this.cookieValue}; HttpOnly; SameSite=Lax`;
    }
}

/** Browsers share cookies among the ports of a host, and two servers must not overwrite each other's. */
function cookieName(request: IncomingMessage): string {
    return `ecb-access-${request.socket.localPort}`;
}

function digest(text: string): Buffer {
    return createHash('sha256').update(text).digest();
}

function equalInConstantTime(left: string, right: string): boolean {
    return timingSafeEqual(digest(left), digest(right));
}
