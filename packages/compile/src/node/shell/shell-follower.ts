import { randomBytes } from 'node:crypto';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PromptWatch } from '../../common/shell/prompt-watch';
import { FOLLOW_KEY, setUpShell, ShellLaunch } from './shell-setup';

/** A line that was typed ahead starts to run within this time of its prompt. */
const QUIET_MS = 200;

/** Takes a shell to a directory as soon as it waits at an empty prompt. It must see all of the shell's input and output. */
export class ShellFollower {
    readonly launch: ShellLaunch;

    protected readonly folder = mkdtempSync(path.join(tmpdir(), 'ecb-shell-'));
    protected readonly watch: PromptWatch;
    protected wanted: string | undefined;
    protected offered: string | undefined;
    protected timer: NodeJS.Timeout | undefined;
    /** A line that is not empty is drawn again with its prompt, which must not set off another try. */
    protected refused = false;

    constructor(
        shell: string,
        args: string[],
        protected readonly send: (keys: string) => void
    ) {
        const secret = randomBytes(8).toString('hex');
        this.watch = new PromptWatch(secret);
        this.launch = setUpShell(shell, args, this.folder, secret);
    }

    changeDirectory(directory: string): void {
        this.wanted = directory;
        this.tryWhenQuiet();
    }

    handleInput(text: string): void {
        this.watch.input(text);
        this.refused = false;
        this.tryWhenQuiet();
    }

    handleOutput(text: string): void {
        const marks = this.watch.output(text);
        if (marks.includes('moved')) {
            this.refused = false;
            this.wanted = this.wanted === this.offered ? undefined : this.wanted;
        }
        if (marks.length > 0) {
            this.tryWhenQuiet();
        }
    }

    dispose(): void {
        clearTimeout(this.timer);
        this.wanted = undefined;
        rmSync(this.folder, { recursive: true, force: true });
    }

    protected tryWhenQuiet(): void {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
            if (this.wanted !== undefined && this.watch.isIdle && !this.refused) {
                this.offer(this.wanted);
            }
        }, QUIET_MS).unref();
    }

    protected offer(directory: string): void {
        const target = path.join(this.folder, 'target');
        try {
            writeFileSync(`${target}.new`, `${directory}\0`);
            renameSync(`${target}.new`, target);
        } catch (error) {
            console.warn('The ECB shell cannot follow the current file.', error);
            return;
        }
        this.offered = directory;
        // Until the shell says that it has moved.
        this.refused = true;
        this.send(FOLLOW_KEY);
    }
}
