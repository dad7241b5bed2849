import { HostState } from '../remote/sftp-protocol';
import { Listing } from './listing';

export const NO_FOLDER = 'No folder is open. Choose one from the File menu.';

/** Says why the directories of a host that is not connected cannot be listed. */
export function hostMessage(authority: string, { isConnecting, reason }: HostState = {}): string {
    const untried = `${authority} is not connected. Click its source path to connect.`;
    return isConnecting ? `Connecting to ${authority}…` : (reason ?? untried);
}

/** Says why the directory `name` has no file to show. There is no listing while it is being read or filtered. */
export function emptyMessage(name: string, listing: Listing | undefined, filter: string | undefined): string {
    if (!listing) {
        return `Reading ${name}…`;
    }
    if (listing.problem) {
        return `Cannot read ${name}: ${listing.problem}.`;
    }
    if (listing.files.length > 0) {
        return `No file in ${name} passes the filter ${filter}.`;
    }
    if (listing.directories.length > 0) {
        return `${name} has no files of its own. Choose one of its subdirectories.`;
    }
    return listing.hiddenCount > 0 ? `All in ${name} is hidden. The menu has Show Hidden Files.` : `${name} is empty.`;
}
