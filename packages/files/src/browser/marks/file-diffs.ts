import { Click, EditWindows, FileSniffer, locationOf } from '@ecb/core/lib/browser';
import { Resource, ResourceResolver, URI } from '@theia/core';
import { DiffUris } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ABSENT_SCHEME, diffTitle } from '../../common/compare/compared-sides';
import { describeFileError, NO_TEXT } from '../file-errors';

@injectable()
export class AbsentFiles implements ResourceResolver {
    resolve(uri: URI): Resource {
        if (uri.scheme !== ABSENT_SCHEME) {
            throw new Error(`${uri.scheme} is not ${ABSENT_SCHEME}.`);
        }
        return { uri, readOnly: true, readContents: async () => '', dispose: () => undefined };
    }
}

/** Opens two files in Theia's diff editor, or says why that cannot be. */
@injectable()
export class FileDiffs {
    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    async open(left: URI, right: URI, click: Click): Promise<void> {
        const sides = [left, right];
        for (const uri of sides.filter(({ scheme }) => scheme !== ABSENT_SCHEME)) {
            const obstacle = await this.sniffer
                .sniff(uri)
                .then(nature => nature !== 'text' && NO_TEXT[nature], describeFileError);
            if (obstacle) {
                throw new Error(`Cannot compare ${locationOf(uri)}: ${obstacle}.`);
            }
        }
        await this.editWindows.open(DiffUris.encode(left, right, diffTitle(sides)), click);
    }
}
