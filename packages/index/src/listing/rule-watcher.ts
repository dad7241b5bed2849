import { stat } from 'node:fs/promises';
import { ByteString } from './byte-string';
import { nativePath, ruleFileStatus } from './rule-disk';
import { RuleFileStamps } from './rule-reader';

const POLL_MS = 1000;
/** A folder with hundreds of repositories is polled less often. */
const MORE_MS_FOR_EACH_FILE = 5;

/**
 * Tells when a file has changed that decided a listing, such as Git's index or the user's global ignore file. It polls, because
 * the files are few, lie in many directories, and often do not exist yet. A change between the listing and `add` is noticed too.
 */
export class RuleWatcher {
    private readonly stamps = new Map<ByteString, string>();
    private timer: NodeJS.Timeout | undefined;
    private isDisposed = false;

    /** After calling `onChange`, the watcher watches nothing until the next listing adds its files. */
    constructor(private readonly onChange: () => void) {}

    add(files: RuleFileStamps): void {
        // The oldest stamp stays, since the listing that saw it is out of date if the file has changed.
        files.forEach(([file, stamp]) => this.stamps.set(file, this.stamps.get(file) ?? stamp));
        if (this.stamps.size > 0 && !this.isDisposed) {
            this.timer ??= setTimeout(() => void this.poll(), POLL_MS + MORE_MS_FOR_EACH_FILE * this.stamps.size).unref();
        }
    }

    clear(): void {
        clearTimeout(this.timer);
        this.timer = undefined;
        this.stamps.clear();
    }

    dispose(): void {
        this.isDisposed = true;
        this.clear();
    }

    private async poll(): Promise<void> {
        const { timer } = this;
        for (const [file, stamp] of [...this.stamps]) {
            const status = await stat(nativePath(file)).then(ruleFileStatus, () => undefined);
            if (this.timer !== timer) {
                return;
            }
            if ((status?.isFile ? status.stamp : '') !== stamp) {
                this.clear();
                return this.onChange();
            }
        }
        timer?.refresh();
    }
}
