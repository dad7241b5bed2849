import { randomBytes } from 'node:crypto';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PromptWatch } from '../../common/shell/prompt-watch';
import { FOLLOW_KEY, setUpShell, ShellLaunch } from './shell-setup';

/**
 * How long the shell must be quiet before it is moved. A line that the user typed ahead starts within this time of the prompt.
 */
const QUIET_MS = 200;

/**
 * Moves a shell to a directory as soon as the shell waits at an empty prompt. It must see all of the shell's input and output.
 */
export class ShellFollower {
    readonly launch: ShellLaunch;

    protected readonly folder = mkdtempSync(path.join(tmpdir(), 'ecb-shell-'));
    protected readonly watch: PromptWatch;
    protected wanted: string | undefined;
    protected offered: string | undefined;
    protected timer: NodeJS.Timeout | undefined;
    /**
     * Blocks another attempt. If its line is not empty, the shell stays and redraws the prompt, which would otherwise trigger
     * one.
     */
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
        // The attempt counts as refused until the shell reports that it has moved.
        this.refused = true;
        this.send(FOLLOW_KEY);
    }
}
