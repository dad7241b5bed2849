import { BackendApplicationPath, BackendApplicationServer } from '@theia/core/lib/node';
import * as express from '@theia/core/shared/express';
import { injectable } from '@theia/core/shared/inversify';
import { readdirSync } from 'node:fs';
import * as path from 'node:path';

const FOLDER = path.join(BackendApplicationPath, 'lib', 'frontend');
const COMPRESSED = '.gz';

/** Sends the page's files compressed, and lets the browser keep those whose address has their digest. */
@injectable()
export class PageServer implements BackendApplicationServer {
    configure(app: express.Application): void {
        const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
        const files = new Set(names.map(name => `/${name.replaceAll(path.sep, '/')}`));
        app.use((request, response, next) => {
            if (files.has(request.path + COMPRESSED) && request.acceptsEncodings('gzip')) {
                response.type(path.extname(request.path)).set('Content-Encoding', 'gzip');
                request.url = request.path + COMPRESSED;
            }
            next();
        });
        app.use(express.static(FOLDER, { cacheControl: false, setHeaders: allowCaching }));
    }
}

/** Lets only the browser cache a file, because a shared cache would hand it out without the token. */
function allowCaching(response: express.Response): void {
    const policy = response.req.query.v ? 'max-age=31536000, immutable' : 'no-cache';
    response.vary('Accept-Encoding').set('Cache-Control', `private, ${policy}`);
}
