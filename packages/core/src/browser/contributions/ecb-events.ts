import { Emitter, Event, URI } from '@theia/core';
import type { Widget } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';

/** The detail of an event that announces an action. A listener can stop the action by calling `veto` before it returns. */
export interface Vetoable {
    veto(): void;
}

export interface LayoutEvent {
    layout: string;
}

type EventName = Extract<keyof EcbEvents, `on${'Will' | 'Did'}${string}`>;
type Detail<N extends EventName> = EcbEvents[N] extends Event<infer T> ? T : never;
type VetoableName = { [N in EventName]: Detail<N> extends Vetoable ? N : never }[EventName];

/**
 * The events that extensions can listen to, which replace the hooks of the Emacs Code Browser. An exception in a listener affects
 * neither ECB nor the other listeners.
 */
@injectable()
export class EcbEvents {
    protected readonly emitters = new Map<string, Emitter<unknown>>();
    protected readonly anyEmitter = new Emitter<{ name: string; detail: object }>();
    /** Fires for each of the events below, before the listeners of that event are called. */
    readonly onAny: Event<{ name: string; detail: object }> = this.anyEmitter.event;

    /** This event and `onDidActivate` also fire at start-up. */
    readonly onWillActivate: Event<Vetoable> = this.event('onWillActivate');
    readonly onDidActivate: Event<LayoutEvent> = this.event('onDidActivate');
    readonly onWillDeactivate: Event<Vetoable> = this.event('onWillDeactivate');
    readonly onDidDeactivate: Event<LayoutEvent> = this.event('onDidDeactivate');
    readonly onWillDrawLayout: Event<LayoutEvent> = this.event('onWillDrawLayout');
    readonly onDidDrawLayout: Event<LayoutEvent> = this.event('onDidDrawLayout');
    readonly onWillHideWindows: Event<LayoutEvent> = this.event('onWillHideWindows');
    readonly onDidHideWindows: Event<LayoutEvent> = this.event('onDidHideWindows');
    readonly onWillShowWindows: Event<LayoutEvent> = this.event('onWillShowWindows');
    readonly onDidShowWindows: Event<LayoutEvent> = this.event('onDidShowWindows');
    /** A window is about to be drawn for the first time. */
    readonly onDidCreateWindow: Event<{ window: string; widget: Widget }> = this.event('onDidCreateWindow');
    /**
     * A window has switched to another file. Analyse and Symboldef also fire it for a new place in the same file, and the ECB
     * shell fires it for a new directory.
     */
    readonly onDidSynchronize: Event<{ window: string; uri?: URI }> = this.event('onDidSynchronize');
    /** The Sources window has switched to another directory. */
    readonly onDidChangeDirectory: Event<{ previous?: URI; current: URI }> = this.event('onDidChangeDirectory');
    /** Plugins, ctags and regexps are about to be asked for the tags of a file in a language without built-in ones. */
    readonly onWillAskFallbacks: Event<Vetoable & { uri: URI }> = this.event('onWillAskFallbacks');

    fire<N extends EventName>(name: N, detail: Detail<N>): void {
        this.anyEmitter.fire({ name, detail: detail as object });
        this.emitters.get(name)?.fire(detail);
    }

    /** Fires the event, and returns false if a listener has vetoed the action. */
    allows<N extends VetoableName>(name: N, detail?: Omit<Detail<N>, 'veto'>): boolean {
        let isAllowed = true;
        this.fire(name, { ...detail, veto: () => void (isAllowed = false) } as Detail<N>);
        return isAllowed;
    }

    protected event<T>(name: string): Event<T> {
        const emitter = new Emitter<T>();
        this.emitters.set(name, emitter as Emitter<unknown>);
        return emitter.event;
    }
}
