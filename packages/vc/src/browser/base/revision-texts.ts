import { ResourceWithBytes } from '@ecb/core/lib/browser';
import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { CorePreferences, Emitter, ResourceResolver, URI } from '@theia/core';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Target } from '../../common/tracked-copy';
import { CopyId, copyKey, CopyRequest, VcServer } from '../../common/vc-protocol';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';

export const REVISION_SCHEME = 'ecb-vc';
const KEPT_TEXTS = 8;

/** The query of a revision's URI. It is stored with the page's editors, so fields may be added but not changed. */
interface Address extends CopyId {
    version: 1;
    path: string;
    /** If this is missing, the URI stands for the file's base revision, whichever that is at the time. */
    revision?: string;
}

interface RevisionText {
    bytes: BinaryBuffer;
    encoding: string;
}

/** Supplies read-only editors with the texts that files have in their base or another revision. */
@injectable()
export class RevisionTexts implements ResourceResolver {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;

    /**
     * The texts that commands have read last. An editor reads in the background, where it may not ask the repository's server.
     */
    protected readonly fetched = new Map<string, RevisionText>();

    uriOf({ place, path, uri }: Target, revision?: string): URI {
        const { system, root } = place.copy.info;
        return uri
            .withScheme(REVISION_SCHEME)
            .withQuery(JSON.stringify({ version: 1, system, root, path, revision } satisfies Address));
    }

    /** Reads a revision for a command of the user, and returns its URI. It throws the errors that an editor would only log. */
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
