import { Settings, ShownLayout } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { SOURCES, SPEEDBAR } from '../window-ids';

/** Whether Directories lists files too, which depends on the layout. */
@injectable()
export class FilesInDirectories {
    @inject(ShownLayout) protected readonly layout!: ShownLayout;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected shown = false;

    get areShown(): boolean {
        return this.shown;
    }

    @postConstruct()
    protected init(): void {
        this.layout.onDidChange(() => this.update());
        this.settings.onDidChange(['ecb.directories.showFilesIn'], () => this.update());
        this.update();
    }

    protected update(): void {
        const { name, builtIn, windows } = this.layout.current;
        const listed = this.settings.get('ecb.directories.showFilesIn');
        const shown =
            listed.includes(name) ||
            listed.includes('*') ||
            (!builtIn && !windows.includes(SOURCES) && !windows.includes(SPEEDBAR));
        if (shown !== this.shown) {
            this.shown = shown;
            this.onDidChangeEmitter.fire();
        }
    }
}
