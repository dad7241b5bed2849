import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';

const MAX_IMAGE_MEGABYTES = 50;
export const SVG_TYPE = 'image/svg+xml';
const TYPES = new Map(
    Object.entries({
        '.png': 'image/png',
        '.apng': 'image/apng',
        '.jpg': 'image/jpeg',
        '.jpeg': 'image/jpeg',
        '.gif': 'image/gif',
        '.webp': 'image/webp',
        '.bmp': 'image/bmp',
        '.ico': 'image/x-icon',
        '.avif': 'image/avif',
        '.svg': SVG_TYPE
    })
);

/** The media type of an image file, by its name. */
export function imageTypeOf(uri: URI): string | undefined {
    return TYPES.get(uri.path.ext.toLowerCase());
}

/**
 * An address for an `img` element, in which an SVG can neither run a script nor fetch anything. It is a `data:` address, because
 * a `blob:` address that the user opened in a tab of its own would run the SVG's scripts with the rights of the IDE's page.
 */
export function addressOfImage(image: Blob): Promise<string> {
    return new Promise((resolve, reject) => {
        const reader = new FileReader();
        reader.onload = () => resolve(reader.result as string);
        reader.onerror = () => reject(new Error('it could not be read'));
        reader.readAsDataURL(image);
    });
}

/** Reads images from this machine or an SFTP host. */
@injectable()
export class ImageFiles {
    @inject(FileService) protected readonly files!: FileService;

    async read(uri: URI): Promise<Blob> {
        const { isFile, size } = await this.files.resolve(uri, { resolveMetadata: true });
        // Reading a pipe would wait forever.
        if (!isFile) {
            throw new Error('it is not a regular file');
        }
        if (size > MAX_IMAGE_MEGABYTES * 1024 * 1024) {
            throw new Error(`it is larger than ${MAX_IMAGE_MEGABYTES} MB`);
        }
        const { value } = await this.files.readFile(uri);
        // Browsers tell the formats of pixel images apart by their content, so any of their types will do for an unknown name.
        return new Blob([value.buffer as Uint8Array<ArrayBuffer>], { type: imageTypeOf(uri) ?? 'image/png' });
    }
}
