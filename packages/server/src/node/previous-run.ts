import { configurationPath } from '@ecb/core/lib/node/storage/configuration-path';
import { replaceFile } from '@ecb/index/lib/replace/replace-file';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable } from '@theia/core/shared/inversify';
import { mkdir, readFile } from 'node:fs/promises';
import { IncomingMessage } from 'node:http';
import * as path from 'node:path';
import { AccessToken } from './access-token';

const VERSION = 1;
/** How long the previous run's cookie is accepted. A page in a background tab may try to reconnect only once a minute. */
const GRACE_SECONDS = 300;

/**
 * Lets open pages reconnect after a restart. A restarted server has a new random token, which the pages of the previous run on
 * its port do not know. So each run stores the digest of its cookie, and the next run accepts that cookie for a short while.
 */
@injectable()
export class PreviousRun {
    @inject(AccessToken) protected readonly token!: AccessToken;
    @inject(EnvVariablesServer) protected readonly environment!: EnvVariablesServer;

    protected cookieDigest: Promise<string | undefined> | undefined;

    async hasItsCookie(request: IncomingMessage): Promise<boolean> {
        const cookieDigest = this.token.isRandom && process.uptime() < GRACE_SECONDS && (await this.read());
        return !!cookieDigest && this.token.hasCookie(request, cookieDigest);
    }

    /**
     * Stores this run's digest in place of the previous one. It is called only when a page gets this run's cookie, so that a run
     * which nobody used does not lock out the pages of the run before it.
     */
    async replace(): Promise<void> {
        await this.read();
        const file = await this.file();
        const cookieDigest = this.token.isRandom ? this.token.cookieDigest : undefined;
        await mkdir(path.dirname(file), { recursive: true });
        await replaceFile(file, Buffer.from(JSON.stringify({ version: VERSION, cookieDigest })), { mode: 0o600 });
    }

    protected read(): Promise<string | undefined> {
        return (this.cookieDigest ??= this.file()
            .then(async file => JSON.parse(await readFile(file, 'utf8')) as { version: number; cookieDigest?: unknown })
            .then(({ version, cookieDigest }) =>
                version === VERSION && typeof cookieDigest === 'string' ? cookieDigest : undefined
            )
            .catch(() => undefined));
    }

    protected file(): Promise<string> {
        return configurationPath(this.environment, 'access', `${this.token.port}.json`);
    }
}
