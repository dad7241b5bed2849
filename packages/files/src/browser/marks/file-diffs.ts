import { Click, EditWindows, FileSniffer, locationOf } from '@ecb/core/lib/browser';
import { Resource, ResourceResolver, URI } from '@theia/core';
import { DiffUris } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { distinguishingDirectories } from '../../common/paths/distinguishing-paths';
import { describeFileError, NO_TEXT } from '../file-errors';

const ABSENT_SCHEME = 'ecb-absent';

/** Stands for a file that is missing on one side of a diff. */
export function absent(uri: URI): URI {
    return uri.withScheme(ABSENT_SCHEME);
}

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
        await this.editWindows.open(DiffUris.encode(left, right, titleOf(sides)), click);
    }
}

/** Equal names are told apart by the nearest directories that differ. */
function titleOf(sides: readonly URI[]): string {
    const names = sides.map(({ scheme, path }) => (scheme === ABSENT_SCHEME ? 'nothing' : path.base));
    const hints = distinguishingDirectories(sides.map(locationOf)).map(hint => hint?.split('/').find(Boolean) ?? 'root');
    return names[0] === names[1] ? `${names[0]} (${hints.join(' ⟷ ')})` : names.join(' ⟷ ');
}
