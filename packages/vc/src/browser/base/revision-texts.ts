import { ResourceWithBytes } from '@ecb/core/lib/browser';
import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { CorePreferences, Emitter, ResourceResolver, URI } from '@theia/core';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { CopyId, copyKey, CopyRequest, VcServer } from '../../common/vc-protocol';
import { Target } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';

export const REVISION_SCHEME = 'ecb-vc';
const KEPT_TEXTS = 8;

/** Stored with the editors of a page, so its fields may be added to but not changed. */
interface Address extends CopyId {
    version: 1;
    path: string;
    /** Without one, whatever is the base. */
    revision?: string;
}

interface RevisionText {
    bytes: BinaryBuffer;
    encoding: string;
}

/** The texts of files in their base or another revision, for read-only editors. */
@injectable()
export class RevisionTexts implements ResourceResolver {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;

    /** What commands have read. An editor reads in the background, and so may not ask a server itself. */
    protected readonly fetched = new Map<string, RevisionText>();

    uriOf({ place, path, uri }: Target, revision?: string): URI {
        const { system, root } = place.copy.info;
        return uri
            .withScheme(REVISION_SCHEME)
            .withQuery(JSON.stringify({ version: 1, system, root, path, revision } satisfies Address));
    }

    /** On a command. Throws what an editor would only log. */
    async fetch(target: Target, revision?: string): Promise<URI> {
        const uri = this.uriOf(target, revision);
        const text = await this.read(await this.requests.onCommand(target.place.copy.info), uri);
        this.fetched.delete(uri.toString());
        this.fetched.set(uri.toString(), text);
        [...this.fetched.keys()].slice(0, -KEPT_TEXTS).forEach(old => this.fetched.delete(old));
        return uri;
    }

    async resolve(uri: URI): Promise<ResourceWithBytes> {
        if (uri.scheme !== REVISION_SCHEME) {
            throw new Error(`${uri.scheme} is not ${REVISION_SCHEME}.`);
        }
        const address = JSON.parse(uri.query) as Address;
        const changes = new Emitter<void>();
        let baseVersion = this.copies.all.find(({ info }) => copyKey(info) === copyKey(address))?.baseVersion;
        const listener = this.copies.onDidRead(copy => {
            if (!address.revision && copyKey(copy.info) === copyKey(address) && copy.baseVersion !== baseVersion) {
                baseVersion = copy.baseVersion;
                changes.fire();
            }
        });
        let latest: RevisionText | undefined;
        const read = async (): Promise<RevisionText> => (latest = await this.textAt(uri, address, latest));
        return {
            uri,
            readOnly: true,
            onDidChangeContents: changes.event,
            get encoding() {
                return latest?.encoding;
            },
            readContents: () => read().then(({ bytes, encoding }) => this.encodings.decode(bytes, encoding)),
            readBytes: async () => (await read()).bytes.buffer,
            dispose: () => listener.dispose()
        };
    }

    protected async textAt(uri: URI, address: Address, earlier: RevisionText | undefined): Promise<RevisionText> {
        const fetched = this.fetched.get(uri.toString());
        try {
            return address.revision && fetched !== undefined
                ? fetched
                : await this.read(await this.requests.inBackground(address), uri);
        } catch (error) {
            const known = fetched ?? earlier;
            if (known === undefined) {
                throw error;
            }
            return known;
        }
    }

    protected async read(request: CopyRequest, uri: URI): Promise<RevisionText> {
        const { path, revision } = JSON.parse(uri.query) as Address;
        const bytes = BinaryBuffer.wrap(await this.server.read(request, path, revision));
        checkSourceSize(bytes.byteLength);
        const { encoding, seemsBinary } = await this.encodings.detectEncoding(bytes);
        if (seemsBinary) {
            throw new Error(`${path} is a binary file.`);
        }
        return { bytes, encoding: encoding ?? this.preferences['files.encoding'] };
    }
}
