import {
    EcbCommand,
    EcbCommandContribution,
    EcbEvents,
    LayoutActivity,
    plainMessage,
    Settings,
    Synchronizer
} from '@ecb/core/lib/browser';
import { optionsOfProfile } from '@ecb/core/lib/internals/workbench';
import { MessageService, Path, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { TerminalService } from '@theia/terminal/lib/browser/base/terminal-service';
import { TerminalWidget } from '@theia/terminal/lib/browser/base/terminal-widget';
import { ShellTerminalProfile } from '@theia/terminal/lib/browser/shell-terminal-profile';
import { TerminalProfileService } from '@theia/terminal/lib/browser/terminal-profile-service';
import { CompileConfiguration } from '../common/compile-preferences';
import { ECB_SHELL_VARIABLE, ShellServer } from '../common/shell/shell-protocol';
import { CurrentDirectory } from './current-directory';
import { SHELL_GROUP } from './menus';
import { CompileWindow } from './window/compile-window';

const SHELL_ID = 'ecb-shell';

/** The terminal whose directory follows the current file. The backend decides when that is safe. */
@injectable()
export class EcbShell implements EcbCommandContribution, FrontendApplicationContribution {
    @inject(ShellServer) protected readonly server!: ShellServer;
    @inject(TerminalService) protected readonly terminals!: TerminalService;
    @inject(TerminalProfileService) protected readonly profiles!: TerminalProfileService;
    @inject(CompileWindow) protected readonly compileWindow!: CompileWindow;
    @inject(CurrentDirectory) protected readonly directory!: CurrentDirectory;
    @inject(LayoutActivity) protected readonly layouts!: LayoutActivity;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<CompileConfiguration>;

    protected starting: Promise<TerminalWidget> | undefined;
    /**
     * The directory that the shell was last sent to. The user's own `cd` stays in effect until the current file is in another
     * directory.
     */
    protected followed: string | undefined;
    protected timer: number | undefined;
    protected hasSaidItCannotFollow = false;

    protected get terminal(): TerminalWidget | undefined {
        return this.terminals.getById(SHELL_ID);
    }

    onDidInitializeLayout(): void {
        this.followed = this.directory.ofFile?.toString();
        this.synchronizer.onDidChangeSource(() => {
            window.clearTimeout(this.timer);
            this.timer = window.setTimeout(() => void this.followFile(), this.settings.get('ecb.shell.followDelay'));
        });
        this.settings.onDidChange(['ecb.shell.followFile'], () => this.followFile());
        this.settings.onDidChange(['ecb.shell.autoStart'], () => this.startIfWanted());
        this.layouts.onDidChange(before => !before.active && this.startIfWanted());
        void this.startIfWanted();
    }

    commands(): EcbCommand[] {
        return [
            { id: 'ecb.shell.open', label: 'Shell', keys: 'e', menu: SHELL_GROUP, execute: () => this.focus() },
            {
                id: 'ecb.shell.synchronize',
                label: 'Move Shell to Current Directory',
                menu: SHELL_GROUP,
                isEnabled: () => this.terminal !== undefined,
                execute: () => {
                    this.hasSaidItCannotFollow = false;
                    return this.moveTo(this.directory.uri?.toString());
                }
            }
        ];
    }

    protected async focus(): Promise<void> {
        await this.show('activate');
        if (this.settings.get('ecb.shell.enlarge')) {
            this.compileWindow.enlargeWhileFocused();
        }
    }

    protected async startIfWanted(): Promise<void> {
        if ((await this.settings.getTrusted('ecb.shell.autoStart')) && this.layouts.state.active && !this.terminal) {
            await this.show('reveal');
        }
    }

    protected async show(mode: 'activate' | 'reveal'): Promise<void> {
        const terminal = await this.findOrStart();
        await this.terminals.open(terminal, { mode: 'open' });
        await this.layouts.settled;
        await this.terminals.open(terminal, { mode });
    }

    protected async findOrStart(): Promise<TerminalWidget> {
        return (
            this.starting ?? this.terminal ?? (this.starting = this.startTerminal().finally(() => (this.starting = undefined)))
        );
    }

    protected async startTerminal(): Promise<TerminalWidget> {
        const profile = this.profiles.defaultProfile;
        const options = profile instanceof ShellTerminalProfile ? optionsOfProfile(profile) : {};
        this.followed = this.directory.uri?.toString();
        const terminal = await this.terminals.newTerminal({
            ...options,
            id: SHELL_ID,
            title: 'ECB Shell',
            useServerTitle: false,
            cwd: this.followed,
            env: { ...options.env, [ECB_SHELL_VARIABLE]: '1' }
        });
        await terminal.start().catch((error: unknown) => {
            terminal.dispose();
            throw error;
        });
        void this.followFile();
        return terminal;
    }

    protected async followFile(): Promise<void> {
        const widget = this.synchronizer.source?.widget;
        const language = widget instanceof EditorWidget ? widget.editor.document.languageId : undefined;
        const directory = this.directory.ofFile?.toString();
        if (directory !== this.followed && this.layouts.state.active && this.settings.get('ecb.shell.followFile', language)) {
            await this.moveTo(directory);
        }
    }

    protected async moveTo(directory: string | undefined): Promise<void> {
        const { terminal } = this;
        if (!directory || !terminal || terminal.terminalId < 0 || terminal.exitStatus) {
            return;
        }
        this.followed = directory;
        if (await this.server.changeDirectory(terminal.terminalId, directory)) {
            this.events.fire('onDidSynchronize', { window: SHELL_ID, uri: new URI(directory) });
        } else if (!this.hasSaidItCannotFollow) {
            this.hasSaidItCannotFollow = true;
            const shell = new Path((await terminal.processInfo).executable).base;
            void this.messages.info(
                plainMessage(
                    `The ECB shell stays in its directory: only bash, zsh and fish can follow the current file, and this is ${shell}.`
                )
            );
        }
    }
}
