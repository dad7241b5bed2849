import { URI } from '@theia/core';
import { codicon, Navigatable, ReactWidget } from '@theia/core/lib/browser';
import { locationOf } from '../../common/location';

/** The tab of a file that is not shown as text. The windows follow it as they follow an editor. */
export abstract class FileWidget extends ReactWidget implements Navigatable {
    constructor(
        factoryId: string,
        protected readonly uri: URI,
        icon: string
    ) {
        super();
        this.id = `${factoryId}:${uri.toString()}`;
        this.title.label = uri.path.base;
        this.title.caption = locationOf(uri);
        this.title.iconClass = codicon(icon);
        this.title.closable = true;
        this.node.tabIndex = -1;
    }

    getResourceUri(): URI {
        return this.uri;
    }

    createMoveToUri(resourceUri: URI): URI {
        return this.uri.withPath(resourceUri.path);
    }
}
