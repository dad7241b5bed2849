import { Disposable, URI } from '@theia/core';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOperation } from '@theia/filesystem/lib/common/files';

/** After the user has renamed or moved a file or directory, the listener gets a function that says where any file is now. */
export function onDidMoveFiles(files: FileService, listener: (moved: (uri: URI) => URI) => void): Disposable {
    return files.onDidRunOperation(event => {
        if (event.isOperation(FileOperation.MOVE)) {
            listener(uri => {
                const below = event.resource.relative(uri);
                return below ? event.target.resource.resolve(below) : uri;
            });
        }
    });
}
