import { Settings } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MethodsConfiguration } from '../common/methods-preferences';
import { MethodsSubject } from './methods-subject';

/** Whether Methods expands the rows that hide the tag at the cursor. The user's switch overrides the setting until a reload. */
@injectable()
export class AutoExpand {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected readonly onDidToggleEmitter = new Emitter<void>();
    readonly onDidToggle: Event<void> = this.onDidToggleEmitter.event;

    protected switched: { isOn: boolean; setting: boolean } | undefined;
    protected readonly filesAtLevel = new Set<string | undefined>();

    get isOn(): boolean {
        return !this.isSuspended && (this.switched?.setting === this.setting ? this.switched.isOn : this.setting);
    }

    /** Whether auto-expanding is suspended because the user has expanded this file to a level. */
    get isSuspended(): boolean {
        return this.filesAtLevel.has(this.subject.uri?.toString());
    }

    toggle(): void {
        this.switched = { isOn: !this.isOn, setting: this.setting };
        this.filesAtLevel.delete(this.subject.uri?.toString());
        this.onDidToggleEmitter.fire();
    }

    keepLevel(): void {
        if (this.isOn && this.settings.get('ecb.methods.levelStopsAutoExpand', this.subject.languageId)) {
            this.filesAtLevel.add(this.subject.uri?.toString());
        }
    }

    protected get setting(): boolean {
        return this.settings.get('ecb.methods.autoExpand', this.subject.languageId);
    }
}
